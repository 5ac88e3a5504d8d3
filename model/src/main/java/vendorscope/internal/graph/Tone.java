package vendorscope.internal.graph;

/** What a colour stands for. Each theme has its own colours for these. */
public enum Tone {
  OWN,
  DEPENDENCY,
  DUPLICATE,
  PINNED,
  MISSING,
  STANDARD,
  GROUP,
  /** A change: not yet saved, or made since a revision. */
  PENDING,
  /** Worth a look. */
  WARNING,
  /** Checked, and passed. */
  PASSED
}
