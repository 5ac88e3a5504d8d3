package vendorscope.app.graph;

import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;

/** The tooltip and the cursor of a canvas, which change with what lies under the pointer. */
public final class MovingTip {
  private final Node canvas;
  private final Tooltip tooltip = new Tooltip();

  public MovingTip(Node canvas) {
    this.canvas = canvas;
  }

  /** "" where there is nothing. */
  public void say(String text) {
    canvas.setCursor(text.isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
    if (!text.equals(tooltip.getText())) {
      tooltip.hide();
      tooltip.setText(text);
      Tooltip.uninstall(canvas, tooltip);
      if (!text.isEmpty()) {
        Tooltip.install(canvas, tooltip);
      }
    }
  }
}
