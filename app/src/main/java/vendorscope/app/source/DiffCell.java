package vendorscope.app.source;

import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import vendorscope.app.controls.Controls;
import vendorscope.internal.published.DiffLine;

/**
 * Draws a {@link DiffRow}. It keeps its nodes, because styling new ones would slow scrolling down.
 */
final class DiffCell extends ListCell<DiffRow> {
  private static final Map<DiffLine.Kind, PseudoClass> STATES =
      Map.of(
          DiffLine.Kind.ADDED,
          PseudoClass.getPseudoClass("added"),
          DiffLine.Kind.REMOVED,
          PseudoClass.getPseudoClass("removed"),
          DiffLine.Kind.HUNK,
          PseudoClass.getPseudoClass("hunk"),
          DiffLine.Kind.REMARK,
          PseudoClass.getPseudoClass("remark"));

  private final Text gutter = Controls.styled(new Text(), "token", "line-number");
  private final Text code = Controls.styled(new Text(), "token");
  private final Label mark = Controls.rigid(Controls.label("", "file-mark", "worth-a-look"));
  private final HBox line = Controls.row(0, gutter, code, mark);

  DiffCell() {
    mark.managedProperty().bind(mark.visibleProperty());
    HBox.setMargin(mark, new Insets(0, 0, 0, 10));
    setGraphic(line);
  }

  @Override
  protected void updateItem(DiffRow row, boolean empty) {
    super.updateItem(row, empty);
    line.setVisible(!empty);
    STATES.forEach((kind, state) -> pseudoClassStateChanged(state, !empty && row.kind() == kind));
    gutter.setText(empty ? "" : row.gutter());
    code.setText(empty ? "" : row.text());
    mark.setText(empty ? "" : row.mark());
    mark.setVisible(!mark.getText().isEmpty());
    setAccessibleText(empty ? null : row.gutter() + row.text() + " " + row.mark());
  }
}
