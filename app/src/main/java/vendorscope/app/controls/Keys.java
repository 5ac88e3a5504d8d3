package vendorscope.app.controls;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import vendorscope.internal.machine.Environment;

/** What differs between a Mac's keyboard and others, and which keys belong to a text field. */
public final class Keys {
  public static final boolean MAC = Environment.hostOs().equals("darwin");

  /** The name of the key that shortcuts use. */
  public static final String SHORTCUT = MAC ? "Cmd" : "Ctrl";

  /** A Mac's menu bar would take Alt and an arrow from a text field, where they move by a word. */
  public static final String BACK = MAC ? "Shortcut+Open Bracket" : "Alt+Left";

  public static final String FORWARD = MAC ? "Shortcut+Close Bracket" : "Alt+Right";

  private Keys() {}

  /** Keeps from the menus and the views what is not meant for them. */
  public static void install(Node root) {
    root.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isAltDown() && event.getCode().isArrowKey() && typing(root.getScene())) {
            event.consume();
          }
        });
    root.addEventFilter(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          // On a Mac this opens the context menu, and then arrives as a plain click too.
          if (MAC && event.isControlDown()) {
            event.consume();
          }
        });
  }

  /** Whether a shortcut undoes typing just now. A Mac's menu bar gets it as well as the field. */
  public static boolean takenByField(String shortcut, Scene scene) {
    return MAC && shortcut.endsWith("+Z") && typing(scene);
  }

  private static boolean typing(Scene scene) {
    Node focused = scene.getFocusOwner();
    return (focused instanceof TextInputControl field && field.isEditable())
        || (focused instanceof ComboBoxBase<?> box && box.isEditable());
  }
}
