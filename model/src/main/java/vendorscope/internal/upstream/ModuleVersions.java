package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/** Asks the go command about a module, from an empty folder, so that no replace gets in the way. */
public record ModuleVersions(GoCommand go, Scratch scratch) {
  /**
   * What a proxy knows of one version. Absent texts are "".
   *
   * @param retracted the author's reason
   */
  public record Facts(
      ModuleVersion module, @Nullable Instant time, String retracted, String deprecated) {}

  /** Answers those of some queries such as {@code path@latest} that have an answer. */
  public List<Facts> facts(List<String> queries) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "list",
                "-m",
                "-e",
                "-u",
                "-retracted",
                "-f",
                "{{if .Time}}{{.Path}}\t{{.Version}}\t{{.Time.Unix}}\t{{range .Retracted}}{{printf"
                    + " \"%q\" .}}{{break}}{{end}}\t{{printf \"%q\" .Deprecated}}{{end}}"));
    arguments.addAll(queries);
    UnaryOperator<String> text =
        quoted ->
            quoted.length() < 2
                ? ""
                : quoted
                    .substring(1, quoted.length() - 1)
                    .replace("\\n", " ")
                    .replace("\\\"", "\"");
    return ask("Cannot look up " + Words.some(queries), arguments)
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(words -> words.length == 5)
        .map(
            words ->
                new Facts(
                    new ModuleVersion(words[0], words[1]),
                    Instant.ofEpochSecond(Long.parseLong(words[2])),
                    text.apply(words[3]),
                    text.apply(words[4])))
        .toList();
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

  /** Brings a module's code into the module cache. */
  public void download(ModuleVersion module) throws IOException {
    ask(
        "Cannot download " + module,
        List.of("mod", "download", module.path() + "@" + module.version()));
  }

  private String ask(String failure, List<String> arguments) throws IOException {
    Path empty = scratch.newFolder();
    FileTrees.write(empty.resolve(ModFile.GO_MOD), "module vendorscope.invalid/query\n");
    try {
      return go.run(empty, arguments);
    } catch (GoException e) {
      throw new GoException(failure + ". " + e.getMessage(), e.output());
    }
  }
}
