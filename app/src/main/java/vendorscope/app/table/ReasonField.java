package vendorscope.app.table;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Typing;
import vendorscope.app.table.DependencyTableModel.Row;

/** The reason for a row's pin. What is typed becomes an unsaved change without Enter. */
final class ReasonField {
  static final String STYLE = "pin-reason";

  private final RowChanges changes;
  private final TextField field =
      Controls.styled(Controls.field("pin-reason", "Reason for the pin"), STYLE);
  private final Runnable leave;
  private final Typing typing;
  private List<String> names = List.of();

  /** {@code leave} takes the keyboard back to the table. */
  ReasonField(RowChanges changes, Runnable leave) {
    this.changes = changes;
    this.leave = leave;
    field.setFocusTraversable(false);
    typing = Typing.keep(field, () -> changes.pins().giveReason(names, field.getText()));
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
            leave.run();
            event.consume();
          }
        });
  }

  Node root() {
    return field;
  }

  /** A cell serves row after row, so what was typed for the last one is kept first. */
  void show(Row row) {
    if (!row.names().equals(names) && typedIn()) {
      typing.flush();
      leave.run();
    }
    names = row.names();
    field.setUserData(row.name());
    field.setVisible(names.stream().allMatch(changes.pins()::pinned));
    field.setEditable(names.stream().allMatch(changes.pins()::takesReason));
    if (!typedIn()) {
      field.setText(changes.pins().reason(row.name()));
    }
  }

  private boolean typedIn() {
    return field.getScene() != null && field.equals(field.getScene().getFocusOwner());
  }
}
