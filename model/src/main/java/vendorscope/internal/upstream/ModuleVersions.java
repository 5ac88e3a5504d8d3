package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/** Asks the go command about a module, from an empty folder, so that no replace gets in the way. */
public final class ModuleVersions {
  /** A version; or "", with the reason why there is none. */
  public record Answer(String version, @Nullable GoException failure) {}

  /**
   * What a proxy knows of one version. Absent texts are "".
   *
   * @param retracted the author's reason
   */
  public record Facts(
      ModuleVersion module, @Nullable Instant time, String retracted, String deprecated) {}

  private final GoCommand go;
  private final Scratch scratch;
  private final List<ModuleVersion> required;
  private final List<ModuleVersion> excluded;

  public ModuleVersions(GoCommand go, Scratch scratch) {
    this(go, scratch, List.of(), List.of());
  }

  private ModuleVersions(
      GoCommand go, Scratch scratch, List<ModuleVersion> required, List<ModuleVersion> excluded) {
    this.go = go;
    this.scratch = scratch;
    this.required = required;
    this.excluded = excluded;
  }

  /**
   * Asks as a module with these lines would. They decide what patch and upgrade mean, and which
   * versions are passed over.
   */
  public ModuleVersions seenFrom(List<ModuleVersion> requires, List<ModuleVersion> excludes) {
    return new ModuleVersions(go, scratch, requires, excludes);
  }

  /** What {@code go get -u} would take for each required module. */
  public Map<ModuleVersion, Answer> upgrades() throws IOException {
    Map<String, Answer> answers =
        answers(required.stream().map(module -> module.path() + "@upgrade").toList());
    return required.stream()
        .collect(
            Collectors.toMap(
                module -> module,
                module -> answers.getOrDefault(module.path(), new Answer(module.version(), null))));
  }

  /** A version; or if it is excluded or was never published, the next release. */
  public Answer atLeast(ModuleVersion floor) throws IOException {
    String path = floor.path();
    Answer exact = Objects.requireNonNull(answers(List.of(path + "@" + floor.version())).get(path));
    GoException failure = exact.failure();
    if (failure == null
        ? !excluded.contains(floor)
        : failure.kind() == ChangeException.Kind.UNAVAILABLE) {
      return exact;
    }
    Answer next = Objects.requireNonNull(answers(List.of(path + "@>" + floor.version())).get(path));
    return next.failure() != null && failure != null ? exact : next;
  }

  /** Answers some queries such as {@code path@latest} in one run, by path. */
  public Map<String, Answer> answers(List<String> queries) throws IOException {
    Map<String, Answer> answers = new LinkedHashMap<>();
    String format = "{{.Path}}\t{{.Version}}\t{{with .Error}}{{printf \"%q\" .Err}}{{end}}";
    for (String line : listed("Cannot look up ", queries, "-f", format)) {
      String[] words = line.split("\t", 3);
      String error = Words.withoutCredentials(GoOutput.unquoted(words[2]));
      answers.put(
          words[0],
          error.isEmpty()
              ? new Answer(words[1], null)
              : new Answer("", new GoException(error, new GoOutput(": " + error))));
    }
    return answers;
  }

  /** Answers those of some queries such as {@code path@latest} that have an answer. */
  public List<Facts> facts(List<String> queries) throws IOException {
    String format =
        "{{if .Time}}{{.Path}}\t{{.Version}}\t{{.Time.Unix}}\t{{range .Retracted}}{{printf"
            + " \"%q\" .}}{{break}}{{end}}\t{{printf \"%q\" .Deprecated}}{{end}}";
    return listed("Cannot look up ", queries, "-u", "-retracted", "-f", format).stream()
        .map(line -> line.split("\t", -1))
        .filter(words -> words.length == 5)
        .map(
            words ->
                new Facts(
                    new ModuleVersion(words[0], words[1]),
                    date(words[2]),
                    GoOutput.unquoted(words[3]),
                    GoOutput.unquoted(words[4])))
        .toList();
  }

  /**
   * The dates of the commits of some versions. One that upstream lacks, or gives no date for, is
   * left out. Their go.mod files come into the module cache.
   */
  public Map<ModuleVersion, Instant> dates(List<ModuleVersion> modules) throws IOException {
    Map<ModuleVersion, Instant> dates = new HashMap<>();
    List<String> queries =
        modules.stream().map(module -> module.path() + "@" + module.version()).toList();
    String format =
        "{{.Path}}\t{{.Version}}\t{{with .Time}}{{.Unix}}{{end}}"
            + "\t{{with .Error}}{{printf \"%q\" .Err}}{{end}}";
    for (String line : listed("Cannot look up ", queries, "-f", format)) {
      String[] words = line.split("\t", 4);
      String error = Words.withoutCredentials(GoOutput.unquoted(words[3]));
      GoException failure = new GoException(error, new GoOutput(": " + error));
      Instant date = date(words[2]);
      if (date != null) {
        dates.put(new ModuleVersion(words[0], words[1]), date);
      } else if (!error.isEmpty() && failure.kind() == ChangeException.Kind.UNAVAILABLE) {
        throw failure;
      }
    }
    return dates;
  }

  /** A proxy may leave the date out, and go then gives the year 1. */
  private static @Nullable Instant date(String seconds) {
    return seconds.isEmpty() || Long.parseLong(seconds) <= 0
        ? null
        : Instant.ofEpochSecond(Long.parseLong(seconds));
  }

  /** The module version that a version, tag, branch or commit stands for. */
  public ModuleVersion resolve(String path, String query) throws IOException {
    String version = query(query);
    try {
      return new ModuleVersion(
          path,
          ask(
                  "Cannot find " + path + " at " + version,
                  List.of("list", "-m", "-f", "{{.Version}}", path + "@" + version))
              .strip());
    } catch (ChangeException e) {
      // If the module's versions can be listed, the proxy's own words would only confuse.
      List<String> known = Versions.semantic(version) ? versions(path, false) : List.of();
      throw known.isEmpty() || known.contains(version)
          ? e
          : new ChangeException(
              "Cannot find " + path + " at " + version + ". It has " + Words.some(known) + ".", e);
    }
  }

  /** What the user typed, with the v that modules insist on. */
  public static String query(String typed) {
    return typed.matches("\\d+\\..*") && Versions.semantic(typed) ? "v" + typed : typed;
  }

  /** The highest first. */
  public List<String> versions(String path, boolean retractedToo) throws IOException {
    String listed =
        ask(
            "Cannot list the versions of " + path,
            List.of(
                "list",
                "-m",
                "-versions",
                "-retracted=" + retractedToo,
                "-f",
                "{{range .Versions}}{{println .}}{{end}}",
                path));
    return listed
        .lines()
        .filter(line -> !line.isBlank())
        .sorted((a, b) -> Versions.compare(b, a))
        .toList();
  }

  /**
   * The releases that can stand in for a version, the lowest first; for a module that has none, its
   * newest commit.
   */
  public List<String> releasesLike(ModuleVersion module) throws IOException {
    List<String> all = new ArrayList<>(versions(module.path(), false));
    all.removeIf(
        version ->
            Versions.prerelease(version)
                || version.endsWith("+incompatible") != module.version().endsWith("+incompatible"));
    if (all.isEmpty()) {
      all.add(resolve(module.path(), "latest").version());
    }
    all.sort(Versions::compare);
    return all;
  }

  /** The versions of several modules in one run. A module for which go has an error is left out. */
  public Map<String, List<String>> versions(List<String> paths, boolean retractedToo)
      throws IOException {
    String format = "{{if not .Error}}{{.Path}}{{range .Versions}} {{.}}{{end}}{{end}}";
    return listed(
            "Cannot list the versions of ",
            paths,
            "-versions",
            "-retracted=" + retractedToo,
            "-f",
            format)
        .stream()
        .map(line -> List.of(line.split(" ")))
        .filter(words -> paths.contains(words.get(0)))
        .collect(
            Collectors.toMap(
                words -> words.get(0),
                words -> words.stream().skip(1).sorted((a, b) -> Versions.compare(b, a)).toList()));
  }

  /** Brings a module's code into the module cache. */
  public void download(ModuleVersion module) throws IOException {
    ask(
        "Cannot download " + module,
        List.of("mod", "download", module.path() + "@" + module.version()));
  }

  private String ask(String failure, List<String> arguments) throws IOException {
    Path empty = scratch.newFolder();
    FileTrees.write(
        empty.resolve(ModFile.GO_MOD),
        "module vendorscope.invalid/query\n"
            + (required.isEmpty() ? "" : "go 1.17\n")
            + Stream.concat(
                    required.stream().map(module -> "require " + module + "\n"),
                    excluded.stream().map(module -> "exclude " + module + "\n"))
                .collect(Collectors.joining()));
    try {
      List<String> command = new ArrayList<>(arguments);
      if (!required.isEmpty() && command.get(0).equals("list")) {
        command.add(1, "-mod=mod");
      }
      return go.run(empty, command);
    } catch (GoException e) {
      throw new GoException(failure + ". " + e.getMessage(), e.output());
    }
  }

  /** A line for each query, even for one that fails. */
  private List<String> listed(String failure, List<String> queries, String... options)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (List<String> some : CommandLines.of(queries)) {
      List<String> arguments =
          Stream.of(List.of("list", "-m", "-e"), List.of(options), some)
              .flatMap(List::stream)
              .toList();
      ask(failure + Words.some(queries), arguments).lines().forEach(lines::add);
    }
    return lines;
  }
}
