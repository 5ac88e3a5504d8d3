package vendorscope.internal.tool.dep;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.dep.DepManifest.Rule;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Habits;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.pins.PinRecord;

/**
 * Gopkg.toml and Gopkg.lock. A pin is an override with a revision; the constraint stays as it is.
 */
final class DepLedger extends ToolFiles {
  private DepManifest manifest;
  private final DepLock lock;
  private boolean hasLock;

  DepLedger(Path root, FileSet files) {
    super(root, files);
    manifest = new DepManifest(root.resolve(DepManifest.NAME), read(DepManifest.NAME).text());
    hasLock = !read(DepLock.NAME).text().isBlank();
    lock =
        new DepLock(
            root.resolve(DepLock.NAME), hasLock ? read(DepLock.NAME).text() : DepLock.EMPTY);
  }

  @Override
  public Habits habits() {
    return new Habits(true, true, true, false, List.of("dep"));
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
  public boolean hasRanges() {
    return true;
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
          .filter(this::outdated)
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
  public Constraint parse(String text) {
    return Constraint.of(
        Versions.commit(text) ? Constraint.Kind.REVISION : Constraint.Kind.DEP, text);
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    if (chosen.branch() != null) {
      return new Constraint(Constraint.Kind.BRANCH, chosen.branch());
    }
    String tag = chosen.tag();
    return tag == null
        ? new Constraint(Constraint.Kind.REVISION, chosen.revision())
        : new Constraint(
            Constraint.Kind.DEP,
            Versions.semantic(tag)
                ? (old.text().startsWith("=") ? "=" : "") + tag.replaceFirst("^v", "")
                : tag);
  }

  @Override
  public void ask(Requirement requirement) {
    boolean override = requirement(requirement.name()).filter(Requirement::override).isPresent();
    if (!requirement.constraint().any() || !requirement.source().own()) {
      manifest =
          manifest.with(
              requirement.name(),
              override,
              DepManifest.line(requirement.constraint()),
              requirement.source().address());
    }
  }

  @Override
  public boolean require(Set<String> paths) {
    paths.stream()
        .filter(path -> !manifest.required().contains(path))
        .forEach(path -> manifest = manifest.requiring(path));
    return !paths.isEmpty();
  }

  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    Locked plain = locked.withPackages(locked.packages(), false);
    String pruning = lock.hasDigests() ? manifest.pruning(locked.name()) : "";
    String digest =
        lock.entry(locked.name())
            .filter(
                old ->
                    old.locked().sameCode(plain)
                        && old.pruning().equals(pruning)
                        && (!pruning.contains("U")
                            || old.locked().packages().equals(plain.packages())))
            .map(DepLock.Entry::digest)
            .orElse("");
    lock.put(new DepLock.Entry(plain, digest, pruning));
    hasLock = true;
  }

  @Override
  public boolean outdated(String name) {
    return lock.hasDigests()
        && lock.entry(name)
            .filter(entry -> !entry.pruning().equals(manifest.pruning(name)))
            .isPresent();
  }

  @Override
  protected void erase(String name) {
    manifest = manifest.without(name, false).without(name, true);
    for (String path : manifest.required()) {
      manifest = ImportPaths.within(path, name) ? manifest.notRequiring(path) : manifest;
    }
  }

  @Override
  public void unlock(String name) {
    lock.remove(name);
  }

  @Override
  public void solved(Set<String> imports) {
    lock.setInputs(imports);
    hasLock = true;
  }

  @Override
  public boolean leavesAlone(String path) {
    return manifest.unverified().stream().anyMatch(item -> ImportPaths.within(path, item));
  }

  @Override
  public boolean prunesManifest(String name) {
    return pruning(name).contains("N");
  }

  @Override
  public Predicate<String> vendored(Locked locked, Path code) {
    String pruning = pruning(locked.name());
    return file ->
        !(pruning.contains("T") && FileKinds.test(file))
            && (FileKinds.legal(file)
                || ((!pruning.contains("U") || locked.packages().contains(ImportPaths.parent(file)))
                    && (!pruning.contains("N") || FileKinds.source(file))));
  }

  @Override
  public boolean seal(String name, Path folder) throws IOException {
    Optional<DepLock.Entry> entry = lock.entry(name).filter(found -> lock.hasDigests());
    if (entry.isEmpty()) {
      return true;
    }
    String digest = DepDigest.of(folder);
    lock.put(new DepLock.Entry(entry.get().locked(), digest, entry.get().pruning()));
    return List.of("", digest).contains(entry.get().digest());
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
  public List<String> remarks() {
    boolean changed =
        hasLock && !lock.hasDigests() && !manifest.text().equals(read(DepManifest.NAME).text());
    return changed
        ? List.of(
            "This Gopkg.lock is older than dep 0.5, and its digest of the inputs is left as it is."
                + " dep ensure renews that and keeps the revisions.")
        : List.of();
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

  @Override
  protected PinRecord remember(String name) {
    String asked =
        requirement(name)
            .map(found -> found.constraint().text())
            .filter(text -> !text.isEmpty())
            .orElse(null);
    return manifest
        .rule(name, true)
        .map(rule -> new PinRecord("", null, null, asked, false, List.of(manifest.written(rule))))
        .orElse(new PinRecord("", null, null, asked, true, List.of()));
  }

  /**
   * Without a source of its own an override takes the constraint's; one known only to the lock goes
   * along.
   */
  @Override
  protected void writePin(Locked at) {
    boolean named =
        manifest.rule(at.name(), false).filter(rule -> !rule.source().isEmpty()).isPresent();
    manifest =
        manifest.with(
            at.name(),
            true,
            DepManifest.line(new Constraint(Constraint.Kind.REVISION, at.revision())),
            named ? "" : at.source().address());
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    boolean fork = manifest.rule(name, true).filter(rule -> !rule.source().isEmpty()).isPresent();
    if (pin == null ? !fork : pin.added()) {
      manifest = manifest.without(name, true);
    } else {
      manifest =
          manifest.with(
              name,
              true,
              pin == null || pin.written().isEmpty() ? Optional.empty() : pin.written().get(0),
              "");
    }
    // dep ensure -update takes the label off a pinned project, and dep check then wants it back.
    Constraint asked = requirement(name).map(Requirement::constraint).orElse(Constraint.ANY);
    lock.entry(name)
        .filter(
            entry ->
                pin != null
                    && entry.locked().tag() == null
                    && entry.locked().branch() == null
                    && !asked.any())
        .ifPresent(
            entry -> {
              Locked old = entry.locked();
              Locked labelled =
                  new Locked(
                      name,
                      old.revision(),
                      requireNonNull(pin).version(),
                      asked.kind() == Constraint.Kind.BRANCH ? asked.text() : null,
                      old.source(),
                      old.packages(),
                      false);
              if (!asked.admits(old) && asked.admits(labelled)) {
                lock.put(new DepLock.Entry(labelled, entry.digest(), entry.pruning()));
              }
            });
  }

  private Optional<Constraint> override(String name) {
    return manifest.rule(name, true).map(Rule::constraint);
  }

  private String pruning(String name) {
    return lock.entry(name)
        .filter(entry -> lock.hasDigests())
        .map(DepLock.Entry::pruning)
        .orElseGet(() -> manifest.pruning(name));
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
