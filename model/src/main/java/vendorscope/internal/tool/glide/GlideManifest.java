package vendorscope.internal.tool.glide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode.Mapping;

/** glide.yaml, normalised as glide 0.13 does it: names cut to their roots, repeats merged. */
public final class GlideManifest {
  public static final String NAME = "glide.yaml";
  static final String IMPORT = "import";
  static final String TEST_IMPORT = "testImport";

  static final String DEV_IMPORT = "devimport";

  /** The releases of glide whose hashes differ, the newest first. */
  public enum Generation {
    V0_13,
    /** Calls the second list devimport. */
    V0_10,
    /** Also keeps the slash before a subpackage, and knows few keys. */
    V0_8
  }

  private final YamlDocument document;
  private final Set<String> lockedRoots;
  private final List<GlideEntry> entries = new ArrayList<>();

  /**
   * Parses a manifest.
   *
   * @param lockedRoots the lock's names, which stand in for the go-get requests that glide makes
   */
  public GlideManifest(Path file, String text, Set<String> lockedRoots) {
    document = new YamlDocument(file, text);
    this.lockedRoots = lockedRoots;
    Set<String> seen = new HashSet<>();
    List.of(IMPORT, TEST_IMPORT, DEV_IMPORT)
        .forEach(list -> entries.addAll(readList(list, seen, false)));
  }

  public String text() {
    return document.text();
  }

  public String importPath() {
    return document.string(document.root(), "package");
  }

  public List<GlideEntry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The entries of one repository: at most one for each list. */
  public List<GlideEntry> entries(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).toList();
  }

  /** The version that the manifest asks of a repository. */
  public Optional<String> constraint(String name) {
    return entries(name).stream()
        .map(GlideEntry::version)
        .filter(version -> !version.isEmpty())
        .findFirst();
  }

  /** The hash that glide puts in the lock. */
  public String hash(Generation generation) {
    return Hashes.sha256(rewritten(generation));
  }

  List<String> strings(String key) {
    return document.strings(document.root(), key);
  }

  YamlDocument document() {
    return document;
  }

  GlideManifest reread(String text) {
    return new GlideManifest(document.file(), text, lockedRoots);
  }

  /** The key that gives an item its version: {@code ref} is the older name. */
  String versionKey(Mapping item) {
    return document.string(item, "version").isEmpty() && !document.string(item, "ref").isEmpty()
        ? "ref"
        : "version";
  }

  private List<GlideEntry> readList(String list, Set<String> seen, boolean keepSlashes) {
    Map<String, GlideEntry> merged = new LinkedHashMap<>();
    for (Mapping item : document.mappings(document.root(), list)) {
      String written = document.string(item, "package").replace('\\', '/');
      String name =
          RepositoryRoots.byRule(written)
              .or(() -> ImportPaths.longestPrefix(written, lockedRoots))
              .or(() -> ImportPaths.longestPrefix(written, seen))
              .orElse(written);
      if (ImportPaths.hasHost(name)) {
        seen.add(name);
      }
      List<String> subpackages = new ArrayList<>(document.strings(item, "subpackages"));
      if (!ImportPaths.below(written, name).isEmpty()) {
        subpackages.add(ImportPaths.below(written, name));
      }
      subpackages.replaceAll(sub -> sub.startsWith("/") && !keepSlashes ? sub.substring(1) : sub);
      GlideEntry entry =
          GlideEntry.read(
              document, item, list, name, document.string(item, versionKey(item)), subpackages);
      GlideEntry earlier = merged.get(name);
      if (earlier != null && !earlier.essentials().equals(entry.essentials())) {
        throw document.error(
            item,
            name
                + " is listed twice with a different version, repo, vcs, os or arch, which glide"
                + " refuses. Keep one entry.");
      }
      merged.merge(name, entry, GlideEntry::mergedWith);
    }
    merged.remove(importPath());
    document.strings(document.root(), "ignore").forEach(merged::remove);
    return List.copyOf(merged.values());
  }

  /** The manifest as glide would write it again, which is what it hashes. */
  String rewritten(Generation generation) {
    Mapping root = document.root();
    boolean oldest = generation == Generation.V0_8;
    StringBuilder out = new StringBuilder(GoYaml.line("package: ", importPath(), 2));
    for (String key : oldest ? List.<String>of() : List.of("description", "homepage", "license")) {
      out.append(pair("", key, document.string(root, key)));
    }
    List<Mapping> owners = oldest ? List.of() : document.mappings(root, "owners");
    out.append(owners.isEmpty() ? "" : "owners:\n");
    for (Mapping owner : owners) {
      String pairs =
          Stream.of("name", "email", "homepage")
              .map(key -> pair("  ", key, document.string(owner, key)))
              .collect(Collectors.joining());
      out.append(pairs.isEmpty() ? "- {}\n" : "-" + pairs.substring(1));
    }
    out.append(list("", "ignore", document.strings(root, "ignore")));
    out.append(oldest ? "" : list("", "excludeDirs", document.strings(root, "excludeDirs")));
    String second = generation == Generation.V0_13 ? TEST_IMPORT : DEV_IMPORT;
    Set<String> seen = new HashSet<>();
    String imports = items(readList(IMPORT, seen, oldest));
    String testImports = items(readList(second, seen, oldest));
    out.append(imports.isEmpty() ? "import: []\n" : "import:\n" + imports);
    return out.append(testImports.isEmpty() ? "" : second + ":\n" + testImports).toString();
  }

  private static String items(List<GlideEntry> listed) {
    return listed.stream()
        .map(
            entry ->
                GoYaml.line("- package: ", entry.name(), 4)
                    + pair("  ", "version", entry.version())
                    + pair("  ", "repo", entry.repo())
                    + pair("  ", "vcs", entry.vcs())
                    + list("  ", "subpackages", entry.subpackages())
                    + list("  ", "arch", entry.arch())
                    + list("  ", "os", entry.os()))
        .collect(Collectors.joining());
  }

  private static String pair(String indent, String key, String value) {
    return value.isEmpty() ? "" : GoYaml.line(indent + key + ": ", value, indent.length() + 2);
  }

  private static String list(String indent, String key, List<String> values) {
    return values.isEmpty()
        ? ""
        : values.stream()
            .map(value -> GoYaml.line(indent + "- ", value, indent.length() + 2))
            .collect(Collectors.joining("", indent + key + ":\n", ""));
  }
}
