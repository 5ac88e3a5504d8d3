package vendorscope.app.table;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import vendorscope.app.table.DependencyTableModel.Row;

/** A cell whose one node serves row after row, since new ones are slow to style. */
final class RowCell extends TableCell<Row, Row> {
  private final Node content;
  private final Consumer<Row> fill;

  RowCell(Node content, Consumer<Row> fill) {
    this.content = content;
    this.fill = fill;
  }

  /** Shows the same row as it is now. */
  void refill() {
    boolean filled = !isEmpty() && getItem() != null;
    setGraphic(filled ? content : null);
    if (filled) {
      fill.accept(getItem());
    }
  }

  @Override
  protected void updateItem(Row row, boolean empty) {
    super.updateItem(row, empty);
    refill();
  }
}
