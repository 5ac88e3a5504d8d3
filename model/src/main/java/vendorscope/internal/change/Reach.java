package vendorscope.internal.change;

/** How much of a project a change can alter. Each includes those before it. */
public enum Reach {
  /** Only vendorscope.yaml. */
  SETTINGS,
  /** The manifest and the lock, while every build keeps its code. */
  MANIFEST,
  /** Vendored code, at the versions that are on record. */
  CODE,
  VERSIONS
}
