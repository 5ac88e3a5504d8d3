package vendorscope.internal.tool.glide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.legacy.Vendoring;
import vendorscope.internal.tool.settings.PinRecord;

/** Reads glide.yaml and glide.lock. */
final class GlideFiles extends ToolFiles {
  private final GlideManifest.Generation generation;
  private final boolean current;
  final Path vendorFolder;
  GlideManifest manifest;
  GlideLock lock;
  boolean hasLock;
  boolean edited;

  GlideFiles(Path root, FileSet files, String manifestText) {
    super(root, files);
    hasLock = read(GlideLock.NAME).exists();
    lock = new GlideLock(root.resolve(GlideLock.NAME), read(GlideLock.NAME).text());
    manifest = new GlideManifest(root.resolve(GlideManifest.NAME), manifestText, lock.names());
    Optional<GlideManifest.Generation> matching =
        Arrays.stream(GlideManifest.Generation.values())
            .filter(each -> manifest.hash(each).equals(lock.hash()))
            .findFirst();
    current = matching.isPresent();
    generation = matching.orElse(GlideManifest.Generation.V0_13);
    // Before Go had vendor folders, glide kept a GOPATH in one.
    vendorFolder =
        Stream.of("vendor/src", "_vendor/src")
            .map(root::resolve)
            .filter(
                folder ->
                    read(GlideManifest.NAME).exists()
                        && !FileTrees.children(folder, "*.*").isEmpty()
                        && FileTrees.children(folder, "*.go").isEmpty())
            .findFirst()
            .orElse(root.resolve("vendor"));
  }

  @Override
  public Policy policy() {
    return new GlidePolicy();
  }

  @Override
  public ToolEditor editor() {
    return new GlideEditor(this);
  }

  @Override
  public Vendoring vendoring() {
    return new GlideVendoring(this);
  }

  @Override
  public String importPath() {
    return manifest.importPath();
  }

  @Override
  public List<Requirement> requirements() {
    Map<String, Requirement> all = new LinkedHashMap<>();
    for (GlideEntry entry : manifest.entries()) {
      all.putIfAbsent(
          entry.name(),
          new Requirement(
              entry.name(),
              policy().parse(manifest.constraint(entry.name()).orElse("")),
              new Source(entry.repo(), entry.vcs()),
              packages(entry),
              !entry.list().equals(GlideManifest.IMPORT),
              false));
    }
    return List.copyOf(all.values());
  }

  @Override
  public List<Locked> locked() {
    Map<String, Locked> all = new LinkedHashMap<>();
    for (GlideEntry entry : lock.entries()) {
      // An exact version in a manifest that the lock was made from names the revision's tag.
      String tag =
          manifest
              .constraint(entry.name())
              .filter(text -> current && !edited && text.contains(".") && Versions.semantic(text))
              .orElse(null);
      if (!entry.version().isEmpty()) {
        all.putIfAbsent(
            entry.name(),
            new Locked(
                entry.name(),
                entry.version(),
                tag,
                null,
                new Source(entry.repo(), entry.vcs()),
                packages(entry),
                !entry.list().equals(GlideLock.IMPORTS)));
      }
    }
    return List.copyOf(all.values());
  }

  @Override
  public boolean hasLock() {
    return hasLock;
  }

  @Override
  public boolean direct(String name) {
    return !manifest.entries(name).isEmpty()
        && !pinRecord(name).map(PinRecord::added).orElse(false);
  }

  @Override
  public List<String> ignored() {
    return manifest.strings("ignore");
  }

  @Override
  public boolean excludes(String folder) {
    return manifest.strings("excludeDirs").stream()
        .anyMatch(item -> item.replaceAll("^\\./|/$", "").equals(folder));
  }

  @Override
  public List<String> notices() {
    if (!hasLock) {
      return List.of("There is no glide.lock, so the revisions in use are unknown.");
    }
    return current
        ? List.of()
        : List.of("glide.lock may be out of date: its hash is not that of glide.yaml.");
  }

  @Override
  public List<Fault> mismatches(Supplier<Set<String>> imports) {
    return hasLock && !current
        ? List.of(
            new Fault(
                "",
                GlideLock.NAME,
                "hash",
                "The hash in glide.lock is not that of glide.yaml, so the manifest has changed"
                    + " since the lock was made."))
        : List.of();
  }

  @Override
  public List<Fault> refusals() {
    List<Fault> faults = new ArrayList<>();
    if (!lock.datedProperly()) {
      faults.add(
          new Fault(
              "",
              GlideLock.NAME,
              "updated",
              "Its updated time is not in RFC 3339 form, so glide stops. Correct or remove that"
                  + " line."));
    }
    for (Requirement each : requirements()) {
      if (manifest.entries(each.name()).stream()
              .filter(entry -> !entry.list().equals(GlideManifest.DEV_IMPORT))
              .map(GlideEntry::version)
              .distinct()
              .count()
          > 1) {
        faults.add(
            new Fault(
                each.name(),
                GlideManifest.NAME,
                each.name(),
                each.name()
                    + " has one version under import and another under testImport, so glide update"
                    + " fails. Make them the same."));
      }
    }
    return faults;
  }

  /** The lock's names decide where the manifest's are cut, so the hash comes last. */
  @Override
  public Map<Path, String> texts() {
    Path file = root().resolve(GlideManifest.NAME);
    return Map.of(
        file,
        manifest.text(),
        root().resolve(GlideLock.NAME),
        hasLock && edited
            ? lock.withHash(new GlideManifest(file, manifest.text(), lock.names()).hash(generation))
                .text()
            : lock.text());
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return manifest.constraint(name).equals(Optional.of(pin.revision()));
  }

  @Override
  protected boolean pinnedByHand(String name) {
    return manifest.constraint(name).filter(Versions::commit).isPresent();
  }

  /** glide always takes the root, and lists only the others. */
  private static Set<String> packages(GlideEntry entry) {
    return Stream.concat(
            Stream.of(""),
            entry.subpackages().stream()
                .map(sub -> sub.replace('\\', '/').replaceAll("^[./]+|/?\\.\\.\\.$|/$", "")))
        .filter(sub -> sub.isEmpty() || ImportPaths.wellFormed(sub))
        .collect(Collectors.toSet());
  }
}
