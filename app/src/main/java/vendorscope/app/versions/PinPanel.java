package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.project.ChangeMark;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Typed;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;

/** The versions of the selected dependency, and the fields and buttons that change its own. */
public final class PinPanel {
  public static final String USE_OR_PIN =
      "Use sets a version now. Pin also holds it through updates.";

  private final ProjectModel opened;
  private final PendingChanges pending;
  private final PinModel model;
  private final ObjectProperty<Optional<Dependency>> dependency =
      new SimpleObjectProperty<>(Optional.empty());
  private final TextField version =
      Controls.growing(Controls.field("version", "Version, tag or commit"));
  private final Button pin;
  private final Button unpin;
  private final Button use;
  private final Hyperlink impact;
  private final DependencyButtons life;
  private final VBox unsaved = new VBox();
  private final Label warning = Controls.paragraph("", "problem", "fine");
  private final Node picker;
  private final VBox actions;

  public PinPanel(
      PinModel model,
      ProjectModel opened,
      PendingChanges pending,
      SourceModel source,
      Sheets sheets) {
    this.opened = opened;
    this.pending = pending;
    this.model = model;
    life = new DependencyButtons(pending);
    TextField reason = Controls.growing(Controls.field("reason", "Reason to pin"));
    version.textProperty().bindBidirectional(model.version());
    reason.textProperty().bindBidirectional(model.reason());
    version.setPrefWidth(160);
    reason.setPrefWidth(110);
    pin = Controls.button("pin", "", model::pin, Styles.ACCENT, Styles.SMALL);
    pin.setMinWidth(0);
    for (TextField field : List.of(version, reason)) {
      field.getStyleClass().add(Styles.SMALL);
      // Leaving the field lets Ctrl+Z undo the pin rather than the typing.
      field.setOnAction(
          event -> {
            pin.requestFocus();
            model.pin();
          });
    }
    unpin = Controls.button("unpin", "Unpin", model::unpin, Styles.SMALL);
    unpin.managedProperty().bind(unpin.visibleProperty());
    use = Controls.button("use", "Use", model::use, Styles.SMALL);
    impact =
        Controls.styled(
            Controls.link(
                "",
                () ->
                    dependency
                        .get()
                        .ifPresent(now -> ImpactSheet.show(model.impact(now), source, sheets))),
            "fine");
    impact.setId("show-impact");
    impact.setAccessibleText("What would this version do?");
    Hyperlink diff =
        Controls.styled(
            Controls.link(
                "Source and changelog",
                () ->
                    dependency
                        .get()
                        .ifPresent(
                            now -> ImpactSheet.showSource(model.impact(now), source, sheets))),
            "fine");
    diff.setId("show-source-diff");
    picker = new VersionPicker(model, new Switcher(model, source, sheets)::show).root();
    actions =
        new VBox(
            6,
            Controls.shownWhen(Bindings.isNotEmpty(unsaved.getChildren()), unsaved),
            Controls.shownWhen(warning.textProperty().isNotEmpty(), warning),
            FailureView.following(model.problem()),
            Controls.progress(model.job(), model.job()::cancel),
            Controls.shownWhen(
                impact.textProperty().isNotEmpty(), new FlowPane(12, 0, impact, diff)),
            Controls.row(6, version, reason),
            Controls.row(6, use, pin, unpin, Controls.spacer(), life.root()),
            Controls.paragraph(USE_OR_PIN, "muted", "small-print"));
    Controls.follow(this::update, dependency, model.version(), pending.changes(), model.scans());
  }

  /** Turns to a dependency, and returns its buttons or why it has none. */
  public Node actionsFor(Dependency next) {
    if (!opened.editor().managed()) {
      return Controls.paragraph(
          opened.manifestUnread()
              ? "Versions can be changed once the manifest can be read."
              : "The project has no manifest to record versions in. Manage, at the top, creates"
                  + " one.",
          "muted");
    }
    Optional<String> obstacle = opened.editor().obstacle(next);
    if (obstacle.isPresent()) {
      DependencyButtons buttons = new DependencyButtons(pending);
      buttons.turnTo(opened.project(), next);
      return new VBox(7, Controls.paragraph(obstacle.get(), "muted"), buttons.root());
    }
    model.show(next);
    life.turnTo(opened.project(), next);
    dependency.set(Optional.of(next));
    return actions;
  }

  /** The list of a dependency's versions, if they can be changed. It fills the version field. */
  public Optional<Node> versionsOf(Dependency shown) {
    return opened.editor().managed() && opened.editor().obstacle(shown).isEmpty()
        ? Optional.of(picker)
        : Optional.empty();
  }

  public void requestFocus() {
    version.requestFocus();
  }

  private void update() {
    dependency
        .get()
        .ifPresent(
            now -> {
              String typed = model.version().get().strip();
              String current =
                  opened.project().tool().usesOwnVersion(now)
                      ? now.shortVersion()
                      : now.constraint();
              pin.setText(
                  typed.isEmpty() && current != null && !now.pinned()
                      ? "Pin at " + Versions.shorten(current)
                      : "Pin");
              impact.setText(
                  Typed.single(typed) && !typed.equals(current)
                      ? "What would " + Versions.shorten(typed) + " do?"
                      : "");
              Optional<Change> change = pending.of(now.name());
              // Until a pin or another version is in question, the Findings tab says it all.
              warning.setText(
                  !typed.isEmpty()
                          || change.map(each -> each.leavesPinned(false)).orElse(now.pinned())
                      ? model.warning()
                      : "");
              use.setDisable(typed.isEmpty() || now.pinned());
              unpin.setVisible(change.map(each -> each.leavesPinned(false)).orElse(now.pinned()));
              if (unpin.isVisible()) {
                pin.setText("Pin");
              }
              unsaved.getChildren().setAll(change.map(this::unsavedRow).stream().toList());
            });
  }

  private Node unsavedRow(Change found) {
    return Controls.row(
        8,
        Controls.label("Not saved yet: " + ChangeMark.of(found), "unsaved", "strong"),
        Controls.spacer(),
        Controls.rigid(Controls.link("Discard", () -> pending.discard(found.dependency()))));
  }
}
