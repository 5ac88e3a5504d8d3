package vendorscope.internal.tool.modules;

import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;

/** A module at a version. With the version "", a replacement folder or "any version". */
public record ModuleVersion(String path, String version) {
  public boolean versioned() {
    return !version.isEmpty();
  }

  /** Whether a full version has the major that the path's ending stands for. */
  boolean majorFits() {
    int dot = version.indexOf('.');
    if (dot < 0 || version.indexOf('.', dot + 1) < 0 || !version.startsWith("v")) {
      return true;
    }
    String major = version.substring(0, dot);
    boolean gopkg = path.startsWith("gopkg.in/");
    String ending =
        path.substring(ImportPaths.withoutMajor(path).length()).replace("-unstable", "");
    if (ending.isEmpty() || (ending.startsWith(".") && !gopkg)) {
      return major.equals("v0") || major.equals("v1") || version.endsWith("+incompatible");
    }
    return ending.substring(1).equals(major)
        || (ending.equals(".v1") && version.startsWith("v0.0.0-"));
  }

  /** The path that the major of a full version calls for. */
  String pathOfMajor() {
    String base = ImportPaths.withoutMajor(path);
    String major = version.substring(0, version.indexOf('.'));
    if (path.startsWith("gopkg.in/")) {
      return base + "." + major;
    }
    return major.equals("v0") || major.equals("v1") ? base : base + "/" + major;
  }

  /** As go.mod and modules.txt write it. */
  @Override
  public String toString() {
    return versioned() ? path + " " + version : path;
  }

  /** Written out, because the generated ones are slow until they have been compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModuleVersion that
        && path.equals(that.path)
        && version.equals(that.version);
  }

  @Override
  public int hashCode() {
    return 31 * path.hashCode() + version.hashCode();
  }
}
