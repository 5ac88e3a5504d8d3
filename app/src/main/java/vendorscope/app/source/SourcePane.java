package vendorscope.app.source;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Keys;
import vendorscope.app.source.SourceModel.Shown;

/** A file, read-only, under a bar that says where it is and leads on. */
public final class SourcePane {
  private static final KeyCombination BACK = KeyCombination.valueOf(Keys.BACK);

  private final SourceModel model;
  private final SourceList lines;
  private final Label path = Controls.path("", "strong");
  private final Label caption = Controls.label("", "muted");
  private final Button back;
  private final HBox steps;
  private final HBox bar;
  private final VBox root;

  public SourcePane(SourceModel model) {
    this.model = model;
    lines = new SourceList(model);
    back =
        Controls.sign(
            "source-back",
            Feather.ARROW_LEFT,
            "Back (Backspace)",
            this::back,
            Styles.FLAT,
            Styles.SMALL);
    steps =
        Controls.row(
            0,
            button("source-previous", "Previous", () -> model.step(-1)),
            button("source-next", "Next", () -> model.step(1)));
    steps.managedProperty().bind(steps.visibleProperty());
    path.setId("source-path");
    caption.setId("source-caption");
    bar =
        Controls.styled(
            Controls.row(
                8,
                back,
                path,
                caption,
                Controls.spacer(),
                steps,
                button("open-in-editor", EditorMenu.OPEN, model::openInEditor)),
            "source-bar");
    root =
        Controls.styled(
            new VBox(
                bar,
                Controls.styled(FailureView.following(model.problem()), "source-problem"),
                lines.root()),
            "source-pane");
    root.setId("source-pane");
    root.setMinHeight(120);
    root.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.BACK_SPACE || (BACK.match(event) && model.canGoBack())) {
            back();
            event.consume();
          } else if (event.getCode() == KeyCode.F3) {
            model.step(event.isShiftDown() ? -1 : 1);
          }
        });
    root.setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.BACK) {
            back();
          }
        });
    model
        .shown()
        .addListener(
            (property, old, now) ->
                now.ifPresentOrElse(this::show, lines.root().getItems()::clear));
  }

  /** Adds a button that closes it, as Escape then does. */
  SourcePane closable() {
    bar.getChildren()
        .add(
            Controls.sign(
                "source-close",
                Feather.X,
                "Close (Escape)",
                model::close,
                Styles.FLAT,
                Styles.SMALL));
    root.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            model.close();
            event.consume();
          }
        });
    return this;
  }

  public Region root() {
    return root;
  }

  void requestFocus() {
    lines.root().requestFocus();
  }

  /** The button may be about to be disabled, which would send the keyboard elsewhere. */
  private void back() {
    requestFocus();
    model.back();
  }

  void show(Shown shown) {
    SourceModel.Stop stop = shown.stop();
    int count = stop.places().size();
    path.setText(model.describe(shown.file()));
    caption.setText(
        (count == 1 ? "" : (stop.index() + 1) + " of " + count + "  ") + stop.site().role());
    steps.setVisible(count > 1);
    back.setDisable(!model.canGoBack());
    lines.show(shown);
  }

  private static Button button(String id, String text, Runnable action) {
    return Controls.button(id, text, action, Styles.FLAT, Styles.SMALL, Styles.ACCENT);
  }
}
