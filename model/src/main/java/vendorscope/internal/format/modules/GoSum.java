package vendorscope.internal.format.modules;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The module versions that a go.sum has checksums for. */
public final class GoSum {
  private final Set<String> lines = new HashSet<>();
  private final Set<ModuleVersion> summed = new HashSet<>();

  public GoSum(String text) {
    for (String line : text.lines().map(String::strip).toList()) {
      String[] words = line.split("\\s+");
      if (words.length == 3) {
        lines.add(line);
        summed.add(new ModuleVersion(words[0], words[1]));
      }
    }
  }

  public boolean hasCode(ModuleVersion module) {
    return summed.contains(module);
  }

  public boolean hasGoMod(ModuleVersion module) {
    return summed.contains(new ModuleVersion(module.path(), module.version() + "/go.mod"));
  }

  public boolean sameAs(GoSum other) {
    return lines.equals(other.lines);
  }

  /** go.sum for a go.mod, go.work.sum for a go.work. */
  public static Path beside(ModFile file) {
    String name = file.file().getFileName().toString();
    return file.file().resolveSibling(name.replaceFirst("\\.mod$", "") + ".sum");
  }
}
