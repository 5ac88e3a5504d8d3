package vendorscope.internal.source.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A Go file cut into tokens, with the semicolons that line ends stand for. Any text can be cut. */
final class Tokens {
  /** Only what bears on names and their scopes is told apart. */
  enum Kind {
    NAME,
    STRING,
    NUMBER,
    DOT,
    COMMA,
    COLON,
    SEMICOLON,
    DEFINE,
    ASSIGN,
    PAREN,
    BRACKET,
    BRACE,
    CLOSE,
    FUNC,
    VAR,
    CONST,
    TYPE,
    IMPORT,
    /** {@code if}, {@code for}, {@code switch} or {@code select}. */
    CONTROL,
    ELSE,
    /** {@code case} or {@code default}. */
    CASE,
    /** {@code struct} or {@code interface}. */
    MEMBERS,
    /** {@code map} or {@code chan}. */
    CONTAINER,
    /** A keyword or operator that can end a statement, such as {@code return} or {@code ++}. */
    LAST,
    OTHER;

    boolean opens() {
      return this == PAREN || this == BRACKET || this == BRACE;
    }

    boolean endsOperand() {
      return this == NAME || this == STRING || this == NUMBER || this == CLOSE;
    }
  }

  private record Keyword(String text, Kind kind) {}

  /** By first letter. */
  private static final Keyword[][] KEYWORDS = keywords();

  private final String text;
  private final char[] chars;
  private Kind[] kinds;
  private int[] starts;

  /** Where a token ends in the text; for an opening bracket, the token that closes it. */
  private int[] ends;

  private int[] lines;
  private int count;
  private int line = 1;
  private boolean whole = true;
  private final Deque<Integer> open = new ArrayDeque<>();

  Tokens(String source) {
    text = source;
    // The line ends spare every look ahead a check of the length.
    chars = new char[source.length() + 3];
    source.getChars(0, source.length(), chars, 0);
    Arrays.fill(chars, source.length(), chars.length, '\n');
    kinds = new Kind[source.length() / 6 + 16];
    starts = new int[kinds.length];
    ends = new int[kinds.length];
    lines = new int[kinds.length];
    int at = chars[0] == '\uFEFF' ? 1 : 0;
    while (at < source.length()) {
      at = read(at);
    }
    whole &= open.isEmpty();
    open.forEach(bracket -> ends[bracket] = count);
  }

  private static Keyword[][] keywords() {
    Map<Kind, String> words =
        Map.ofEntries(
            Map.entry(Kind.FUNC, "func"),
            Map.entry(Kind.VAR, "var"),
            Map.entry(Kind.CONST, "const"),
            Map.entry(Kind.TYPE, "type"),
            Map.entry(Kind.IMPORT, "import"),
            Map.entry(Kind.CONTROL, "if for switch select"),
            Map.entry(Kind.ELSE, "else"),
            Map.entry(Kind.CASE, "case default"),
            Map.entry(Kind.MEMBERS, "struct interface"),
            Map.entry(Kind.CONTAINER, "map chan"),
            Map.entry(Kind.LAST, "break continue fallthrough return"),
            Map.entry(Kind.OTHER, "defer go goto package range"));
    List<Keyword> all = new ArrayList<>();
    words.forEach(
        (kind, some) ->
            Arrays.stream(some.split(" ")).forEach(word -> all.add(new Keyword(word, kind))));
    return IntStream.rangeClosed('a', 'z')
        .mapToObj(
            first ->
                all.stream().filter(each -> each.text().charAt(0) == first).toArray(Keyword[]::new))
        .toArray(Keyword[][]::new);
  }

  int count() {
    return count;
  }

  /** Whether every bracket, string and comment is closed. */
  boolean whole() {
    return whole;
  }

  /** Outside the file, a semicolon. */
  Kind kind(int token) {
    return token < 0 || token >= count ? Kind.SEMICOLON : kinds[token];
  }

  boolean is(int token, Kind kind) {
    return kind(token) == kind;
  }

  /** Of a name or a string. */
  String text(int token) {
    return text.substring(starts[token], ends[token]);
  }

  boolean exported(int token) {
    return Character.isUpperCase(text.codePointAt(starts[token]));
  }

  int line(int token) {
    return lines[token];
  }

  /** Where a token starts in the text. */
  int offset(int token) {
    return starts[token];
  }

  /** The token after one, or after all that it opens. */
  int after(int token) {
    return kind(token).opens() ? ends[token] + 1 : token + 1;
  }

  /** The first token of a kind that is in no further brackets; {@code to} if there is none. */
  int find(Kind kind, int from, int to) {
    int at = from;
    while (at < to && !is(at, kind)) {
      at = after(at);
    }
    return Math.min(at, to);
  }

  /** Reads a token, a space or a comment, and returns where that ends. */
  private int read(int at) {
    char c = chars[at];
    char next = chars[at + 1];
    return switch (c) {
      case ' ', '\t', '\r' -> at + 1;
      case '\n' -> {
        endStatement(at);
        line++;
        yield at + 1;
      }
      case '/' ->
          next == '/' ? lineEnd(at) : next == '*' ? blockComment(at) : add(Kind.OTHER, at, at + 1);
      case '"', '\'' -> quoted(at);
      case '`' -> {
        int end = past("`", at + 1);
        add(Kind.STRING, at, end);
        countLines(at, end);
        yield end;
      }
      case '(', '[', '{' -> {
        open.push(count);
        yield add(c == '(' ? Kind.PAREN : c == '[' ? Kind.BRACKET : Kind.BRACE, at, at + 1);
      }
      case ')', ']', '}' -> close(at);
      case '.' ->
          next == '.' && chars[at + 2] == '.'
              ? add(Kind.OTHER, at, at + 3)
              : add(Kind.DOT, at, at + 1);
      case ',' -> add(Kind.COMMA, at, at + 1);
      case ';' -> add(Kind.SEMICOLON, at, at + 1);
      case ':' -> next == '=' ? add(Kind.DEFINE, at, at + 2) : add(Kind.COLON, at, at + 1);
      case '=' -> add(Kind.ASSIGN, at, at + 1);
      case '+', '-' -> next == c ? add(Kind.LAST, at, at + 2) : add(Kind.OTHER, at, at + 1);
      default -> inWord(c) ? word(at) : add(Kind.OTHER, at, at + 1);
    };
  }

  private static boolean inWord(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c >= 0x80;
  }

  private int word(int start) {
    char first = chars[start];
    boolean number = first <= '9';
    int end = start + 1;
    while (inWord(chars[end]) || (number && chars[end] == '.')) {
      end++;
    }
    if (first >= 'a' && first <= 'z') {
      for (Keyword keyword : KEYWORDS[first - 'a']) {
        if (keyword.text().length() == end - start && text.startsWith(keyword.text(), start)) {
          return add(keyword.kind(), start, end);
        }
      }
    }
    return add(number ? Kind.NUMBER : Kind.NAME, start, end);
  }

  private int quoted(int start) {
    int end = start + 1;
    while (chars[end] != chars[start] && chars[end] != '\n') {
      end += chars[end] == '\\' && chars[end + 1] != '\n' ? 2 : 1;
    }
    boolean closed = chars[end] != '\n';
    whole &= closed;
    return add(Kind.STRING, start, closed ? end + 1 : end);
  }

  private int close(int at) {
    if (open.isEmpty()) {
      whole = false;
    } else {
      ends[open.pop()] = count;
    }
    return add(Kind.CLOSE, at, at + 1);
  }

  private int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private int blockComment(int at) {
    int end = past("*/", at + 2);
    int before = line;
    countLines(at, end);
    if (line > before) {
      endStatement(at);
    }
    return end;
  }

  private int past(String closing, int from) {
    int found = text.indexOf(closing, from);
    whole &= found >= 0;
    return found < 0 ? text.length() : found + closing.length();
  }

  private void countLines(int from, int to) {
    for (int i = from; i < to; i++) {
      line += chars[i] == '\n' ? 1 : 0;
    }
  }

  private void endStatement(int at) {
    Kind last = kind(count - 1);
    if (last.endsOperand() || last == Kind.LAST) {
      add(Kind.SEMICOLON, at, at);
    }
  }

  private int add(Kind kind, int start, int end) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, count * 2);
      starts = Arrays.copyOf(starts, count * 2);
      ends = Arrays.copyOf(ends, count * 2);
      lines = Arrays.copyOf(lines, count * 2);
    }
    kinds[count] = kind;
    starts[count] = start;
    ends[count] = end;
    lines[count++] = line;
    return end;
  }
}
