package vendorscope.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Optional;

/** Go's string literals. */
public final class GoStrings {
  private static final String ESCAPES = "abfnrtv\\\"";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\\"";

  private GoStrings() {}

  /** The value of what stands between double quotes; empty if an escape is malformed. */
  public static Optional<String> unescape(String body) {
    if (body.indexOf('\\') < 0) {
      return Optional.of(body);
    }
    // One char stands for one byte here, because hex and octal escapes give bytes.
    String bytes = new String(body.getBytes(UTF_8), ISO_8859_1);
    ByteArrayOutputStream value = new ByteArrayOutputStream();
    try {
      int at = 0;
      while (at < bytes.length()) {
        char c = bytes.charAt(at++);
        if (c == '\\') {
          at = escape(bytes, at, value);
        } else {
          value.write(c);
        }
      }
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      return Optional.empty();
    }
    return Optional.of(value.toString(UTF_8));
  }

  private static int escape(String text, int at, ByteArrayOutputStream value) {
    char kind = text.charAt(at);
    int simple = ESCAPES.indexOf(kind);
    if (simple >= 0) {
      value.write(ESCAPED.charAt(simple));
      return at + 1;
    }
    if (kind == 'u' || kind == 'U') {
      int end = at + (kind == 'u' ? 5 : 9);
      value.writeBytes(
          Character.toString(HexFormat.fromHexDigits(text, at + 1, end)).getBytes(UTF_8));
      return end;
    }
    value.write(
        kind == 'x'
            ? HexFormat.fromHexDigits(text, at + 1, at + 3)
            : Integer.parseUnsignedInt(text, at, at + 3, 8));
    return at + 3;
  }
}
