package vendorscope.internal.tool.dep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.settings.PinRecord;

/**
 * Edits Gopkg.toml and Gopkg.lock. A pin is an override with a revision; the constraint stays as it
 * is.
 */
final class DepEditor extends ToolEditor {
  private final DepFiles files;

  DepEditor(DepFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public void ask(Requirement requirement) {
    boolean override =
        files.requirement(requirement.name()).filter(Requirement::override).isPresent();
    if (!requirement.constraint().any() || !requirement.source().own()) {
      files.manifest =
          files.manifest.with(
              requirement.name(),
              override,
              DepManifest.line(requirement.constraint()),
              requirement.source().address());
    }
  }

  @Override
  public boolean require(Set<String> paths) {
    paths.stream()
        .filter(path -> !files.manifest.required().contains(path))
        .forEach(path -> files.manifest = files.manifest.requiring(path));
    return !paths.isEmpty();
  }

  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    Locked plain = locked.withPackages(locked.packages(), false);
    String pruning = files.lock.hasDigests() ? files.manifest.pruning(locked.name()) : "";
    String digest =
        files
            .lock
            .entry(locked.name())
            .filter(
                old ->
                    old.locked().sameCode(plain)
                        && old.pruning().equals(pruning)
                        && (!pruning.contains("U")
                            || old.locked().packages().equals(plain.packages())))
            .map(DepLock.Entry::digest)
            .orElse("");
    files.lock.put(new DepLock.Entry(plain, digest, pruning));
    files.hasLock = true;
  }

  @Override
  protected void erase(String name) {
    files.manifest = files.manifest.without(name, false).without(name, true);
    for (String path : files.manifest.required()) {
      files.manifest =
          ImportPaths.within(path, name) ? files.manifest.notRequiring(path) : files.manifest;
    }
  }

  @Override
  public void unlock(String name) {
    files.lock.remove(name);
  }

  @Override
  public void solved(Set<String> imports) {
    files.lock.setInputs(imports);
    files.hasLock = true;
  }

  @Override
  public List<String> remarks() {
    boolean changed =
        files.hasLock
            && !files.lock.hasDigests()
            && !files.manifest.text().equals(files.read(DepManifest.NAME).text());
    return changed
        ? List.of(
            "This Gopkg.lock is older than dep 0.5, and its digest of the inputs is left as it is."
                + " dep ensure renews that and keeps the revisions.")
        : List.of();
  }

  @Override
  protected PinRecord remember(String name) {
    String asked =
        files
            .requirement(name)
            .map(found -> found.constraint().text())
            .filter(text -> !text.isEmpty())
            .orElse(null);
    return files
        .manifest
        .rule(name, true)
        .map(
            rule ->
                new PinRecord("", null, null, asked, false, List.of(files.manifest.written(rule))))
        .orElse(new PinRecord("", null, null, asked, true, List.of()));
  }

  /**
   * Without a source of its own an override takes the constraint's; one known only to the lock goes
   * along.
   */
  @Override
  protected void writePin(Locked at) {
    boolean named =
        files.manifest.rule(at.name(), false).filter(rule -> !rule.source().isEmpty()).isPresent();
    files.manifest =
        files.manifest.with(
            at.name(),
            true,
            DepManifest.line(new Constraint(Constraint.Kind.REVISION, at.revision())),
            named ? "" : at.source().address());
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    boolean fork =
        files.manifest.rule(name, true).filter(rule -> !rule.source().isEmpty()).isPresent();
    if (pin == null ? !fork : pin.added()) {
      files.manifest = files.manifest.without(name, true);
    } else {
      files.manifest =
          files.manifest.with(
              name,
              true,
              pin == null || pin.written().isEmpty() ? Optional.empty() : pin.written().get(0),
              "");
    }
    // dep ensure -update takes the label off a pinned project, and dep check then wants it back.
    Constraint asked = files.requirement(name).map(Requirement::constraint).orElse(Constraint.ANY);
    files
        .lock
        .entry(name)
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
                files.lock.put(new DepLock.Entry(labelled, entry.digest(), entry.pruning()));
              }
            });
  }
}
