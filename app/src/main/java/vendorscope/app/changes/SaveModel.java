package vendorscope.app.changes;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Proposals;
import vendorscope.app.project.View;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;

/** The way from the Changes view to a save, and back to where the user was. */
public final class SaveModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Proposals proposals;
  private final PreviewModel preview;
  private final NavigationModel navigation;
  private final Messages messages;
  private final JobSlot checking;
  private final JobSlot saving;
  private final Problem problem = new Problem();
  private final BooleanProperty consent = new SimpleBooleanProperty();
  private final ObservableValue<Boolean> canSave;
  private View before;
  private Runnable afterSaving = () -> {};

  public SaveModel(
      ProjectModel opened,
      PendingChanges pending,
      Proposals proposals,
      PreviewModel preview,
      NavigationModel navigation,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    this.proposals = proposals;
    this.preview = preview;
    this.navigation = navigation;
    this.messages = messages;
    checking = jobs.slot();
    saving = jobs.slot();
    before = navigation.view().get();
    canSave =
        Bindings.createBooleanBinding(
            () ->
                !saving().get()
                    && !checking.running().get()
                    && plan()
                        .get()
                        .filter(made -> made.plan().questions().isEmpty() || consent.get())
                        .isPresent(),
            plan(),
            consent,
            saving(),
            checking.running());
    plan().addListener((property, old, now) -> consent.set(false));
    pending.changes().addListener((property, old, now) -> problem.clear());
    opened.graph().addListener((property, old, now) -> problem.clear());
    navigation
        .view()
        .addListener(
            (property, old, now) -> {
              if (now == View.CHANGES) {
                before = old;
                arrive();
              } else if (old == View.CHANGES) {
                depart();
              }
            });
  }

  /** Shows the unsaved changes, and runs {@code then} if they are saved before the view is left. */
  public void review(Runnable then) {
    if (preview.comparison().isPresent()) {
      preview.refresh();
    }
    if (navigation.view().get() == View.CHANGES) {
      arrive();
    }
    navigation.show(View.CHANGES);
    afterSaving = then;
  }

  /** Goes back to the view that the user came from, if Changes is on show. */
  public void leave() {
    if (navigation.view().get() == View.CHANGES) {
      navigation.show(before);
    }
  }

  /** A save cannot be cancelled. */
  public ReadOnlyBooleanProperty saving() {
    return saving.running();
  }

  /** Why the last save failed. */
  public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  public ObservableValue<Boolean> canSave() {
    return canSave;
  }

  /** Saves, and if that works reloads the project and leaves the view. */
  public void save() {
    save(plan().get().orElseThrow(), Runnable::run, () -> {});
  }

  /** {@code saved} is given what was to follow the save, such as closing the project. */
  void save(PreparedPlan shown, Consumer<Runnable> saved, Runnable failed) {
    if (!plan().get().equals(Optional.of(shown))) {
      problem.set(
          new ChangeException(
              "The project was read again meanwhile. Look at the changes, then save again."));
      failed.run();
      return;
    }
    // The plan has to stay, whatever becomes of its proposal.
    PreparedPlan prepared = shown.another();
    boolean agreed = consent.get();
    boolean undoing = undoing();
    problem.clear();
    saving.start(
        "Saving",
        progress -> {
          try (prepared) {
            prepared.save(agreed);
            return (undoing ? "Undid the last save, in " : "Saved ")
                + files(prepared.plan(), undoing)
                + ".";
          }
        },
        news -> {
          Runnable then = afterSaving;
          pending.saved();
          messages.news().set(prepared.plan().empty() ? "Nothing needed to change." : news);
          leave();
          opened.reloadAs(prepared.plan().tool());
          saved.accept(then);
        },
        failure -> {
          notSaved(failure);
          failed.run();
        });
  }

  ReadOnlyObjectProperty<Optional<PreparedPlan>> plan() {
    return preview.changes().plan();
  }

  /** Whether the user has agreed to the losses that the plan asks about. */
  BooleanProperty consent() {
    return consent;
  }

  /** A sentence on what a save would write; empty until that is known. */
  public String writes() {
    return plan()
        .get()
        .map(PreparedPlan::plan)
        .map(
            plan ->
                plan.empty()
                    ? "No file needs to change."
                    : "Writes " + files(plan, undoing()) + ".")
        .orElse("");
  }

  /** Gives up all changes, and leaves. Undo brings them back. */
  void discard() {
    leave();
    pending.discardAll();
  }

  void reloadProject() {
    opened.reload();
  }

  /** What was planned a while ago may no longer fit the disk. */
  private void arrive() {
    Proposal proposal = proposals.current().get();
    if (!proposal.changes().isEmpty() && preview.comparison().isEmpty()) {
      checking.start(
          "",
          progress -> proposal.outdated(),
          outdated -> {
            if (outdated && proposal.equals(proposals.current().get())) {
              proposals.renew();
            }
            preview.changes().watch(true);
          },
          problem::set);
    } else {
      preview.changes().watch(true);
    }
  }

  private void depart() {
    afterSaving = () -> {};
    checking.cancel();
    problem.clear();
    preview.changes().watch(false);
    pending.withdrawUndo();
  }

  /**
   * A plan that the disk has left behind is made anew, so that it can be looked at and saved again.
   */
  private void notSaved(Throwable failure) {
    if (failure instanceof ChangeException refusal
        && refusal.kind() == ChangeException.Kind.STALE) {
      proposals.renew();
    }
    problem.set(failure);
  }

  private boolean undoing() {
    return pending.changes().get().contains(new Change.Undo());
  }

  private static String files(SavePlan plan, boolean undoing) {
    Set<String> files = new LinkedHashSet<>(plan.texts().stream().map(TextEdit::name).toList());
    for (VendorEdit edit : plan.vendorEdits()) {
      files.add(
          plan.previewOf(edit)
              .map(TextEdit::name)
              .orElse(
                  undoing || plan.handsOver(edit.files().get(0).target())
                      ? edit.folder() + "/"
                      : "vendor/"));
    }
    return Words.some(files);
  }
}
