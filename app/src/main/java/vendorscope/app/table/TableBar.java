package vendorscope.app.table;

import atlantafx.base.layout.InputGroup;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.table.DependencyTableModel.Row;

/** Above the table: its filters, and the buttons that change all the selected rows. */
final class TableBar {
  private TableBar() {}

  static Node create(DependencyTableModel model, ObservableList<Row> selected) {
    TextField filter = Controls.filter("filter", "Filter by name or license");
    Tips.on(filter, "Also takes the status selectors of the command line, such as +unused");
    filter.setPrefWidth(210);
    filter.textProperty().bindBidirectional(model.filter());
    HBox bar = Controls.styled(new HBox(filter), "view-bar");
    for (QuickFilter which : QuickFilter.values()) {
      bar.getChildren().add(quick(model, which));
    }
    RowChanges changes = model.changes();
    Label count = Controls.rigid(Controls.label("", "muted"));
    selected.addListener(
        (ListChangeListener<Row>)
            change -> count.setText(selected.isEmpty() ? "" : selected.size() + " selected"));
    InputGroup actions = new InputGroup();
    for (RowAction action : RowAction.all(model)) {
      Button button =
          Controls.button(
              action.name().toLowerCase(Locale.ROOT) + "-rows",
              action.name(),
              () -> action.run().accept(Row.namesOf(selected)));
      Runnable enable = () -> button.setDisable(!action.appliesTo(Row.namesOf(selected)));
      selected.addListener((ListChangeListener<Row>) change -> enable.run());
      Controls.follow(enable, changes.pending().changes(), changes.opened().graph());
      actions.getChildren().add(button);
    }
    bar.getChildren()
        .addAll(
            Controls.progress(model.readingAll(), model.readingAll()::cancel),
            Controls.spacer(),
            count,
            TermsMenu.create(model),
            actions);
    return bar;
  }

  private static Node quick(DependencyTableModel model, QuickFilter which) {
    ToggleButton button =
        Tips.on(
            Controls.toggle("only-" + which.name().toLowerCase(Locale.ROOT), ""), which.meaning);
    Controls.follow(
        () -> {
          button.setText(which.title() + model.count(which).map(count -> " " + count).orElse("…"));
          button.setSelected(model.quick().get().contains(which));
        },
        model.quick(),
        model.sheet(),
        model.changes().pending().changes(),
        model.versions().allLookedUp());
    button.setOnAction(
        event -> {
          Set<QuickFilter> wanted = new HashSet<>(model.quick().get());
          if (button.isSelected()) {
            wanted.add(which);
          } else {
            wanted.remove(which);
          }
          model.only(wanted);
        });
    return button;
  }
}
