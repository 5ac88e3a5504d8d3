package vendorscope.internal.tool.legacy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.tool.settings.PinRecord;
import vendorscope.internal.tool.settings.ProjectSettings;

/**
 * Edits an older project's files in memory. Each edit touches only what it must, and keeps the
 * style of the tool's release that wrote the file.
 */
public abstract class ToolEditor {
  private final ToolFiles files;

  protected ToolEditor(ToolFiles files) {
    this.files = files;
  }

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

  public void unlock(String name) {}

  /** Told after a solve: what the project imports from outside. A lock must exist afterwards. */
  public void solved(Set<String> imports) {}

  /** What the user should know about the edits so far. */
  public List<String> remarks() {
    return List.of();
  }

  /**
   * Writes a pin into the manifest. The lock follows through {@link #lock}.
   *
   * @param reason null keeps the reason of an existing pin, "" drops it
   */
  public final void pin(Locked at, @Nullable String reason) {
    PinRecord remembered = files.pinRecord(at.name()).orElseGet(() -> remember(at.name()));
    String why = reason == null ? remembered.reason() : reason;
    files.settings =
        files
            .settings
            .pins()
            .with(
                files.recordName(at.name()),
                remembered.moved(
                    at.revision(), at.tag(), why == null || why.isEmpty() ? null : why));
    writePin(at);
  }

  public final void unpin(String name) {
    String key = files.recordName(name);
    erasePin(name, files.pinRecord(name).orElse(null));
    files.settings = files.settings.pins().without(key);
  }

  public final void remove(String name) {
    String key = files.recordName(name);
    erase(name);
    files.settings = files.settings.pins().without(key);
  }

  public final void editSettings(UnaryOperator<ProjectSettings> edit) {
    files.settings = edit.apply(files.settings);
  }

  /** Takes a repository out of the manifest. A lock of its own keeps it until {@link #unlock}. */
  protected abstract void erase(String name);

  /** What has to be remembered, before a pin, to undo it. */
  protected abstract PinRecord remember(String name);

  protected abstract void writePin(Locked at);

  /** Restores what the record remembers; with none, takes the version out. */
  protected abstract void erasePin(String name, @Nullable PinRecord pin);

  /** The record of a pin that replaces one constraint, written plainly. */
  protected static PinRecord replacing(String constraint) {
    String text = constraint.isEmpty() ? null : constraint;
    return new PinRecord("", null, null, text, false, List.of(Optional.ofNullable(text)));
  }
}
