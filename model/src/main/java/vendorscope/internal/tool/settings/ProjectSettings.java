package vendorscope.internal.tool.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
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
      "# Pins, flattened copies and accepted findings, with their reasons. Commit this file.\n"
          + "format: "
          + FORMAT
          + "\n";

  private final YamlDocument document;
  private final StoredPins pins;

  public ProjectSettings(Path file, String text) {
    document = new YamlDocument(file, text);
    String format = document.string(document.root(), "format");
    if (!document.root().fields().isEmpty() && !format.equals(FORMAT)) {
      throw document.error(
          document.root(),
          "expected format: " + FORMAT + ". A higher number needs a newer Vendorscope.");
    }
    pins = new StoredPins(this, document);
  }

  /** The project's, as it was read. */
  public static ProjectSettings of(Project project) {
    Path file = project.root().resolve(NAME);
    return new ProjectSettings(file, project.files().get(file).text());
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
  public StoredRules rules() {
    return StoredRules.read(document);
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
