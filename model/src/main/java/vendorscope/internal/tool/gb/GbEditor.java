package vendorscope.internal.tool.gb;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryEditor;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;

/**
 * Edits vendor/manifest and depfile. A pin is the revision with {@code "branch": "HEAD"}, which gb
 * will not update.
 */
final class GbEditor extends EntryEditor {
  private final GbFiles files;

  GbEditor(GbFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  protected void erase(String name) {
    super.erase(name);
    GbFiles.DEPFILE_LINE
        .matcher(files.depfile)
        .results()
        .filter(line -> line.group(1).equals(name))
        .findFirst()
        .ifPresent(line -> files.depfile = Lines.remove(files.depfile, line.start(), line.start()));
  }

  @Override
  protected void constrain(int entry, Constraint constraint) {
    if (constraint.kind() == Constraint.Kind.BRANCH) {
      restore(entry, constraint.text());
    } else if (files.stored(entry).equals(GbFiles.DETACHED)) {
      restore(entry, files.list().get(entry, "vcs").equals("hg") ? "default" : "master");
    }
  }

  @Override
  protected void restore(int entry, String stored) {
    files.list().put(entry, GbFiles.BRANCH, stored);
  }

  @Override
  protected void move(int entry, Locked locked, Provenance provenance) {
    files.list().put(entry, "revision", locked.revision());
    if (files.list().get(entry, "repository").isEmpty()) {
      files.list().put(entry, "repository", Words.withoutCredentials(provenance.url()));
      files.list().put(entry, "vcs", files.gvt ? provenance.vcs() : "");
    }
    if (files
        .settings()
        .pins()
        .of(locked.name())
        .filter(pin -> pin.revision().equals(locked.revision()))
        .isPresent()) {
      restore(entry, GbFiles.DETACHED);
    } else if (files.stored(entry).isEmpty()) {
      restore(entry, requireNonNullElse(locked.branch(), provenance.defaultBranch()));
    }
  }

  @Override
  protected Map<String, Object> newEntry(String path, Locked locked, int sibling) {
    String folder = ImportPaths.below(path, locked.name());
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "importpath",
                path,
                "revision",
                locked.revision(),
                "path",
                folder.isEmpty() ? "" : "/" + folder,
                "notests",
                files.gvt ? true : ""));
    if (sibling >= 0) {
      Stream.of("repository", "vcs", GbFiles.BRANCH)
          .forEach(key -> values.put(key, files.list().get(sibling, key)));
    }
    return values;
  }

  @Override
  protected void writePin(Locked at) {
    files.entries(at.name()).forEach(entry -> restore(entry, GbFiles.DETACHED));
  }
}
