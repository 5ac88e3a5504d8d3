package vendorscope.internal.tool.settings;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode;
import vendorscope.internal.text.yaml.YamlNode.Field;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.text.yaml.YamlNode.Scalar;

/** vendorscope.yaml. Edits keep pins sorted and leave comments and unknown keys alone. */
public final class ProjectSettings {
  public static final String NAME = "vendorscope.yaml";
  private static final String FORMAT = "1";
  private static final String PINS = "pins";
  private static final String FLATTENED = "flattened";
  private static final String ACCEPTED = "accepted";
  private static final String UNTIL = "until";
  private static final String HEADING =
      "# Pins, flattened copies and accepted findings, with their reasons. Commit this file.\n"
          + "format: "
          + FORMAT
          + "\n";

  /**
   * A finding that the project has decided to live with.
   *
   * @param until the last day on which that holds; null for good
   */
  public record Accepted(String kind, String subject, String reason, @Nullable LocalDate until) {
    public boolean expired() {
      return until != null && LocalDate.now(ZoneId.systemDefault()).isAfter(until);
    }

    /** The reason, with its end if it has one. */
    public String describe() {
      return reason + (until == null ? "" : ", until " + until);
    }
  }

  private final YamlDocument document;
  private final Map<String, PinRecord> pins = new HashMap<>();

  public ProjectSettings(Path file, String text) {
    document = new YamlDocument(file, text);
    String format = document.string(document.root(), "format");
    if (!document.root().fields().isEmpty() && !format.equals(FORMAT)) {
      throw document.error(
          document.root(),
          "expected format: " + FORMAT + ". A higher number needs a newer Vendorscope.");
    }
    entries()
        .forEach(
            (name, field) ->
                pins.put(name, read(document.mapping(field.value(), "the pin of " + name))));
  }

  /** The project's, as it was read. */
  public static ProjectSettings of(Project project) {
    Path file = project.root().resolve(NAME);
    return new ProjectSettings(file, project.files().get(file).text());
  }

  public StoredTerms updates() {
    return StoredTerms.read(document);
  }

  /** The team's own steps of the tour. */
  public List<StoredStep> tour() {
    return StoredStep.read(document);
  }

  /** Sets the terms for updates, and leaves the families as they are. */
  public ProjectSettings with(Terms terms) {
    Map<String, String> pairs = StoredTerms.written(terms);
    Optional<Mapping> part = StoredTerms.part(document);
    if (part.isEmpty() || pairs.keySet().containsAll(part.get().fields().keySet())) {
      return withList(
          StoredTerms.KEY,
          pairs.entrySet().stream()
              .filter(pair -> !pair.getValue().isEmpty())
              .map(pair -> pair.getKey() + ": " + pair.getValue())
              .toList());
    }
    ProjectSettings result = this;
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      Mapping now = StoredTerms.part(result.document).orElseThrow();
      result =
          reread(
              pair.getValue().isEmpty()
                  ? YamlEdits.remove(result.document, now, pair.getKey())
                  : YamlEdits.set(result.document, now, pair.getKey(), pair.getValue(), ""));
    }
    return result;
  }

  /** The text; empty when there is nothing to remember, and the file should not exist. */
  public String text() {
    return document.text();
  }

  public Set<String> pinned() {
    return Collections.unmodifiableSet(pins.keySet());
  }

  public Optional<PinRecord> pin(String name) {
    return Optional.ofNullable(pins.get(name));
  }

  /** The nested vendor folders, or copies in them, that stay away; each from the project root. */
  public List<String> flattened() {
    return document.strings(document.root(), FLATTENED);
  }

  public ProjectSettings withFlattened(String folder) {
    Field field = document.root().field(FLATTENED);
    if (field != null
        && field.value() instanceof YamlNode.Sequence list
        && !list.flow()
        && flattened().stream()
            .noneMatch(
                known -> ImportPaths.within(folder, known) || ImportPaths.within(known, folder))) {
      return reread(
          YamlEdits.insert(
              document,
              FLATTENED,
              (int) flattened().stream().takeWhile(known -> known.compareTo(folder) < 0).count(),
              List.of(GoYaml.inline(folder))));
    }
    return flattened().stream().anyMatch(known -> ImportPaths.within(folder, known))
        ? this
        : withList(
            FLATTENED,
            Stream.concat(
                    flattened().stream().filter(known -> !ImportPaths.within(known, folder)),
                    Stream.of(folder))
                .sorted()
                .map(each -> "- " + GoYaml.inline(each))
                .toList());
  }

  public List<Accepted> accepted() {
    return document.mappings(document.root(), ACCEPTED).stream()
        .map(
            item ->
                new Accepted(
                    document.string(item, "kind"),
                    document.string(item, "subject"),
                    document.string(item, "reason"),
                    until(item)))
        .toList();
  }

  private @Nullable LocalDate until(Mapping item) {
    String day = document.string(item, UNTIL);
    try {
      return day.isEmpty() ? null : LocalDate.parse(day);
    } catch (DateTimeException e) {
      throw document.error(item, "expected a date such as 2027-03-31 after until");
    }
  }

  /** Gives the acceptance at an index an end, or with null none. */
  private ProjectSettings ending(int index, @Nullable LocalDate until) {
    Mapping item = document.mappings(document.root(), ACCEPTED).get(index);
    if (until != null) {
      return reread(YamlEdits.set(document, item, UNTIL, until.toString(), "reason"));
    }
    return item.field(UNTIL) == null ? this : reread(YamlEdits.remove(document, item, UNTIL));
  }

  /** Adds or replaces an acceptance, or removes it if its reason is empty. */
  public ProjectSettings accepting(Accepted next) {
    List<Accepted> all = accepted();
    List<String> pairs =
        new ArrayList<>(
            List.of(
                "kind: " + GoYaml.inline(next.kind()),
                "subject: " + GoYaml.inline(next.subject()),
                "reason: " + GoYaml.inline(next.reason())));
    if (next.until() != null) {
      pairs.add(UNTIL + ": " + next.until());
    }
    Comparator<Accepted> order =
        Comparator.comparing(Accepted::kind).thenComparing(Accepted::subject);
    for (int i = 0; i < all.size(); i++) {
      if (order.compare(all.get(i), next) == 0) {
        Mapping item = document.mappings(document.root(), ACCEPTED).get(i);
        if (!next.reason().isEmpty()) {
          return reread(
                  YamlEdits.set(document, item, "reason", GoYaml.inline(next.reason()), "subject"))
              .ending(i, next.until());
        }
        return all.size() == 1
            ? withList(ACCEPTED, List.of())
            : reread(YamlEdits.removeItem(document, ACCEPTED, item)).accepting(next);
      }
    }
    if (next.reason().isEmpty()) {
      return this;
    }
    return all.isEmpty()
        ? withList(ACCEPTED, ("- " + String.join("\n  ", pairs)).lines().toList())
        : reread(
            YamlEdits.insert(
                document,
                ACCEPTED,
                (int) all.stream().takeWhile(old -> order.compare(old, next) < 0).count(),
                pairs));
  }

  /**
   * What is left once the project is a module, which keeps its pins in go.mod and has no nested
   * copies.
   */
  public ProjectSettings forModules() {
    ProjectSettings rest = withList(FLATTENED, List.of());
    for (String name : pins.keySet()) {
      rest = rest.without(name);
    }
    return rest;
  }

  public ProjectSettings with(String name, PinRecord pin) {
    if (pin.equals(pins.get(name))) {
      return this;
    }
    ProjectSettings rest = without(name);
    String text =
        rest.document.root().fields().isEmpty()
            ? Lines.like(text(), HEADING) + rest.text()
            : rest.text();
    Map<String, Field> others = rest.entries();
    if (others.isEmpty()) {
      String bare =
          rest.document.root().field(PINS) == null
              ? text
              : YamlEdits.remove(rest.document, rest.document.root(), PINS);
      return reread(Lines.append(bare, PINS + ":\n" + write(name, pin, "  ")));
    }
    Mapping all = rest.blockOfPins();
    int previousEnd = requireNonNull(rest.document.root().field(PINS)).key().end();
    for (Map.Entry<String, Field> other : others.entrySet()) {
      if (other.getKey().compareTo(name) < 0) {
        previousEnd = other.getValue().value().end();
      }
    }
    return reread(
        Lines.insertAfter(text, previousEnd - 1, write(name, pin, YamlEdits.indentOf(text, all))));
  }

  public ProjectSettings without(String name) {
    if (!pins.containsKey(name)) {
      return this;
    }
    if (pins.size() > 1) {
      return reread(YamlEdits.remove(document, blockOfPins(), name));
    }
    boolean nothingElse = Set.of("format", PINS).containsAll(document.root().fields().keySet());
    return reread(nothingElse ? "" : YamlEdits.remove(document, document.root(), PINS));
  }

  /** Writes a top-level list anew, in its old place, from its lines. With none it goes. */
  private ProjectSettings withList(String key, List<String> lines) {
    Field field = document.root().field(key);
    if (lines.isEmpty()) {
      return field == null
          ? this
          : reread(
              Set.of("format", key).containsAll(document.root().fields().keySet())
                  ? ""
                  : YamlEdits.remove(document, document.root(), key));
    }
    String block = key + ":\n  " + String.join("\n  ", lines);
    if (field != null) {
      return reread(
          Lines.splice(
              text(), field.key().start(), field.value().end(), Lines.like(text(), block)));
    }
    Field pinList = document.root().field(PINS);
    return reread(
        pinList != null
            ? Lines.insertBefore(text(), pinList.key().start(), block)
            : Lines.append(
                document.root().fields().isEmpty() ? Lines.like(text(), HEADING) + text() : text(),
                block));
  }

  private ProjectSettings reread(String text) {
    return new ProjectSettings(document.file(), text);
  }

  private Map<String, Field> entries() {
    Field field = document.root().field(PINS);
    return field == null || YamlDocument.isNull(field.value())
        ? Map.of()
        : document.mapping(field.value(), PINS).fields();
  }

  private Mapping blockOfPins() {
    Mapping all = document.mapping(requireNonNull(document.root().field(PINS)).value(), PINS);
    if (all.flow()) {
      throw document.error(all, "write each pin on lines of its own, without {braces}");
    }
    return all;
  }

  private PinRecord read(Mapping entry) {
    String constraint = optional(entry, "constraint");
    boolean added = document.string(entry, "added").equals("true");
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
