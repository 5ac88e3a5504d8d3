package vendorscope.app.vulnerabilities;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.finding.Cures;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.vulnerability.Calls;
import vendorscope.internal.vulnerability.Component;
import vendorscope.internal.vulnerability.Database;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * The known vulnerabilities of the project, as it would be after saving. Nothing is fetched or
 * matched until the user asks.
 */
public final class VulnerabilitiesModel {
  /**
   * A scan of the project on show.
   *
   * @param findings not yet marked as accepted
   * @param effect that of the pending changes
   */
  public record Result(Scan scan, List<Finding> findings, Effect effect) {}

  private final ProjectModel opened;
  private final PendingChanges pending;
  private final PreviewModel preview;
  private final FactsModel facts;
  private final Messages messages;
  private final JobSlot job;
  private final JobSlot following;
  private final ReadOnlyObjectWrapper<Optional<Result>> shown =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<List<Finding>> findings =
      new ReadOnlyObjectWrapper<>(List.of());
  private @Nullable Database database;
  private @Nullable Result saved;

  public VulnerabilitiesModel(
      ProjectModel opened,
      PendingChanges pending,
      PreviewModel preview,
      FactsModel facts,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    this.preview = preview;
    this.facts = facts;
    this.messages = messages;
    job = jobs.slot();
    following = jobs.slot();
    facts.delegate(
        Facts.VULNERABILITIES,
        () -> {
          if (database == null && !job.running().get()) {
            lookUp();
          }
        });
    opened.graph().addListener((property, old, now) -> matchAgain());
    preview.view().addListener((property, old, now) -> follow());
    pending.changes().addListener((property, old, now) -> publish());
    shown.addListener((property, old, now) -> publish());
  }

  /** The look-up, or the search for calls. */
  public JobSlot job() {
    return job;
  }

  /** Empty until the user has asked. */
  public ReadOnlyObjectProperty<Optional<Result>> shown() {
    return shown.getReadOnlyProperty();
  }

  /** The worst first, with those marked that are accepted or are about to be. */
  public ReadOnlyObjectProperty<List<Finding>> findings() {
    return findings.getReadOnlyProperty();
  }

  /** The copy of a dependency that the manifest governs, as it is saved. */
  public Optional<Component> governed(String dependency) {
    return Optional.ofNullable(saved).flatMap(result -> result.scan().governed(dependency));
  }

  /** Fetches the database if it has changed, and matches the project. */
  public void lookUp() {
    ImportGraph graph = opened.graph().get();
    Environment environment = opened.environment();
    job.start(
        "Looking for vulnerabilities",
        progress -> {
          DatabaseSource.Fetched fetched =
              new DatabaseSource(graph.project(), environment).fetch(progress);
          if (!fetched.warning().isEmpty()) {
            job.deliver(
                progress,
                () ->
                    messages.fail(
                        new ChangeException(
                            ChangeException.Kind.UNAVAILABLE, fetched.warning(), null)));
          }
          return scan(fetched.database(), graph, progress);
        },
        this::announce,
        messages::fail);
  }

  /** Finds out why calls cannot be looked for, if they cannot. */
  void findObstacleToCalls(Consumer<Optional<String>> then) {
    opened.examine(
        "Looking for govulncheck",
        (project, progress) -> new Calls(project.model(), opened.environment()).obstacle(),
        then);
  }

  /** Runs govulncheck on the project as it is saved. */
  public void findCalls() {
    ImportGraph graph = opened.graph().get();
    Result known = saved;
    if (known != null) {
      job.start(
          "Finding calls",
          progress ->
              result(
                  graph,
                  known.scan(),
                  new Calls(graph.project(), opened.environment()).trace(known.scan(), progress),
                  progress),
          this::announce,
          AwaitingGo.resumable(messages::fail, this::findCalls));
    }
  }

  /** Makes every fix pending that there is, and says what is left. */
  public void fixAll() {
    List<Change> raises = Cures.ofAll(findings.get());
    pending.putAll(raises);
    List<Vulnerability> open =
        findings.get().stream()
            .filter(each -> each.accepted() == null)
            .flatMap(each -> Stream.ofNullable(each.vulnerability()))
            .toList();
    List<String> pins =
        open.stream()
            .filter(
                each ->
                    each.component().kind() == Component.Kind.PINNED && each.fixed().isPresent())
            .map(each -> Labels.brief(each.dependency()))
            .distinct()
            .toList();
    List<Vulnerability> unfixed = open.stream().filter(each -> each.fixed().isEmpty()).toList();
    messages
        .news()
        .set(
            (raises.isEmpty()
                    ? "No dependency can be updated to a fixed version."
                    : "Raising " + Words.count(raises.size(), "dependency") + ".")
                + (pins.isEmpty() ? "" : " A pin holds back " + Words.some(pins) + ".")
                + (unfixed.isEmpty() ? "" : " No fix is recorded for " + Scan.ids(unfixed) + "."));
  }

  private void announce(Result result) {
    keep(result);
    messages
        .news()
        .set(
            FindingWords.vulnerabilities(
                result.scan(), Checker.ordered(opened.project(), result.findings())));
  }

  private void keep(Result result) {
    database = result.scan().database();
    preview.changes().use(database);
    saved = result;
    follow();
  }

  /**
   * After a reload the same database serves. What is called may have changed, so that is forgotten.
   */
  private void matchAgain() {
    Database known = database;
    ImportGraph graph = opened.graph().get();
    following.cancel();
    saved = null;
    shown.set(Optional.empty());
    if (known != null) {
      job.start(
          "Looking for vulnerabilities",
          progress -> scan(known, graph, progress),
          this::keep,
          failure -> {
            database = null;
            messages.fail(failure);
          });
    } else if (job.running().get()) {
      lookUp();
    }
  }

  private void follow() {
    following.cancel();
    Result before = saved;
    Optional<Project> after =
        preview
            .view()
            .get()
            .filter(view -> view.comparison() == null)
            .map(view -> view.delta().after());
    if (before == null || after.isEmpty()) {
      shown.set(Optional.ofNullable(before));
      return;
    }
    Project project = opened.project();
    following.start(
        "",
        progress ->
            result(
                new ImportGraph(after.get()),
                before.scan(),
                new Scanner(before.scan().database(), project, opened.environment(), progress)
                    .scan(after.get()),
                progress),
        result -> shown.set(Optional.of(result)),
        messages::fail);
  }

  private Result scan(Database source, ImportGraph graph, Progress progress) {
    Scan scan = new Scanner(source, graph.project(), opened.environment(), progress).scan();
    return result(graph, scan, scan, progress);
  }

  private Result result(ImportGraph graph, Scan before, Scan scan, Progress progress) {
    return new Result(
        scan,
        Checker.ofScan(graph, scan, opened.environment(), progress),
        new Effect(before, scan));
  }

  private void publish() {
    findings.set(
        shown
            .get()
            .map(
                result ->
                    Checker.ordered(opened.project(), result.findings(), pending.changes().get()))
            .orElse(List.of()));
    shown
        .get()
        .ifPresentOrElse(
            result -> facts.put(Facts.VULNERABILITIES.of(result.scan(), findings.get())),
            () -> facts.remove(Facts.VULNERABILITIES));
  }
}
