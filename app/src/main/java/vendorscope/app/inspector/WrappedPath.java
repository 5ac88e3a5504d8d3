package vendorscope.app.inspector;

import java.util.regex.Pattern;
import javafx.scene.layout.FlowPane;
import javafx.scene.text.Text;
import vendorscope.app.controls.Controls;

/** A folder or import path, which wraps only after a slash. */
final class WrappedPath extends FlowPane {
  private static final Pattern AFTER_SLASH = Pattern.compile("(?<=[/\\\\])");

  WrappedPath show(String path) {
    String[] parts = AFTER_SLASH.split(path);
    while (getChildren().size() < parts.length) {
      getChildren().add(Controls.styled(new Text(), "muted", "fine"));
    }
    getChildren().remove(parts.length, getChildren().size());
    for (int i = 0; i < parts.length; i++) {
      ((Text) getChildren().get(i)).setText(parts[i]);
    }
    setAccessibleText(path);
    return this;
  }
}
