package vendorscope.internal.save;

/** Something that the user should know before a save. */
public record Note(Kind kind, String text) {
  /** What a note is about, for those who show some of that in another way. */
  public enum Kind {
    /** The other dependencies that move with the change. */
    KNOCK_ON,
    /** A go line that has to rise. */
    GO_LINE,
    OTHER
  }
}
