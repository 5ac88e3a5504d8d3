package vendorscope.internal.source;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.text.Lines;

/** Finds the comments in Go text. What looks like one inside a string is none. */
final class GoComments {
  /** One comment, with its slashes and stars. */
  record Comment(String text, int start) {
    int end() {
      return start + text.length();
    }
  }

  private GoComments() {}

  static List<Comment> in(String text) {
    List<Comment> comments = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = at + 1;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        end = text.charAt(at + 1) == '/' ? Lines.end(text, at) : after(text, "*/", at + 2);
        comments.add(new Comment(text.substring(at, end), at));
      } else if (c == '`') {
        end = after(text, "`", at + 1);
      } else if (c == '"' || c == '\'') {
        end = afterQuoted(text, at);
      }
      at = end;
    }
    return comments;
  }

  private static int after(String text, String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }

  private static int afterQuoted(String text, int opening) {
    int at = opening + 1;
    while (at < text.length()
        && text.charAt(at) != text.charAt(opening)
        && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }
}
