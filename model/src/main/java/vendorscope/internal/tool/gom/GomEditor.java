package vendorscope.internal.tool.gom;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.settings.PinRecord;

/** Edits Gomfile and Gomfile.lock. A pin is {@code :commit} in both, beside any tag or branch. */
final class GomEditor extends ToolEditor {
  private final GomFiles files;

  GomEditor(GomFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public void ask(Requirement requirement) {
    Constraint asked = requirement.constraint();
    String name = requirement.name();
    UnaryOperator<Gomfile> edit =
        file ->
            file.with(name, requirement.source())
                .with(name, GomFiles.TAG, asked.kind() == Constraint.Kind.TAG ? asked.text() : "")
                .with(
                    name,
                    GomFiles.BRANCH,
                    asked.kind() == Constraint.Kind.BRANCH ? asked.text() : "");
    files.manifest = edit.apply(files.manifest);
    files.lock = files.lock == null ? null : edit.apply(files.lock);
  }

  /** gom reads the lock instead of the Gomfile, so a new one starts as a copy of it. */
  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    String name = locked.name();
    if (provenance != null
        && (files.lock != null || !files.option(name, GomFiles.COMMIT).equals(locked.revision()))) {
      files.lock =
          requireNonNullElse(files.lock, files.manifest)
              .with(name, locked.source())
              .with(name, GomFiles.COMMIT, locked.revision());
    }
  }

  @Override
  protected void erase(String name) {
    files.manifest = files.manifest.without(name);
  }

  @Override
  public void unlock(String name) {
    files.lock = files.lock == null ? null : files.lock.without(name);
  }

  @Override
  protected PinRecord remember(String name) {
    return files.manifest.entries(name).isEmpty()
        ? new PinRecord("", null, null, null, true, List.of())
        : replacing(GomFiles.constraint(files.manifest.entries(name).get(0)).text());
  }

  /** A tag whose commit is unknown is held as it stands. */
  @Override
  protected void writePin(Locked at) {
    if (!at.revision().equals(files.option(at.name(), GomFiles.TAG))) {
      files.manifest =
          files
              .manifest
              .with(at.name(), at.source())
              .with(at.name(), GomFiles.COMMIT, at.revision());
    }
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    String earlier = pin == null ? "" : requireNonNullElse(pin.constraint(), "");
    boolean kept =
        earlier.equals(files.option(name, GomFiles.TAG))
            || earlier.equals(files.option(name, GomFiles.BRANCH));
    files.manifest =
        pin != null && pin.added()
            ? files.manifest.without(name)
            : files.manifest.with(name, GomFiles.COMMIT, kept ? "" : earlier);
  }
}
