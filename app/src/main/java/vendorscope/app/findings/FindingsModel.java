package vendorscope.app.findings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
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
import vendorscope.internal.graph.Tone;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.paint.Marks;

/**
 * The findings of the open project: those that reading gives, as they come, and those of the last
 * Check build.
 */
public final class FindingsModel {
  /** How a build ended. */
  public record Verdict(boolean builds, String text) {}

  private final ProjectModel opened;
  private final Selection selection;
  private final PendingChanges pending;
  private final PreviewModel preview;
  private final Messages messages;

  private final JobSlot checking;
  private final JobSlot building;
  private final ReadOnlyObjectWrapper<List<FindingGroup>> groups =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<List<String>> gaps = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<Verdict>> verdict =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private List<Finding> read = List.of();
  private List<Finding> built = List.of();
  private @Nullable ImportGraph checked;

  public FindingsModel(
      ProjectModel opened,
      Selection selection,
      PendingChanges pending,
      PreviewModel preview,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.selection = selection;
    this.pending = pending;
    this.preview = preview;
    this.messages = messages;
    checking = jobs.slot();
    building = jobs.slot();
    opened
        .graph()
        .addListener(
            (property, old, now) -> {
              checking.cancel();
              read = List.of();
              forgetBuild();
            });
    pending.changes().addListener((property, old, now) -> forgetBuild());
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

  /** How the last Check build ended; empty if there was none for this state of the project. */
  public ReadOnlyObjectProperty<Optional<Verdict>> verdict() {
    return verdict.getReadOnlyProperty();
  }

  public List<Finding> all() {
    return groups.get().stream()
        .flatMap(group -> group.findings().stream())
        .sorted(Finding.WORST_FIRST)
        .toList();
  }

  /** The group that was picked; else those that concern what is selected. */
  public List<FindingGroup> concerningSelection() {
    Optional<Subject> chosen = selection.subject().get();
    Set<GoPackage> selected =
        chosen
            .filter(subject -> subject.kind() != Subject.Kind.GROUP)
            .map(subject -> Set.copyOf(subject.packages()))
            .orElse(Set.of());
    return groups.get().stream()
        .filter(
            group ->
                !selection.finding().get().isEmpty()
                    ? group.key().equals(selection.finding().get())
                    : group.packages().stream().anyMatch(selected::contains)
                        || chosen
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
    ImportGraph graph = opened.graph().get();
    if (graph.equals(checked)) {
      return;
    }
    checked = graph;
    OpenProject project = opened.current();
    if (opened.manifestUnread()) {
      gaps.set(List.of("Nothing is checked until the manifest can be read."));
      return;
    }
    checking.start(
        "Checking",
        progress -> project.check(progress, soFar -> checking.deliver(progress, () -> show(soFar))),
        this::show,
        why -> gaps.set(List.of(why)));
  }

  /** Compiles the project with its pending changes. */
  public void checkBuild() {
    Project project = opened.project();
    List<Change> changes = pending.changes().get();
    verdict.set(Optional.empty());
    building.start(
        "Building",
        progress ->
            Trial.of(
                project,
                opened.environment(),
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
              Optional.of(
                  new Verdict(
                      built.isEmpty(),
                      what
                          + (built.isEmpty()
                              ? " builds."
                              : " does not build: " + Words.count(built.size(), "error") + "."))));
        },
        messages.error()::set);
  }

  /** The findings and the changes to mark on the graph. */
  public ObservableValue<Marks> marks() {
    return Bindings.createObjectBinding(
        () -> new Marks(preview.marks(), flags()), pending.changes(), preview.view(), groups);
  }

  /** What to mark on the graph. Duplicates and missing packages have badges of their own. */
  private List<Marks.Flag> flags() {
    return groups.get().stream()
        .filter(group -> !fixedByPreview(group))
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
                    each.severity() == Severity.ERROR ? Tone.MISSING : Tone.DUPLICATE,
                    each.packages(),
                    each.packages().stream().map(GoPackage::copy).distinct().count() == 2))
        .toList();
  }

  /** Whether the graph on show previews a change that leaves one of a group's copies. */
  private boolean fixedByPreview(FindingGroup group) {
    return group.ofCopies()
        && !opened.graph().get().duplicates().among(group.packages()).isEmpty()
        && preview.graph().duplicates().among(group.packages()).isEmpty();
  }

  private void show(Checker.Report report) {
    read = report.findings();
    gaps.set(report.gaps());
    publish();
  }

  private void forgetBuild() {
    building.cancel();
    built = List.of();
    verdict.set(Optional.empty());
    publish();
  }

  private void publish() {
    groups.set(
        FindingGroup.of(
            built.isEmpty()
                ? read
                : Checker.ordered(
                    opened.project(), Stream.concat(built.stream(), read.stream()).toList())));
  }
}
