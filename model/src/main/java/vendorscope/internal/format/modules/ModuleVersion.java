package vendorscope.internal.format.modules;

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
}
