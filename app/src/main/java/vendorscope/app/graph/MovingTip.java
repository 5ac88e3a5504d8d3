package vendorscope.app.graph;

import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;

/** The tooltip and the cursor of a canvas, which change with what lies under the pointer. */
public final class MovingTip {
  private static final double WIDEST = 520;

  private final Node canvas;
  private final Tooltip tooltip = new Tooltip();

  public MovingTip(Node canvas) {
    this.canvas = canvas;
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(WIDEST);
  }

  /** Gives the tooltip other words about the same thing, without closing it. */
  public void reword(String text) {
    tooltip.setText(text);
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
