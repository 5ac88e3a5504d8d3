package vendorscope.app.inspector;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;

/** A heading, with the full path below it if that says more. */
final class Title extends VBox {
  private final Label heading = Controls.paragraph("", "heading");
  private final HBox line = new HBox(heading, Controls.spacer());
  private final WrappedPath path = new WrappedPath();

  /** Some controls may stand at the end of the heading's line. */
  Title(Node... beside) {
    super(1);
    line.getChildren().addAll(beside);
  }

  Title show(String text, String below) {
    heading.setText(text);
    Controls.fill(this, below.equals(text) ? List.of(line) : List.of(line, path.show(below)));
    return this;
  }
}
