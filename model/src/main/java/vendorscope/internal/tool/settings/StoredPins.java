package vendorscope.internal.tool.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode.Field;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.text.yaml.YamlNode.Scalar;

/** The part {@code pins} of vendorscope.yaml, for the older tools. Edits keep it sorted. */
public final class StoredPins {
  static final String KEY = "pins";

  private final ProjectSettings settings;
  private final YamlDocument document;
  private final Map<String, PinRecord> pins = new HashMap<>();

  StoredPins(ProjectSettings settings, YamlDocument document) {
    this.settings = settings;
    this.document = document;
    entries()
        .forEach(
            (name, field) ->
                pins.put(name, read(document.mapping(field.value(), "the pin of " + name))));
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(pins.keySet());
  }

  public Optional<PinRecord> of(String name) {
    return Optional.ofNullable(pins.get(name));
  }

  public ProjectSettings with(String name, PinRecord pin) {
    if (pin.equals(pins.get(name))) {
      return settings;
    }
    return settings.headed(without(name)).pins().adding(name, pin);
  }

  public ProjectSettings without(String name) {
    if (!pins.containsKey(name)) {
      return settings;
    }
    return pins.size() > 1
        ? settings.withText(YamlEdits.remove(document, blockOfPins(), name))
        : settings.withPart(KEY, List.of());
  }

  private ProjectSettings adding(String name, PinRecord pin) {
    Field field = document.root().field(KEY);
    if (field == null || pins.isEmpty()) {
      String bare =
          field == null ? document.text() : YamlEdits.remove(document, document.root(), KEY);
      return settings.withText(Lines.append(bare, KEY + ":\n" + write(name, pin, "  ")));
    }
    String indent = YamlEdits.indentOf(document.text(), blockOfPins());
    int previousEnd = field.key().end();
    for (Map.Entry<String, Field> other : entries().entrySet()) {
      if (other.getKey().compareTo(name) < 0) {
        previousEnd = other.getValue().value().end();
      }
    }
    return settings.withText(
        Lines.insertAfter(document.text(), previousEnd - 1, write(name, pin, indent)));
  }

  private Map<String, Field> entries() {
    Field field = document.root().field(KEY);
    return field == null || YamlDocument.isNull(field.value())
        ? Map.of()
        : document.mapping(field.value(), KEY).fields();
  }

  private Mapping blockOfPins() {
    Mapping all = document.mapping(requireNonNull(document.root().field(KEY)).value(), KEY);
    if (all.flow()) {
      throw document.error(all, "write each pin on lines of its own, without {braces}");
    }
    return all;
  }

  private PinRecord read(Mapping entry) {
    String constraint = optional(entry, "constraint");
    boolean added = document.flag(entry, "added");
    List<Optional<String>> written =
        entry.field("written") == null
            ? usualWriting(constraint, added)
            : document.items(entry, "written").stream()
                .map(
                    item ->
                        Optional.ofNullable(item instanceof Scalar scalar ? scalar.value() : null))
                .toList();
    return new PinRecord(
        document.string(entry, "revision"),
        optional(entry, "version"),
        optional(entry, "reason"),
        constraint,
        added,
        written);
  }

  private @Nullable String optional(Mapping entry, String key) {
    String value = document.string(entry, key);
    return value.isEmpty() ? null : value;
  }

  private static List<Optional<String>> usualWriting(@Nullable String constraint, boolean added) {
    return added ? List.of() : List.of(Optional.ofNullable(constraint));
  }

  private static String write(String name, PinRecord pin, String indent) {
    List<String> lines = new ArrayList<>(List.of(indent + GoYaml.inline(name) + ":"));
    BiConsumer<String, @Nullable String> put =
        (key, value) -> {
          if (value != null) {
            lines.add(key + ": " + GoYaml.inline(value));
          }
        };
    put.accept("revision", pin.revision());
    put.accept("version", pin.version());
    put.accept("reason", pin.reason());
    put.accept("constraint", pin.constraint());
    if (pin.added()) {
      lines.add("added: true");
    }
    if (!pin.written().equals(usualWriting(pin.constraint(), pin.added()))) {
      lines.add(
          pin.written().stream()
              .map(text -> text.map(GoYaml::quoted).orElse("~"))
              .collect(Collectors.joining(", ", "written: [", "]")));
    }
    return String.join("\n" + indent + "  ", lines);
  }
}
