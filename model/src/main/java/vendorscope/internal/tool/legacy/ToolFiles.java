package vendorscope.internal.tool.legacy;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.settings.PinRecord;
import vendorscope.internal.tool.settings.ProjectSettings;

/**
 * Reads the manifest, lock and pin records of one older project, in terms that all those tools
 * share.
 */
public abstract class ToolFiles {
  private final Path root;
  private final FileSet files;
  ProjectSettings settings;

  protected ToolFiles(Path root, FileSet files) {
    this.root = root;
    this.files = files;
    settings =
        new ProjectSettings(root.resolve(ProjectSettings.NAME), read(ProjectSettings.NAME).text());
  }

  /**
   * Something that is wrong in one of the tool's files.
   *
   * @param subject the dependency or import path concerned, or ""
   * @param file its name from the project's root
   * @param near some text on the line concerned
   */
  public record Fault(String subject, String file, String near, String text) {}

  public abstract Policy policy();

  /** Edits these files. What is read from them afterwards has the edits. */
  public abstract ToolEditor editor();

  public abstract Vendoring vendoring();

  /** Whether the project is a GOPATH of its own, with its code in src/. */
  public boolean ownGopath() {
    return false;
  }

  /** The project's own import path; "" if the files do not name it. */
  public String importPath() {
    return "";
  }

  /** One for each repository that the manifest names. */
  public abstract List<Requirement> requirements();

  /** A repository has several if its packages are at different revisions. */
  public abstract List<Locked> locked();

  /** Whether the revisions in use are on record. */
  public boolean hasLock() {
    return true;
  }

  /** Whether the manifest marks a dependency as the project's own choice. */
  public boolean direct(String name) {
    return false;
  }

  /** The packages that count as imported, whatever the code says. */
  public List<String> required() {
    return List.of();
  }

  /** Whether an import is to be left alone. */
  public boolean ignores(String path) {
    return ignored().stream().anyMatch(item -> !item.isEmpty() && ImportPaths.within(path, item));
  }

  /** The import paths that are left alone, each with all below it. */
  public List<String> ignored() {
    return List.of();
  }

  /**
   * What these files ask of others when they are a dependency's. In a plain listing that is each
   * revision.
   */
  public List<Requirement> asDependency() {
    Map<String, Locked> revisions = new HashMap<>();
    if (!policy().derivesLock()) {
      locked().forEach(each -> revisions.putIfAbsent(each.name(), each));
    }
    return requirements().stream()
        .filter(each -> !each.testOnly())
        .map(
            each ->
                each.constraint().range().isEmpty() && revisions.containsKey(each.name())
                    ? each.with(
                        new Constraint(
                            Constraint.Kind.REVISION,
                            requireNonNull(revisions.get(each.name())).revision()))
                    : each)
        .toList();
  }

  /**
   * Whether a folder of the project, named from its root, is left out of the search for imports.
   */
  public boolean excludes(String folder) {
    return false;
  }

  /** What is wrong with the files, though they could be read. */
  public List<String> notices() {
    return List.of();
  }

  /** Where the lock as a whole is out of step, given what the project imports. */
  public List<Fault> mismatches(Supplier<Set<String>> imports) {
    return List.of();
  }

  /** What the tool itself would refuse, though it could be read. */
  public List<Fault> refusals() {
    return List.of();
  }

  /**
   * Whether a locked revision is known not to fit a constraint. A range can judge only a revision
   * whose tag is known.
   */
  public boolean contradicts(Constraint asked, Locked held) {
    boolean decidable =
        asked.revision()
            || (held.tag() != null
                && Versions.semantic(held.tag())
                && asked.text().matches(".*\\d.*")
                && asked.kind() != Constraint.Kind.BRANCH
                && (asked.kind() == Constraint.Kind.DEP
                    || asked.text().matches("[\\^~<>=!].*|v?\\d+\\.\\d+\\.\\d+.*")));
    return decidable && !asked.admits(held);
  }

  /** The import paths of those packages of a repository that have an entry just for themselves. */
  public Set<String> singlePackages(String name) {
    return Set.of();
  }

  /** The text of each of the tool's own files; "" for one that should not exist. */
  public abstract Map<Path, String> texts();

  /** Whether the files still hold the pin that a record describes. */
  protected abstract boolean holds(String name, PinRecord pin);

  /** Whether the files hold a dependency in a way that the tool's users call a pin. */
  protected boolean pinnedByHand(String name) {
    return false;
  }

  public final Optional<Requirement> requirement(String name) {
    return requirements().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  public final List<Locked> locked(String name) {
    return locked().stream().filter(each -> each.name().equals(name)).toList();
  }

  /** Where a dependency's code comes from. The manifest has the last word. */
  public final Source source(String name) {
    Optional<Source> asked = requirement(name).map(Requirement::source);
    return asked
        .filter(source -> !source.own())
        .or(() -> locked(name).stream().map(Locked::source).findFirst())
        .or(() -> asked)
        .orElse(Source.OWN);
  }

  /** Every repository that manifest or lock names. */
  public final Set<String> names() {
    return Stream.concat(
            requirements().stream().map(Requirement::name), locked().stream().map(Locked::name))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public final ProjectSettings settings() {
    return settings;
  }

  /** The record of a pin, unless the files have been changed away from it by other means. */
  public final Optional<PinRecord> pinRecord(String name) {
    return settings.pins().of(recordName(name)).filter(pin -> holds(name, pin));
  }

  /** A record may have been written where more, or less, was known about the repository's root. */
  String recordName(String name) {
    return settings.pins().names().contains(name)
        ? name
        : settings.pins().names().stream()
            .filter(
                other ->
                    (ImportPaths.within(other, name) || ImportPaths.within(name, other))
                        && !names().contains(other))
            .sorted()
            .findFirst()
            .orElse(name);
  }

  public final Optional<Dependency.Pin> pinOf(String name) {
    return pinRecord(name)
        .map(found -> new Dependency.Pin(found.reason(), found.constraint()))
        .or(
            () ->
                pinnedByHand(name)
                    ? Optional.of(new Dependency.Pin(null, null))
                    : Optional.empty());
  }

  public final Path root() {
    return root;
  }

  public final TextFile read(String name) {
    return files.get(root.resolve(name));
  }
}
