package vendorscope.internal.change;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import vendorscope.internal.format.glide.GlideEntry;
import vendorscope.internal.format.glide.GlideFiles;
import vendorscope.internal.format.glide.GlideLock;
import vendorscope.internal.format.glide.GlideManifest;
import vendorscope.internal.format.glide.ManifestPins;
import vendorscope.internal.format.pins.PinFile;
import vendorscope.internal.format.pins.PinRecord;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.upstream.GitRepository;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Remote;

/** Pins in glide's own terms: the full revision in glide.yaml and glide.lock, and a new hash. */
final class GlidePlanner implements Planner {
  private final Context context;
  private final SavePlan plan;
  private final Path root;
  private final GlideFiles before;
  private GlideManifest manifest;
  private GlideLock lock;
  private PinFile pins;

  GlidePlanner(Context context) {
    this.context = context;
    plan = context.plan();
    root = context.project().root();
    before = GlideFiles.read(root, context.project().files());
    manifest = before.manifest();
    lock = before.lock();
    pins = before.pins();
  }

  @Override
  public List<Release> versions(String dependency) throws IOException {
    try (GitRepository repository = repository(dependency)) {
      return repository.releases();
    }
  }

  @Override
  public void verify(String dependency, String version) throws IOException {
    try (GitRepository repository = repository(dependency)) {
      repository.resolve(version);
    }
  }

  @Override
  public void plan(List<Change> changes, boolean vendor) throws IOException {
    for (Change change : changes) {
      if (change instanceof Change.Pin pin) {
        pin(pin, vendor);
      } else {
        unpin(change.dependency());
      }
    }
    plan.write(root.resolve(GlideManifest.NAME), manifest.text());
    Path lockFile = root.resolve(GlideLock.NAME);
    if (context.project().files().get(lockFile).exists()) {
      plan.write(lockFile, lock.withHash(manifest.hash()).text());
    } else {
      plan.note(
          "There is no glide.lock, and one with only this dependency would make glide skip the"
              + " others. glide update writes it.");
    }
    plan.write(root.resolve(PinFile.NAME), pins.text());
  }

  private void pin(Change.Pin pin, boolean vendor) throws IOException {
    String name = pin.dependency();
    Dependency dependency = context.dependency(name);
    GitRepository.Commit commit;
    if (dependency.revision() != null && pin.staysAt(dependency)) {
      commit = new GitRepository.Commit(dependency.revision(), dependency.version());
    } else if (pin.version() == null) {
      throw new ChangeException(
          "glide.lock has no revision of " + name + ". Name the version to pin.");
    } else {
      commit = fetch(name, pin.version(), vendor);
    }
    PinRecord remembered =
        before.pinRecord(name).orElseGet(() -> ManifestPins.remember(manifest, name));
    String reason = pin.reason() == null ? remembered.reason() : pin.reason();
    pins =
        pins.with(
            name,
            remembered.moved(
                commit.revision(),
                commit.tag(),
                reason == null || reason.isEmpty() ? null : reason));
    manifest = ManifestPins.pin(manifest, entry(name), commit.revision());
    lock = lock.withRevision(entry(name), commit.revision(), OffsetDateTime.now(ZoneOffset.UTC));
    List<String> others =
        context.project().packages().values().stream()
            .map(GoPackage::copy)
            .filter(
                copy ->
                    copy.name().equals(name) && !copy.managed() && copy.origin() == Origin.VENDOR)
            .map(Copy::place)
            .distinct()
            .sorted()
            .toList();
    if (!others.isEmpty()) {
      plan.note(
          "The pin does not reach the nested "
              + name
              + " in "
              + Words.some(others)
              + ". A nested copy changes only with the dependency that holds it.");
    }
    String revision = Versions.shorten(commit.revision());
    plan.outcome(
        "Pin "
            + name
            + " at "
            + (commit.tag() == null ? revision : commit.tag() + " (" + revision + ")"));
  }

  private GitRepository.Commit fetch(String name, String version, boolean vendor)
      throws IOException {
    try (GitRepository repository = repository(name)) {
      GitRepository.Commit commit = repository.resolve(version);
      if (!commit.revision().equals(context.dependency(name).revision())) {
        if (vendor) {
          new RepositoryVendor(context, name, repository).moveTo(commit.revision());
        } else {
          plan.note("vendor/ keeps the old code of " + name + " until glide install is run.");
        }
      }
      return commit;
    }
  }

  private void unpin(String name) {
    manifest = ManifestPins.unpin(manifest, name, before.pinRecord(name).orElse(null));
    pins = pins.without(name);
    plan.outcome(
        "Unpin "
            + name
            + manifest.constraint(name).map(constraint -> ", back to " + constraint).orElse(""));
    plan.note(
        "The lock and vendor/ keep "
            + name
            + " at "
            + requireNonNullElse(context.dependency(name).shortVersion(), "its version")
            + " until the next update"
            + manifest
                .constraint(name)
                .map(constraint -> ", whether or not " + constraint + " allows that.")
                .orElse("."));
    if (before.pinRecord(name).isEmpty()) {
      plan.note(
          "The pin of "
              + name
              + " was written by hand, so no earlier constraint is known. glide update will follow"
              + " its default branch.");
    }
  }

  /** A dependency that glide's files do not name has just its import path to go by. */
  private GlideEntry entry(String name) {
    return before
        .entry(name)
        .orElse(new GlideEntry(name, "", "", "", List.of(), List.of(), List.of(), "", List.of()));
  }

  private GitRepository repository(String name) throws IOException {
    context.progress().report("Looking up " + name);
    return new GitRepository(
        Remote.locate(name, entry(name).repo(), entry(name).vcs(), root, context.environment()),
        context.environment(),
        context.progress());
  }
}
