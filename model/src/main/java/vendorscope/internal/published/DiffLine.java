package vendorscope.internal.published;

import java.util.List;

/**
 * One line of a unified diff.
 *
 * @param before its number in the old file, or 0
 * @param after its number in the new file, or 0
 * @param text with what cannot be seen spelled out
 * @param imports those of os/exec, net, unsafe, plugin and cgo that it adds to the file
 * @param spelledOut whether it has such characters, so that the text is not the file's own
 */
public record DiffLine(
    Kind kind, int before, int after, String text, List<String> imports, boolean spelledOut) {
  /** What a line is, with the sign that a unified diff puts before it. */
  public enum Kind {
    HUNK(""),
    SAME(" "),
    ADDED("+"),
    REMOVED("-"),
    REMARK("\\ ");

    private final String sign;

    Kind(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }
  }

  static DiffLine note(Kind kind, String text) {
    return new DiffLine(kind, 0, 0, text, List.of(), false);
  }
}
