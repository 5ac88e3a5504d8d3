package vendorscope.internal.tool.gom;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Target;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Habits;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.pins.PinRecord;

/** Gomfile and Gomfile.lock. A pin is {@code :commit} in both, beside any tag or branch. */
final class GomLedger extends ToolFiles {
  static final String MANIFEST = "Gomfile";

  private static final String LOCK = "Gomfile.lock";
  private static final String COMMIT = "commit";
  private static final String TAG = "tag";
  private static final String BRANCH = "branch";

  private Gomfile manifest;
  private @Nullable Gomfile lock;

  GomLedger(Path root, FileSet files, KnownRoots roots) {
    super(root, files);
    manifest = new Gomfile(root.resolve(MANIFEST), read(MANIFEST).text(), roots);
    lock = read(LOCK).exists() ? new Gomfile(root.resolve(LOCK), read(LOCK).text(), roots) : null;
  }

  @Override
  public Habits habits() {
    return new Habits(true, false, false, true, Habits.listing(false, true).hears());
  }

  @Override
  public List<Requirement> requirements() {
    return byName(manifest).entrySet().stream()
        .map(
            lines -> {
              Gomfile.Entry first = lines.getValue().get(0);
              List<String> groups = first.words("group");
              return new Requirement(
                  lines.getKey(),
                  constraint(first),
                  source(first),
                  packages(lines.getValue()),
                  !groups.isEmpty() && groups.stream().allMatch(group -> group.startsWith("test")),
                  false);
            })
        .toList();
  }

  @Override
  public List<Locked> locked() {
    return byName(requireNonNullElse(lock, manifest)).values().stream()
        .filter(lines -> !lines.get(0).get(COMMIT).isEmpty())
        .map(
            lines ->
                Locked.of(
                    lines.get(0).name(),
                    lines.get(0).get(COMMIT),
                    "",
                    "",
                    source(lines.get(0)),
                    packages(lines)))
        .toList();
  }

  @Override
  public boolean hasLock() {
    return lock != null
        || manifest.entries().stream().noneMatch(entry -> entry.get(COMMIT).isEmpty());
  }

  @Override
  public boolean direct(String name) {
    return !manifest.entries(name).isEmpty()
        && !pinRecord(name).map(PinRecord::added).orElse(false);
  }

  @Override
  public boolean takes(Source fork) {
    return fork.asImportPath().isPresent();
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    if (chosen.branch() != null) {
      return new Constraint(Constraint.Kind.BRANCH, chosen.branch());
    }
    return chosen.tag() == null ? old : new Constraint(Constraint.Kind.TAG, chosen.tag());
  }

  @Override
  public void ask(Requirement requirement) {
    Constraint asked = requirement.constraint();
    String name = requirement.name();
    UnaryOperator<Gomfile> edit =
        file ->
            file.with(name, requirement.source())
                .with(name, TAG, asked.kind() == Constraint.Kind.TAG ? asked.text() : "")
                .with(name, BRANCH, asked.kind() == Constraint.Kind.BRANCH ? asked.text() : "");
    manifest = edit.apply(manifest);
    lock = lock == null ? null : edit.apply(lock);
  }

  /** gom reads the lock instead of the Gomfile, so a new one starts as a copy of it. */
  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    String name = locked.name();
    if (provenance != null && (lock != null || !option(name, COMMIT).equals(locked.revision()))) {
      lock =
          requireNonNullElse(lock, manifest)
              .with(name, locked.source())
              .with(name, COMMIT, locked.revision());
    }
  }

  @Override
  protected void erase(String name) {
    manifest = manifest.without(name);
  }

  @Override
  public void unlock(String name) {
    lock = lock == null ? null : lock.without(name);
  }

  @Override
  public Path vendorFolder() {
    return root().resolve(Files.isDirectory(root().resolve("_vendor")) ? "_vendor/src" : "vendor");
  }

  @Override
  public boolean installs(String name, Target target) {
    List<Gomfile.Entry> lines = manifest.entries(name);
    return lines.isEmpty()
        || lines.stream()
            .map(line -> line.words("goos"))
            .anyMatch(systems -> systems.isEmpty() || systems.contains(target.goos()));
  }

  @Override
  public Map<Path, String> texts() {
    boolean emptied = manifest.text().isEmpty() && !read(MANIFEST).text().isEmpty();
    return Map.of(
        root().resolve(MANIFEST),
        emptied ? "\n" : manifest.text(),
        root().resolve(LOCK),
        lock == null ? "" : lock.text());
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return manifest.entries(name).stream()
        .anyMatch(entry -> constraint(entry).text().equals(pin.revision()));
  }

  @Override
  protected boolean pinnedByHand(String name) {
    return !option(name, COMMIT).isEmpty();
  }

  @Override
  protected PinRecord remember(String name) {
    return manifest.entries(name).isEmpty()
        ? new PinRecord("", null, null, null, true, List.of())
        : replacing(constraint(manifest.entries(name).get(0)).text());
  }

  /** A tag whose commit is unknown is held as it stands. */
  @Override
  protected void writePin(Locked at) {
    if (!at.revision().equals(option(at.name(), TAG))) {
      manifest = manifest.with(at.name(), at.source()).with(at.name(), COMMIT, at.revision());
    }
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    String earlier = pin == null ? "" : requireNonNullElse(pin.constraint(), "");
    boolean kept = earlier.equals(option(name, TAG)) || earlier.equals(option(name, BRANCH));
    manifest =
        pin != null && pin.added()
            ? manifest.without(name)
            : manifest.with(name, COMMIT, kept ? "" : earlier);
  }

  private String option(String name, String key) {
    return manifest.entries(name).stream().map(entry -> entry.get(key)).findFirst().orElse("");
  }

  private static Constraint constraint(Gomfile.Entry entry) {
    return Stream.of(
            Constraint.of(Constraint.Kind.REVISION, entry.get(COMMIT)),
            Constraint.of(Constraint.Kind.TAG, entry.get(TAG)),
            Constraint.of(Constraint.Kind.BRANCH, entry.get(BRANCH)))
        .filter(found -> !found.any())
        .findFirst()
        .orElse(Constraint.ANY);
  }

  private static Source source(Gomfile.Entry entry) {
    return entry.get("target").isEmpty()
        ? Source.OWN
        : new Source(RepositoryRoots.byCustom(entry.written()).orElse(entry.written()), "");
  }

  private static Set<String> packages(List<Gomfile.Entry> lines) {
    return lines.stream()
        .map(line -> ImportPaths.below(line.path(), line.name()))
        .collect(Collectors.toSet());
  }

  private static Map<String, List<Gomfile.Entry>> byName(Gomfile file) {
    return file.entries().stream()
        .collect(Collectors.groupingBy(Gomfile.Entry::name, TreeMap::new, Collectors.toList()));
  }
}
