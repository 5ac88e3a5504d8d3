package vendorscope.app.table;

import atlantafx.base.layout.InputGroup;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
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
    TextField filter = Controls.filter("filter", "Filter, or +vendor,^unused");
    filter.setPrefWidth(210);
    filter.textProperty().bindBidirectional(model.filter());
    HBox bar = Controls.styled(new HBox(filter), "view-bar");
    for (QuickFilter which : QuickFilter.values()) {
      bar.getChildren().add(quick(model, which));
    }
    RowChanges changes = model.changes();
    Supplier<List<String>> names =
        () ->
            selected.stream()
                .flatMap(row -> row.names().stream())
                .distinct()
                .filter(name -> changes.obstacle(name).isEmpty())
                .toList();
    Label count = Controls.rigid(Controls.label("", "muted"));
    Button update =
        Controls.explained(
            Controls.button("update-rows", "Update", () -> changes.update(names.get())),
            "Update the selected rows to their newest allowed versions");
    Button pin = Controls.button("pin-rows", "Pin", () -> changes.pin(names.get(), true));
    Button unpin = Controls.button("unpin-rows", "Unpin", () -> changes.pin(names.get(), false));
    Runnable enable =
        () -> {
          List<String> now = names.get();
          count.setText(selected.isEmpty() ? "" : selected.size() + " selected");
          update.setDisable(now.stream().noneMatch(changes::canUpdate));
          pin.setDisable(now.stream().allMatch(changes::pinned));
          unpin.setDisable(now.stream().noneMatch(changes::pinned));
        };
    selected.addListener((ListChangeListener<Row>) change -> enable.run());
    Controls.follow(enable, changes.pending().changes(), changes.opened().graph());
    bar.getChildren()
        .addAll(
            Controls.progress(model.readingAll(), model.readingAll()::cancel),
            Controls.spacer(),
            count,
            TermsMenu.create(model),
            new InputGroup(update, pin, unpin));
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
