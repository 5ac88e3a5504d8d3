package vendorscope.internal.tool.settings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;

/**
 * A folder of the project or an import path, as it is written in vendorscope.yaml, and the line
 * that has it. With {@code /...} it takes in all below it.
 */
public record StoredName(String written, int line) {
  /** The names in the list under a key. */
  static List<StoredName> read(YamlDocument document, YamlNode.Mapping part, String key) {
    List<StoredName> names = new ArrayList<>();
    for (YamlNode item : document.items(part, key)) {
      if (!(item instanceof YamlNode.Scalar name)
          || requireNonNullElse(name.value(), "").isBlank()) {
        throw document.error(item, "each of " + key + " must be a folder or an import path");
      }
      names.add(
          new StoredName(
              requireNonNull(name.value()).strip(), Lines.number(document.text(), item.start())));
    }
    return names;
  }

  /** Without dots at either end; "" for the project's root. */
  public String path() {
    return written
        .replaceFirst("/?\\.\\.\\.$", "")
        .replaceFirst("^\\.(/|$)", "")
        .replaceFirst("/$", "");
  }

  public boolean all() {
    return written.endsWith("...");
  }

  public boolean covers(String folderOrPath) {
    return all() ? ImportPaths.within(folderOrPath, path()) : folderOrPath.equals(path());
  }

  /** Whether it is written as a folder, with a dot first. */
  public boolean relative() {
    return ImportPaths.relative(written);
  }

  /** As a pattern for import paths or, if it is {@link #relative}, for folders. */
  public PackagePattern pattern() {
    return new PackagePattern(bare());
  }

  /**
   * Whether the go command would take it for a pattern of packages at or below the file's folder.
   */
  boolean wellFormedPattern() {
    return bare().isEmpty()
        ? relative()
        : ImportPaths.wellFormed(bare().replace(PackagePattern.DOTS, "x"));
  }

  private String bare() {
    return written.replaceFirst("^\\.(/|$)", "").replaceFirst("/$", "");
  }

  /** How each of some is written. */
  public static List<String> written(List<StoredName> names) {
    return names.stream().map(StoredName::written).toList();
  }

  /** Whether it is the same pattern, on whatever line. */
  boolean sameAs(StoredName other) {
    return relative() == other.relative() && bare().equals(other.bare());
  }
}
