package vendorscope.app.cli;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import vendorscope.internal.library.CompareLinks;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.version.Outlook;
import vendorscope.internal.version.VersionList;

/** One line of {@code outdated}. */
record OutdatedRow(Project project, Outlook outlook) {
  /** The direct ones first. */
  static final Comparator<OutdatedRow> ORDER =
      Comparator.comparing((OutdatedRow row) -> !row.list().dependency().direct())
          .thenComparing(row -> row.list().dependency().name());

  String[] cells() {
    return new String[] {
      list().dependency().name(),
      Objects.requireNonNullElse(list().dependency().shortVersion(), "-"),
      outlook.update().orElse("-"),
      outlook.latest().orElse("-"),
      list().dateInUse().map(Words::age).orElse("-"),
      outlook.dateOfUpdate().map(Words::age).orElse("-"),
      notes()
    };
  }

  Map<String, Object> json() {
    Map<String, Object> object =
        JsonText.object(
            "name",
            list().dependency().name(),
            "version",
            list().dependency().shortVersion(),
            "allowed",
            outlook.allowed().orElse(null),
            "latest",
            outlook.latest().orElse(null),
            "majors",
            list().majors(),
            "pinned",
            list().dependency().pinned(),
            "warnings",
            list().warnings(),
            "direct",
            list().dependency().direct(),
            "date",
            list().dateInUse().map(Instant::toString).orElse(null));
    outlook.held().ifPresent(why -> object.put("held", why));
    outlook.deprecation().ifPresent(message -> object.put("deprecated", message));
    list().moved().ifPresent(path -> object.put("moved", path));
    link().ifPresent(link -> object.put("compare", link));
    if (project.wholeRepository()) {
      object.put("modules", folders());
    }
    return object;
  }

  /**
   * The page that compares what is in use with what an update would take, or else with the latest.
   */
  Optional<String> link() {
    return list().dependency().source() != null
        ? Optional.empty()
        : CompareLinks.ofUpdate(
            list().dependency().name(),
            list().dependency().shortVersion(),
            outlook.allowed().or(outlook::latest).orElse(null));
  }

  private VersionList list() {
    return outlook.list();
  }

  /** Those of the modules that have this version. */
  private List<String> folders() {
    return project.modules().usesOf(list().dependency().name()).stream()
        .filter(use -> use.gets().equals(list().dependency().version()))
        .map(use -> project.display(use.dir()))
        .toList();
  }

  private String notes() {
    List<String> notes = new ArrayList<>();
    if (project.modules().versionsOf(list().dependency().name()).size() > 1) {
      notes.add("in " + Words.some(folders()));
    }
    if (!list().dependency().direct()) {
      notes.add("indirect");
    }
    notes.addAll(outlook.whyNotNewest(path -> path));
    notes.addAll(outlook.warnings());
    return String.join(", ", notes);
  }
}
