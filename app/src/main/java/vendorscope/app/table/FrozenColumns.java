package vendorscope.app.table;

import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.control.skin.TableHeaderRow;
import vendorscope.app.controls.Controls;

/**
 * Keeps some columns in view while a table scrolls sideways, by moving them back as far as it has
 * scrolled. The table must have no fixed cell size, or it would take their cells out of its rows.
 */
final class FrozenColumns {
  private static final String FROZEN = "frozen";

  private final DoubleProperty scrolled = new SimpleDoubleProperty();
  private final TableView<?> table;

  FrozenColumns(TableView<?> table) {
    this.table = table;
    table.skinProperty().addListener((property, old, now) -> Platform.runLater(this::follow));
  }

  <T> void freeze(TableColumn<T, T> column) {
    column.getStyleClass().add(FROZEN);
    var cells = column.getCellFactory();
    column.setCellFactory(owner -> hold(cells.call(owner)));
  }

  private void follow() {
    for (Node node : table.lookupAll(".scroll-bar")) {
      if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL) {
        Controls.follow(
            () -> scrolled.set(bar.isVisible() ? Math.rint(bar.getValue()) : 0),
            bar.valueProperty(),
            bar.visibleProperty());
      }
    }
    if (table.lookup(".column-header-background") instanceof TableHeaderRow row) {
      // Headers are made anew as columns come and go.
      ObservableList<TableColumnHeader> headers = row.getRootHeader().getColumnHeaders();
      Runnable holdAll =
          () ->
              headers.stream()
                  .filter(each -> each.getTableColumn().getStyleClass().contains(FROZEN))
                  .forEach(this::hold);
      headers.addListener((ListChangeListener<TableColumnHeader>) change -> holdAll.run());
      holdAll.run();
    }
  }

  private <T extends Node> T hold(T node) {
    node.setViewOrder(-1);
    node.translateXProperty().bind(scrolled);
    return node;
  }
}
