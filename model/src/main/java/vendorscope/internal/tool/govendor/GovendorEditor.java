package vendorscope.internal.tool.govendor;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryEditor;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;

/**
 * Edits vendor.json. A pin is the revision on every package, with {@code "version": "=TAG"} if it
 * has a tag.
 */
final class GovendorEditor extends EntryEditor {
  private final GovendorFiles files;

  GovendorEditor(GovendorFiles files) {
    super(files);
    this.files = files;
  }

  /** A commit id here would make govendor fetch fail. */
  @Override
  protected void constrain(int entry, Constraint constraint) {
    restore(entry, constraint.revision() ? "" : constraint.text());
  }

  @Override
  protected void restore(int entry, String stored) {
    if (!files.revisionKey(entry).equalsIgnoreCase(GovendorFiles.VERSION)) {
      files.list().put(entry, GovendorFiles.VERSION, stored);
    }
  }

  @Override
  protected void move(int entry, Locked locked, Provenance provenance) {
    if (!files.revision(entry).equals(locked.revision())) {
      files.list().put(entry, GovendorFiles.CHECKSUM, "");
    }
    files.list().put(entry, files.revisionKey(entry), locked.revision());
    files
        .list()
        .put(
            entry,
            files.key(entry, GovendorFiles.TIME),
            provenance.time() == null ? "" : provenance.time().toString());
    files
        .list()
        .put(
            entry,
            "versionExact",
            files.stored(entry).isEmpty() && files.settings().pins().of(locked.name()).isEmpty()
                ? ""
                : requireNonNullElse(locked.branch(), requireNonNullElse(locked.tag(), "")));
  }

  @Override
  protected Map<String, Object> newEntry(String path, Locked locked, int sibling) {
    Map<String, Object> values = new HashMap<>();
    boolean first = files.list().size() == 0;
    values.put(first ? GovendorFiles.PATH.get(0) : files.key(0, GovendorFiles.PATH), path);
    values.put(first ? GovendorFiles.REVISION.get(0) : files.revisionKey(0), locked.revision());
    for (String local : List.of("local", "Local")) {
      if (!first && files.list().get(0, local).endsWith(files.path(0))) {
        values.put(local, files.list().get(0, local).replace(files.path(0), path));
      }
    }
    if (sibling >= 0) {
      Stream.of(files.key(sibling, GovendorFiles.TIME), GovendorFiles.VERSION, "versionExact")
          .forEach(key -> values.putIfAbsent(key, files.list().get(sibling, key)));
    }
    if (files.policy().takes(locked.source())) {
      values.put(
          "origin",
          ImportPaths.join(
              locked.source().asImportPath().orElse(locked.name()),
              ImportPaths.below(path, locked.name())));
    }
    return values;
  }

  @Override
  protected void writePin(Locked at) {
    files
        .entries(at.name())
        .forEach(
            entry ->
                restore(
                    entry,
                    at.tag() == null || !files.revision(entry).equals(at.revision())
                        ? ""
                        : "=" + at.tag()));
  }
}
