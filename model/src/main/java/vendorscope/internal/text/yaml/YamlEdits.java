package vendorscope.internal.text.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlNode.Field;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.text.yaml.YamlNode.Sequence;

/**
 * Splices into a document's text. Each method returns the new text, which must be parsed again
 * before the next edit. Values are given as YAML source. Removing what was added restores the text.
 */
public final class YamlEdits {
  private YamlEdits() {}

  /** Sets a key. A new one goes after the key {@code after}, or else last. */
  public static String set(
      YamlDocument document, Mapping mapping, String key, String value, String after) {
    String text = document.text();
    Field field = mapping.field(key);
    if (field != null) {
      YamlNode old = field.value();
      if (old.start() == old.end()) {
        return Lines.splice(text, old.start(), old.end(), " " + value);
      }
      int start =
          value.isEmpty() && text.charAt(old.start() - 1) == ' ' ? old.start() - 1 : old.start();
      return Lines.splice(text, start, trimmedEnd(text, old), value);
    }
    Field previous = mapping.field(after);
    String pair = key + ": " + value;
    if (mapping.flow()) {
      int at = previous == null ? mapping.start() + 1 : previous.value().end();
      return Lines.splice(text, at, at, previous == null ? pair + ", " : ", " + pair);
    }
    if (mapping.fields().isEmpty()) {
      return Lines.append(text, pair);
    }
    return Lines.insertAfter(
        text,
        (previous == null ? mapping : previous.value()).end() - 1,
        indentOf(text, mapping) + pair);
  }

  /** Removes a key from a mapping that has others. */
  public static String remove(YamlDocument document, Mapping mapping, String key) {
    String text = document.text();
    Field field = mapping.field(key);
    if (field == null) {
      return text;
    }
    int start = field.key().start();
    if (mapping.flow()) {
      return removeFlowItem(text, start, field.value().end());
    }
    String lead = text.substring(Lines.start(text, start), start);
    if (lead.isBlank()) {
      return Lines.remove(text, start, field.value().end() - 1);
    }
    // The key shares its line with the dash, which has to stay.
    int next = field.value().end();
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return Lines.splice(text, start, next, "");
  }

  /**
   * Adds a mapping to a top-level list.
   *
   * @param index the item that it goes before, or the list's size
   * @param pairs lines such as {@code name: x}
   */
  public static String insert(YamlDocument document, String key, int index, List<String> pairs) {
    String text = document.text();
    Field field = document.root().field(key);
    if (field == null) {
      return Lines.append(text, key + ":\n" + blockItem("- ", pairs));
    }
    if (!(field.value() instanceof Sequence list)) {
      String emptied = Lines.splice(text, field.value().start(), field.value().end(), "");
      return Lines.insertAfter(emptied, field.key().start(), blockItem("- ", pairs));
    }
    List<YamlNode> items = list.items();
    if (list.flow()) {
      String item = "{" + inOneLine(pairs) + "}";
      int at = index == 0 ? list.start() + 1 : items.get(index - 1).end();
      return Lines.splice(
          text, at, at, index > 0 ? ", " + item : item + (items.isEmpty() ? "" : ", "));
    }
    YamlNode first = items.get(0);
    int dash = text.lastIndexOf('-', first.start());
    int gap =
        Lines.start(text, dash) == Lines.start(text, first.start()) ? first.start() - dash - 1 : 1;
    String item =
        blockItem(text.substring(Lines.start(text, dash), dash + 1) + " ".repeat(gap), pairs);
    return index == 0
        ? Lines.insertBefore(text, dash, item)
        : Lines.insertAfter(text, items.get(index - 1).end() - 1, item);
  }

  /** Like {@link #insert}, but an empty {@code []} gives way to a list with dashes. */
  public static String insertAsBlock(
      YamlDocument document, String key, int index, List<String> pairs) {
    Field field = document.root().field(key);
    boolean empty =
        field != null
            && !document.root().flow()
            && field.value() instanceof Sequence list
            && list.items().isEmpty();
    return insert(
        empty
            ? new YamlDocument(document.file(), set(document, document.root(), key, "", ""))
            : document,
        key,
        index,
        pairs);
  }

  /** Removes an item from a top-level list. */
  public static String removeItem(YamlDocument document, String key, YamlNode item) {
    return removeItem(
        document, (Sequence) requireNonNull(document.root().field(key)).value(), item);
  }

  /** Removes an item from any list. */
  public static String removeItem(YamlDocument document, Sequence list, YamlNode item) {
    String text = document.text();
    if (!list.flow()) {
      return Lines.remove(text, text.lastIndexOf('-', item.start()), item.end() - 1);
    }
    boolean alone =
        text.substring(Lines.start(text, item.start()), item.start()).isBlank()
            && text.substring(item.end(), Lines.end(text, item.end())).matches("\\s*,\\s*(#.*)?");
    return alone
        ? Lines.remove(text, item.start(), item.end() - 1)
        : removeFlowItem(text, item.start(), item.end());
  }

  /** Adds scalars to a list that has some. */
  public static String append(YamlDocument document, Sequence list, List<String> values) {
    String text = document.text();
    YamlNode last = list.items().get(list.items().size() - 1);
    if (list.flow()) {
      return Lines.splice(text, last.end(), last.end(), ", " + String.join(", ", values));
    }
    int dash = text.lastIndexOf('-', last.start());
    String lead = " ".repeat(dash - Lines.start(text, dash)) + "- ";
    return Lines.insertAfter(text, last.end() - 1, lead + String.join("\n" + lead, values));
  }

  /** The spaces that put a key in the column of a mapping's first one. */
  public static String indentOf(String text, Mapping mapping) {
    return " ".repeat(mapping.start() - Lines.start(text, mapping.start()));
  }

  private static String blockItem(String dash, List<String> pairs) {
    return dash + String.join("\n" + " ".repeat(dash.length()), pairs);
  }

  private static String removeFlowItem(String text, int start, int end) {
    String before = text.substring(0, start).stripTrailing();
    if (before.endsWith(",")) {
      return Lines.splice(text, before.length() - 1, end, "");
    }
    return text.substring(0, start) + text.substring(end).replaceFirst("^\\s*,\\s*", "");
  }

  private static int trimmedEnd(String text, YamlNode node) {
    return node.start() + text.substring(node.start(), node.end()).stripTrailing().length();
  }

  /** Pairs, and the items that follow a pair after dashes, as they are written between braces. */
  private static String inOneLine(List<String> pairs) {
    List<String> parts = new ArrayList<>();
    for (String pair : pairs) {
      if (!pair.startsWith("- ")) {
        parts.add(pair);
        continue;
      }
      String last = parts.remove(parts.size() - 1);
      parts.add(
          (last.endsWith(":") ? last + " [" : last.substring(0, last.length() - 1) + ", ")
              + pair.substring(2)
              + "]");
    }
    return String.join(", ", parts);
  }
}
