package vendorscope.internal.graph;

/** What a colour stands for. No two share a meaning, and what is no verdict has no hue. */
public enum Tone {
  OWN,
  DEPENDENCY,
  STANDARD,
  GROUP,
  /** Orange: several copies of one package. */
  DUPLICATE,
  /** Quiet orange: several major versions of one library. */
  MAJORS,
  /** Purple. */
  PINNED,
  /** Red: broken or refused. */
  MISSING,
  /** Blue: a change that is not yet saved. */
  PENDING,
  /** A change that was made since a revision. */
  CHANGED,
  /** Amber: worth a look. */
  WARNING,
  /** Quiet amber: the same, but less so. */
  MILD,
  /** Green: checked, and passed. */
  PASSED;

  public static Tone of(Duplicate duplicate) {
    return duplicate.majors() ? MAJORS : DUPLICATE;
  }

  public boolean duplicate() {
    return this == DUPLICATE || this == MAJORS;
  }
}
