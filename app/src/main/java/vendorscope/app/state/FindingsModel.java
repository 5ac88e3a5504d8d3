package vendorscope.app.state;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.Trial;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.BuildFindings;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.Marks;

/**
 * The findings of the open project: those that reading gives, as they come, and those of the last
 * Check build.
 */
public final class FindingsModel {
  private final Session session;
  private final JobSlot checking;
  private final JobSlot building;
  private final ReadOnlyObjectWrapper<List<FindingGroup>> groups =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<List<String>> gaps = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyStringWrapper verdict = new ReadOnlyStringWrapper("");
  private final StringProperty chosen = new SimpleStringProperty("");
  private List<Finding> read = List.of();
  private List<Finding> built = List.of();
  private @Nullable ImportGraph checked;

  FindingsModel(Session session) {
    this.session = session;
    checking = session.slot();
    building = session.slot();
    session
        .graph()
        .addListener(
            (property, old, now) -> {
              checking.cancel();
              read = List.of();
              forgetBuild();
            });
    session.pending().changes().addListener((property, old, now) -> forgetBuild());
  }

  public JobSlot checking() {
    return checking;
  }

  public JobSlot building() {
    return building;
  }

  /** The worst first. */
  public ReadOnlyObjectProperty<List<FindingGroup>> groups() {
    return groups.getReadOnlyProperty();
  }

  /** What could not be looked at. */
  public ReadOnlyObjectProperty<List<String>> gaps() {
    return gaps.getReadOnlyProperty();
  }

  /** How the last Check build ended; "" if there was none for this state of the project. */
  public ReadOnlyStringProperty verdict() {
    return verdict.getReadOnlyProperty();
  }

  /** The key of the group that was picked from the list, or "". Any other selection clears it. */
  public StringProperty chosen() {
    return chosen;
  }

  public List<Finding> all() {
    return groups.get().stream()
        .flatMap(group -> group.findings().stream())
        .sorted(Finding.WORST_FIRST)
        .toList();
  }

  /** The group that was picked; else those that concern what is selected. */
  public List<FindingGroup> concerning(Optional<Subject> selection) {
    Set<GoPackage> selected =
        selection
            .filter(subject -> subject.kind() != Subject.Kind.GROUP)
            .map(subject -> Set.copyOf(subject.packages()))
            .orElse(Set.of());
    return groups.get().stream()
        .filter(
            group ->
                !chosen.get().isEmpty()
                    ? group.key().equals(chosen.get())
                    : group.packages().stream().anyMatch(selected::contains)
                        || selection
                            .filter(
                                subject ->
                                    !subject.own()
                                        && subject.owner().equals(group.worst().library()))
                            .isPresent())
        .toList();
  }

  /**
   * Starts reading, unless this state of the project has been read. Called once its graph is on
   * screen.
   */
  public void start() {
    ImportGraph graph = session.graph().get();
    if (graph.equals(checked)) {
      return;
    }
    checked = graph;
    if (session.manifestUnread()) {
      gaps.set(List.of("Nothing is checked until the manifest can be read."));
      return;
    }
    checking.start(
        "Checking",
        progress ->
            Checker.check(
                graph,
                session.environment(),
                progress,
                soFar -> checking.deliver(progress, () -> show(soFar))),
        this::show,
        why -> gaps.set(List.of(why)));
  }

  /** Compiles the project with its pending changes. */
  public void checkBuild() {
    Project project = session.project();
    List<Change> changes = session.pending().changes().get();
    verdict.set("");
    building.start(
        "Building",
        progress ->
            Trial.of(
                project,
                session.environment(),
                changes,
                changes.isEmpty()
                    ? Trial.Depth.building(project.target())
                    : Trial.Depth.BUILD_WITH_TESTS,
                progress),
        trial -> {
          built = BuildFindings.of(trial.delta().after(), trial.errors());
          String what = changes.isEmpty() ? "The project" : "With the unsaved changes, the project";
          publish();
          verdict.set(
              what
                  + (built.isEmpty()
                      ? " builds."
                      : " does not build: " + Words.count(built.size(), "error") + "."));
        },
        session.error()::set);
  }

  /** What to mark on the graph. Duplicates and missing packages have badges of their own. */
  public List<Marks.Flag> flags() {
    return groups.get().stream()
        .filter(group -> !cured(group))
        .map(FindingGroup::worst)
        .filter(
            each ->
                each.severity() != Severity.NOTE
                    && each.accepted() == null
                    && !each.kind().is(FindingKind.Trait.HAS_BADGE))
        .map(
            each ->
                new Marks.Flag(
                    each.title().toLowerCase(Locale.ROOT),
                    each.severity() == Severity.ERROR ? Card.Tone.MISSING : Card.Tone.DUPLICATE,
                    each.packages(),
                    each.packages().stream().map(GoPackage::copy).distinct().count() == 2))
        .toList();
  }

  /** Whether the graph on show previews a change that leaves one of a group's copies. */
  private boolean cured(FindingGroup group) {
    return group.ofCopies()
        && !session.graph().get().duplicates().among(group.packages()).isEmpty()
        && session.outlook().graph().duplicates().among(group.packages()).isEmpty();
  }

  private void show(Checker.Report report) {
    read = report.findings();
    gaps.set(report.gaps());
    publish();
  }

  private void forgetBuild() {
    building.cancel();
    built = List.of();
    verdict.set("");
    publish();
  }

  private void publish() {
    groups.set(
        FindingGroup.of(
            built.isEmpty()
                ? read
                : Checker.ordered(
                    session.project(), Stream.concat(built.stream(), read.stream()).toList())));
  }
}
