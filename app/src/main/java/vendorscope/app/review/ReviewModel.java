package vendorscope.app.review;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Proposals;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;

/** One review of the pending changes, from their proposal to saving it. */
public final class ReviewModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Proposals proposals;
  private final Messages messages;
  private final Executor background;
  private final JobSlot planning;
  private final JobSlot saving;
  private final ReadOnlyObjectWrapper<Optional<PreparedPlan>> plan =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Problem problem = new Problem();
  private final BooleanProperty consent = new SimpleBooleanProperty();

  private final ChangeListener<Proposal> follower = (property, old, now) -> prepare();

  public ReviewModel(
      ProjectModel opened,
      PendingChanges pending,
      Proposals proposals,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    this.proposals = proposals;
    this.messages = messages;
    background = jobs.background();
    planning = jobs.slot();
    saving = jobs.slot();
    proposals.current().addListener(follower);
    // What was planned a while ago may no longer fit the disk.
    Proposal proposal = proposals.current().get();
    planning.start(
        "Working out what will change", progress -> proposal.outdated(), this::begin, problem::set);
  }

  private void begin(boolean outdated) {
    if (outdated) {
      proposals.renew();
    } else {
      prepare();
    }
  }

  /** Makes further changes pending. The review follows. */
  void add(List<Change> changes) {
    pending.putAll(changes);
  }

  public JobSlot planning() {
    return planning;
  }

  /** A save cannot be cancelled. */
  public ReadOnlyBooleanProperty saving() {
    return saving.running();
  }

  public ReadOnlyObjectProperty<Optional<PreparedPlan>> plan() {
    return plan.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /** Whether the user has agreed to the losses that the plan asks about. */
  public BooleanProperty consent() {
    return consent;
  }

  public ObservableValue<Boolean> canSave() {
    return Bindings.createBooleanBinding(
        () ->
            !saving().get()
                && plan.get()
                    .filter(made -> made.plan().questions().isEmpty() || consent.get())
                    .isPresent(),
        plan,
        consent,
        saving());
  }

  /** Saves, and if that works reloads the project and runs {@code then}. */
  public void save(Runnable then) {
    PreparedPlan prepared = plan.get().orElseThrow();
    boolean agreed = consent.get();
    boolean undoing = pending.changes().get().contains(new Change.Undo());
    problem.clear();
    saving.start(
        "Saving",
        progress -> {
          prepared.save(agreed);
          return news(prepared.plan(), undoing);
        },
        news -> {
          close();
          pending.saved();
          messages.news().set(news);
          opened.reloadAs(prepared.plan().tool());
          then.run();
        },
        this::notSaved);
  }

  public void close() {
    proposals.current().removeListener(follower);
    planning.cancel();
    plan.get().ifPresent(made -> background.execute(made::close));
  }

  /** Ends the review without a save. */
  void dismiss() {
    close();
    pending.withdrawUndo();
  }

  void reloadProject() {
    opened.reload();
  }

  /**
   * A plan that the disk has left behind is made anew, so that it can be reviewed and saved again.
   */
  private void notSaved(Throwable failure) {
    if (failure instanceof ChangeException refusal
        && refusal.kind() == ChangeException.Kind.STALE) {
      proposals.renew();
    }
    problem.set(failure);
  }

  /** The plan that is being saved stays, whatever becomes of its proposal. */
  private void prepare() {
    if (saving.running().get()) {
      return;
    }
    plan.get().ifPresent(old -> background.execute(old::close));
    plan.set(Optional.empty());
    problem.clear();
    consent.set(false);
    planning.start(
        "Working out what will change",
        proposals.current().get()::prepare,
        made -> plan.set(Optional.of(made)),
        problem::set);
  }

  private static String news(SavePlan saved, boolean undoing) {
    Set<String> files = new LinkedHashSet<>(saved.texts().stream().map(TextEdit::name).toList());
    for (VendorEdit edit : saved.vendorEdits()) {
      files.add(
          saved
              .previewOf(edit)
              .map(TextEdit::name)
              .orElse(undoing ? edit.folder() + "/" : "vendor/"));
    }
    return files.isEmpty()
        ? "Nothing needed to change."
        : (undoing ? "Undid the last save, in " : "Saved ") + Words.some(files) + ".";
  }
}
