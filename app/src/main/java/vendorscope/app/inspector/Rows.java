package vendorscope.app.inspector;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.internal.project.Words;

/** The pieces of the inspector's lists. */
final class Rows {
  /** The most rows that a click adds. */
  private static final int MORE_ROWS = 100;

  private Rows() {}

  /** The first rows, and a link to more. */
  static <T> Node list(List<T> all, int first, Function<T, Node> row) {
    VBox rows = new VBox(2);
    extend(rows, all, first, row);
    return rows;
  }

  static Node row(Node left, String right) {
    return Controls.row(8, left, Controls.spacer(), Controls.rigid(Controls.label(right, "muted")));
  }

  static Node heading(String text) {
    return Controls.label(text.toUpperCase(Locale.ROOT), "section");
  }

  static Node note(String text) {
    return Controls.paragraph(text, "muted", "fine");
  }

  private static <T> void extend(VBox rows, List<T> rest, int most, Function<T, Node> row) {
    // A link to one more row would take as much room as the row.
    int shown = rest.size() <= most + 1 ? rest.size() : most;
    rest.subList(0, shown).forEach(each -> rows.getChildren().add(row.apply(each)));
    if (shown < rest.size()) {
      rows.getChildren()
          .add(
              Controls.link(
                  Words.number(rest.size() - shown) + " more",
                  () -> {
                    rows.getChildren().remove(rows.getChildren().size() - 1);
                    extend(rows, rest.subList(shown, rest.size()), MORE_ROWS, row);
                  }));
    }
  }
}
