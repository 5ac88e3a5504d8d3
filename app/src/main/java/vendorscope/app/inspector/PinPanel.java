package vendorscope.app.inspector;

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
import vendorscope.app.manage.ImpactSheet;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.ChangeWords;
import vendorscope.app.state.PinModel;
import vendorscope.app.state.Session;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.view.layout.Card;

/** The versions of a dependency, and the fields and buttons that change its own. */
final class PinPanel {
  private final Session session;
  private final PinModel model;
  private final ObjectProperty<Optional<Dependency>> dependency =
      new SimpleObjectProperty<>(Optional.empty());
  private final TextField version = Parts.field("version", "Version, tag, branch or commit");
  private final Button pin;
  private final Button unpin;
  private final Button use;
  private final Hyperlink impact;
  private final VBox life = new VBox();
  private final VBox unsaved = new VBox();
  private final Label remark = Parts.paragraph("", "muted", "fine");
  private final VBox root;

  PinPanel(Session session, Sheets sheets) {
    this.session = session;
    model = new PinModel(session);
    TextField reason = Parts.field("reason", "Reason (optional)");
    version.textProperty().bindBidirectional(model.version());
    reason.textProperty().bindBidirectional(model.reason());
    pin = Parts.growing(Parts.button("pin", "", model::pin, Styles.ACCENT));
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
    unpin = Parts.button("unpin", "Unpin", model::unpin);
    use =
        Parts.explained(
            Parts.button("use", "Use", model::use), "Set this version without pinning it");
    impact =
        Parts.link(
            "",
            () ->
                dependency
                    .get()
                    .ifPresent(
                        now ->
                            ImpactSheet.show(session, sheets, now, model.version().get().strip())));
    impact.setId("show-impact");
    impact.setAccessibleText("What would this version do?");
    root =
        new VBox(
            7,
            life,
            new VersionPicker(model).root(),
            version,
            Parts.shownWhen(impact.textProperty().isNotEmpty(), impact),
            Parts.problem(model.problem()),
            reason,
            Parts.row(8, pin, use, unpin),
            Parts.progress(model.job(), model.job()::cancel),
            unsaved,
            Parts.shownWhen(remark.textProperty().isNotEmpty(), remark));
    Parts.follow(this::update, dependency, model.version(), session.pending().changes());
  }

  /** Turns to a dependency; {@code nested} if the selected copy is one that a pin does not move. */
  Node showing(Dependency next, boolean nested) {
    Optional<String> obstacle = session.editor().obstacle(next);
    if (!session.editor().managed()) {
      return Parts.paragraph(
          session.manifestUnread()
              ? "Versions can be changed once the manifest can be read."
              : "The project has no manifest to record versions in. Manage, above the graph,"
                  + " creates one.",
          "muted");
    }
    if (obstacle.isPresent()) {
      return new VBox(
          7, Parts.paragraph(obstacle.get(), "muted"), DependencyButtons.create(session, next));
    }
    model.show(next);
    life.getChildren().setAll(List.of(DependencyButtons.create(session, next)));
    dependency.set(Optional.of(next));
    remark.setText(
        nested
            ? "A pin moves the copy in the project's own vendor/. A nested copy changes with the"
                + " dependency that holds it."
            : "");
    return root;
  }

  void requestFocus() {
    version.requestFocus();
  }

  private void update() {
    dependency
        .get()
        .ifPresent(
            now -> {
              String typed = model.version().get().strip();
              String current =
                  now.source() != null && session.project().tool() == Tool.MODULES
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
              Optional<Change> change = session.pending().of(now.name());
              use.setDisable(typed.isEmpty() || now.pinned());
              unpin.setDisable(!change.map(Change.Pin.class::isInstance).orElse(now.pinned()));
              unsaved
                  .getChildren()
                  .setAll(
                      change
                          .map(
                              found ->
                                  Parts.callout(
                                      Card.Tone.PENDING,
                                      "",
                                      Parts.row(
                                          8,
                                          Parts.label("Not saved yet: " + ChangeWords.mark(found)),
                                          Parts.spacer(),
                                          Parts.rigid(
                                              Parts.link(
                                                  "Discard",
                                                  () -> session.pending().discard(now.name()))))))
                          .stream()
                          .toList());
            });
  }
}
