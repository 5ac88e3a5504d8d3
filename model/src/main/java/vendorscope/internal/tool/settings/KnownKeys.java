package vendorscope.internal.tool.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.Skipped;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;

/**
 * The keys that vendorscope.yaml can have, and where. A list has the shape of its items.
 *
 * @param keys none for a value that has no keys, or keys of the user's choosing
 * @param each the shape under each key of the user's choosing
 */
record KnownKeys(Map<String, KnownKeys> keys, @Nullable KnownKeys each) {
  private static final KnownKeys VALUE = new KnownKeys(Map.of(), null);

  private static final KnownKeys FILE =
      of("format", FlattenedCopies.KEY)
          .and(StoredRule.KEY, of("deny", "from", "direct", "except", "reason"))
          .and(
              StoredLicences.KEY,
              of(StoredLicences.ALLOW, StoredLicences.DENY, StoredLicences.RECORDED))
          .and(
              StoredPins.KEY,
              new KnownKeys(
                  Map.of(), of("revision", "version", "reason", "constraint", "added", "written")))
          .and(StoredTerms.KEY, of("patch", "direct", "keep-go", "min-age", "families", "apart"))
          .and(
              StoredRole.KEY,
              of(
                  Stream.of(StoredRole.Key.values())
                      .map(StoredRole.Key::word)
                      .toArray(String[]::new)))
          .and(StoredStep.KEY, of("title", "text", "packages"))
          .and(AcceptedFindings.KEY, of("kind", "subject", "reason", "until"));

  /** The parts that would not hold if a key were passed over, and so are not read at all then. */
  private static final List<String> STRICT =
      List.of(StoredRule.KEY, StoredLicences.KEY, StoredTerms.KEY, StoredRole.KEY);

  /** The parts that check enforces, in which text that YAML passes over is a fault too. */
  private static final List<String> ENFORCED = List.of(StoredRule.KEY, StoredLicences.KEY);

  private static KnownKeys of(String... words) {
    Map<String, KnownKeys> keys = new LinkedHashMap<>();
    Stream.of(words).forEach(word -> keys.put(word, VALUE));
    return new KnownKeys(keys, null);
  }

  private KnownKeys and(String key, KnownKeys below) {
    Map<String, KnownKeys> more = new LinkedHashMap<>(keys);
    more.put(key, below);
    return new KnownKeys(more, null);
  }

  static Set<String> parts() {
    return FILE.keys.keySet();
  }

  /** All that the file holds in vain, but for what the reader of a part refuses. */
  static List<Ignored> ignored(YamlDocument document) {
    List<Ignored> found = new ArrayList<>();
    FILE.walk(document, ProjectSettings.NAME, document.root(), found);
    document.skipped().stream()
        .filter(skipped -> ENFORCED.stream().noneMatch(part -> concerns(document, skipped, part)))
        .forEach(skipped -> found.add(describe(document, skipped)));
    return found;
  }

  /** Refuses a top-level part, or an item of its list, that has an unknown key. */
  static void requireKnown(YamlDocument document, String part, YamlNode node) {
    List<Ignored> found = new ArrayList<>();
    requireNonNull(FILE.keys.get(part)).walk(document, part, node, found);
    refuse(document, found.stream());
  }

  /** Refuses a top-level part of which YAML passes some over, as it does with a repeated key. */
  static void requireWhole(YamlDocument document, String part) {
    refuse(
        document,
        document.skipped().stream()
            .filter(skipped -> concerns(document, skipped, part))
            .map(skipped -> describe(document, skipped)));
  }

  private static void refuse(YamlDocument document, Stream<Ignored> faults) {
    faults
        .findFirst()
        .ifPresent(
            fault -> {
              throw InputException.at(document.file(), fault.line(), fault.why());
            });
  }

  /** A value of the wrong type is left to the part's reader. */
  private void walk(YamlDocument document, String name, YamlNode node, List<Ignored> found) {
    if (node instanceof YamlNode.Sequence list && !keys.isEmpty()) {
      list.items().stream()
          .filter(item -> item instanceof YamlNode.Mapping)
          .forEach(item -> walk(document, name, item, found));
    } else if (node instanceof YamlNode.Mapping mapping && (each != null || !keys.isEmpty())) {
      mapping
          .fields()
          .forEach(
              (key, field) -> {
                KnownKeys below = each != null ? each : keys.get(key);
                if (below == null) {
                  found.add(
                      new Ignored(
                          key,
                          Lines.number(document.text(), field.key().start()),
                          name + " has no key \"" + key + "\". " + hint(key)));
                } else if (!STRICT.contains(key)) {
                  below.walk(
                      document, each != null ? "The pin of " + key : key, field.value(), found);
                }
              });
    }
  }

  /** A key that is right somewhere else has most likely lost its heading or its indentation. */
  private String hint(String key) {
    List<String> homes =
        keys.entrySet().stream()
            .filter(part -> part.getValue().keys.containsKey(key))
            .map(Map.Entry::getKey)
            .toList();
    if (!homes.isEmpty()) {
      return "It belongs under " + String.join(" or ", homes) + ".";
    }
    return FILE.keys.containsKey(key)
        ? "It belongs at the top level, with no indentation."
        : "The nearest known key is " + Words.nearest(key, keys.keySet()) + ".";
  }

  private static boolean concerns(YamlDocument document, Skipped skipped, String part) {
    if (skipped.kind() == Skipped.Kind.LATER_DOCUMENT) {
      return document
          .text()
          .substring(skipped.start())
          .lines()
          .anyMatch(line -> line.startsWith(part + ":"));
    }
    YamlNode.Field field = document.root().field(part);
    return field != null
        && (skipped.key().equals(part)
            || (field.key().start() < skipped.start() && skipped.start() < field.value().end()));
  }

  private static Ignored describe(YamlDocument document, Skipped skipped) {
    int line = Lines.number(document.text(), skipped.start());
    return switch (skipped.kind()) {
      case REPEATED_KEY ->
          new Ignored(
              skipped.key(),
              line,
              "\""
                  + skipped.key()
                  + "\" is written again further down, and YAML reads only the last. Join the"
                  + " two.");
      case ODD_KEY -> new Ignored(ProjectSettings.NAME, line, "A key must be a word.");
      case LATER_DOCUMENT ->
          new Ignored(
              ProjectSettings.NAME,
              line,
              "A second YAML document starts here, and only the first is read. Remove the line that"
                  + " parts them.");
    };
  }
}
