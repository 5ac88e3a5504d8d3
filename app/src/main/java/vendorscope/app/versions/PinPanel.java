package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.project.ChangeWords;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;

/** The versions of a dependency, and the fields and buttons that change its own. */
public final class PinPanel {
  private final ProjectModel opened;
  private final PendingChanges pending;

  private final PinModel model;
  private final ObjectProperty<Optional<Dependency>> dependency =
      new SimpleObjectProperty<>(Optional.empty());
  private final TextField version = Controls.field("version", "Version, tag, branch or commit");
  private final Button pin;
  private final Button unpin;
  private final Button use;
  private final Hyperlink impact;
  private final VBox life = new VBox();
  private final VBox unsaved = new VBox();
  private final Label remark = Controls.paragraph("", "muted", "fine");
  private final VBox root;

  public PinPanel(
      PinModel model,
      ProjectModel opened,
      PendingChanges pending,
      SourceModel source,
      Sheets sheets) {
    this.opened = opened;
    this.pending = pending;
    this.model = model;
    TextField reason = Controls.field("reason", "Reason (optional)");
    version.textProperty().bindBidirectional(model.version());
    reason.textProperty().bindBidirectional(model.reason());
    pin = Controls.growing(Controls.button("pin", "", model::pin, Styles.ACCENT));
    pin.setMinWidth(0);
    pin.setMaxWidth(Double.MAX_VALUE);
    for (TextField field : List.of(version, reason)) {
      // Leaving the field lets Ctrl+Z undo the pin rather than the typing.
      field.setOnAction(
          event -> {
            pin.requestFocus();
            model.pin();
          });
    }
    unpin = Controls.button("unpin", "Unpin", model::unpin);
    use =
        Controls.explained(
            Controls.button("use", "Use", model::use), "Set this version without pinning it");
    impact =
        Controls.link(
            "",
            () ->
                dependency
                    .get()
                    .ifPresent(now -> ImpactSheet.show(model.impact(now), source, sheets)));
    impact.setId("show-impact");
    impact.setAccessibleText("What would this version do?");
    root =
        new VBox(
            7,
            life,
            new VersionPicker(model).root(),
            version,
            Controls.shownWhen(impact.textProperty().isNotEmpty(), impact),
            Controls.problem(model.problem()),
            reason,
            Controls.row(8, pin, use, unpin),
            Controls.progress(model.job(), model.job()::cancel),
            unsaved,
            Controls.shownWhen(remark.textProperty().isNotEmpty(), remark));
    Controls.follow(this::update, dependency, model.version(), pending.changes());
  }

  /** Turns to a dependency; {@code nested} if the selected copy is one that a pin does not move. */
  public Node showing(Dependency next, boolean nested) {
    Optional<String> obstacle = opened.editor().obstacle(next);
    if (!opened.editor().managed()) {
      return Controls.paragraph(
          opened.manifestUnread()
              ? "Versions can be changed once the manifest can be read."
              : "The project has no manifest to record versions in. Manage, above the graph,"
                  + " creates one.",
          "muted");
    }
    if (obstacle.isPresent()) {
      return new VBox(
          7,
          Controls.paragraph(obstacle.get(), "muted"),
          DependencyButtons.create(opened.project(), pending, next));
    }
    model.show(next);
    life.getChildren().setAll(List.of(DependencyButtons.create(opened.project(), pending, next)));
    dependency.set(Optional.of(next));
    remark.setText(
        nested
            ? "A pin moves the copy in the project's own vendor/. A nested copy changes with the"
                + " dependency that holds it."
            : "");
    return root;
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
                  now.source() != null && opened.project().tool() == Tool.MODULES
                      ? now.constraint()
                      : now.shortVersion();
              pin.setText(
                  typed.isEmpty()
                      ? current == null ? "Pin" : "Pin at " + Versions.shorten(current)
                      : "Pin to " + Versions.shorten(typed));
              impact.setText(
                  Change.single(typed) && !typed.equals(current)
                      ? "What would " + Versions.shorten(typed) + " do?"
                      : "");
              Optional<Change> change = pending.of(now.name());
              use.setDisable(typed.isEmpty() || now.pinned());
              unpin.setDisable(!change.map(Change.Pin.class::isInstance).orElse(now.pinned()));
              unsaved
                  .getChildren()
                  .setAll(
                      change
                          .map(
                              found ->
                                  Controls.callout(
                                      Tone.PENDING,
                                      "",
                                      Controls.row(
                                          8,
                                          Controls.label(
                                              "Not saved yet: " + ChangeWords.mark(found)),
                                          Controls.spacer(),
                                          Controls.rigid(
                                              Controls.link(
                                                  "Discard", () -> pending.discard(now.name()))))))
                          .stream()
                          .toList());
            });
  }
}
