package vendorscope.app.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.app.vulnerabilities.VulnerabilitiesModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.PendingRules;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.view.paint.Marks;

/**
 * The findings on show: those that reading gives, as they come, the vulnerabilities, and those of
 * the last Check build. With pending changes, they are those that the project would have after
 * saving.
 */
public final class FindingsModel {
  /** How a build ended. */
  public record Verdict(BuildCheck check, String text) {
    public boolean builds() {
      return check.builds();
    }
  }

  /** How far the checks are. Until they are done, a lack of findings means nothing. */
  public enum Stage {
    CHECKING,
    DONE,
    STOPPED
  }

  private final ProjectModel opened;
  private final Selection selection;
  private final PendingChanges pending;
  private final PreviewModel preview;
  private final VulnerabilitiesModel vulnerabilities;
  private final Messages messages;
  private final JobSlot checking;
  private final JobSlot building;
  private final JobSlot judging;
  private final ReadOnlyObjectWrapper<List<Finding>> all = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<List<String>> gaps = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Stage> stage = new ReadOnlyObjectWrapper<>(Stage.CHECKING);
  private final ReadOnlyObjectWrapper<Optional<Verdict>> verdict =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObservableValue<Marks> marks;
  private Checker.Report saved = new Checker.Report(List.of(), List.of());
  private Stage savedStage = Stage.CHECKING;
  private List<Finding> built = List.of();
  private PendingRules ruled = PendingRules.NONE;
  private @Nullable ImportGraph checked;

  public FindingsModel(
      ProjectModel opened,
      Selection selection,
      PendingChanges pending,
      PreviewModel preview,
      VulnerabilitiesModel vulnerabilities,
      Messages messages,
      Jobs jobs) {
    this.vulnerabilities = vulnerabilities;
    this.opened = opened;
    this.selection = selection;
    this.pending = pending;
    this.preview = preview;
    this.messages = messages;
    checking = jobs.slot();
    building = jobs.slot();
    judging = jobs.slot();
    marks =
        Bindings.createObjectBinding(
            () ->
                Marks.of(
                    Marks.coloured(
                        preview.marks(),
                        preview.comparison().isEmpty(),
                        preview.changes().comparison().get()),
                    preview.comparison().isEmpty(),
                    all.get()),
            pending.changes(),
            preview.view(),
            preview.changes().comparison(),
            all);
    opened
        .graph()
        .addListener(
            (property, old, now) -> {
              checking.cancel();
              saved = new Checker.Report(List.of(), List.of());
              savedStage = Stage.CHECKING;
              ruled = PendingRules.NONE;
              judge();
              forgetBuild();
            });
    pending
        .changes()
        .addListener(
            (property, old, now) -> {
              if (!PendingRules.among(old).equals(PendingRules.among(now))) {
                judge();
              }
              forgetBuild();
            });
    vulnerabilities.findings().addListener((property, old, now) -> publish());
    preview.findingsAfter().addListener((property, old, now) -> publish());
    preview.job().running().addListener((property, old, now) -> publish());
  }

  public JobSlot checking() {
    return checking;
  }

  public JobSlot building() {
    return building;
  }

  /** The worst first. */
  public ReadOnlyObjectProperty<List<Finding>> all() {
    return all.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Stage> stage() {
    return stage.getReadOnlyProperty();
  }

  /** What could not be looked at. */
  public ReadOnlyObjectProperty<List<String>> gaps() {
    return gaps.getReadOnlyProperty();
  }

  /** How the last Check build ended; empty if there was none for this state of the project. */
  public ReadOnlyObjectProperty<Optional<Verdict>> verdict() {
    return verdict.getReadOnlyProperty();
  }

  /** The findings and the changes to mark on the map and the graph. */
  public ObservableValue<Marks> marks() {
    return marks;
  }

  /** Those that have not been accepted, which is what every count counts. */
  public List<Finding> open() {
    return withoutAccepted(all.get());
  }

  /** Whether there are pending changes that could not be tried, or have not been yet. */
  boolean behind() {
    return !preview.known().get();
  }

  /** The findings that saving would remove, once that is known. */
  public List<Finding> mended() {
    return lacking(saved.findings(), afterSaving());
  }

  /** The findings that saving would add. */
  public List<Finding> caused() {
    return savedStage == Stage.DONE ? lacking(afterSaving(), saved.findings()) : List.of();
  }

  /** The finding that was picked, then the others that concern what is selected. */
  public List<Finding> concerningSelection() {
    Optional<Subject> chosen =
        selection.subject().get().filter(subject -> subject.kind() != Subject.Kind.GROUP);
    Set<GoPackage> selected =
        chosen.map(subject -> Set.copyOf(subject.packages())).orElse(Set.of());
    Predicate<Finding> picked = each -> each.key().equals(selection.finding().get());
    Optional<String> owner = chosen.filter(subject -> !subject.own()).map(Subject::owner);
    Predicate<Finding> concerned =
        each ->
            owner.equals(Optional.of(each.library()))
                || each.packages().stream().anyMatch(selected::contains);
    return all.get().stream()
        .filter(picked.or(concerned))
        .sorted(Comparator.comparing(each -> !picked.test(each)))
        .toList();
  }

  /** Selects what a finding is about, and puts it first in the inspector. */
  public void pick(Finding finding) {
    selection.select(subjectOf(finding).orElse(null));
    selection.finding().set(finding.key());
  }

  /** The part of the graph that explains a finding, if it is about loaded packages. */
  Optional<Focus> focusOf(Finding finding) {
    return subjectOf(finding)
        .filter(subject -> !subject.packages().isEmpty())
        .map(
            subject ->
                subject.kind() == Subject.Kind.FOLDER
                    ? Focus.around(subject, 1, 0)
                    : Focus.pathsTo(subject));
  }

  FindingGroup groupOf(Finding finding) {
    return FindingGroup.of(all.get()).stream()
        .filter(group -> group.findings().contains(finding))
        .findFirst()
        .orElse(new FindingGroup("", List.of(finding)));
  }

  /**
   * Starts reading, unless this state of the project has been read. Called once it is on screen.
   */
  public void start() {
    if (!opened.graph().get().equals(checked)) {
      checkAgain();
    }
  }

  void checkAgain() {
    checked = opened.graph().get();
    OpenProject project = opened.current();
    if (opened.manifestUnread()) {
      show(
          new Checker.Report(
              List.of(), List.of("Nothing is checked until the manifest can be read.")),
          Stage.STOPPED);
      return;
    }
    show(saved, Stage.CHECKING);
    checking.start(
        "Checking",
        progress ->
            project.check(
                progress, soFar -> checking.deliver(progress, () -> show(soFar, Stage.CHECKING))),
        report -> show(report, Stage.DONE),
        this::stopAt);
  }

  private void stopAt(Throwable failure) {
    show(new Checker.Report(saved.findings(), List.of(ErrorLog.words(failure))), Stage.STOPPED);
  }

  void stopChecking() {
    checking.cancel();
    show(saved, Stage.STOPPED);
  }

  /** Compiles the project with its pending changes. */
  public void checkBuild() {
    Proposal proposal = preview.proposal();
    List<Finding> known = preview.findingsAfter().get().orElse(saved).findings();
    verdict.set(Optional.empty());
    building.start(
        "Building",
        progress -> proposal.checkBuild(known, progress),
        check -> {
          built = check.findings();
          String what =
              proposal.changes().isEmpty()
                  ? "The project"
                  : "With the unsaved changes, the project";
          publish();
          verdict.set(
              Optional.of(
                  new Verdict(check, what + (check.builds() ? " builds." : " does not build."))));
        },
        AwaitingGo.resumable(messages::fail, this::checkBuild));
  }

  private Optional<Subject> subjectOf(Finding finding) {
    ImportGraph graph = preview.graph();
    List<GoPackage> packages =
        finding.packages().stream()
            .map(each -> graph.project().packages().get(each.id()))
            .filter(Objects::nonNull)
            .toList();
    Optional<Subject> duplicate =
        graph.duplicates().among(packages).stream()
            .filter(
                each ->
                    finding.kind().is(FindingKind.Trait.OF_COPIES)
                        && each.name().equals(finding.library()))
            .findFirst()
            .map(Subject::of);
    if (duplicate.isPresent()) {
      return duplicate;
    }
    if (packages.isEmpty()) {
      return graph
          .project()
          .dependency(finding.library())
          .map(each -> Subject.dependency(graph.project(), each.name()));
    }
    GoPackage first = packages.get(0);
    return Optional.of(
        first.origin() == Origin.LOCAL
                || packages.stream().map(each -> each.copy().name()).distinct().count() > 1
            ? new Subject(Subject.Kind.FOLDER, first.path(), first.copy(), packages)
            : Subject.dependency(graph.project(), first.copy().name()));
  }

  /** Until the changes have been tried, only what they do to vendorscope.yaml is known. */
  private List<Finding> afterSaving() {
    return preview
        .findingsAfter()
        .get()
        .map(Checker.Report::findings)
        .orElseGet(() -> marked(ruled.over(saved.findings())));
  }

  /** The worst first, with those marked that are accepted or are about to be. */
  private List<Finding> marked(List<Finding> findings) {
    return Checker.ordered(opened.project(), findings, pending.changes().get());
  }

  private static List<Finding> lacking(List<Finding> these, List<Finding> those) {
    return withoutAccepted(these).stream()
        .filter(
            each ->
                withoutAccepted(those).stream()
                    .noneMatch(
                        other ->
                            other.kind() == each.kind() && other.subject().equals(each.subject())))
        .toList();
  }

  private static List<Finding> withoutAccepted(List<Finding> findings) {
    return findings.stream().filter(each -> each.accepted() == null).toList();
  }

  private void show(Checker.Report report, Stage reached) {
    saved = report;
    savedStage = reached;
    publish();
  }

  /** Checks the project against its rules as they would be saved. */
  private void judge() {
    Project project = opened.project();
    List<Change> changes = PendingRules.among(pending.changes().get());
    if (changes.isEmpty()) {
      judging.cancel();
      ruled = PendingRules.NONE;
      return;
    }
    judging.start(
        "Checking the rules",
        progress -> PendingRules.of(project, changes, opened.environment(), progress),
        this::judged,
        failure -> {
          judged(PendingRules.NONE);
          messages.fail(failure);
        });
  }

  private void judged(PendingRules now) {
    ruled = now;
    publish();
  }

  private void forgetBuild() {
    building.cancel();
    built = List.of();
    verdict.set(Optional.empty());
    publish();
  }

  private void publish() {
    Optional<Checker.Report> after = preview.findingsAfter().get();
    Checker.Report report = after.orElse(saved);
    stage.set(Stage.CHECKING);
    gaps.set(report.gaps());
    all.set(
        marked(
            Stream.of(
                    built,
                    after.isPresent() ? report.findings() : ruled.over(saved.findings()),
                    vulnerabilities.findings().get())
                .flatMap(List::stream)
                .toList()));
    stage.set(
        after.isPresent()
            ? Stage.DONE
            : preview.job().running().get() || judging.running().get()
                ? Stage.CHECKING
                : savedStage);
  }
}
