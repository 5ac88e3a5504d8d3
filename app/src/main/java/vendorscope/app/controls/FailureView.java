package vendorscope.app.controls;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import vendorscope.app.common.ErrorLog;

/** How the window shows a failure, in a sheet or beside what failed. */
public final class FailureView {
  private FailureView() {}

  public static VBox of(Throwable failure, String... styles) {
    return AdviceView.of(ErrorLog.note(failure), styles);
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
