package vendorscope.app.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits Go code and manifests into comments, strings, numbers and keywords. Any text will do. */
final class SyntaxColours {
  private static final List<String> STYLES = List.of("comment", "string", "keyword", "number");
  private static final String QUOTED = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";

  private static final Pattern GO =
      tokens(
          "//.*|/\\*(?s:.*?)(?:\\*/|\\z)",
          QUOTED + "|`[^`]*+`?|'(?:[^'\\\\\\n]++|\\\\.)*+'",
          "\\b(?:break|case|chan|const|continue|default|defer|else|fallthrough|for|func|go|goto|if|import|interface|map|package|range|return|select|struct|switch|type|var)\\b",
          "\\b(?:\\d[\\w.]*+|true|false|nil|iota)\\b");
  private static final Pattern GO_MOD =
      tokens("//.*", QUOTED, "(?m:^[a-z]+\\b)|=>", "(?<=\\s)v?\\d\\S*");
  private static final Pattern SETTINGS =
      tokens("(?<!\\S)#.*", QUOTED, "[\\w-]++(?=:\\s| = )", "(?<=\\s)[v^~]?\\d\\S*");

  /** A piece of a line, and its style class in window.css. */
  record Span(String text, String style) {}

  private SyntaxColours() {}

  /** The spans of each line. A comment or a raw string may run over several. */
  static List<List<Span>> of(Path file, String source) {
    String name = String.valueOf(file.getFileName());
    String text = source.lines().collect(Collectors.joining("\n"));
    Matcher token =
        (name.endsWith(".go") ? GO : name.matches(".*\\.(mod|work)") ? GO_MOD : SETTINGS)
            .matcher(text);
    List<List<Span>> lines = new ArrayList<>();
    if (!source.isEmpty()) {
      lines.add(new ArrayList<>());
    }
    int done = 0;
    while (token.find()) {
      add(lines, text.substring(done, token.start()), "plain");
      add(
          lines,
          token.group(),
          STYLES.stream().filter(style -> token.group(style) != null).findFirst().orElseThrow());
      done = token.end();
    }
    add(lines, text.substring(done), "plain");
    return lines;
  }

  private static void add(List<List<Span>> lines, String text, String style) {
    String[] parts = text.split("\n", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i > 0) {
        lines.add(new ArrayList<>());
      }
      if (!parts[i].isEmpty()) {
        lines.get(lines.size() - 1).add(new Span(parts[i], style));
      }
    }
  }

  /** One pattern for each of {@link #STYLES}. */
  private static Pattern tokens(String... patterns) {
    return Pattern.compile(
        IntStream.range(0, patterns.length)
            .mapToObj(i -> "(?<" + STYLES.get(i) + ">" + patterns[i] + ")")
            .collect(Collectors.joining("|")));
  }
}
