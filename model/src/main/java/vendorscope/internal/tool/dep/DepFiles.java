package vendorscope.internal.tool.dep;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.dep.DepManifest.Rule;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.legacy.Vendoring;
import vendorscope.internal.tool.settings.PinRecord;

/** Reads Gopkg.toml and Gopkg.lock. */
final class DepFiles extends ToolFiles {
  DepManifest manifest;
  final DepLock lock;
  boolean hasLock;

  DepFiles(Path root, FileSet files) {
    super(root, files);
    manifest = new DepManifest(root.resolve(DepManifest.NAME), read(DepManifest.NAME).text());
    hasLock = !read(DepLock.NAME).text().isBlank();
    lock =
        new DepLock(
            root.resolve(DepLock.NAME), hasLock ? read(DepLock.NAME).text() : DepLock.EMPTY);
  }

  @Override
  public Policy policy() {
    return new DepPolicy();
  }

  @Override
  public ToolEditor editor() {
    return new DepEditor(this);
  }

  @Override
  public Vendoring vendoring() {
    return new DepVendoring(this);
  }

  /** A rule alone does not make dep fetch anything, so only {@code required} lists packages. */
  @Override
  public List<Requirement> requirements() {
    Map<String, Requirement> all = new TreeMap<>();
    for (Rule rule : manifest.rules()) {
      Requirement earlier = all.get(rule.name());
      Source source =
          rule.source().isEmpty() && earlier != null
              ? earlier.source()
              : new Source(rule.source(), "");
      Constraint constraint =
          rule.constraint().any() && earlier != null ? earlier.constraint() : rule.constraint();
      all.put(
          rule.name(),
          new Requirement(
              rule.name(),
              constraint,
              source,
              Set.of(),
              false,
              rule.override() && !rule.constraint().any()));
    }
    return List.copyOf(all.values());
  }

  /** A dependency's overrides count only for itself. */
  @Override
  public List<Requirement> asDependency() {
    return manifest.rules().stream()
        .filter(rule -> !rule.override())
        .map(rule -> Requirement.of(rule.name(), rule.constraint(), new Source(rule.source(), "")))
        .toList();
  }

  @Override
  public List<String> required() {
    return manifest.required();
  }

  /**
   * dep accepts an entry that was given a version by hand, and no revision. The name then stands
   * in.
   */
  @Override
  public List<Locked> locked() {
    return lock.entries().stream()
        .map(DepLock.Entry::locked)
        .map(
            each ->
                !each.revision().isEmpty()
                    ? each
                    : new Locked(
                        each.name(),
                        requireNonNullElse(each.tag(), String.valueOf(each.branch())),
                        each.tag(),
                        each.branch(),
                        each.source(),
                        each.packages(),
                        false))
        .toList();
  }

  @Override
  public boolean hasLock() {
    return hasLock;
  }

  @Override
  public boolean direct(String name) {
    return Stream.concat(lock.inputs().stream(), manifest.required().stream())
            .anyMatch(path -> ImportPaths.within(path, name))
        || (lock.inputs().isEmpty() && manifest.rule(name, false).isPresent());
  }

  @Override
  public boolean ignores(String path) {
    return manifest.ignores(path);
  }

  @Override
  public List<String> ignored() {
    return manifest.ignored().stream().map(item -> item.replaceFirst("/?\\*$", "")).toList();
  }

  @Override
  public List<String> notices() {
    if (!hasLock) {
      return List.of("There is no Gopkg.lock, so the revisions in use are unknown.");
    }
    List<String> broken =
        requirements().stream()
            .filter(rule -> rule.override() || direct(rule.name()))
            .filter(
                rule ->
                    lock.entry(rule.name())
                        .filter(entry -> !rule.constraint().admits(entry.locked()))
                        .isPresent())
            .map(Requirement::name)
            .toList();
    return broken.isEmpty()
        ? List.of()
        : List.of(
            "Gopkg.lock is out of date: Gopkg.toml does not allow its version of "
                + Words.some(broken)
                + ".");
  }

  /** The lock names the tag or branch of each revision, so that alone decides. */
  @Override
  public boolean contradicts(Constraint asked, Locked held) {
    return !asked.admits(
        lock.entry(held.name()).map(DepLock.Entry::locked).filter(held::sameCode).orElse(held));
  }

  @Override
  public List<Fault> mismatches(Supplier<Set<String>> imports) {
    List<Fault> faults = new ArrayList<>();
    if (hasLock && lock.hasDigests()) {
      Set<String> wanted = new TreeSet<>(imports.get());
      wanted.addAll(required());
      faults.addAll(
          inputFaults(
              wanted,
              lock.inputs(),
              "is imported or required, but is not among the lock's input-imports."));
      faults.addAll(
          inputFaults(
              lock.inputs(),
              wanted,
              "is among the lock's input-imports, but is neither imported nor required."));
      locked().stream()
          .map(Locked::name)
          .filter(vendoring()::pruningChanged)
          .forEach(
              name ->
                  faults.add(
                      new Fault(
                          name,
                          DepLock.NAME,
                          name,
                          "Gopkg.toml prunes " + name + " in another way than the lock records.")));
    }
    return faults;
  }

  @Override
  public List<Fault> refusals() {
    return manifest.falsePruning().stream()
        .map(
            key ->
                new Fault(
                    "",
                    DepManifest.NAME,
                    key,
                    "[prune] has " + key + " = false, which dep refuses. Leave the line out."))
        .toList();
  }

  @Override
  public Map<Path, String> texts() {
    boolean emptied = manifest.text().isEmpty() && !read(DepManifest.NAME).text().isEmpty();
    return Map.of(
        root().resolve(DepManifest.NAME),
        emptied ? "\n" : manifest.text(),
        root().resolve(DepLock.NAME),
        hasLock ? lock.text() : read(DepLock.NAME).text());
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return override(name)
        .filter(constraint -> constraint.text().equals(pin.revision()))
        .isPresent();
  }

  @Override
  protected boolean pinnedByHand(String name) {
    return override(name).filter(Constraint::revision).isPresent();
  }

  private Optional<Constraint> override(String name) {
    return manifest.rule(name, true).map(Rule::constraint);
  }

  /** A fault for each path that one side has and the other lacks. */
  private static List<Fault> inputFaults(
      Collection<String> these, Collection<String> those, String words) {
    return these.stream()
        .filter(path -> !those.contains(path))
        .map(path -> new Fault(path, DepLock.NAME, "input-imports", path + " " + words))
        .toList();
  }
}
