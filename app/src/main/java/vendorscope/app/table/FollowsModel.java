package vendorscope.app.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.vulnerabilities.VulnerabilitiesModel;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.NewImports;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;

/** What follows from the pending changes, as a few points. */
public final class FollowsModel {
  /** A headline, and a line that says which. */
  record Point(String headline, String detail, Tone tone) {}

  /** Comparing two versions' code takes a second or so. */
  private static final int MOST_COMPARED = 20;

  private final ProjectModel opened;
  private final PendingChanges pending;
  private final PreviewModel preview;
  private final FindingsModel findings;
  private final VulnerabilitiesModel vulnerabilities;
  private final JobSlot comparing;
  private final ReadOnlyObjectWrapper<List<Point>> points = new ReadOnlyObjectWrapper<>(List.of());
  private Optional<Point> uses = Optional.empty();

  public FollowsModel(
      ProjectModel opened,
      PendingChanges pending,
      PreviewModel preview,
      FindingsModel findings,
      VulnerabilitiesModel vulnerabilities,
      Jobs jobs) {
    this.vulnerabilities = vulnerabilities;
    this.opened = opened;
    this.pending = pending;
    this.preview = preview;
    this.findings = findings;
    comparing = jobs.slot();
    preview.view().addListener((property, old, now) -> compare());
    for (ObservableValue<?> source :
        List.of(
            pending.changes(),
            preview.notes(),
            preview.problem(),
            preview.known(),
            preview.job().running(),
            findings.stage(),
            findings.all(),
            findings.verdict(),
            vulnerabilities.shown())) {
      source.addListener((property, old, now) -> publish());
    }
    compare();
  }

  /** None while nothing is pending. */
  ReadOnlyObjectProperty<List<Point>> points() {
    return points.getReadOnlyProperty();
  }

  private Optional<Delta> delta() {
    return preview
        .view()
        .get()
        .filter(view -> view.comparison() == null)
        .map(PreviewModel.View::delta);
  }

  private void publish() {
    if (!pending.any().getValue()) {
      points.set(List.of());
      return;
    }
    if (!preview.problem().get().isEmpty()) {
      points.set(
          List.of(
              new Point(
                  "These changes cannot be made",
                  ErrorLog.words(preview.problem().get().orElseThrow()),
                  Tone.MISSING)));
      return;
    }
    List<Point> all =
        new ArrayList<>(
            delta().filter(delta -> preview.known().get()).map(this::moves).orElse(List.of()));
    if (!preview.known().get()) {
      all.add(
          new Point(preview.job().running().get() ? "Checking…" : "Not checked", "", Tone.GROUP));
    } else if (all.isEmpty()) {
      all.add(new Point("Nothing else changes", "", Tone.DEPENDENCY));
    }
    preview.notes().get().stream()
        .filter(note -> note.kind() == Note.Kind.GO_LINE)
        .findFirst()
        .ifPresent(note -> all.add(new Point("The go line changes", note.text(), Tone.DUPLICATE)));
    preview.notes().get().stream()
        .filter(note -> note.kind() == Note.Kind.HELD_BACK)
        .findFirst()
        .ifPresent(
            note -> all.add(new Point("Held back", String.join("; ", note.items()), Tone.PINNED)));
    delta()
        .filter(delta -> preview.known().get())
        .map(NewImports::sentences)
        .filter(lines -> !lines.isEmpty())
        .ifPresent(
            lines -> all.add(new Point("New imports", String.join(" ", lines), Tone.DUPLICATE)));
    vulnerabilities
        .shown()
        .get()
        .map(VulnerabilitiesModel.Result::effect)
        .filter(effect -> preview.known().get())
        .ifPresent(
            effect -> {
              if (!effect.brought().isEmpty()) {
                all.add(
                    new Point(
                        Effect.count(effect.brought()) + " brought in",
                        Scan.ids(effect.brought()),
                        Tone.MISSING));
              }
              if (!effect.fixed().isEmpty()) {
                all.add(
                    new Point(
                        Effect.count(effect.fixed()) + " fixed",
                        Scan.ids(effect.fixed()),
                        Tone.PENDING));
              }
            });
    some(findings.caused(), "new finding", "", Tone.DUPLICATE).ifPresent(all::add);
    some(findings.mended(), "finding", " gone", Tone.PENDING).ifPresent(all::add);
    uses.filter(point -> preview.known().get()).ifPresent(all::add);
    all.add(
        findings
            .verdict()
            .get()
            .map(
                verdict ->
                    verdict.builds()
                        ? new Point("It builds", "", Tone.PENDING)
                        : new Point(
                            "It does not build", "The errors are under Findings", Tone.MISSING))
            .orElse(new Point("Not built yet", "Use Check build to be sure", Tone.DEPENDENCY)));
    points.set(all);
  }

  private List<Point> moves(Delta delta) {
    Set<String> named = pending.marks().keySet();
    return delta.moves().stream()
        .filter(move -> !named.contains(move.name()))
        .collect(Collectors.groupingBy(Delta.Move::verb, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            entry ->
                new Point(
                    (entry.getValue().size() == 1
                            ? "1 other is "
                            : entry.getValue().size() + " others are ")
                        + entry.getKey(),
                    entry.getValue().stream()
                        .map(move -> Labels.brief(move.name()))
                        .collect(Collectors.joining(", ")),
                    Tone.DEPENDENCY))
        .toList();
  }

  private static Optional<Point> some(List<Finding> found, String noun, String rest, Tone tone) {
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Point(
                Words.count(found.size(), noun) + rest,
                found.stream()
                    .map(each -> each.title() + ": " + each.summary())
                    .collect(Collectors.joining("; ")),
                tone));
  }

  /** Looks for uses of what the moving versions change. */
  private void compare() {
    comparing.cancel();
    uses = Optional.empty();
    publish();
    Project project = opened.project();
    delta()
        .ifPresent(
            delta -> {
              List<Dependency> moving =
                  delta.moves().stream()
                      .filter(move -> move.from() != null)
                      .flatMap(move -> delta.after().dependency(move.name()).stream())
                      .filter(after -> after.source() == null && after.shortVersion() != null)
                      .sorted(Comparator.comparing(after -> !after.direct()))
                      .toList();
              if (!moving.isEmpty()) {
                comparing.start(
                    "",
                    opened.withCatalog(
                        catalog ->
                            moving.stream()
                                .limit(MOST_COMPARED)
                                .map(
                                    after ->
                                        ApiHint.of(
                                            catalog,
                                            project.dependency(after.name()).orElseThrow(),
                                            requireNonNull(
                                                requireNonNullElse(
                                                    after.revision() == null
                                                            || project.tool() == Tool.MODULES
                                                        ? after.version()
                                                        : after.revision(),
                                                    after.shortVersion()))))
                                .toList()),
                    hints -> show(broken(project, hints, moving.size())),
                    failure ->
                        show(
                            new Point(
                                "The APIs could not be compared",
                                ErrorLog.words(failure),
                                Tone.GROUP)));
              }
            });
  }

  private void show(Point point) {
    uses = Optional.of(point);
    publish();
  }

  private static Point broken(Project project, List<ApiHint> hints, int moving) {
    List<String> places =
        hints.stream()
            .flatMap(hint -> hint.items().stream())
            .filter(ApiHint.Item::hurts)
            .flatMap(item -> item.uses().stream())
            .map(use -> project.display(use.file()) + ":" + use.line())
            .distinct()
            .toList();
    if (!places.isEmpty()) {
      return new Point(
          Words.count(places.size(), "use") + " may break",
          String.join(", ", places),
          hints.stream().anyMatch(hint -> hint.summary().kind() == ApiHint.Summary.Kind.BREAKS)
              ? Tone.MISSING
              : Tone.DEPENDENCY);
    }
    long read =
        hints.stream()
            .filter(hint -> hint.summary().kind() == ApiHint.Summary.Kind.COMPATIBLE)
            .count();
    return new Point(
        "No used API breaks",
        read < moving ? "In the " + read + " of " + moving + " that were compared in full" : "",
        Tone.DEPENDENCY);
  }
}
