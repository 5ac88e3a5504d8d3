package vendorscope.app.window;

import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Keys;

/** The table of what the mouse and the keys do in each view. */
final class KeyHelp {
  private static final String TABLE =
      """
      IN EVERY PICTURE|
      Select|Click, or the arrow keys
      Expand it, or show it in the graph|Double-click, or Enter
      Collapse it|Backspace
      Focus on it; why is it here?|F; W
      Paths between two|Select one, then Shift-click the other
      Zoom; fit|+ and −, pinch, or Ctrl and the wheel; 0
      More|Right-click, or the menu key
      IN THE GRAPH|
      Move on to an importer or import; back|Click, or Enter; Backspace
      Hide a card|H or Delete
      See the imports behind an edge|Click the edge
      Pan|Drag, or Shift and the arrow keys
      IN THE TABLE|
      Select several rows|Their boxes, or Shift and the arrow keys
      Expand or collapse a family|Right or Left
      Choose a version|Enter
      Pin or unpin; update|P; U
      IN CHANGES|
      Expand or collapse a row|Right or Left
      Discard its change|Delete or Backspace
      Select nothing, and then go back|Escape
      IN THE SOURCE|
      Go to the declaration of an underlined name|Click it, or Right or Left and then Enter
      Back; close|Backspace; Escape
      Next or previous place|F3 or Shift+F3
      IN THE TOUR|
      Previous or next step|Left or Right
      """;

  private KeyHelp() {}

  static Node create() {
    GridPane grid = new GridPane(24, 4);
    TABLE
        .replace("Ctrl", Keys.SHORTCUT)
        .lines()
        .map(line -> line.split("\\|", -1))
        .forEach(
            cells ->
                grid.addRow(
                    grid.getRowCount(),
                    Controls.label(cells[0], cells[1].isEmpty() ? "section" : "plain"),
                    Controls.label(cells[1], "muted")));
    return Controls.scrolling("Mouse and keys", grid);
  }
}
