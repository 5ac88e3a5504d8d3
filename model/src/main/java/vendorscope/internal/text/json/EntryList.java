package vendorscope.internal.text.json;

import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.text.Lines;

/**
 * A JSON file that holds one list of objects, as govendor, gb and godep write it. Each edit is a
 * splice, and removing what was added restores the text.
 */
public final class EntryList {
  private final Path file;
  private final String listKey;
  private final boolean anyCase;
  private final Comparator<String> keyOrder;
  private String text;
  private JsonNode top;

  /**
   * Parses a file.
   *
   * @param listKeys the names that the list may have, the usual one first
   * @param keys the order of an entry's keys, whose case then does not matter; none for byte order
   */
  public EntryList(Path file, String text, List<String> listKeys, List<String> keys) {
    this.file = file;
    this.text = text;
    anyCase = !keys.isEmpty();
    List<String> lower = keys.stream().map(key -> key.toLowerCase(Locale.ROOT)).toList();
    keyOrder =
        anyCase
            ? Comparator.comparingInt(key -> lower.indexOf(key.toLowerCase(Locale.ROOT)))
            : Comparator.naturalOrder();
    JsonNode parsed = JsonNode.parse(file, text);
    top = parsed;
    listKey =
        listKeys.stream()
            .filter(key -> parsed.field(key, anyCase).isPresent())
            .findFirst()
            .orElse(listKeys.get(0));
    parsed
        .field(listKey, anyCase)
        .ifPresent(
            list -> {
              if (list.kind() != JsonToken.START_ARRAY && list.kind() != JsonToken.VALUE_NULL) {
                throw error(list, listKey + " must be a list in [brackets]");
              }
              for (JsonNode entry : list.children()) {
                if (entry.kind() != JsonToken.START_OBJECT) {
                  throw error(entry, "each item of " + listKey + " must be an object in {braces}");
                }
              }
            });
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** A value at the top of the file; "" if it is absent. */
  public String top(String key) {
    return top.field(key, anyCase).map(JsonNode::text).orElse("");
  }

  public int size() {
    return entries().size();
  }

  /** An entry's value; "" if it is absent. */
  public String get(int entry, String key) {
    return entries().get(entry).field(key, anyCase).map(JsonNode::text).orElse("");
  }

  public boolean has(int entry, String key) {
    return entries().get(entry).field(key, anyCase).isPresent();
  }

  /** Gives a key a text as its value, or removes the key if the text is empty. */
  public void put(int entry, String key, String value) {
    JsonNode object = entries().get(entry);
    Optional<JsonNode> field = object.field(key, anyCase);
    if (get(entry, key).equals(value)) {
      return;
    }
    if (value.isEmpty()) {
      drop(object, field.orElseThrow());
    } else if (field.isPresent()) {
      splice(field.get().start(), field.get().end(), quote(value));
    } else {
      int index =
          (int)
              object.children().stream()
                  .takeWhile(other -> keyOrder.compare(other.key(), key) < 0)
                  .count();
      insert(object, index, quote(key) + ": " + quote(value));
    }
  }

  /** Adds an entry. Values are text or {@code true}; empty text is left out. */
  public void add(int index, Map<String, Object> values) {
    Optional<JsonNode> present = top.field(listKey, anyCase);
    if (present.isEmpty()) {
      insert(top, top.children().size(), quote(listKey) + ": []");
    } else if (present.get().kind() == JsonToken.VALUE_NULL) {
      splice(present.get().start(), present.get().end(), "[]");
    }
    JsonNode list = top.field(listKey, anyCase).orElseThrow();
    String line = Lines.ending(text);
    boolean first = list.children().isEmpty();
    String outer = first ? line + "\t\t" : gapBefore(list.children().get(0));
    String inner =
        list.children().stream()
            .flatMap(entry -> entry.children().stream())
            .findFirst()
            .map(this::gapBefore)
            .orElse(outer + "\t");
    String entry =
        values.entrySet().stream()
            .filter(pair -> !pair.getValue().equals(""))
            .sorted(Map.Entry.comparingByKey(keyOrder))
            .map(
                pair ->
                    inner
                        + quote(pair.getKey())
                        + ": "
                        + (pair.getValue() instanceof String value
                            ? quote(value)
                            : pair.getValue()))
            .collect(Collectors.joining(",", "{", outer + "}"));
    insert(list, index, first ? outer + entry + line + "\t" : entry);
  }

  public void remove(int entry) {
    drop(top.field(listKey, anyCase).orElseThrow(), entries().get(entry));
  }

  private List<JsonNode> entries() {
    return top.field(listKey, anyCase).map(JsonNode::children).orElse(List.of());
  }

  private void insert(JsonNode parent, int index, String item) {
    List<JsonNode> children = parent.children();
    if (children.isEmpty()) {
      splice(parent.start() + 1, parent.end() - 1, item);
    } else if (index < children.size()) {
      JsonNode next = children.get(index);
      splice(next.from(), next.from(), item + "," + gapBefore(next));
    } else {
      JsonNode last = children.get(index - 1);
      splice(last.end(), last.end(), "," + gapBefore(last) + item);
    }
  }

  private void drop(JsonNode parent, JsonNode child) {
    List<JsonNode> children = parent.children();
    int index = children.indexOf(child);
    if (index + 1 < children.size()) {
      splice(child.from(), children.get(index + 1).from(), "");
    } else if (index > 0) {
      splice(children.get(index - 1).end(), child.end(), "");
    } else {
      splice(parent.start() + 1, parent.end() - 1, "");
    }
  }

  private String gapBefore(JsonNode node) {
    int start = node.from();
    while (Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, node.from());
  }

  private void splice(int start, int end, String replacement) {
    text = Lines.splice(text, start, end, replacement);
    top = JsonNode.parse(file, text);
  }

  private InputException error(JsonNode node, String cause) {
    return InputException.at(file, Lines.number(text, node.start()), cause);
  }

  /** Go's encoder also escapes the characters that mean something in HTML. */
  private static String quote(String value) {
    String quoted = JsonText.of(value).strip();
    for (char special : "<>&".toCharArray()) {
      quoted = quoted.replace(String.valueOf(special), String.format("\\u%04x", (int) special));
    }
    return quoted;
  }
}
