package vendorscope.app.inspector;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;

/** A heading, with the full path below it if that says more. */
final class Title extends VBox {
  private final Label heading = Controls.paragraph("", "heading");
  private final PathText path = new PathText();

  Title() {
    super(1);
  }

  Title show(String text, String below) {
    heading.setText(text);
    Controls.fill(this, below.equals(text) ? List.of(heading) : List.of(heading, path.show(below)));
    return this;
  }
}
