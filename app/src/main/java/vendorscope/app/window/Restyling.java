package vendorscope.app.window;

import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/**
 * Keeps JavaFX from repainting the whole window after each new control. A new skin adds its nodes
 * while styles are applied, which marks the scene for styling again. The next pulse then finds
 * nothing changed, and takes an empty area to mean everything.
 */
final class Restyling {
  private Restyling() {}

  /** Finishes the styling of a scene in the pulse that began it. {@code host} is in that scene. */
  static void finishInOnePulse(Scene scene, Pane host) {
    // Styling a node also styles what is marked above it. Styling the root would redo every node.
    Region leaf = new Region();
    leaf.setManaged(false);
    leaf.setVisible(false);
    host.getChildren().add(leaf);
    scene.addPostLayoutPulseListener(leaf::applyCss);
  }
}
