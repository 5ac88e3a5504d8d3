package vendorscope.app.controls;

import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.project.Words;

/** How many packages a change reaches, with the command that tests them to copy. */
public final class AffectedLine {
  private AffectedLine() {}

  /** {@code lead} is the start of the sentence, or "". */
  public static FlowPane of(String lead, Affected affected) {
    FlowPane line =
        new FlowPane(8, 0, Controls.label(Words.capitalised(lead + affected.describe() + ".")));
    line.setId("affected");
    if (!affected.packages().isEmpty()) {
      Hyperlink copy = Controls.link("Copy go test", () -> {});
      copy.setId("copy-go-test");
      copy.setOnAction(
          event -> {
            Desktop.copy(affected.testCommand());
            copy.setText("Copied");
          });
      line.getChildren().add(copy);
    }
    return line;
  }
}
