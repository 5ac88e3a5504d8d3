package vendorscope.internal.tool.gom;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.legacy.Vendoring;
import vendorscope.internal.tool.settings.PinRecord;

/** Reads Gomfile and Gomfile.lock. */
final class GomFiles extends ToolFiles {
  static final String MANIFEST = "Gomfile";

  static final String LOCK = "Gomfile.lock";
  static final String COMMIT = "commit";
  static final String TAG = "tag";
  static final String BRANCH = "branch";

  Gomfile manifest;
  @Nullable Gomfile lock;

  GomFiles(Path root, FileSet files, KnownRoots roots) {
    super(root, files);
    manifest = new Gomfile(root.resolve(MANIFEST), read(MANIFEST).text(), roots);
    lock = read(LOCK).exists() ? new Gomfile(root.resolve(LOCK), read(LOCK).text(), roots) : null;
  }

  @Override
  public Policy policy() {
    return new GomPolicy();
  }

  @Override
  public ToolEditor editor() {
    return new GomEditor(this);
  }

  @Override
  public Vendoring vendoring() {
    return new GomVendoring(this);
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

  String option(String name, String key) {
    return manifest.entries(name).stream().map(entry -> entry.get(key)).findFirst().orElse("");
  }

  static Constraint constraint(Gomfile.Entry entry) {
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
