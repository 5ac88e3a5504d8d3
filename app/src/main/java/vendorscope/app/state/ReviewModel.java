package vendorscope.app.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.PinOffer;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.internal.save.TextEdit;

/** One review of the pending changes, from planning to saving. */
public final class ReviewModel {
  private final Session session;
  private final JobSlot planning;
  private final JobSlot saving;
  private final ReadOnlyObjectWrapper<Optional<SavePlan>> plan =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final ReadOnlyObjectWrapper<List<PinOffer>> offers =
      new ReadOnlyObjectWrapper<>(List.of());
  private final BooleanProperty consent = new SimpleBooleanProperty();

  public ReviewModel(Session session) {
    this.session = session;
    planning = session.slot();
    saving = session.slot();
    start();
  }

  /** The pins that would settle a conflict in the plan, or one that prevents it. */
  public ReadOnlyObjectProperty<List<PinOffer>> offers() {
    return offers.getReadOnlyProperty();
  }

  /** Makes an offered pin pending, and plans again. */
  public void accept(PinOffer offer) {
    session
        .pending()
        .put(
            new Change.Pin(offer.dependency(), offer.version(), "settles conflicting constraints"));
    close();
    start();
  }

  private void start() {
    ProjectEditor editor = session.editor();
    List<Change> changes = session.pending().changes().get();
    AtomicReference<List<PinOffer>> refused = new AtomicReference<>(List.of());
    plan.set(Optional.empty());
    offers.set(List.of());
    problem.set("");
    consent.set(false);
    planning.start(
        "Working out what will change",
        progress -> {
          try {
            return editor.plan(changes, true, progress);
          } catch (ChangeException e) {
            refused.set(e.offers());
            throw e;
          }
        },
        made -> {
          offers.set(made.offers());
          plan.set(Optional.of(made));
        },
        why -> {
          offers.set(refused.get());
          problem.set(why);
        });
  }

  public JobSlot planning() {
    return planning;
  }

  /** A save cannot be cancelled. */
  public ReadOnlyBooleanProperty saving() {
    return saving.running();
  }

  public ReadOnlyObjectProperty<Optional<SavePlan>> plan() {
    return plan.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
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
                    .filter(made -> made.questions().isEmpty() || consent.get())
                    .isPresent(),
        plan,
        consent,
        saving());
  }

  /** Saves, and if that works reloads the project and runs {@code then}. */
  public void save(Runnable then) {
    SavePlan made = plan.get().orElseThrow();
    boolean agreed = consent.get();
    boolean undoing = session.pending().changes().get().contains(new Change.Undo());
    problem.set("");
    saving.start(
        "Saving",
        progress -> {
          new Saver(session.environment()).save(made, agreed);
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
          session.pending().saved();
          session.news().set(news);
          session.reloadAs(made.tool());
          then.run();
        },
        problem::set);
  }

  public void close() {
    planning.cancel();
    plan.get().ifPresent(SavePlan::close);
  }
}
