package vendorscope.app.controls;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/**
 * Tooltips that are made when the pointer arrives. Each has a scene of its own, which is slow to
 * make.
 */
public final class Tips {
  private static final double WIDTH = 380;

  private Tips() {}

  public static <T extends Node> T on(T node, String text) {
    node.setAccessibleHelp(text);
    return on(node, () -> text);
  }

  /** The text is asked for each time; if it is empty, nothing is shown. */
  public static <T extends Node> T on(T node, Supplier<String> text) {
    node.addEventHandler(
        MouseEvent.MOUSE_ENTERED,
        event -> {
          Tooltip tip = (Tooltip) node.getProperties().computeIfAbsent(Tips.class, key -> create());
          tip.setText(text.get());
          if (tip.getText().isEmpty()) {
            Tooltip.uninstall(node, tip);
          } else {
            Tooltip.install(node, tip);
          }
        });
    return node;
  }

  private static Tooltip create() {
    Tooltip tip = new Tooltip();
    tip.setWrapText(true);
    tip.setMaxWidth(WIDTH);
    tip.setShowDelay(Duration.millis(400));
    tip.setShowDuration(Duration.INDEFINITE);
    return tip;
  }
}
