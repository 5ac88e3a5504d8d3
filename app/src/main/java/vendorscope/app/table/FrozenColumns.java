package vendorscope.app.table;

import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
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
    table.lookupAll("." + FROZEN).stream()
        .filter(TableColumnHeader.class::isInstance)
        .forEach(this::hold);
  }

  private <T extends Node> T hold(T node) {
    node.setViewOrder(-1);
    node.translateXProperty().bind(scrolled);
    return node;
  }
}
