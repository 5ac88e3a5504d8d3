package vendorscope.internal.tool.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode.Field;

/**
 * vendorscope.yaml as a document: its format, and where each part lies. The parts read and edit
 * themselves. An edit gives new settings, and leaves comments and unknown keys alone.
 */
public final class ProjectSettings {
  public static final String NAME = "vendorscope.yaml";
  private static final String FORMAT = "1";
  private static final String HEADING =
      "# What the team has decided about its dependencies, and why. Commit this file.\n"
          + "format: "
          + FORMAT
          + "\n";

  /** Many checks ask for the same file in turn. */
  private static volatile @Nullable ProjectSettings latest;

  private final YamlDocument document;
  private final StoredPins pins;
  private @Nullable StoredRules rules;

  public ProjectSettings(Path file, String text) {
    document = new YamlDocument(file, text);
    String format = document.string(document.root(), "format");
    if (!document.root().fields().isEmpty() && !format.equals(FORMAT)) {
      throw document.error(
          document.root(),
          "expected format: "
              + FORMAT
              + (format.isEmpty()
                  ? ". Add that line at the top."
                  : ". A higher number needs a newer Vendorscope."));
    }
    pins = new StoredPins(this, document);
  }

  /** The project's, as it was read. */
  public static ProjectSettings of(Project project) {
    return of(project, project.root());
  }

  /** The same for the folder of one of its modules. */
  public static ProjectSettings of(Project project, Path dir) {
    Path file = dir.resolve(NAME);
    String text = project.files().get(file).text();
    ProjectSettings read = latest;
    if (read == null || !read.document.file().equals(file) || !read.text().equals(text)) {
      read = new ProjectSettings(file, text);
      latest = read;
    }
    return read;
  }

  /** The text; empty when there is nothing to remember, and the file should not exist. */
  public String text() {
    return document.text();
  }

  public StoredPins pins() {
    return pins;
  }

  public AcceptedFindings accepted() {
    return new AcceptedFindings(this);
  }

  public FlattenedCopies flattened() {
    return new FlattenedCopies(this);
  }

  public StoredTerms updates() {
    return StoredTerms.read(document);
  }

  /** Sets the terms for updates. */
  public ProjectSettings with(Terms terms) {
    return StoredTerms.store(terms, this);
  }

  /** The team's corrections to what ships. */
  public List<StoredRole> roles() {
    return StoredRole.read(document);
  }

  /** What the team does not want imported. */
  public synchronized StoredRules rules() {
    if (rules == null) {
      rules = StoredRules.read(document);
    }
    return rules;
  }

  /** Which licences may ship, and those that the team has recorded. */
  public StoredLicences licences() {
    return StoredLicences.read(document);
  }

  /** The team's own steps of the tour. */
  public List<StoredStep> tour() {
    return StoredStep.read(document);
  }

  /**
   * What is left once the project is a module, which keeps its pins in go.mod and has no nested
   * copies.
   */
  public ProjectSettings forModules() {
    ProjectSettings rest = withPart(FlattenedCopies.KEY, List.of());
    for (String name : pins.names()) {
      rest = rest.pins().without(name);
    }
    return rest;
  }

  /**
   * What it holds to no effect, by line. Faults in the rules, the licenses and the roles are
   * errors, which their readers give.
   *
   * @param kinds of finding
   */
  public List<Ignored> ignored(List<String> kinds) {
    List<Ignored> found = new ArrayList<>(KnownKeys.ignored(document));
    Map<String, Runnable> readers =
        Map.of(
            AcceptedFindings.KEY, () -> found.addAll(accepted().ignored(kinds)),
            StoredTerms.KEY, this::updates,
            StoredStep.KEY, this::tour,
            FlattenedCopies.KEY, flattened()::folders);
    readers.forEach(
        (key, reader) -> {
          try {
            reader.run();
          } catch (InputException e) {
            found.add(new Ignored(key, e.line(), Words.sentence(e.reason())));
          }
        });
    return found.stream()
        .sorted(Comparator.comparing(Ignored::line).thenComparing(Ignored::why))
        .toList();
  }

  /** The names that it gives for families of dependencies, and that fit none of a project's. */
  public List<Ignored> unmatchedIn(Project project) {
    return StoredTerms.unmatched(
        document, project.dependencies().stream().map(Dependency::name).toList());
  }

  /** The parts that do not count while its module is read as a member of a workspace. */
  public List<Ignored> unreadInWorkspace() {
    return unread(
        KnownKeys.parts().stream()
            .filter(key -> !Set.of("format", StoredRule.KEY, StoredLicences.KEY).contains(key)),
        "In a workspace only the rules and licenses of a member's file are read, not its ");
  }

  /** The parts that only the older tools have a use for. */
  public List<Ignored> unreadInModule() {
    return unread(
        Stream.of(StoredPins.KEY, FlattenedCopies.KEY),
        "A module keeps its pins in go.mod and has no nested copies, so it does not read ");
  }

  private List<Ignored> unread(Stream<String> keys, String why) {
    return keys.flatMap(
            key ->
                Stream.ofNullable(document.root().field(key))
                    .map(
                        field ->
                            new Ignored(
                                key,
                                Lines.number(text(), field.key().start()),
                                why + "\"" + key + "\".")))
        .toList();
  }

  YamlDocument document() {
    return document;
  }

  ProjectSettings withText(String text) {
    return new ProjectSettings(document.file(), text);
  }

  /** What is left after an edit, with the heading and the format if it has no key at all. */
  ProjectSettings headed(ProjectSettings rest) {
    return rest.document.root().fields().isEmpty()
        ? withText(Lines.like(text(), HEADING) + rest.text())
        : rest;
  }

  /** Writes a top-level part anew, in its old place, from its lines. With none it goes. */
  ProjectSettings withPart(String key, List<String> lines) {
    Field field = document.root().field(key);
    if (lines.isEmpty()) {
      return field == null ? this : withText(textWithout(key));
    }
    String block = key + ":\n  " + String.join("\n  ", lines);
    if (field != null) {
      return withText(
          Lines.splice(
              text(), field.key().start(), field.value().end(), Lines.like(text(), block)));
    }
    Field pinList = document.root().field(StoredPins.KEY);
    return withText(
        pinList != null
            ? Lines.insertBefore(text(), pinList.key().start(), block)
            : Lines.append(headed(this).text(), block));
  }

  private String textWithout(String key) {
    boolean nothingElse = Set.of("format", key).containsAll(document.root().fields().keySet());
    return nothingElse ? "" : YamlEdits.remove(document, document.root(), key);
  }
}
