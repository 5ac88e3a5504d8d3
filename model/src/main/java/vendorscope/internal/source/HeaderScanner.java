package vendorscope.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a Go file as far as its last import, and usually no more of it than the first block. */
final class HeaderScanner {
  private static final int FIRST_BLOCK = 4096;
  private static final ThreadLocal<byte[]> BUFFERS =
      ThreadLocal.withInitial(() -> new byte[FIRST_BLOCK]);
  private static final int END = -1;
  private static final String NOT_IN_PATHS = "!\"#$%&'()*,:;<=>?[\\]^{|}`\uFFFD";
  private static final Pattern IMPORT_COMMENT =
      Pattern.compile("[ \\t\\r]*(?://|/\\*)\\s*import\\s*[\"`]([^\"`]*)[\"`]");

  private final InputStream input;
  private byte[] buffer = BUFFERS.get();
  private int length;
  private boolean exhausted;
  private int at;

  private final List<String> imports = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>();
  private final List<Integer> named = new ArrayList<>();
  private final List<String> goBuild = new ArrayList<>();
  private final List<String> plusBuild = new ArrayList<>();
  private String packageName = "";
  private @Nullable String importComment;

  private static final class SyntaxError extends Exception {
    private static final long serialVersionUID = 1L;

    SyntaxError(String message) {
      super(message, null, false, false);
    }
  }

  private HeaderScanner(InputStream input) {
    this.input = input;
  }

  static Header scan(File file) throws IOException {
    // A channel costs more to open than the header does to read.
    try (InputStream input = new FileInputStream(file)) {
      return scan(input);
    }
  }

  static Header scan(InputStream input) throws IOException {
    return new HeaderScanner(input).header();
  }

  private Header header() throws IOException {
    String error = null;
    try {
      if (peek(0) == 0xef && peek(1) == 0xbb && peek(2) == 0xbf) {
        at = 3;
      }
      leadingComments();
      packageClause();
      while (importKeyword()) {
        importDeclaration();
      }
    } catch (SyntaxError e) {
      error =
          (text(0, Math.min(at, length)).chars().filter(c -> c == '\n').count() + 1)
              + ": "
              + e.getMessage();
      imports.clear();
    }
    return new Header(
        packageName, importComment, imports, offsets, named, goBuild, plusBuild, error);
  }

  /** A +build line counts only if a blank line follows it before anything but a line comment. */
  private void leadingComments() throws IOException, SyntaxError {
    List<String> unconfirmed = new ArrayList<>();
    boolean onlyLineComments = true;
    boolean blank = true;
    while (true) {
      int c = peek(0);
      if (c == '\n') {
        if (blank && onlyLineComments) {
          plusBuild.addAll(unconfirmed);
          unconfirmed.clear();
        }
        blank = true;
        at++;
      } else if (c == ' ' || c == '\t' || c == '\r') {
        at++;
      } else if (c == '/' && peek(1) == '/') {
        int start = at + 2;
        at = lineEnd();
        if (blank && mayConstrain(start)) {
          constraintLine(text(start, at), unconfirmed);
        }
        blank = false;
      } else if (c == '/' && peek(1) == '*') {
        blockComment();
        onlyLineComments = false;
        blank = false;
      } else {
        return;
      }
    }
  }

  /** Most comments are licence text, which is not worth decoding. */
  private boolean mayConstrain(int start) {
    int first = start;
    while (first < at && (buffer[first] == ' ' || buffer[first] == '\t')) {
      first++;
    }
    return first < at && (buffer[first] == 'g' || buffer[first] == '+' || buffer[first] < ' ');
  }

  private void constraintLine(String comment, List<String> unconfirmed) {
    argument(comment, "go:build").ifPresent(goBuild::add);
    argument(comment.strip(), "+build").ifPresent(unconfirmed::add);
  }

  private static Optional<String> argument(String line, String word) {
    boolean found =
        line.startsWith(word)
            && (line.length() == word.length()
                || Character.isWhitespace(line.charAt(word.length())));
    return found ? Optional.of(line.substring(word.length()).strip()) : Optional.empty();
  }

  private void packageClause() throws IOException, SyntaxError {
    if (!word().equals("package")) {
      throw new SyntaxError("expected 'package'");
    }
    skipSpace();
    String name = word();
    if (name.isEmpty()) {
      throw new SyntaxError("expected the name of the package");
    }
    if (peek(0) != '\n') {
      Matcher comment = IMPORT_COMMENT.matcher(text(at, lineEnd()));
      importComment = comment.lookingAt() ? comment.group(1) : null;
    }
    endOfDeclaration(END);
    packageName = name;
  }

  private boolean importKeyword() throws IOException, SyntaxError {
    skipSpace();
    return word().equals("import");
  }

  private void importDeclaration() throws IOException, SyntaxError {
    skipSpace();
    if (peek(0) == '(') {
      at++;
      for (skipSpace(); peek(0) != ')'; skipSpace()) {
        importSpec();
        endOfDeclaration(')');
      }
      at++;
    } else {
      importSpec();
    }
    endOfDeclaration(END);
  }

  private void importSpec() throws IOException, SyntaxError {
    int first = at;
    if (peek(0) == '.') {
      at++;
    } else {
      skipWord();
    }
    if (at > first) {
      named.add(imports.size());
    }
    skipSpace();
    int quote = peek(0);
    if (quote != '"' && quote != '`') {
      throw new SyntaxError("expected an import path");
    }
    int start = ++at;
    skipPlain();
    String path = at > start && peek(0) == quote ? text(start, at++) : unusualPath(start, quote);
    imports.add(path);
    offsets.add(start);
  }

  /** Skips what nearly every path is made of, which needs no further check. */
  private void skipPlain() {
    byte[] bytes = buffer;
    int next = at;
    for (int end = length; next < end; next++) {
      byte c = bytes[next];
      if ((c < 'a' || c > 'z') && (c < '-' || c > '9') && (c < 'A' || c > 'Z') && c != '_') {
        break;
      }
    }
    at = next;
  }

  private String unusualPath(int start, int quote) throws IOException, SyntaxError {
    for (int c = peek(0); c != quote; c = peek(0)) {
      if (c == END || (c == '\n' && quote == '"')) {
        throw new SyntaxError("string not terminated");
      }
      at += c == '\\' && quote == '"' ? 2 : 1;
    }
    String body = text(start, at++);
    String path = quote == '`' ? body : GoStrings.unescape(body).orElse("");
    if (!importable(path)) {
      throw new SyntaxError("invalid import path: " + body);
    }
    return path;
  }

  private static boolean importable(String path) {
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c <= ' ' || c == 0x7f || NOT_IN_PATHS.indexOf(c) >= 0) {
        return false;
      }
    }
    return !path.isEmpty();
  }

  private void endOfDeclaration(int closer) throws IOException, SyntaxError {
    boolean newLine = skipSpace();
    if (peek(0) == ';') {
      at++;
    } else if (!newLine && peek(0) != closer) {
      throw new SyntaxError("expected ';' or a new line");
    }
  }

  /** Skips white space and comments, and says whether a line ended among them. */
  private boolean skipSpace() throws IOException, SyntaxError {
    boolean newLine = false;
    while (true) {
      int c = peek(0);
      if (c == ' ' || c == '\t' || c == '\r' || c == '\n') {
        newLine |= c == '\n';
        at++;
      } else if (c == '/' && peek(1) == '/') {
        at = lineEnd();
      } else if (c == '/' && peek(1) == '*') {
        newLine |= blockComment();
      } else {
        return newLine;
      }
    }
  }

  private boolean blockComment() throws IOException, SyntaxError {
    boolean newLine = false;
    for (at += 2; peek(0) != '*' || peek(1) != '/'; at++) {
      if (peek(0) == END) {
        throw new SyntaxError("comment not terminated");
      }
      newLine |= peek(0) == '\n';
      byte[] bytes = buffer;
      int next = at + 1;
      for (int end = length; next < end && bytes[next] != '*'; next++) {
        newLine |= bytes[next] == '\n';
      }
      at = next - 1;
    }
    at += 2;
    return newLine;
  }

  private int lineEnd() throws IOException {
    int end = at;
    while (end < length && buffer[end] != '\n') {
      end++;
    }
    int ahead = end - at;
    while (peek(ahead) != '\n' && peek(ahead) != END) {
      ahead++;
    }
    return at + ahead;
  }

  private String word() throws IOException {
    int start = at;
    skipWord();
    return text(start, at);
  }

  private void skipWord() throws IOException {
    for (int c = peek(0);
        c >= 0x80 || c == '_' || (c > 0 && Character.isLetterOrDigit(c));
        c = peek(0)) {
      at++;
    }
  }

  private String text(int start, int end) {
    return new String(buffer, start, end - start, UTF_8);
  }

  /** Small enough for the quick compiler to inline. */
  private int peek(int ahead) throws IOException {
    return at + ahead < length ? buffer[at + ahead] & 0xff : readOn(ahead);
  }

  private int readOn(int ahead) throws IOException {
    while (at + ahead >= length && !exhausted) {
      if (length == buffer.length) {
        buffer = Arrays.copyOf(buffer, length * 4);
      }
      int read = input.read(buffer, length, buffer.length - length);
      exhausted = read < 0;
      length += Math.max(read, 0);
    }
    return at + ahead < length ? buffer[at + ahead] & 0xff : END;
  }
}
