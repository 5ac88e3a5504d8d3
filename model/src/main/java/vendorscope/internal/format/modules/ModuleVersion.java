package vendorscope.internal.format.modules;

import org.jspecify.annotations.Nullable;

/** A module at a version. With the version "", a replacement folder or "any version". */
public record ModuleVersion(String path, String version) {
  public boolean versioned() {
    return !version.isEmpty();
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
