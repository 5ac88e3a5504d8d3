package vendorscope.app.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.internal.project.Advice;

/**
 * Dialogs, shown over the window's content one at a time. Escape dismisses one. AtlantaFX's
 * ModalPane does not do for this, because a sheet has to be able to refuse that, as during a save.
 */
public final class Sheets {
  /** An answer to a question. */
  public record Answer(String id, String text, String style, Runnable action) {}

  private final Node content;
  private final StackPane root;
  private final ReadOnlyBooleanWrapper open = new ReadOnlyBooleanWrapper();
  private final Queue<Throwable> untold = new ArrayDeque<>();
  private BooleanSupplier mayClose = () -> true;
  private @Nullable Node focusBefore;

  public Sheets(Node content) {
    this.content = content;
    root = new StackPane(Controls.styled(content, "under-sheets"));
  }

  public Parent root() {
    return root;
  }

  public ReadOnlyBooleanProperty open() {
    return open.getReadOnlyProperty();
  }

  /**
   * Shows a sheet in place of any other.
   *
   * @param onClose cleans up when the sheet is to go, or refuses by returning false
   */
  public void show(VBox sheet, Node focus, BooleanSupplier onClose) {
    if (!close()) {
      return;
    }
    mayClose = onClose;
    focusBefore = root.getScene().getFocusOwner();
    StackPane veil = Controls.styled(new StackPane(Controls.styled(sheet, "sheet")), "veil");
    veil.setId("dialog");
    sheet.setAccessibleRole(AccessibleRole.DIALOG);
    veil.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            close();
            event.consume();
          }
        });
    content.setDisable(true);
    root.getChildren().add(veil);
    // A control takes no keys until it has its skin, and the next ones may be on their way.
    Controls.applyStyles(veil);
    open.set(true);
    focus.requestFocus();
  }

  /** Lets a click beside the sheet that is showing dismiss it. */
  public void closeOnClickOutside() {
    Node veil = root.getChildren().get(root.getChildren().size() - 1);
    veil.setOnMousePressed(
        event -> {
          if (veil.equals(event.getTarget())) {
            close();
          }
        });
  }

  /** Closes the sheet, if there is one, and says whether the window is now free of it. */
  public boolean close() {
    if (open.get() && mayClose.getAsBoolean()) {
      mayClose = () -> true;
      root.getChildren().remove(1);
      content.setDisable(false);
      open.set(false);
      if (focusBefore != null) {
        focusBefore.requestFocus();
        focusBefore = null;
      }
      if (!untold.isEmpty()) {
        // Later, because another sheet may be about to take this one's place.
        Platform.runLater(this::tellNext);
      }
    }
    return !open.get();
  }

  /** Asks a question. The last answer is the one that Enter gives. */
  public void ask(String heading, Node body, Answer... answers) {
    HBox buttons = Controls.row(8, Controls.spacer());
    for (Answer answer : answers) {
      Button button =
          Controls.button(
              answer.id(),
              answer.text(),
              () -> {
                close();
                answer.action().run();
              },
              answer.style());
      button.setDefaultButton(
          answer.equals(answers[answers.length - 1]) && answer.style().equals(Styles.ACCENT));
      buttons.getChildren().add(button);
    }
    VBox sheet = new VBox(Controls.paragraph(heading, "heading"), body, buttons);
    sheet.setMaxSize(620, Region.USE_PREF_SIZE);
    show(sheet, buttons.getChildren().get(answers.length), () -> true);
  }

  public void tell(String heading, Node body) {
    ask(heading, body, new Answer("ok", "OK", Styles.ACCENT, () -> {}));
  }

  /** Shows a failure. If a newer Go would get past it, it asks whether to fetch that. */
  public void tell(String heading, Throwable failure) {
    Optional<AwaitingGo.Offer> offer = AwaitingGo.offerFor(failure);
    if (offer.isEmpty()) {
      tell(heading, FailureView.of(failure));
      return;
    }
    Advice advice = new Advice(FailureView.DOWNLOAD_GO, offer.get());
    ask(
        heading,
        new VBox(10, AdviceView.of(ErrorLog.note(failure)), FailureView.goTerms()),
        cancel(),
        new Answer(
            FailureView.DOWNLOAD_GO_ID,
            FailureView.DOWNLOAD_GO,
            Styles.ACCENT,
            () -> AdviceView.follow(root, advice)));
  }

  /** Tells of a failure. If a sheet is in the way, that waits until the sheet has gone. */
  public void tellOf(Throwable failure) {
    String words = ErrorLog.words(failure);
    if (untold.stream().map(ErrorLog::words).noneMatch(words::equals)) {
      untold.add(failure);
    }
    tellNext();
  }

  private void tellNext() {
    if (!open.get() && !untold.isEmpty()) {
      Throwable failure = untold.remove();
      tell(
          AwaitingGo.offerFor(failure).isPresent() ? "A newer Go is needed" : "That did not work",
          failure);
    }
  }

  public static Answer cancel() {
    return new Answer("cancel", "Cancel", "plain", () -> {});
  }

  /** Runs something once the sheet on show has gone, and any that takes its place. */
  public void whenFree(Runnable action) {
    open.addListener(
        new ChangeListener<>() {
          @Override
          public void changed(
              ObservableValue<? extends Boolean> property, Boolean old, Boolean now) {
            open.removeListener(this);
            Platform.runLater(() -> runIfFree(action));
          }
        });
  }

  private void runIfFree(Runnable action) {
    if (open.get()) {
      whenFree(action);
    } else {
      action.run();
    }
  }
}
