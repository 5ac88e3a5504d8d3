package vendorscope.app.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.version.UsesAtRisk;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;

/** What follows from the pending changes, as a few points. */
public final class FollowsModel {
  /** A headline, and a line that says which. */
  record Point(String headline, String detail, Tone tone) {}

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

  private void publish() {
    Optional<Throwable> problem = preview.problem().get();
    if (!pending.any().getValue()) {
      points.set(List.of());
    } else if (problem.isPresent()) {
      points.set(
          List.of(
              new Point(
                  "These changes cannot be made", ErrorLog.words(problem.get()), Tone.MISSING)));
    } else {
      List<Point> all = new ArrayList<>();
      if (preview.known().get()) {
        addKnown(all);
      } else {
        all.add(
            new Point(preview.job().running().get() ? "Checking…" : "Not checked", "", Tone.GROUP));
      }
      all.add(verdict());
      points.set(all);
    }
  }

  private void addKnown(List<Point> all) {
    Optional<Delta> delta = preview.delta();
    delta.map(this::moves).ifPresent(all::addAll);
    if (all.isEmpty()) {
      all.add(new Point("Nothing else changes", "", Tone.DEPENDENCY));
    }
    note(Note.Kind.GO_LINE)
        .ifPresent(note -> all.add(new Point("The go line changes", note.text(), Tone.DUPLICATE)));
    note(Note.Kind.HELD_BACK)
        .ifPresent(
            note -> all.add(new Point("Held back", String.join("; ", note.items()), Tone.PINNED)));
    List<String> imports = delta.map(NewImports::sentences).orElse(List.of());
    if (!imports.isEmpty()) {
      all.add(new Point("New imports", String.join(" ", imports), Tone.DUPLICATE));
    }
    Effect effect =
        vulnerabilities.shown().get().map(VulnerabilitiesModel.Result::effect).orElse(Effect.NONE);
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
              Effect.count(effect.fixed()) + " fixed", Scan.ids(effect.fixed()), Tone.PENDING));
    }
    some(findings.caused(), "new finding", "", Tone.DUPLICATE).ifPresent(all::add);
    some(findings.mended(), "finding", " gone", Tone.PENDING).ifPresent(all::add);
    uses.ifPresent(all::add);
  }

  private Optional<Note> note(Note.Kind kind) {
    return preview.notes().get().stream().filter(note -> note.kind() == kind).findFirst();
  }

  private Point verdict() {
    Optional<FindingsModel.Verdict> verdict = findings.verdict().get();
    if (verdict.isEmpty()) {
      return new Point("Not built yet", "Use Check build to be sure", Tone.DEPENDENCY);
    }
    return verdict.get().builds()
        ? new Point("It builds", "", Tone.PENDING)
        : new Point("It does not build", "The errors are under Findings", Tone.MISSING);
  }

  private List<Point> moves(Delta delta) {
    Set<String> named = pending.marks().keySet();
    Map<String, List<String>> byVerb = new TreeMap<>();
    for (Delta.Move move : delta.moves()) {
      if (!named.contains(move.name())) {
        byVerb
            .computeIfAbsent(move.verb(), verb -> new ArrayList<>())
            .add(Labels.brief(move.name()));
      }
    }
    List<Point> all = new ArrayList<>();
    byVerb.forEach(
        (verb, names) ->
            all.add(
                new Point(others(names.size()) + verb, String.join(", ", names), Tone.DEPENDENCY)));
    return all;
  }

  private static String others(int count) {
    return count == 1 ? "1 other is " : count + " others are ";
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
    List<Dependency> moving = preview.delta().map(UsesAtRisk::moving).orElse(List.of());
    if (!moving.isEmpty()) {
      comparing.start(
          "",
          opened.withCatalog(catalog -> UsesAtRisk.of(catalog, moving)),
          found -> show(broken(found)),
          why ->
              show(new Point("The APIs could not be compared", ErrorLog.words(why), Tone.GROUP)));
    }
  }

  private void show(Point point) {
    uses = Optional.of(point);
    publish();
  }

  private static Point broken(UsesAtRisk uses) {
    if (!uses.places().isEmpty()) {
      return new Point(
          Words.count(uses.places().size(), "use") + " may break",
          String.join(", ", uses.places()),
          uses.certain() ? Tone.MISSING : Tone.DEPENDENCY);
    }
    String limit =
        "In the " + uses.compatible() + " of " + uses.moving() + " that were compared in full";
    return new Point(
        "No used API breaks", uses.compatible() < uses.moving() ? limit : "", Tone.DEPENDENCY);
  }
}
