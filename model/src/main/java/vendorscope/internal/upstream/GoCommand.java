package vendorscope.internal.upstream;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Words;

/**
 * The real {@code go}, with the user's proxy settings but none that could run other programs, fetch
 * a toolchain or rewrite the project.
 */
public final class GoCommand {
  private static final int SHOWN_LINES = 12;

  private final Toolchain toolchain;
  private final Map<String, String> variables;
  private final boolean offline;
  private final Progress progress;

  /**
   * Picks an installed Go that supports a project's {@code go} line.
   *
   * @throws ChangeException if there is none
   */
  public GoCommand(GoSettings settings, String goLine, Progress progress) {
    this.progress = progress;
    toolchain =
        settings
            .toolchain(goLine)
            .orElseThrow(
                () ->
                    new ChangeException(
                        "This needs the go command, and Go is not installed. Install it from"
                            + " https://go.dev/dl, or set GOROOT."));
    if (!toolchain.supports(goLine)) {
      String release = goLine.matches("\\d+\\.\\d+") ? goLine + ".0" : goLine;
      throw new ChangeException(
          "The project needs Go "
              + goLine
              + ", but Go "
              + toolchain.version()
              + " is installed. To download it, run: GOTOOLCHAIN=go"
              + release
              + " go version");
    }
    offline = settings.environment().offline();
    variables = new HashMap<>(settings.environment().variables());
    variables.put("GOROOT", toolchain.root().toString());
    variables.put("GOTOOLCHAIN", "local");
    variables.put("GO111MODULE", "on");
    variables.put("GOMODCACHE", settings.moduleCache().toString());
    variables.put(
        "GOFLAGS",
        "-buildvcs=false"
            + settings.flag("modcacherw").map(value -> " -modcacherw=" + value).orElse(""));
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

  /** The release of Go that runs, such as 1.26.8. */
  public String version() {
    return toolchain.version();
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

  /** Makes this command build for a platform. */
  public void targeting(Target target) {
    variables.put("GOOS", target.goos());
    variables.put("GOARCH", target.goarch());
  }

  private Processes.Result start(Path dir, String work, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(toolchain.program().toString()));
    command.addAll(arguments);
    Map<String, String> all = new HashMap<>(variables);
    all.put("GOWORK", work);
    try {
      return Processes.run(command, dir, all, "", progress);
    } catch (IOException e) {
      throw new ChangeException("Cannot run " + name(arguments) + ": " + Failures.describe(e), e);
    }
  }

  private static String name(List<String> arguments) {
    return "go "
        + arguments.stream()
            .takeWhile(word -> word.matches("[a-z]+"))
            .collect(Collectors.joining(" "));
  }
}
