package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vendorscope.internal.format.modules.ModFile;
import vendorscope.internal.format.modules.ModuleVersion;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** Asks the go command about a module, from an empty folder, so that no replace gets in the way. */
public record ModuleVersions(GoCommand go, Scratch scratch) {
  /** Each date costs a request, so only the newest versions get one. */
  private static final int DATED = 12;

  public List<Release> list(String path) throws IOException {
    List<String> versions = versions(path);
    List<String> query =
        new ArrayList<>(
            List.of(
                "list",
                "-m",
                "-e",
                "-f",
                "{{if not .Error}}{{.Version}} {{with .Time}}{{.Unix}}{{end}}{{end}}"));
    // A module without tags has only the pseudo-version of its newest commit.
    (versions.isEmpty() ? List.of("latest") : versions)
        .stream().limit(DATED).forEach(version -> query.add(path + "@" + version));
    Map<String, Release> releases = new HashMap<>();
    versions.forEach(version -> releases.put(version, new Release(version, false, null, null)));
    for (String line :
        go.run(scratch.newFolder(), query).lines().filter(line -> !line.isBlank()).toList()) {
      String[] words = line.strip().split(" ");
      releases.put(
          words[0],
          new Release(
              words[0],
              false,
              null,
              words.length > 1 ? Instant.ofEpochSecond(Long.parseLong(words[1])) : null));
    }
    return releases.values().stream().sorted(Release.NEWEST_FIRST).toList();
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
      List<String> known = Versions.semantic(version) ? versions(path) : List.of();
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

  private List<String> versions(String path) throws IOException {
    String listed =
        ask(
            "Cannot list the versions of " + path,
            List.of(
                "list", "-m", "-versions", "-f", "{{range .Versions}}{{println .}}{{end}}", path));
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
    } catch (ChangeException e) {
      throw new ChangeException(failure + ". " + e.getMessage(), e);
    }
  }
}
