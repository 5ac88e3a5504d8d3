package vendorscope.app.inspector;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;

/** A part of a page that has to be read first. Meanwhile its last rows are hidden, not removed. */
final class SlowPart extends VBox {
  private final VBox rows = new VBox(7);

  SlowPart() {
    rows.managedProperty().bind(rows.visibleProperty());
    Label reading =
        Controls.shownWhen(rows.visibleProperty().not(), Controls.label("Reading…", "muted"));
    getChildren().addAll(reading, rows);
  }

  void showReading() {
    rows.setVisible(false);
  }

  void show(List<Node> nodes) {
    Controls.fill(rows, nodes);
    rows.setVisible(true);
  }
}
