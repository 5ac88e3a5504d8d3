package vendorscope.internal.tool.glide;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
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
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Habits;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.pins.PinRecord;

/** glide.yaml and glide.lock. A pin is the full revision in both, and a new hash. */
final class GlideLedger extends ToolFiles {
  private final GlideManifest.Generation generation;
  private final boolean current;
  private final Path vendorFolder;
  private GlideManifest manifest;
  private GlideLock lock;
  private boolean hasLock;
  private boolean edited;

  GlideLedger(Path root, FileSet files, String manifestText) {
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
  public Habits habits() {
    return new Habits(true, false, false, true, List.of("glide", "godep", "gpm", "gb", "gom"));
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
              parse(manifest.constraint(entry.name()).orElse("")),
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
  public boolean hasRanges() {
    return true;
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

  @Override
  public Constraint parse(String text) {
    return Constraint.of(Constraint.Kind.GLIDE, text);
  }

  /** A commit id would be a pin, so it leaves the constraint as it is. */
  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    String tag = chosen.tag();
    if (chosen.branch() != null || tag == null) {
      return chosen.branch() == null ? old : parse(chosen.branch());
    }
    return parse(
        Versions.semantic(tag) && !Versions.semantic(old.text())
            ? "^" + tag.replaceFirst("^v", "")
            : tag);
  }

  @Override
  public void ask(Requirement requirement) {
    edited = true;
    GlideEntry entry =
        new GlideEntry(
            requirement.name(),
            requirement.constraint().text(),
            requirement.source().address(),
            requirement.source().vcs(),
            subpackages(requirement.packages()),
            List.of(),
            List.of(),
            requirement.testOnly() ? GlideManifest.TEST_IMPORT : GlideManifest.IMPORT,
            List.of());
    manifest = ManifestEdits.ask(manifest, entry);
  }

  @Override
  public void list(String name, String folder) {
    edited = true;
    manifest = ManifestEdits.list(manifest, name, folder);
  }

  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    edited = true;
    hasLock = true;
    Optional<GlideEntry> known =
        Stream.concat(manifest.entries(locked.name()).stream(), lock.entry(locked.name()).stream())
            .findFirst();
    lock =
        lock.with(
            new GlideEntry(
                locked.name(),
                locked.revision(),
                locked.source().address(),
                locked.source().vcs(),
                subpackages(locked.packages()),
                known.map(GlideEntry::arch).orElse(List.of()),
                known.map(GlideEntry::os).orElse(List.of()),
                locked.testOnly() ? lock.testList() : GlideLock.IMPORTS,
                List.of()),
            OffsetDateTime.now(ZoneOffset.UTC));
  }

  @Override
  protected void erase(String name) {
    edited = true;
    manifest = ManifestEdits.remove(manifest, name);
  }

  @Override
  public void unlock(String name) {
    lock = lock.without(name, OffsetDateTime.now(ZoneOffset.UTC));
  }

  @Override
  public void solved(Set<String> imports) {
    edited = true;
    hasLock = true;
    lock = lock.started(OffsetDateTime.now(ZoneOffset.UTC));
  }

  @Override
  public Path vendorFolder() {
    return vendorFolder;
  }

  @Override
  public boolean installs(String name, Target target) {
    return lock.entry(name)
        .or(() -> manifest.entries(name).stream().findFirst())
        .map(
            entry ->
                (entry.os().isEmpty() || entry.os().contains(target.goos()))
                    && (entry.arch().isEmpty() || entry.arch().contains(target.goarch())))
        .orElse(true);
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

  @Override
  protected PinRecord remember(String name) {
    return ManifestEdits.remember(manifest, name);
  }

  @Override
  protected void writePin(Locked at) {
    edited = true;
    boolean testList =
        at.testOnly() && manifest.document().root().field(GlideManifest.TEST_IMPORT) != null;
    manifest =
        ManifestEdits.ask(
            manifest,
            new GlideEntry(
                at.name(),
                at.revision(),
                at.source().address(),
                at.source().vcs(),
                List.of(),
                List.of(),
                List.of(),
                testList ? GlideManifest.TEST_IMPORT : GlideManifest.IMPORT,
                List.of()));
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    edited = true;
    manifest = ManifestEdits.unpin(manifest, name, pin);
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

  private static List<String> subpackages(Set<String> packages) {
    return packages.stream().filter(each -> !each.isEmpty()).sorted().toList();
  }
}
