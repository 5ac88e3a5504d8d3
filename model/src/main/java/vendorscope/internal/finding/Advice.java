package vendorscope.internal.finding;

/**
 * What to do about a finding, in a sentence that may name a command; "" if there is nothing to say.
 */
public record Advice(Kind kind, String text) {
  /** What the advice comes to. */
  public enum Kind {
    /** Run flatten, to keep one copy. */
    FLATTEN,
    OTHER
  }

  public static Advice of(String text) {
    return new Advice(Kind.OTHER, text);
  }

  /** Such as "Keep one copy: vendorscope flatten NAME". */
  public static Advice flatten(String lead, String library) {
    return new Advice(Kind.FLATTEN, lead + ": vendorscope flatten " + library);
  }
}
