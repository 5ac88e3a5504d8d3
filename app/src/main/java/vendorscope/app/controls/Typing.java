package vendorscope.app.controls;

import javafx.animation.PauseTransition;
import javafx.event.ActionEvent;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;

/** Hands on what is typed into a field without waiting for Enter, so that none of it is lost. */
public final class Typing {
  private static final Duration PAUSE = Duration.millis(700);

  private final PauseTransition pause = new PauseTransition(PAUSE);
  private final Runnable keep;
  private boolean unkept;

  private Typing(Runnable keep) {
    this.keep = keep;
  }

  /**
   * Runs {@code keep} after typing: at a pause, at Enter, before any shortcut, and when the field
   * loses the keyboard.
   */
  public static Typing keep(TextField field, Runnable keep) {
    Typing typing = new Typing(keep);
    field
        .textProperty()
        .addListener(
            (property, old, now) -> {
              if (field.getScene() != null && field.equals(field.getScene().getFocusOwner())) {
                typing.unkept = true;
                typing.pause.playFromStart();
              }
            });
    typing.pause.setOnFinished(event -> typing.flush());
    field.addEventFilter(ActionEvent.ACTION, event -> typing.flush());
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isShortcutDown()) {
            typing.flush();
          }
        });
    field.focusedProperty().addListener((property, old, now) -> typing.flush());
    return typing;
  }

  /** Hands on now what has been typed since the last time, if anything has. */
  public void flush() {
    if (unkept) {
      unkept = false;
      pause.stop();
      keep.run();
    }
  }
}
