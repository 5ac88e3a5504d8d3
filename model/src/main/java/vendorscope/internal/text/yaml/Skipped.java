package vendorscope.internal.text.yaml;

/**
 * Text of a YAML file that is valid, and yet no part of what is read.
 *
 * @param key the one that is repeated; else ""
 */
public record Skipped(Kind kind, String key, int start) {
  /** Why it is not read. */
  public enum Kind {
    /** The same key comes again further down. */
    REPEATED_KEY,
    /** The key is null, a list or a mapping. */
    ODD_KEY,
    /** It follows the end of the first document. */
    LATER_DOCUMENT
  }
}
