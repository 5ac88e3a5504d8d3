package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.lib.ObjectId;

/**
 * What .gitattributes makes a checkout do to a file. No filter program is run, and the user's
 * core.autocrlf does not count, so every computer gets the same bytes.
 */
public final class GitAttributes {
  private static final Pattern IDENT = Pattern.compile("\\$Id(: ?[^$\\n ]* ?)?\\$");
  private static final Pattern LONE_LF = Pattern.compile("(?<!\\r)\\n");

  private GitAttributes() {}

  /** Text as the repository has it, whatever ident has made of it. */
  public static String withoutIdent(String text) {
    return IDENT.matcher(text).replaceAll(Matcher.quoteReplacement("$Id$"));
  }

  static boolean convert(Attributes attributes) {
    return attributes.isSet("ident") || crlf(attributes);
  }

  static byte[] checkedOut(byte[] blob, ObjectId id, Attributes attributes) {
    String text = new String(blob, ISO_8859_1);
    if (attributes.isSet("ident")) {
      text = IDENT.matcher(text).replaceAll(Matcher.quoteReplacement("$Id: " + id.name() + " $"));
    }
    boolean leftAlone =
        "auto".equals(attributes.getValue("text")) && (text.contains("\r") || binary(text));
    if (crlf(attributes) && !leftAlone) {
      text = LONE_LF.matcher(text).replaceAll("\r\n");
    }
    return text.getBytes(ISO_8859_1);
  }

  private static boolean crlf(Attributes attributes) {
    return "crlf".equals(attributes.getValue("eol"))
        && !attributes.isUnset("text")
        && !attributes.isUnset("crlf");
  }

  /** As git guesses it: any NUL, or more than one control character in 128. */
  private static boolean binary(String text) {
    long control =
        text.chars()
            .filter(c -> c == 127 || (c < ' ' && "\b\t\n\f\r\u001b".indexOf(c) < 0))
            .count();
    return text.indexOf(0) >= 0 || control > (text.length() - control) / 128;
  }
}
