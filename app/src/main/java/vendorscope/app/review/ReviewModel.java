package vendorscope.app.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.PreparedPlan;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.TextEdit;

/** One review of the pending changes, from planning to saving. */
public final class ReviewModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Messages messages;

  private final JobSlot planning;
  private final JobSlot saving;
  private final ReadOnlyObjectWrapper<Optional<PreparedPlan>> plan =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Problem problem = new Problem();
  private final ReadOnlyObjectWrapper<List<Change.Pin>> offers =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyBooleanWrapper needsGo = new ReadOnlyBooleanWrapper();
  private boolean downloadsGo;
  private final BooleanProperty consent = new SimpleBooleanProperty();

  public ReviewModel(ProjectModel opened, PendingChanges pending, Messages messages, Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    this.messages = messages;
    planning = jobs.slot();
    saving = jobs.slot();
    start();
  }

  /** The pins that would settle a conflict in the plan, or one that prevents it. */
  public ReadOnlyObjectProperty<List<Change.Pin>> offers() {
    return offers.getReadOnlyProperty();
  }

  private static List<Change.Pin> pinsAmong(Stream<Advice> advice) {
    return advice
        .map(Advice::step)
        .filter(Change.Pin.class::isInstance)
        .map(Change.Pin.class::cast)
        .toList();
  }

  /** Makes an offered pin pending, and plans again. */
  public void accept(Change.Pin offer) {
    add(
        List.of(
            new Change.Pin(
                offer.dependency(), offer.version(), "resolves conflicting constraints")));
  }

  /** Makes further changes pending, and plans again. */
  void add(List<Change> changes) {
    pending.putAll(changes);
    close();
    start();
  }

  /** Whether the plan, or a part of it, takes a newer Go that go could download. */
  public ReadOnlyBooleanProperty needsGo() {
    return needsGo.getReadOnlyProperty();
  }

  /** Plans again, and lets go download that Go. */
  public void downloadGo() {
    downloadsGo = true;
    close();
    start();
  }

  private void start() {
    OpenProject project = downloadsGo ? opened.current().withGoDownloads() : opened.current();
    List<Change> changes = pending.changes().get();

    needsGo.set(false);
    plan.set(Optional.empty());
    offers.set(List.of());
    problem.clear();
    consent.set(false);
    planning.start(
        "Working out what will change",
        progress -> project.plan(changes, true, progress),
        made -> {
          offers.set(pinsAmong(made.model().offers().stream()));
          needsGo.set(takesNewerGo(made.model().failures()));
          plan.set(Optional.of(made));
        },
        failure -> {
          if (failure instanceof ChangeException refusal) {
            offers.set(pinsAmong(refusal.advice().stream()));
            needsGo.set(takesNewerGo(List.of(refusal)));
          }
          problem.set(failure);
        });
  }

  private static boolean takesNewerGo(List<ChangeException> failures) {
    return failures.stream().anyMatch(failure -> failure.kind() == ChangeException.Kind.NEEDS_GO);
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
                && plan.get().filter(made -> made.losses().isEmpty() || consent.get()).isPresent(),
        plan,
        consent,
        saving());
  }

  /** Saves, and if that works reloads the project and runs {@code then}. */
  public void save(Runnable then) {
    PreparedPlan prepared = plan.get().orElseThrow();
    SavePlan made = prepared.model();
    boolean agreed = consent.get();
    boolean undoing = pending.changes().get().contains(new Change.Undo());
    problem.clear();
    saving.start(
        "Saving",
        progress -> {
          prepared.save(agreed);
          List<String> files = new ArrayList<>(made.texts().stream().map(TextEdit::name).toList());
          made.vendorEdits().stream()
              .map(
                  edit ->
                      made.previewOf(edit)
                          .map(TextEdit::name)
                          .orElse(undoing ? edit.folder() + "/" : "vendor/"))
              .distinct()
              .forEach(files::add);
          return files.isEmpty()
              ? "Nothing needed to change."
              : (undoing ? "Undid the last save, in " : "Saved ") + Words.some(files) + ".";
        },
        news -> {
          pending.saved();
          messages.news().set(news);
          opened.reloadAs(made.tool());
          then.run();
        },
        problem::set);
  }

  public void close() {
    planning.cancel();
    plan.get().ifPresent(PreparedPlan::close);
  }

  /** Ends the review without a save. */
  void dismiss() {
    close();
    pending.withdrawUndo();
  }

  void reloadProject() {
    opened.reload();
  }
}
