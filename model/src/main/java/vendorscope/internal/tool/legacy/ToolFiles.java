package vendorscope.internal.tool.legacy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.pins.PinFile;
import vendorscope.internal.tool.pins.PinRecord;

/**
 * The manifest, lock and pin records of one project, in terms that every older tool shares. Edits
 * are made in memory, touch only what they must, and keep each file in its generation.
 */
public abstract class ToolFiles {
  private final Path root;
  private final FileSet files;
  private PinFile pins;

  protected ToolFiles(Path root, FileSet files) {
    this.root = root;
    this.files = files;
    pins = new PinFile(root.resolve(PinFile.NAME), read(PinFile.NAME).text());
  }

  /**
   * Something that is wrong in one of the tool's files.
   *
   * @param subject the dependency or import path concerned, or ""
   * @param file its name from the project's root
   * @param near some text on the line concerned
   */
  public record Fault(String subject, String file, String near, String text) {}

  public abstract Habits habits();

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

  /** The build tags whose files are left out of dependencies. */
  public List<String> ignoredTags() {
    return List.of();
  }

  /**
   * What these files ask of others when they are a dependency's. In a plain listing that is each
   * revision.
   */
  public List<Requirement> asDependency() {
    Map<String, Locked> revisions = new HashMap<>();
    if (!habits().derivedLock()) {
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

  /** Reads what the user typed after the @. */
  public Constraint parse(String text) {
    return Constraint.of(Constraint.Kind.REF, text);
  }

  /** Whether a constraint can be a range of semantic versions. */
  public boolean hasRanges() {
    return false;
  }

  /** Whether the manifest can name this as the place of a fork. */
  public boolean takes(Source fork) {
    return true;
  }

  /** The import paths of those packages of a repository that have an entry just for themselves. */
  public Set<String> singlePackages(String name) {
    return Set.of();
  }

  /** The constraint that admits a chosen version, given the one that did not. */
  public abstract Constraint admitting(Locked chosen, Constraint old);

  /** Adds a requirement to the manifest, or changes its constraint. */
  public abstract void ask(Requirement requirement);

  /**
   * Lists one more package of a repository that the manifest has, in a tool whose lock would
   * otherwise lose it.
   */
  public void list(String name, String folder) {}

  /** Makes packages count as imported, in a tool that would otherwise drop them. */
  public boolean require(Set<String> paths) {
    return false;
  }

  /**
   * Records a revision and its packages, dropping any checksum that this makes false.
   *
   * @param provenance null if only the packages change
   */
  public abstract void lock(Locked locked, @Nullable Provenance provenance);

  /** Takes a repository out of the manifest. A lock of its own keeps it until {@link #unlock}. */
  protected abstract void erase(String name);

  public void unlock(String name) {}

  /** Told after a solve: what the project imports from outside. A lock must exist afterwards. */
  public void solved(Set<String> imports) {}

  /** The folder below which each dependency lies under its import path. */
  public Path vendorFolder() {
    return root.resolve("vendor");
  }

  /** Whether vendor/ is the tool's business. If not, it is filled only on request. */
  public boolean vendors() {
    return true;
  }

  /** Whether a dependency is installed on a platform. */
  public boolean installs(String name, Target target) {
    return true;
  }

  /** Which files of a repository's code are vendored, by their names from its root. */
  public Predicate<String> vendored(Locked locked, Path code) {
    return file -> true;
  }

  /** Whether the rules for vendoring a dependency have changed since it was locked. */
  public boolean outdated(String name) {
    return false;
  }

  /** Whether the user has declared a path below the vendor folder to be their own business. */
  public boolean leavesAlone(String path) {
    return false;
  }

  /** Whether a vendored dependency has lost its own manifest. */
  public boolean prunesManifest(String name) {
    return false;
  }

  /** Whether the tool takes import comments and godep's prefixes out of the code that it copies. */
  public boolean cleansImports() {
    return false;
  }

  /**
   * Records the checksums of a dependency's vendored code.
   *
   * @return whether they agree with those on record, if there were any
   */
  public boolean seal(String name, Path folder) throws IOException {
    return true;
  }

  /** The text of each of the tool's own files; "" for one that should not exist. */
  public abstract Map<Path, String> texts();

  /** What the user should know about the edits so far. */
  public List<String> remarks() {
    return List.of();
  }

  /** Whether the files still hold the pin that a record describes. */
  protected abstract boolean holds(String name, PinRecord pin);

  /** Whether the files hold a dependency in a way that the tool's users call a pin. */
  protected boolean pinnedByHand(String name) {
    return false;
  }

  /** What has to be remembered, before a pin, to undo it. */
  protected abstract PinRecord remember(String name);

  protected abstract void writePin(Locked at);

  /** Restores what the record remembers; with none, takes the version out. */
  protected abstract void erasePin(String name, @Nullable PinRecord pin);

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

  public final PinFile pinFile() {
    return pins;
  }

  public final void editPinFile(UnaryOperator<PinFile> edit) {
    pins = edit.apply(pins);
  }

  /** The record of a pin, unless the files have been changed away from it by other means. */
  public final Optional<PinRecord> pinRecord(String name) {
    return pins.pin(recordName(name)).filter(pin -> holds(name, pin));
  }

  /** A record may have been written where more, or less, was known about the repository's root. */
  private String recordName(String name) {
    return pins.pinned().contains(name)
        ? name
        : pins.pinned().stream()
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

  /**
   * Writes a pin into the manifest. The lock follows through {@link #lock}.
   *
   * @param reason null keeps the reason of an existing pin, "" drops it
   */
  public final void pin(Locked at, @Nullable String reason) {
    PinRecord remembered = pinRecord(at.name()).orElseGet(() -> remember(at.name()));
    String why = reason == null ? remembered.reason() : reason;
    pins =
        pins.with(
            recordName(at.name()),
            remembered.moved(at.revision(), at.tag(), why == null || why.isEmpty() ? null : why));
    writePin(at);
  }

  public final void unpin(String name) {
    String key = recordName(name);
    erasePin(name, pinRecord(name).orElse(null));
    pins = pins.without(key);
  }

  public final void remove(String name) {
    String key = recordName(name);
    erase(name);
    pins = pins.without(key);
  }

  public final Path root() {
    return root;
  }

  protected final TextFile read(String name) {
    return files.get(root.resolve(name));
  }

  /** The record of a pin that replaces one constraint, written plainly. */
  protected static PinRecord replacing(String constraint) {
    String text = constraint.isEmpty() ? null : constraint;
    return new PinRecord("", null, null, text, false, List.of(Optional.ofNullable(text)));
  }
}
