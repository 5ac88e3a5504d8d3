package vendorscope.app.table;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.project.Selection;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.app.versions.VersionPopover;

/** Every dependency, to sort, filter and change. The row chosen last is the window's selection. */
public final class DependencyTable {
  private final DependencyTableModel model;
  private final RowChanges changes;
  private final Selection selection;
  private final TableView<Row> table =
      Controls.growing(Controls.styled(new TableView<>(), Styles.DENSE, "edge-to-edge"));
  private final TableColumns columns;
  private final LoopGuard guard = new LoopGuard();
  private final VBox root;

  /** Whether the window's selection has changed while the table was not on show. */
  private boolean behind;

  public DependencyTable(DependencyTableModel model, Selection selection, VersionPopover versions) {
    this.model = model;
    changes = model.changes();
    this.selection = selection;
    model.start();
    Label placeholder = Controls.paragraph("", "muted");
    placeholder.textProperty().bind(model.placeholder());
    table.setId("dependencies");
    table.setAccessibleText("Dependencies");
    table.setAccessibleHelp(
        "Enter chooses a version, P switches the pin, and U updates. Right and Left open and close"
            + " a family.");
    table.setPlaceholder(placeholder);
    table.setFixedCellSize(30);
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.setSortPolicy(
        sorted -> {
          Comparator<Row> order = sorted.getComparator();
          if (order != null) {
            FXCollections.sort(
                sorted.getItems(),
                sorted.getItems().stream().anyMatch(row -> row.family() != null)
                    ? model.families().keeping(order)
                    : order);
          }
          return true;
        });
    table.setRowFactory(owner -> row());
    table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    columns = new TableColumns(model, table, versions);
    columns.install();
    Controls.follow(
        columns::refill, model.sheet(), changes.pending().changes(), changes.preview().view());
    Controls.follow(this::refill, model.rows());
    selection
        .subject()
        .addListener(
            (property, old, now) -> {
              behind = true;
              catchUp();
            });
    table
        .getSelectionModel()
        .getSelectedItems()
        .addListener((ListChangeListener<Row>) change -> Platform.runLater(columns::refill));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, row) ->
                guard.run(() -> selection.select(row == null ? null : row.subject())));
    table
        .heightProperty()
        .addListener((property, old, now) -> Platform.runLater(this::scrollToSelection));
    table
        .sceneProperty()
        .addListener(
            (property, old, now) -> {
              catchUp();
              Platform.runLater(this::scrollToSelection);
            });
    Label tally = Controls.label("", "muted", "fine");
    tally.setId("tally");
    Controls.follow(() -> tally.setText(model.tally()), model.rows());
    Node foot =
        Controls.styled(
            new HBox(
                tally,
                versions.anchor(),
                Controls.spacer(),
                Controls.rigid(
                    Controls.label(
                        "A chosen version is used now. A pin also holds it through updates.",
                        "muted",
                        "fine"))),
            "table-foot");
    root =
        new VBox(TableBar.create(model, table.getSelectionModel().getSelectedItems()), table, foot);
  }

  public Node root() {
    return root;
  }

  public void requestFocus() {
    table.requestFocus();
  }

  private TableRow<Row> row() {
    TableRow<Row> line = new TableRow<>();
    Controls.follow(
        () -> line.setAccessibleText(line.getItem() == null ? "" : model.describe(line.getItem())),
        line.itemProperty());
    return line;
  }

  private void pressed(KeyEvent event) {
    List<String> names =
        table.getSelectionModel().getSelectedItems().stream()
            .flatMap(row -> row.names().stream())
            .distinct()
            .toList();
    if (event.isShortcutDown() || event.isAltDown() || names.isEmpty()) {
      return;
    }
    switch (event.getCode()) {
      case ENTER -> columns.chooseVersion(table.getSelectionModel().getSelectedItem());
      case P ->
          changes.pin(
              names,
              !names.stream()
                  .filter(name -> changes.obstacle(name).isEmpty())
                  .allMatch(changes::pinned));
      case LEFT, RIGHT -> {
        Row row = table.getSelectionModel().getSelectedItem();
        if (row.family() == null
            || model.families().isOpen(row) == (event.getCode() == KeyCode.RIGHT)) {
          return;
        }
        model.toggle(row);
      }
      case U -> changes.update(names);
      default -> {
        return;
      }
    }
    event.consume();
  }

  /** Keeps the order, and the selection of those rows that stay. */
  private void refill() {
    guard.run(
        () -> {
          Set<List<String>> selected =
              table.getSelectionModel().getSelectedItems().stream()
                  .map(Row::names)
                  .collect(Collectors.toSet());
          List<TableColumn<Row, ?>> order = List.copyOf(table.getSortOrder());
          table.getSelectionModel().clearSelection();
          table.getItems().setAll(model.rows().get());
          table.getSortOrder().setAll(order);
          table.sort();
          followSelection();
          table.getItems().stream()
              .filter(row -> selected.size() > 1 && selected.contains(row.names()))
              .forEach(table.getSelectionModel()::select);
        });
  }

  private void catchUp() {
    if (behind && table.getScene() != null) {
      behind = false;
      guard.run(this::followSelection);
    }
  }

  private void followSelection() {
    table.getSelectionModel().clearSelection();
    selection
        .subject()
        .get()
        .flatMap(
            subject ->
                table.getItems().stream()
                    .filter(row -> row.names().contains(subject.owner()))
                    .min(Comparator.comparing(row -> !row.name().equals(subject.owner()))))
        .ifPresent(table.getSelectionModel()::select);
    scrollToSelection();
  }

  private void scrollToSelection() {
    int index = table.getSelectionModel().getSelectedIndex();
    if (index >= 0 && table.getScene() != null && table.getHeight() > 0) {
      // New rows have no place to scroll to until they are laid out.
      table.layout();
      if (!inSight(index)) {
        table.scrollTo(Math.max(0, index - 4));
      }
    }
  }

  private boolean inSight(int index) {
    return table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        && flow.getFirstVisibleCell() != null
        && flow.getFirstVisibleCell().getIndex() < index
        && index < flow.getLastVisibleCell().getIndex();
  }
}
