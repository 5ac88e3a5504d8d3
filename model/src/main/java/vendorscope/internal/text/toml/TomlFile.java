package vendorscope.internal.text.toml;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.Lines;

/**
 * A TOML file, and where its tables and values lie. A value of the wrong kind is an {@link
 * InputException}.
 */
public final class TomlFile {
  /** A string, a comment, a bracket or a bare word. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|'''.*?'''|\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"|'[^']*'|#[^\\n"
              + "]*|[\\[\\]{}=]|[^\\s\\[\\]{}=,#\"']+");

  /** Some characters of the file. */
  public record Span(int start, int end) {}

  /** One item of an array of tables, and where its header begins. */
  public record Stanza(TomlTable table, int start) {}

  private static final int MAX_DEPTH = 100;

  private final Path file;
  private final String text;
  private final TomlParseResult top;
  private final int[] lineStarts;

  public TomlFile(Path file, String text) {
    this.file = file;
    this.text = text;
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
    int depth = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      depth +=
          "[{".contains(token.group()) ? 1 : "]}".contains(token.group()) && depth > 0 ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw InputException.at(
            file, Lines.number(text, token.start()), "nested more than " + MAX_DEPTH + " deep");
      }
    }
    top = Toml.parse(text);
    if (top.hasErrors()) {
      TomlParseError first = top.errors().get(0);
      throw InputException.at(
          file, first.position().line(), "not valid TOML: " + first.getMessage());
    }
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  public TomlTable top() {
    return top;
  }

  /** A table below the top; one without keys if it is absent. */
  public TomlTable table(String key) {
    return typed(top, key, TomlTable.class, "a [table]").orElseGet(() -> Toml.parse(""));
  }

  public List<Stanza> stanzas(TomlTable parent, String key) {
    List<Stanza> all = new ArrayList<>();
    typed(parent, key, TomlArray.class, "written as [[" + key + "]]")
        .ifPresent(
            array -> {
              for (int i = 0; i < array.size(); i++) {
                if (!(array.get(i) instanceof TomlTable table)) {
                  throw error(keyStart(parent, key), key + " must be written as [[" + key + "]]");
                }
                all.add(new Stanza(table, offset(array.inputPositionOf(i))));
              }
            });
    return all;
  }

  /** "" if the key is absent. */
  public String string(TomlTable table, String key) {
    return typed(table, key, String.class, "text in quotes").orElse("");
  }

  public Optional<Boolean> flag(TomlTable table, String key) {
    return typed(table, key, Boolean.class, "true or false");
  }

  public List<String> strings(TomlTable table, String key) {
    List<Object> items =
        typed(table, key, TomlArray.class, "a list in [brackets]")
            .map(TomlArray::toList)
            .orElse(List.of());
    if (!items.stream().allMatch(String.class::isInstance)) {
      throw error(keyStart(table, key), "each item of " + key + " must be text in quotes");
    }
    return items.stream().map(String.class::cast).toList();
  }

  public int keyStart(TomlTable table, String key) {
    return offset(requireNonNull(table.inputPositionOf(List.of(key))));
  }

  /** The value of a key that is present. */
  public Span value(TomlTable table, String key) {
    Matcher token =
        TOKEN.matcher(text).region(text.indexOf('=', keyStart(table, key)) + 1, text.length());
    int start = -1;
    int depth = 0;
    while (token.find()) {
      start = start < 0 ? token.start() : start;
      depth += token.group().matches("[\\[{]") ? 1 : token.group().matches("[\\]}]") ? -1 : 0;
      if (depth == 0) {
        return new Span(start, token.end());
      }
    }
    throw error(start, "the value of " + key + " does not end");
  }

  /** The end of a stanza's last value, its sub-tables included. */
  public int end(Stanza stanza) {
    if (!text.substring(Lines.start(text, stanza.start()), Lines.end(text, stanza.start()))
        .strip()
        .startsWith("[[")) {
      throw new ChangeException(
          file.getFileName()
              + " has a table in {braces} on line "
              + Lines.number(text, stanza.start())
              + ". Write it under a [[header]], as dep does, then try again.");
    }
    return Math.max(stanza.start(), end(stanza.table()));
  }

  public InputException error(int position, String cause) {
    return InputException.at(file, Lines.number(text, Math.max(0, position)), cause);
  }

  public static String quote(String value) {
    return '"' + Toml.tomlEscape(value).toString() + '"';
  }

  private int end(TomlTable table) {
    return table.keySet().stream()
        .mapToInt(
            key ->
                table.get(List.of(key)) instanceof TomlTable inner
                    ? Math.max(keyStart(table, key), end(inner))
                    : value(table, key).end())
        .max()
        .orElse(0);
  }

  private <T> Optional<T> typed(TomlTable table, String key, Class<T> type, String expected) {
    Object value = table.get(List.of(key));
    if (value != null && !type.isInstance(value)) {
      throw error(keyStart(table, key), key + " must be " + expected);
    }
    return Optional.ofNullable(type.cast(value));
  }

  private int offset(TomlPosition position) {
    return text.offsetByCodePoints(lineStarts[position.line() - 1], position.column() - 1);
  }
}
