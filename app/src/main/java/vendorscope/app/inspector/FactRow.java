package vendorscope.app.inspector;

import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;

/** A name, and a value beside it. */
final class FactRow extends HBox {
  private final TermLabel name;
  private final Label value = Controls.paragraph("");

  FactRow(String text) {
    name = new TermLabel(text, "muted");
    HBox left = new HBox(name);
    left.setMinWidth(116);
    left.setFillHeight(false);
    getChildren().addAll(left, value);
  }

  FactRow show(String text, @Nullable Supplier<String> meaning) {
    value.setText(text);
    name.meaning(meaning);
    return this;
  }
}
