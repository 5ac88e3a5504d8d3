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
  PENDING
}
