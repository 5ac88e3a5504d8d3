package vendorscope.app.commit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.history.Committer;
import vendorscope.internal.history.SavedFiles;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;

/** Save and commit: what the commit would take, its message, and how far it has come. */
public final class CommitModel {
  private final ProjectModel opened;
  private final Messages messages;
  private final JobSlot finding;
  private final JobSlot job;
  private final Problem problem = new Problem();
  private final ReadOnlyBooleanWrapper available = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<Step> step = new ReadOnlyObjectWrapper<>(Step.ASKING);
  private final ReadOnlyObjectWrapper<Optional<Committer.Outlook>> outlook =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final StringProperty message = new SimpleStringProperty("");
  private String proposed = "";
  private @Nullable Asked asked;

  /** The ordinary save. It runs one of the two when it ends, and shows its own failure. */
  public interface Save {
    void run(Runnable saved, Runnable failed);
  }

  enum Step {
    /** Git is being asked what a commit would come to, or has said that none can be made. */
    ASKING,
    READY,
    SAVING,
    COMMITTING,
    /** The save stands, and the commit has failed or was cancelled. */
    SAVED
  }

  private record Asked(Committer committer, SavedFiles files, Committer.Outlook outlook) {}

  public CommitModel(ProjectModel opened, Jobs jobs, Messages messages) {
    this.opened = opened;
    this.messages = messages;
    finding = jobs.slot();
    job = jobs.waitingSlot();
    opened.graph().addListener((property, old, now) -> findGit());
    findGit();
  }

  /** False without git or a repository. */
  public ReadOnlyBooleanProperty available() {
    return available.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<Step> step() {
    return step.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<Optional<Committer.Outlook>> outlook() {
    return outlook.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  StringProperty message() {
    return message;
  }

  JobSlot job() {
    return job;
  }

  ObservableValue<Boolean> canCommit() {
    return Bindings.createBooleanBinding(
        () -> (step.get() == Step.READY || step.get() == Step.SAVED) && !message.get().isBlank(),
        step,
        message);
  }

  /** Asks git about a plan. What the user has made of the same proposed message stays. */
  void begin(SavePlan plan, String proposal) {
    if (!proposal.equals(proposed)) {
      proposed = proposal;
      message.set(proposal);
    }
    step.set(Step.ASKING);
    outlook.set(Optional.empty());
    problem.clear();
    Environment environment = opened.environment();
    job.start(
        "Asking git",
        progress -> ask(plan, environment, progress),
        answer -> {
          asked = answer;
          outlook.set(Optional.of(answer.outlook()));
          step.set(Step.READY);
        },
        problem::set);
  }

  /**
   * Saves, unless that is done, and commits.
   *
   * @param ended is told of the commit, or of none if the save has failed
   */
  void proceed(Save save, Consumer<Optional<Committer.Result>> ended) {
    if (step.get() == Step.SAVED) {
      commit(ended);
      return;
    }
    step.set(Step.SAVING);
    save.run(
        () -> commit(ended),
        () -> {
          step.set(Step.ASKING);
          ended.accept(Optional.empty());
        });
  }

  /** Stops git, as when a hook does not end. */
  void cancel() {
    job.cancel();
    if (step.get() == Step.COMMITTING) {
      step.set(Step.SAVED);
      problem.set(
          new ChangeException(
              "Git was stopped. If it was running a post-commit hook, the commit has been made."));
    }
  }

  /** Says whether the sheet may go, which it may not while files are saved or committed. */
  boolean dismiss() {
    return step.get() != Step.SAVING && step.get() != Step.COMMITTING && job.giveUp();
  }

  private void commit(Consumer<Optional<Committer.Result>> ended) {
    Asked about = requireNonNull(asked);
    String text = message.get();
    problem.clear();
    step.set(Step.COMMITTING);
    job.start(
        "Committing",
        progress -> about.committer().commit(about.files(), text, progress),
        result -> {
          step.set(Step.ASKING);
          proposed = "";
          messages.news().set(news(result));
          ended.accept(Optional.of(result));
        },
        failure -> {
          step.set(Step.SAVED);
          problem.set(failure);
        });
  }

  private void findGit() {
    Path root = opened.project().root();
    Environment environment = opened.environment();
    finding.start(
        "Looking for git",
        progress -> Committer.of(root, environment).isPresent(),
        available::set,
        messages::fail);
  }

  private static Asked ask(SavePlan plan, Environment environment, Progress progress) {
    Committer committer =
        Committer.of(plan.project().root(), environment)
            .orElseThrow(
                () ->
                    new ChangeException("The git repository, or git itself, is no longer there."));
    SavedFiles files = SavedFiles.of(plan);
    return new Asked(committer, files, committer.outlook(files, progress));
  }

  private static String news(Committer.Result result) {
    return result
        .id()
        .map(
            id ->
                "Saved, and committed "
                    + Words.count(result.files(), "file")
                    + " as "
                    + Versions.shorten(id)
                    + ".")
        .orElse("Saved. The files are as in the last commit, so there was nothing to commit.");
  }
}
