package vendorscope.app.cli;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.library.CompareLinks;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.version.VersionList;

/**
 * One line of {@code outdated}.
 *
 * @param choice what the terms make of it, where there are any
 */
record OutdatedRow(Project project, VersionList list, Optional<Choices.Choice> choice) {
  /** The direct ones first. */
  static final Comparator<OutdatedRow> ORDER =
      Comparator.comparing((OutdatedRow row) -> !row.list.dependency().direct())
          .thenComparing(row -> row.list.dependency().name());

  String[] cells() {
    return new String[] {
      list.dependency().name(),
      Objects.requireNonNullElse(list.dependency().shortVersion(), "-"),
      allowed().orElse("-"),
      latest().orElse("-"),
      list.dateInUse().map(Words::age).orElse("-"),
      notes()
    };
  }

  Map<String, Object> json() {
    Map<String, Object> object =
        JsonText.object(
            "name",
            list.dependency().name(),
            "version",
            list.dependency().shortVersion(),
            "allowed",
            allowed().orElse(null),
            "latest",
            latest().orElse(null),
            "majors",
            list.majors(),
            "pinned",
            list.dependency().pinned(),
            "warnings",
            list.warnings(),
            "direct",
            list.dependency().direct(),
            "date",
            list.dateInUse().map(Instant::toString).orElse(null));
    held().ifPresent(why -> object.put("held", why));
    deprecation().ifPresent(message -> object.put("deprecated", message));
    list.moved().ifPresent(path -> object.put("moved", path));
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
    return list.dependency().source() != null
        ? Optional.empty()
        : CompareLinks.ofUpdate(
            list.dependency().name(),
            list.dependency().shortVersion(),
            allowed().or(this::latest).orElse(null));
  }

  private Optional<String> allowed() {
    return choice.isPresent()
        ? choice.map(Choices.Choice::version)
        : list.upgrades().stream().findFirst().map(VersionList.Row::name);
  }

  private Optional<String> latest() {
    return list.latest().map(VersionList.Row::name);
  }

  private Optional<String> held() {
    return choice
        .map(Choices.Choice::held)
        .filter(why -> !why.isEmpty())
        .or(
            () ->
                list.latest()
                    .filter(row -> !row.needsGo().isEmpty())
                    .map(row -> row.name() + " needs Go " + row.needsGo()));
  }

  private Optional<String> deprecation() {
    return Optional.of(list.deprecated().replaceAll("\\s+", " "))
        .filter(message -> !message.isEmpty());
  }

  /** Those of the modules that have this version. */
  private List<String> folders() {
    return project.modules().usesOf(list.dependency().name()).stream()
        .filter(use -> use.gets().equals(list.dependency().version()))
        .map(use -> project.display(use.dir()))
        .toList();
  }

  private String notes() {
    List<String> notes = new ArrayList<>();
    if (project.modules().versionsOf(list.dependency().name()).size() > 1) {
      notes.add("in " + Words.some(folders()));
    }
    if (!list.dependency().direct()) {
      notes.add("indirect");
    }
    if (list.dependency().pinned()) {
      notes.add("pinned");
    }
    held().ifPresent(notes::add);
    list.rows().stream()
        .filter(row -> allowed().equals(Optional.of(row.name())) && !row.raisesGo().isEmpty())
        .forEach(row -> notes.add(VersionList.Mark.RAISES_GO.text(row)));
    list.rows().stream()
        .filter(row -> row.current() && !row.retracted().isEmpty())
        .forEach(row -> notes.add("retracted"));
    list.majors().forEach(major -> notes.add("newer major " + major));
    list.moved().ifPresent(path -> notes.add("moved to " + path));
    deprecation().ifPresent(message -> notes.add("deprecated: " + message));
    return String.join(", ", notes);
  }
}
