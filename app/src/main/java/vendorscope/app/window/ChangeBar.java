package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.changes.SaveButtons;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Tips;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.preview.ComparisonModel;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.View;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.project.Words;

/**
 * The save bar: what is unsaved, and the buttons that undo it or lead on. Below the Changes view
 * they save it. With nothing unsaved it takes no room, and only its status floats over the foot of
 * the view.
 */
final class ChangeBar {
  private static final double HEIGHT = 48;
  private static final PseudoClass FLOATING = PseudoClass.getPseudoClass("floating");

  private final Session session;
  private final Sheets sheets;
  private final PendingChanges pending;
  private final StatusLine status;
  private final BooleanBinding unsaved;
  private final BooleanBinding inChanges;

  /** Whether the Changes view shows the unsaved changes. */
  private final BooleanBinding reviewing;

  /** A comparison with a revision has the bar too, for its Copy button. */
  private final BooleanBinding docked;

  ChangeBar(Session session, Sheets sheets) {
    this.session = session;
    this.sheets = sheets;
    pending = session.pending();
    status = new StatusLine(session);
    unsaved = pending.changes().isNotEqualTo(List.of());
    inChanges = session.navigation().view().isEqualTo(View.CHANGES);
    BooleanBinding comparing =
        Bindings.createBooleanBinding(
            () -> session.preview().comparison().isPresent(), session.preview().view());
    reviewing = inChanges.and(unsaved).and(comparing.not());
    docked = unsaved.or(inChanges.and(comparing));
  }

  /** Puts the bar below the rest of the window, or over it. */
  StackPane below(Region rest, Runnable review) {
    HBox bar = Controls.shownWhen(docked.or(status.any()), create(review));
    StackPane.setAlignment(bar, Pos.BOTTOM_CENTER);
    Controls.follow(
        () -> {
          bar.pseudoClassStateChanged(FLOATING, !docked.get());
          bar.setPrefHeight(docked.get() ? HEIGHT : Region.USE_COMPUTED_SIZE);
          bar.setMaxSize(
              docked.get() ? Double.MAX_VALUE : Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
          StackPane.setMargin(bar, docked.get() ? Insets.EMPTY : new Insets(0, HEIGHT, 3, HEIGHT));
          StackPane.setMargin(rest, new Insets(0, 0, docked.get() ? HEIGHT : 0, 0));
        },
        docked);
    rest.setMinSize(0, 0);
    rest.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> status.wentOn());
    rest.addEventFilter(KeyEvent.KEY_PRESSED, event -> status.wentOn());
    return new StackPane(rest, bar);
  }

  private HBox create(Runnable review) {
    FindingsModel findings = session.findings();
    Label count =
        Controls.shownWhen(
            unsaved.and(reviewing.not()), Controls.rigid(Controls.label("", "strong", "unsaved")));
    count.setId("unsaved");
    count
        .textProperty()
        .bind(pending.changes().map(all -> Words.count(all.size(), "unsaved change") + ":"));
    Label text = Controls.label("");
    Controls.shownWhen(text.textProperty().isNotEmpty(), Tips.on(text, text::getText))
        .setId("news");
    Controls.follow(
        () -> text.setText(words()),
        pending.changes(),
        status.news(),
        session.opened().graph(),
        reviewing,
        session.preview().changes().plan());
    HBox own = Controls.shownWhen(inChanges.and(docked), Controls.rigid(Controls.row(10)));
    own.visibleProperty().addListener((property, old, now) -> fillOnce(own));
    HBox bar =
        Controls.styled(
            new HBox(count, text, Controls.shownWhen(docked, Controls.spacer())), "bar", "bottom");
    bar.setId("save-bar");
    bar.getChildren().addAll(status.parts(inChanges));
    bar.getChildren()
        .addAll(
            step(
                pending.canUndo(),
                Controls.sign("undo", Feather.CORNER_UP_LEFT, "Undo", pending::undo)),
            step(
                pending.canRedo(),
                Controls.sign("redo", Feather.CORNER_UP_RIGHT, "Redo", pending::redo)),
            Controls.shownWhen(
                unsaved.and(inChanges.not()),
                Controls.enabledWhen(
                    findings.building().running().not(),
                    Controls.explained(
                        Controls.button("check-build", "Check build", findings::checkBuild),
                        "Compile the project with its unsaved changes, in a temporary folder"))),
            own,
            Controls.shownWhen(unsaved.and(reviewing.not()), reviewButton(review)));
    return bar;
  }

  /** Undo or Redo, which also take back the discarding of the last change. */
  private Button step(ObservableValue<Boolean> possible, Button button) {
    return Controls.shownWhen(
        Bindings.createBooleanBinding(
            () -> unsaved.get() || (possible.getValue() && !status.news().get().isEmpty()),
            unsaved,
            possible,
            status.news()),
        Controls.enabledWhen(possible, button));
  }

  /** It promises no save while the changes cannot be made. */
  private Button reviewButton(Runnable review) {
    Button button = Controls.button("review-and-save", "", review);
    PreviewModel preview = session.preview();
    Controls.follow(
        () -> {
          boolean refused =
              preview.problem().get().or(preview.changes().problem()::get).isPresent();
          button.setText(refused ? "Review…" : "Review and save…");
          button
              .getStyleClass()
              .setAll(refused ? List.of("button") : List.of("button", Styles.ACCENT));
        },
        preview.problem(),
        preview.changes().problem());
    return button;
  }

  /** Not before they are needed, as they look for git. */
  private void fillOnce(HBox buttons) {
    if (buttons.getChildren().isEmpty()) {
      ComparisonModel compared = session.preview().changes();
      buttons
          .getChildren()
          .addAll(
              SaveButtons.copy(compared),
              Controls.shownWhen(
                  reviewing,
                  SaveButtons.create(session.save(), compared, session.newCommitModel(), sheets)));
    }
  }

  private String words() {
    List<Change> changes = pending.changes().get();
    if (changes.isEmpty()) {
      return status.news().get();
    }
    return reviewing.get()
        ? session.save().writes()
        : changes.stream()
            .map(change -> ChangeWords.describe(change, session.opened().project()))
            .collect(Collectors.joining(";  "));
  }
}
