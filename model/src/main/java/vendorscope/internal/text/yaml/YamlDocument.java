package vendorscope.internal.text.yaml;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlNode.Field;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.text.yaml.YamlNode.Scalar;
import vendorscope.internal.text.yaml.YamlNode.Sequence;

/** A YAML file whose top is a mapping. A value of the wrong kind is an {@link InputException}. */
public final class YamlDocument {
  private final Path file;
  private final String text;
  private final Mapping root;
  private final List<Skipped> skipped;

  public YamlDocument(Path file, String text) {
    this.file = file;
    this.text = text;
    YamlReader reader = new YamlReader(file, text);
    YamlNode top = reader.read();
    skipped = reader.skipped();
    root = isNull(top) ? new Mapping(Map.of(), false, 0, 0) : mapping(top, "the file");
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  public Mapping root() {
    return root;
  }

  public List<Skipped> skipped() {
    return skipped;
  }

  /** The characters of a node, quotes and all. */
  public String source(YamlNode node) {
    return text.substring(node.start(), node.end());
  }

  /** A scalar's text; "" if the key is absent or null. */
  public String string(Mapping mapping, String key) {
    Field field = mapping.field(key);
    return field == null ? "" : string(field.value(), key);
  }

  /** A yes or no in any of YAML's spellings; false if the key is absent. */
  public boolean flag(Mapping mapping, String key) {
    Field field = mapping.field(key);
    String word = string(mapping, key).strip().toLowerCase(Locale.ROOT);
    if (field != null && !word.matches("true|yes|on|false|no|off|")) {
      throw error(field.key(), key + " must be true or false");
    }
    return word.matches("true|yes|on");
  }

  public List<String> strings(Mapping mapping, String key) {
    return items(mapping, key).stream()
        .filter(item -> !isNull(item))
        .map(item -> string(item, key))
        .toList();
  }

  public List<Mapping> mappings(Mapping mapping, String key) {
    return items(mapping, key).stream().map(item -> mapping(item, "each item of " + key)).toList();
  }

  /** A list's items; none if the key is absent or null. */
  public List<YamlNode> items(Mapping mapping, String key) {
    Field field = mapping.field(key);
    if (field == null || isNull(field.value())) {
      return List.of();
    }
    if (field.value() instanceof Sequence sequence) {
      return sequence.items();
    }
    throw error(
        field.value(), key + " must be a list, with each item after a dash or all in [brackets]");
  }

  public Mapping mapping(YamlNode node, String what) {
    if (node instanceof Mapping mapping) {
      return mapping;
    }
    throw error(node, what + " must consist of key: value pairs");
  }

  public InputException error(YamlNode node, String cause) {
    return InputException.at(file, Lines.number(text, node.start()), cause);
  }

  public static boolean isNull(YamlNode node) {
    return node instanceof Scalar scalar && scalar.value() == null;
  }

  private String string(YamlNode node, String key) {
    if (node instanceof Scalar scalar) {
      return requireNonNullElse(scalar.value(), "");
    }
    throw error(node, key + " must be a single value");
  }
}
