package vendorscope.internal.project;

/** Where code lies, seen from the opened project. */
public enum Origin {
  LOCAL,
  VENDOR,
  /** In the module cache, in GOPATH or in a replacement folder. */
  EXTERNAL,
  STANDARD,
  MISSING;

  /** Whether it is a dependency's: neither the project's own nor the standard library. */
  public boolean foreign() {
    return this != LOCAL && this != STANDARD;
  }
}
