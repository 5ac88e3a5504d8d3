package vendorscope.app.inspector;

import atlantafx.base.theme.Styles;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.state.ChangeWords;
import vendorscope.app.state.PinModel;
import vendorscope.app.state.Session;
import vendorscope.internal.change.Change;
import vendorscope.internal.format.modules.Workspace;
import vendorscope.internal.graph.Card;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.upstream.Release;

/** The versions of a dependency, and the fields and buttons that pin and unpin it. */
final class PinPanel {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH).withZone(ZoneOffset.UTC);
  private static final int ROWS = 6;
  private static final double ROW_HEIGHT = 28;

  private final Session session;
  private final PinModel model;
  private final ObjectProperty<Optional<Dependency>> dependency =
      new SimpleObjectProperty<>(Optional.empty());
  private final ListView<Release> releases =
      Parts.styled(Parts.list("versions", "Versions", this::view, Release::name), "tight");
  private final TextField version = Parts.field("version", "Version, tag, branch or commit");
  private final Button pin;
  private final Button unpin;
  private final Button use;
  private final VBox life = new VBox();
  private final VBox unsaved = new VBox();
  private final Label remark = Parts.paragraph("", "muted", "fine");
  private final VBox root;

  PinPanel(Session session) {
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
    Button lookUp =
        Parts.shownWhen(
            model.releases().map(Optional::isEmpty),
            Parts.button("look-up", "Look up versions", model::lookUp));
    lookUp.setMaxWidth(Double.MAX_VALUE);
    releases.setPlaceholder(Parts.label("It has no tags or branches.", "muted"));
    releases
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) -> {
              if (now != null) {
                model.version().set(now.name());
              }
            });
    root =
        new VBox(
            7,
            lookUp,
            Parts.shownWhen(model.releases().map(Optional::isPresent), releases),
            version,
            Parts.problem(model.problem()),
            reason,
            Parts.row(8, pin, use, unpin),
            life,
            Parts.progress(model.job(), model.job()::cancel),
            unsaved,
            Parts.shownWhen(remark.textProperty().isNotEmpty(), remark));
    Parts.follow(this::listReleases, model.releases(), dependency);
    Parts.follow(this::update, dependency, model.version(), session.pending().changes());
  }

  /** Turns to a dependency; {@code nested} if the selected copy is one that a pin does not move. */
  Node showing(Dependency next, boolean nested) {
    Optional<String> obstacle = session.editor().obstacle(next);
    if (obstacle.isPresent()) {
      Node why =
          Parts.paragraph(
              session.editor().managed()
                  ? obstacle.get()
                  : "The project has no manifest to record versions in. Manage, above the graph,"
                      + " creates one.",
              "muted");
      return session.editor().managed() ? new VBox(7, why, LifeRow.create(session, next)) : why;
    }
    model.show(next);
    life.getChildren().setAll(LifeRow.create(session, next));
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

  private void listReleases() {
    List<Release> all = model.releases().get().orElse(List.of());
    releases.getSelectionModel().clearSelection();
    releases.getItems().setAll(all);
    releases.setMinHeight(Math.max(1, Math.min(ROWS, all.size())) * ROW_HEIGHT + 2);
    releases.setPrefHeight(releases.getMinHeight());
  }

  private void update() {
    dependency
        .get()
        .ifPresent(
            now -> {
              String typed = model.version().get().strip();
              if (releases.getSelectionModel().getSelectedItem() != null
                  && !releases.getSelectionModel().getSelectedItem().name().equals(typed)) {
                releases.getSelectionModel().clearSelection();
              }
              String current =
                  now.source() != null && session.project().tool().equals(Workspace.TOOL)
                      ? now.constraint()
                      : now.shortVersion();
              pin.setText(
                  typed.isEmpty()
                      ? current == null ? "Pin" : "Pin at " + Versions.shorten(current)
                      : "Pin to " + Versions.shorten(typed));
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

  private Node view(Release release) {
    boolean current =
        dependency
            .get()
            .filter(
                now ->
                    release.name().equals(now.version())
                        || (!release.branch()
                            && release.revision() != null
                            && release.revision().equals(now.revision())))
            .isPresent();
    Label name = Parts.label(Versions.shorten(release.name()), "strong");
    name.setMinWidth(72);
    return Parts.row(
        10,
        name,
        Parts.rigid(
            Parts.label(
                release.date() == null ? "" : MONTH.format(release.date()), "muted", "fine")),
        Parts.spacer(),
        Parts.rigid(
            Parts.label(current ? "current" : release.branch() ? "branch" : "", "muted", "fine")));
  }
}
