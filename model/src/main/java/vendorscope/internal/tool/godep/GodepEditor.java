package vendorscope.internal.tool.godep;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryEditor;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;

/**
 * Edits Godeps.json. It has no constraints, so a pin is the revision and its record in
 * vendorscope.yaml.
 */
final class GodepEditor extends EntryEditor {
  private final GodepFiles files;

  GodepEditor(GodepFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  protected void constrain(int entry, Constraint constraint) {}

  @Override
  protected void restore(int entry, String stored) {}

  @Override
  protected void move(int entry, Locked locked, Provenance provenance) {
    files.list().put(entry, "Rev", locked.revision());
    files.list().put(entry, "Comment", requireNonNullElse(locked.tag(), provenance.description()));
  }

  @Override
  protected Map<String, Object> newEntry(String path, Locked locked, int sibling) {
    return Map.of(
        "ImportPath",
        path,
        "Comment",
        sibling < 0 ? "" : files.list().get(sibling, "Comment"),
        "Rev",
        locked.revision());
  }

  @Override
  protected void writePin(Locked at) {}
}
