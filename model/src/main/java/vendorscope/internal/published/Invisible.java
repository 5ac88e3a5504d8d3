package vendorscope.internal.published;

import java.util.HexFormat;

/** Spells out the characters that a reader would not see, or that change how others are shown. */
public final class Invisible {
  private Invisible() {}

  /** One line, with each of them written as in a Go string. Tabs stay. */
  public static String shown(String line) {
    if (plain(line)) {
      return line;
    }
    StringBuilder shown = new StringBuilder();
    for (int c : line.codePoints().toArray()) {
      if (!hidden(c)) {
        shown.appendCodePoint(c);
      } else if (Character.isBmpCodePoint(c)) {
        shown.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        shown.append("\\U").append(HexFormat.of().toHexDigits(c));
      }
    }
    return shown.toString();
  }

  private static boolean plain(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c > '~' || (c < ' ' && c != '\t')) {
        return false;
      }
    }
    return true;
  }

  private static boolean hidden(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c != '\t';
      case Character.SPACE_SEPARATOR -> c != ' ';
      case Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE,
          Character.PRIVATE_USE ->
          true;
      default -> blank(c);
    };
  }

  /**
   * Letters and marks that are drawn as nothing: fillers, joiners, variation selectors and tags.
   */
  private static boolean blank(int c) {
    return c == 0x34f
        || c == 0x115f
        || c == 0x1160
        || c == 0x17b4
        || c == 0x17b5
        || (c >= 0x180b && c <= 0x180f)
        || c == 0x2065
        || c == 0x2800
        || c == 0x3164
        || (c >= 0xfe00 && c <= 0xfe0f)
        || c == 0xffa0
        || (c >= 0xfff0 && c <= 0xfff8)
        || c == 0xfffe
        || c == 0xffff
        || (c >= 0xe0000 && c <= 0xe0fff);
  }
}
