package vendorscope.internal.comparison;

/**
 * How much something should worry whoever decides, the worst first. Each has a colour of its own.
 */
public enum Concern {
  /** Red. */
  BROKEN,
  /** Amber. */
  WORTH_A_LOOK,
  /** Purple. */
  PINNED,
  /** Green: it was checked, and is for the better. */
  PASSED,
  NONE
}
