package vendorscope.app.window;

import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import vendorscope.app.controls.Controls;

/** The table of what the mouse and the keys do in the graph. */
final class KeyHelp {
  private static final String TABLE =
      """
      Select a card|Click, or the arrow keys
      Open it|Double-click, or Enter
      Fold it again|Backspace
      Focus on it|F
      Why is it here?|W
      Paths between two cards|Select one, then Shift-click the other
      Hide it|H or Delete
      See the imports behind a line|Click the line
      Pan|Drag, two fingers, or Shift and the arrow keys
      Zoom|Wheel, pinch, or + and −
      Fit|0
      More|Right-click, or the menu key
      """;

  private KeyHelp() {}

  static Node create() {
    GridPane grid = new GridPane(24, 7);
    TABLE
        .lines()
        .map(line -> line.split("\\|", -1))
        .forEach(
            cells ->
                grid.addRow(
                    grid.getRowCount(),
                    Controls.label(cells[0]),
                    Controls.label(cells[1], "muted")));
    return grid;
  }
}
