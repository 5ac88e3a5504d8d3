package vendorscope.app.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.internal.project.Advice;

/** How the window shows a failure, in a sheet or beside what failed. */
public final class FailureView {
  static final String DOWNLOAD_GO = "Download the newer Go";
  static final String DOWNLOAD_GO_ID = "download-go";

  private FailureView() {}

  /** The failure's words and advice, and if it takes a newer Go, the offer to fetch that. */
  public static VBox of(Throwable failure, String... styles) {
    VBox view = AdviceView.of(ErrorLog.note(failure), styles);
    AwaitingGo.offerFor(failure)
        .ifPresent(offer -> view.getChildren().addAll(goTerms(), goButton(offer)));
    return view;
  }

  /** What agreeing to a newer Go means. */
  static Node goTerms() {
    return Controls.paragraph(
        "The go command can fetch it into the module cache. Vendorscope then lets it do so until"
            + " this project is closed. Your Go settings stay as they are.",
        "muted");
  }

  /** The job goes on only if its failure is still on show when the Go has arrived. */
  private static Button goButton(AwaitingGo.Offer offer) {
    Button button =
        Controls.button(DOWNLOAD_GO_ID, DOWNLOAD_GO, () -> {}, Styles.SMALL, Styles.ACCENT);
    Runnable resume =
        () -> {
          if (button.getScene() != null) {
            offer.resume().run();
          }
        };
    button.setOnAction(
        event -> AdviceView.follow(button, new Advice(DOWNLOAD_GO, new AwaitingGo.Offer(resume))));
    return button;
  }

  /** Shows the failure of the moment, and is visible only while there is one. */
  public static VBox following(ObservableValue<Optional<Throwable>> failure) {
    VBox place = new VBox();
    Controls.follow(() -> place.getChildren().setAll(parts(failure.getValue())), failure);
    return Controls.shownWhen(failure.map(Optional::isPresent), place);
  }

  private static List<VBox> parts(Optional<Throwable> failure) {
    return failure.isEmpty() ? List.of() : List.of(of(failure.get(), "problem"));
  }
}
