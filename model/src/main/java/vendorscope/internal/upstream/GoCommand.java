package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Words;

/**
 * The real {@code go}, with the user's settings but none that could run other programs, fetch a
 * toolchain or rewrite the project. {@link GoFinder} makes one.
 */
public final class GoCommand {
  private static final int SHOWN_LINES = 12;
  private static final String DEFAULT_PROXY = "https://proxy.golang.org";

  private final GoFinder finder;
  private volatile GoProgram program;
  private final Map<String, String> variables;
  private final boolean offline;
  private Predicate<String> taken = line -> false;

  /**
   * Picks an installed Go that supports a project's {@code go} line.
   *
   * @throws ChangeException if there is none
   */
  GoCommand(GoFinder finder, GoProgram program) {
    this.finder = finder;
    this.program = program;
    GoSettings settings = finder.settings();
    offline = settings.environment().offline();
    variables = new HashMap<>(settings.environment().variables());
    variables.put("GOTOOLCHAIN", "local");
    variables.put("GO111MODULE", "on");
    variables.put("GOMODCACHE", settings.moduleCache().toString());
    variables.put(
        "GOFLAGS",
        "-buildvcs=false"
            + settings.flag("modcacherw").map(value -> " -modcacherw=" + value).orElse(""));
    variables.put("GONOPROXY", String.join(",", settings.privatePatterns()));
    variables.put("GONOSUMDB", String.join(",", settings.unsummedPatterns()));
    if (offline) {
      Stream<String> local =
          Arrays.stream(settings.get("GOPROXY").orElse("").split("[,|]"))
              .filter(proxy -> proxy.startsWith("file://"));
      variables.put(
          "GOPROXY",
          Stream.concat(
                  local,
                  Stream.of(settings.moduleCache().resolve("cache/download").toUri().toString()))
              .collect(Collectors.joining(",")));
      variables.putAll(Map.of("GONOPROXY", "none", "GOVCS", "*:off", "GOSUMDB", "off"));
    }
  }

  /** Keeps this command from going to any repository. Empty if there is no proxy to ask instead. */
  public Optional<GoCommand> throughProxies() {
    String proxies =
        (offline
                ? requireNonNull(variables.get("GOPROXY"))
                : finder.settings().get("GOPROXY").orElse(DEFAULT_PROXY))
            .replaceFirst("(^|[,|])\\s*(direct|off)\\s*([,|].*)?$", "");
    variables.putAll(Map.of("GOPROXY", proxies, "GOVCS", "*:off"));
    return proxies.isEmpty() ? Optional.empty() : Optional.of(this);
  }

  /** For work that waits on the network: go sends as many requests at once as it has processors. */
  public GoCommand withManyRequests() {
    variables.putIfAbsent("GOMAXPROCS", "8");
    return this;
  }

  /** For loading packages, a quarter of which is otherwise spent collecting garbage. */
  public GoCommand withLargerHeap() {
    variables.putIfAbsent("GOGC", "300");
    return this;
  }

  /** The release of Go that runs, such as 1.26.8. */
  public String version() {
    return program.version();
  }

  /** Turns this command to GOPATH mode, with just these entries. */
  public GoCommand inGopath(List<Path> entries) {
    variables.put("GO111MODULE", "off");
    variables.put(
        "GOPATH",
        entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    variables.put("GOFLAGS", "-buildvcs=false");
    return this;
  }

  /** Runs outside any workspace and returns standard output. */
  public String run(Path dir, List<String> arguments) {
    return run(dir, "off", arguments);
  }

  /** Runs with GOWORK set to {@code work}. A failure becomes a {@link ChangeException}. */
  public String run(Path dir, String work, List<String> arguments) {
    Processes.Result result = start(dir, work, arguments);
    if (result.status() != 0) {
      GoOutput said = new GoOutput(Words.withoutCredentials(result.err()));
      throw new GoException(
          name(arguments)
              + " failed"
              + (offline ? " (offline)" : "")
              + ":\n"
              + said.shortened(SHOWN_LINES),
          said);
    }
    return result.out();
  }

  /** Runs a command that is expected to fail at times, and returns all that it said if it did. */
  public Optional<GoOutput> attempt(Path dir, String work, List<String> arguments) {
    Processes.Result result = start(dir, work, arguments);
    return result.status() == 0
        ? Optional.empty()
        : Optional.of(
            new GoOutput(Words.withoutCredentials(result.err() + "\n" + result.out().strip())));
  }

  /**
   * Runs a program that starts go itself, so that it gets this one, and returns standard output.
   */
  String runTool(Path tool, Path dir, String work, List<String> arguments) {
    Processes.Result result = startTool(tool, dir, work, arguments);
    if (result.status() != 0) {
      throw new ChangeException(
          tool.getFileName()
              + " failed:\n"
              + new GoOutput(Words.withoutCredentials(result.err())).shortened(SHOWN_LINES));
    }
    return result.out();
  }

  Processes.Result startTool(Path tool, Path dir, String work, List<String> arguments) {
    Map<String, String> all = variablesFor(program, work);
    all.merge(
        "PATH",
        String.valueOf(program.file().getParent()),
        (rest, first) -> first + File.pathSeparator + rest);
    try {
      return Processes.run(
          Stream.concat(Stream.of(tool.toString()), arguments.stream()).toList(),
          dir,
          all,
          "",
          finder.progress());
    } catch (IOException e) {
      throw new ChangeException("Cannot run " + tool + ": " + Failures.describe(e), e);
    }
  }

  /** Makes this command build for a platform. */
  public GoCommand targeting(Target target) {
    variables.put("GOOS", target.goos());
    variables.put("GOARCH", target.goarch());
    return this;
  }

  /** Another command like this one, which sees the files that use cgo even with no C compiler. */
  public GoCommand withCgo() {
    GoCommand other = copy();
    other.variables.put("CGO_ENABLED", "1");
    return other;
  }

  /**
   * Another one, for a run that says too much to keep: {@code reader} returns whether it has taken
   * a line of standard error.
   */
  public GoCommand reading(Predicate<String> reader) {
    GoCommand other = copy();
    other.taken = reader;
    return other;
  }

  /** Gives a variable a value for this command. */
  GoCommand setting(String variable, String value) {
    variables.put(variable, value);
    return this;
  }

  /** Adds a flag to GOFLAGS, for a go that another program starts. */
  void pass(String flag) {
    String quote = !flag.contains(" ") ? "" : flag.contains("'") ? "\"" : "'";
    variables.put("GOFLAGS", variables.get("GOFLAGS") + " " + quote + flag + quote);
  }

  private GoCommand copy() {
    GoCommand other = new GoCommand(finder, program);
    other.variables.putAll(variables);
    return other;
  }

  /** If a module turns out to need a newer Go, it starts again with one, as go would. */
  private Processes.Result start(Path dir, String work, List<String> arguments) {
    GoProgram running = program;
    Processes.Result result = startOnce(running, dir, work, arguments);
    Optional<String> needed =
        result.status() == 0 ? Optional.empty() : new GoOutput(result.err()).neededGo();
    if (needed.isEmpty() || running.supports(needed.get())) {
      return result;
    }
    try {
      program = finder.newer(needed.get(), running.version());
    } catch (ChangeException e) {
      GoOutput said = new GoOutput(Words.withoutCredentials(result.err()));
      String message = e.getMessage() + "\n" + said.shortened(SHOWN_LINES);
      throw new ChangeException(
          e.kind(), message, new GoException(message, said), e.advice().toArray(Advice[]::new));
    }
    return start(dir, work, arguments);
  }

  private Processes.Result startOnce(GoProgram go, Path dir, String work, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(go.file().toString()));
    // A version manager finds its settings only in the project, and not in a scratch folder.
    boolean fromProject = go.shim() && go.supports("1.21.0") && !dir.startsWith(finder.project());
    if (fromProject) {
      command.addAll(List.of("-C", dir.toString()));
    }
    command.addAll(arguments);
    try {
      return Processes.run(
          command,
          fromProject ? finder.project() : dir,
          variablesFor(go, work),
          "",
          finder.progress(),
          taken);
    } catch (IOException e) {
      throw new ChangeException("Cannot run " + name(arguments) + ": " + Failures.describe(e), e);
    }
  }

  private Map<String, String> variablesFor(GoProgram go, String work) {
    Map<String, String> all = new HashMap<>(variables);
    all.put("GOWORK", work);
    if (go.root() != null) {
      all.put("GOROOT", go.root().toString());
    }
    return all;
  }

  private static String name(List<String> arguments) {
    return "go "
        + arguments.stream()
            .takeWhile(word -> word.matches("[a-z]+"))
            .collect(Collectors.joining(" "));
  }
}
