package vendorscope.app.findings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.internal.finding.RuleDraft;
import vendorscope.internal.finding.RuleTrial;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.StoredRule;

/** A rule that is being written, and how the project stands to it. */
public final class ForbidModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Selection selection;
  private final JobSlot job;
  private final Problem problem = new Problem();
  private final ReadOnlyObjectWrapper<Optional<RuleTrial>> trial =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  public ForbidModel(ProjectModel opened, PendingChanges pending, Selection selection, Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    this.selection = selection;
    job = jobs.slot();
  }

  /** The rule against what is selected, if one can name that. */
  public static Optional<StoredRule> draft(ProjectModel opened, Selection selection) {
    ImportGraph graph = opened.graph().get();
    return selection
        .subject()
        .get()
        .flatMap(subject -> RuleDraft.against(graph, subject))
        .or(
            () ->
                selection
                    .link()
                    .get()
                    .flatMap(
                        link ->
                            RuleDraft.against(graph, link.from().subject(), link.to().subject())));
  }

  Optional<StoredRule> draft() {
    return draft(opened, selection);
  }

  Project project() {
    return opened.project();
  }

  JobSlot job() {
    return job;
  }

  /** That of the last rule that has been tried, unless it has a fault. */
  ReadOnlyObjectProperty<Optional<RuleTrial>> trial() {
    return trial.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /** {@code from} has patterns with commas or spaces between them. */
  void tryOut(String deny, String from, boolean direct) {
    problem.clear();
    if (deny.isBlank()) {
      job.cancel();
      trial.set(Optional.empty());
      return;
    }
    ImportGraph graph = opened.graph().get();
    StoredRule rule =
        StoredRule.of(
            deny,
            Stream.of(from.split("[,\\s]+")).filter(word -> !word.isEmpty()).toList(),
            direct,
            List.of(),
            "");
    job.start(
        "",
        progress -> RuleTrial.of(graph, rule),
        found -> trial.set(Optional.of(found)),
        failure -> {
          trial.set(Optional.empty());
          problem.set(failure);
        });
  }

  /** Makes the rule that has been tried pending, and says whether that worked. */
  boolean forbid(String reason, boolean excepting) {
    try {
      pending.put(trial.get().orElseThrow().change(Words.joinedLines(reason), excepting));
      return true;
    } catch (InputException | ChangeException e) {
      problem.set(e);
      return false;
    }
  }
}
