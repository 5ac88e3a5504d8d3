package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.TextFile;

/** The module versions that a go.sum has checksums for. */
public final class GoSum {
  private final String text;

  private volatile @Nullable Set<ModuleVersion> summed;

  /** The text is read on the first question, which a vendored project never asks. */
  public GoSum(String text) {
    this.text = text;
  }

  public boolean hasCode(ModuleVersion module) {
    return summed().contains(module);
  }

  public boolean hasGoMod(ModuleVersion module) {
    return summed().contains(new ModuleVersion(module.path(), module.version() + "/go.mod"));
  }

  /** The module versions that it has any checksum for. */
  public Set<ModuleVersion> modules() {
    return summed().stream()
        .map(each -> new ModuleVersion(each.path(), each.version().replace("/go.mod", "")))
        .collect(Collectors.toSet());
  }

  /** The first checksum of each entry. For a go.mod, the version ends in "/go.mod". */
  public Map<ModuleVersion, String> hashes() {
    Map<ModuleVersion, String> hashes = new LinkedHashMap<>();
    text.lines()
        .map(line -> line.strip().split("\\s+"))
        .filter(words -> words.length == 3 && words[2].startsWith("h1:"))
        .forEach(words -> hashes.putIfAbsent(new ModuleVersion(words[0], words[1]), words[2]));
    return hashes;
  }

  public boolean sameAs(GoSum other) {
    return text.equals(other.text) || lines().equals(other.lines());
  }

  /** go.sum for a go.mod, go.work.sum for a go.work. */
  public static Path beside(ModFile file) {
    String name = file.file().getFileName().toString();
    return file.file().resolveSibling(name.replaceFirst("\\.mod$", "") + ".sum");
  }

  private Set<List<String>> lines() {
    Set<List<String>> lines = new HashSet<>();
    for (String line : text.split("\n")) {
      StringTokenizer words = new StringTokenizer(line, " \t\r");
      if (words.countTokens() == 3) {
        lines.add(List.of(words.nextToken(), words.nextToken(), words.nextToken()));
      }
    }
    return lines;
  }

  private Set<ModuleVersion> summed() {
    Set<ModuleVersion> known = summed;
    if (known == null) {
      known =
          lines().stream()
              .map(words -> new ModuleVersion(words.get(0), words.get(1)))
              .collect(Collectors.toSet());
      summed = known;
    }
    return known;
  }

  /** A fault for each line of a file that is not a module, a version and a checksum. */
  static List<FileFault> faults(TextFile file) {
    List<FileFault> faults = new ArrayList<>();
    List<String> lines = List.of(file.text().split("\n", -1));
    for (int i = 0; i < lines.size(); i++) {
      if (malformed(lines.get(i))) {
        faults.add(
            new FileFault(
                    file.path(),
                    i + 1,
                    "A line is not a module, a version and a checksum.",
                    "",
                    null)
                .curedBy(
                    "Drop the malformed lines",
                    () ->
                        lines.stream()
                            .filter(line -> !malformed(line))
                            .collect(Collectors.joining("\n"))));
      }
    }
    return faults;
  }

  private static boolean malformed(String line) {
    int words = new StringTokenizer(line).countTokens();
    return words != 0 && words != 3;
  }

  /** The text without the lines of one version. */
  public String without(ModuleVersion module) {
    return text.replaceAll("(?m)^" + Pattern.quote(module.toString()) + "(/go\\.mod)? .*\\R?", "");
  }
}
