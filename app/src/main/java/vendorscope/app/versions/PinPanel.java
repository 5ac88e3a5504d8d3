package vendorscope.app.versions;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.project.ChangeMark;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;

/**
 * The foot of the inspector: the buttons that change the selected dependency, and on request the
 * form.
 */
public final class PinPanel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final PinModel model;
  private final ObjectProperty<Optional<Dependency>> dependency =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty editing = new SimpleBooleanProperty();
  private final DependencyButtons buttons;
  private final VBox unsaved = new VBox();
  private final Label warning = Controls.paragraph("", "problem", "fine");
  private final VBox slot = new VBox();
  private final Supplier<VersionForm> newForm;
  private final Node picker;
  private final VBox actions;
  private @Nullable VersionForm form;

  public PinPanel(
      PinModel model,
      ProjectModel opened,
      PendingChanges pending,
      SourceModel source,
      Sheets sheets) {
    this.opened = opened;
    this.pending = pending;
    this.model = model;
    newForm = () -> new VersionForm(model, source, sheets, this::close);
    buttons =
        new DependencyButtons(
            model.changes(),
            new DependencyButtons.Asking(
                this::requestFocus,
                () -> open().askReason(),
                name -> PinTrialSheet.show(model.newTrial(), List.of(name), sheets)));
    picker = new VersionPicker(model, new Switcher(model, source, sheets)::show).root();
    actions =
        new VBox(
            6,
            Controls.shownWhen(Bindings.isNotEmpty(unsaved.getChildren()), unsaved),
            Controls.shownWhen(warning.textProperty().isNotEmpty(), warning),
            FailureView.following(model.problem()),
            Controls.progress(model.job(), model.job()::cancel),
            slot);
    // Picking a version from the list asks for the form, too.
    model
        .version()
        .addListener((property, old, now) -> editing.set(editing.get() || !now.isEmpty()));
    Controls.follow(
        this::update, dependency, editing, model.version(), pending.changes(), model.scans());
  }

  /** Turns to a dependency, and returns its buttons or why it has none. */
  public Node actionsFor(Dependency next) {
    if (!opened.editor().managed()) {
      return Controls.paragraph(
          opened.manifestUnread()
              ? "Versions can be changed once the manifest can be read."
              : "The project has no manifest to record versions in. Dependencies › Manifest and"
                  + " tool creates one.",
          "muted");
    }
    // The form is done with, too, once a save has changed its dependency.
    if (!dependency.get().equals(Optional.of(next))) {
      close();
    }
    model.show(next);
    dependency.set(Optional.of(next));
    update();
    return actions;
  }

  /** The list of a dependency's versions, if they can be changed. It fills the version field. */
  public Optional<Node> versionsOf(Dependency shown) {
    return opened.editor().managed() && opened.editor().obstacle(shown).isEmpty()
        ? Optional.of(picker)
        : Optional.empty();
  }

  /** Opens the form, with the keyboard in the version field. */
  public void requestFocus() {
    open().askVersion();
  }

  private VersionForm open() {
    editing.set(true);
    return form();
  }

  private VersionForm form() {
    if (form == null) {
      form = newForm.get();
    }
    return form;
  }

  private void close() {
    if (editing.get()) {
      form().flush();
      // Leaving the field lets Ctrl+Z undo the change rather than the typing.
      if (slot.isFocusWithin()) {
        actions.requestFocus();
      }
      model.version().set("");
      editing.set(false);
    }
  }

  private void update() {
    Dependency now = dependency.get().orElse(null);
    if (now == null) {
      return;
    }
    Optional<String> obstacle = opened.editor().obstacle(now);
    if (obstacle.isEmpty() && editing.get()) {
      form().show(now);
      Controls.fill(slot, List.of(form().root()));
    } else {
      buttons.turnTo(opened.project(), now);
      Controls.fill(
          slot,
          obstacle.isEmpty()
              ? List.of(buttons.root())
              : List.of(Controls.paragraph(obstacle.get(), "muted"), buttons.root()));
    }
    // Until a pin or another version is in question, the Findings tab says it all.
    warning.setText(
        !model.version().get().isBlank() || model.changes().pinned(now.name())
            ? model.warning()
            : "");
    unsaved.getChildren().setAll(pending.of(now.name()).map(this::unsavedRow).stream().toList());
  }

  private Node unsavedRow(Change found) {
    return Controls.row(
        8,
        Controls.label("Unsaved: " + ChangeMark.of(found), "unsaved", "strong"),
        Controls.spacer(),
        Controls.rigid(Controls.link("Discard", () -> pending.discard(found.dependency()))));
  }
}
