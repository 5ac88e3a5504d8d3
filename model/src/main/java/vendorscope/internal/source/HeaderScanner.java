package vendorscope.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.text.Lines;

/** Reads a Go file as far as its last import, and usually no more of it than the first block. */
final class HeaderScanner {
  private static final int FIRST_BLOCK = 4096;
  private static final ThreadLocal<byte[]> BUFFERS =
      ThreadLocal.withInitial(() -> new byte[FIRST_BLOCK]);
  private static final int END = -1;
  private static final String NO_SEPARATOR = "expected ';' or a new line";
  private static final String NOT_IN_PATHS = "!\"#$%&'()*,:;<=>?[\\]^{|}`\uFFFD";
  private static final Pattern IMPORT_COMMENT =
      Pattern.compile("[ \\t\\r]*(?://|/\\*)\\s*import\\s*[\"`]([^\"`]*)[\"`]");

  private static final Set<String> KEYWORDS =
      Set.of(
          ("break case chan const continue default defer else fallthrough for func go goto if"
                  + " import interface map package range return select struct switch type var")
              .split(" "));

  private final InputStream input;
  private byte[] buffer = BUFFERS.get();
  private int length;
  private boolean exhausted;
  private int at;
  private int line = 1;
  private int constraintLine;
  private int packageLine;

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
    Header.Fault error;
    try {
      if (peek(0) == 0xef && peek(1) == 0xbb && peek(2) == 0xbf) {
        at = 3;
      }
      int start = at;
      leadingComments();
      boolean more = packageClause();
      while (more && importKeyword()) {
        more = importDeclaration();
      }
      error = illegalCharacter(start);
    } catch (SyntaxError e) {
      error = new Header.Fault(line, String.valueOf(e.getMessage()));
    }
    if (error != null) {
      imports.clear();
    }
    return new Header(
        packageName,
        importComment,
        imports,
        offsets,
        named,
        goBuild,
        plusBuild,
        constraintLine,
        packageLine,
        error);
  }

  /** Go source is UTF-8 even in its comments, with no NUL and no byte-order mark but the first. */
  private Header.@Nullable Fault illegalCharacter(int start) {
    byte[] bytes = buffer;
    int end = Math.min(at, length);
    int plain = start;
    while (plain < end && bytes[plain] > 0) {
      plain++;
    }
    if (plain == end) {
      return null;
    }
    CharBuffer decoded = CharBuffer.allocate(end - start);
    boolean malformed =
        UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes, start, end - start), decoded, true)
            .isError();
    String text = decoded.flip().toString();
    int stray = text.replace('\0', '\uFEFF').indexOf('\uFEFF');
    if (stray >= 0) {
      return new Header.Fault(
          Lines.number(text, stray),
          text.charAt(stray) == 0 ? "illegal character NUL" : "illegal byte order mark");
    }
    return malformed
        ? new Header.Fault(Lines.number(text, text.length()), "illegal UTF-8 encoding")
        : null;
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
        line++;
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
    Optional<String> expression = argument(comment, "go:build");
    if (expression.isPresent()) {
      goBuild.add(expression.get());
      constraintLine = line;
    }
    argument(comment.strip(), "+build").ifPresent(unconfirmed::add);
  }

  private static Optional<String> argument(String line, String word) {
    boolean found =
        line.startsWith(word)
            && (line.length() == word.length()
                || Character.isWhitespace(line.charAt(word.length())));
    return found ? Optional.of(line.substring(word.length()).strip()) : Optional.empty();
  }

  /** Says whether imports can follow. */
  private boolean packageClause() throws IOException, SyntaxError {
    packageLine = line;
    if (!word().equals("package")) {
      throw new SyntaxError("expected 'package'");
    }
    skipSpace();
    String name = word();
    if (name.isEmpty() || Character.isDigit(name.charAt(0)) || KEYWORDS.contains(name)) {
      throw new SyntaxError("expected the name of the package");
    }
    if (peek(0) != '\n') {
      Matcher comment = IMPORT_COMMENT.matcher(text(at, lineEnd()));
      importComment = comment.lookingAt() ? comment.group(1) : null;
    }
    boolean more = endOfDeclaration();
    packageName = name;
    return more;
  }

  private boolean importKeyword() throws IOException, SyntaxError {
    skipSpace();
    return word().equals("import");
  }

  /** Says whether further imports can follow. */
  private boolean importDeclaration() throws IOException, SyntaxError {
    skipSpace();
    if (peek(0) == '(') {
      at++;
      for (skipSpace(); peek(0) != ')'; skipSpace()) {
        importSpec();
        if (!separator() && peek(0) != ')') {
          throw new SyntaxError(NO_SEPARATOR);
        }
      }
      at++;
    } else {
      importSpec();
    }
    return endOfDeclaration();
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

  /**
   * Says whether it ends properly. If not, go reads on only into what looks like an import or a
   * comment, and leaves the rest to the compiler.
   */
  private boolean endOfDeclaration() throws IOException, SyntaxError {
    boolean ended = separator();
    if (!ended && (peek(0) == 'i' || peek(0) == '/')) {
      throw new SyntaxError(NO_SEPARATOR);
    }
    return ended;
  }

  /** Skips a semicolon or the end of a line, and says whether there was one. */
  private boolean separator() throws IOException, SyntaxError {
    boolean newLine = skipSpace();
    if (peek(0) == ';') {
      at++;
      return true;
    }
    return newLine;
  }

  /** Skips white space and comments, and says whether a line ended among them. */
  private boolean skipSpace() throws IOException, SyntaxError {
    int first = line;
    while (true) {
      int c = peek(0);
      if (c == ' ' || c == '\t' || c == '\r' || c == '\n') {
        line += c == '\n' ? 1 : 0;
        at++;
      } else if (c == '/' && peek(1) == '/') {
        at = lineEnd();
      } else if (c == '/' && peek(1) == '*') {
        blockComment();
      } else {
        return line > first;
      }
    }
  }

  private void blockComment() throws IOException, SyntaxError {
    int lines = 0;
    for (at += 2; peek(0) != '*' || peek(1) != '/'; at++) {
      if (peek(0) == END) {
        throw new SyntaxError("comment not terminated");
      }
      lines += peek(0) == '\n' ? 1 : 0;
      byte[] bytes = buffer;
      int next = at + 1;
      for (int end = length; next < end && bytes[next] != '*'; next++) {
        lines += bytes[next] == '\n' ? 1 : 0;
      }
      at = next - 1;
    }
    at += 2;
    line += lines;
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
