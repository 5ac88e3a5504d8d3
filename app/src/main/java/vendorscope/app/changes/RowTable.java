package vendorscope.app.changes;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableIntegerValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.source.EditorMenu;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Row;

/**
 * A row for each change, and below it what that brings. It keeps its selection and its open rows
 * while it fills in.
 */
final class RowTable {
  private final ChangesModel model;
  private final TreeItem<Optional<Row>> top = new TreeItem<>(Optional.empty());
  private final TreeTableView<Optional<Row>> table =
      Controls.growing(
          Controls.styled(new TreeTableView<>(top), Styles.DENSE, "edge-to-edge", "rows"));
  private final RowColumns columns;
  private final ReadOnlyObjectWrapper<Optional<Row>> chosen =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final LoopGuard guard = new LoopGuard();

  /**
   * The rows that the user has opened or closed, by name. The others are open if they hide a
   * warning.
   */
  private final Map<String, Boolean> opened = new HashMap<>();

  /** Cells may still be drawn from it for a moment after the model has let it go. */
  private @Nullable Comparison shown;

  /** Whether the selection is the user's own. */
  private boolean touched;

  RowTable(ChangesModel model) {
    this.model = model;
    columns = new RowColumns(model, () -> requireNonNull(shown));
    table.setId("change-rows");
    table.setAccessibleText("Changes");
    table.setAccessibleHelp(
        "Right and Left expand and collapse a row, and Delete discards its change.");
    table.setShowRoot(false);
    table.setFixedCellSize(26);
    table.setMinHeight(84);
    table.setPrefHeight(84);
    table.setPlaceholder(new Region());
    table.getColumns().setAll(columns.all());
    table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    // The rows are put in order as they are made, so that the worst come first again when no column
    // sorts.
    table.setSortPolicy(sorted -> true);
    table.comparatorProperty().addListener((property, old, now) -> Platform.runLater(this::refill));
    table.setRowFactory(owner -> line());
    table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) ->
                guard.run(
                    () -> {
                      touched = true;
                      chosen.set(selected());
                      chosen.get().ifPresent(model::select);
                    }));
    model
        .selection()
        .subject()
        .addListener(
            (property, old, now) -> {
              if (table.getScene() != null && now.isPresent()) {
                guard.run(() -> mark(List.of(now.get().owner()), true));
              }
            });
    Controls.follow(this::refill, model.comparison());
  }

  Region root() {
    return table;
  }

  ReadOnlyObjectProperty<Optional<Row>> chosen() {
    return chosen.getReadOnlyProperty();
  }

  /** How many lines it has, as its rows are open now. */
  ObservableIntegerValue lines() {
    return table.expandedItemCountProperty();
  }

  /**
   * Selects some rows and brings the first into sight. With none, the project's files are shown
   * again.
   */
  void select(List<Row> rows) {
    touched = true;
    guard.run(
        () -> {
          mark(rows.stream().map(Row::name).toList(), true);
          chosen.get().ifPresent(model::select);
        });
    table.requestFocus();
  }

  private Optional<Row> selected() {
    return Optional.ofNullable(table.getSelectionModel().getSelectedItem())
        .flatMap(TreeItem::getValue);
  }

  private TreeTableRow<Optional<Row>> line() {
    TreeTableRow<Optional<Row>> line = new TreeTableRow<>();
    line.treeItemProperty()
        .addListener(
            (property, old, now) ->
                line.setAccessibleText(
                    now == null
                        ? ""
                        : now.getValue()
                            .map(columns::describe)
                            .orElseGet(() -> RowColumns.group(now))));
    EditorMenu.on(
        line,
        () -> line.isEmpty() ? List.of() : line.getItem().map(this::menuOf).orElse(List.of()));
    return line;
  }

  private void pressed(KeyEvent event) {
    if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
      selected().ifPresent(model::discard);
      event.consume();
    }
  }

  private void refill() {
    guard.run(
        () -> {
          List<String> names = new ArrayList<>(chosen.get().map(Row::name).stream().toList());
          for (TreeItem<Optional<Row>> item :
              List.copyOf(table.getSelectionModel().getSelectedItems())) {
            if (item != null) {
              item.getValue().ifPresent(row -> names.add(row.name()));
            }
          }
          table.getSelectionModel().clearSelection();
          Comparison now = model.comparison().get().orElse(null);
          if (now == null) {
            touched = false;
            top.getChildren().clear();
            chosen.set(Optional.empty());
            return;
          }
          shown = now;
          top.getChildren().setAll(items(now));
          table.refresh();
          // A revision has no files to show in place of a row.
          mark(
              !touched && now.since().isPresent()
                  ? now.top().stream().limit(1).map(Row::name).toList()
                  : names,
              false);
        });
  }

  private List<TreeItem<Optional<Row>>> items(Comparison comparison) {
    List<TreeItem<Optional<Row>>> items = new ArrayList<>();
    for (TreeItem<Optional<Row>> item : sorted(comparison.top())) {
      Row row = item.getValue().orElseThrow();
      Map<Boolean, List<Row>> under =
          comparison.under(row).stream()
              .collect(
                  Collectors.partitioningBy(each -> RowColumns.alarming(comparison.concern(each))));
      List<Row> loud = requireNonNull(under.get(true));
      List<Row> quiet = requireNonNull(under.get(false));
      // A long list of what one change brings must not push the next change out of sight.
      boolean folds = !loud.isEmpty() && quiet.size() > 2;
      items.add(opening(item, row.name(), folds ? loud : comparison.under(row), !loud.isEmpty()));
      if (folds) {
        item.getChildren()
            .add(opening(new TreeItem<>(Optional.empty()), row.name() + " more", quiet, false));
      }
    }
    if (!comparison.held().isEmpty()) {
      items.add(opening(new TreeItem<>(Optional.empty()), "", comparison.held(), items.size() < 4));
    }
    return items;
  }

  private TreeItem<Optional<Row>> opening(
      TreeItem<Optional<Row>> item, String name, List<Row> under, boolean usually) {
    item.getChildren().setAll(sorted(under));
    item.setExpanded(opened.getOrDefault(name, usually));
    item.expandedProperty()
        .addListener(
            (property, old, now) -> {
              opened.put(name, now);
              Platform.runLater(table::refresh);
            });
    return item;
  }

  private List<TreeItem<Optional<Row>>> sorted(List<Row> rows) {
    List<TreeItem<Optional<Row>>> items = new ArrayList<>();
    rows.forEach(row -> items.add(new TreeItem<>(Optional.of(row))));
    if (table.getComparator() != null) {
      items.sort(table.getComparator());
    }
    return items;
  }

  /** The side pane turns to the first of the names, or with {@code reveal} to the topmost. */
  private void mark(List<String> names, boolean reveal) {
    List<TreeItem<Optional<Row>>> found =
        withAllBelow(top)
            .filter(item -> item.getValue().filter(row -> names.contains(row.name())).isPresent())
            .collect(Collectors.toCollection(ArrayList::new));
    if (!reveal) {
      found.sort(Comparator.comparing(item -> names.indexOf(item.getValue().orElseThrow().name())));
    }
    table.getSelectionModel().clearSelection();
    for (TreeItem<Optional<Row>> item : found) {
      Stream.iterate(item.getParent(), Objects::nonNull, TreeItem::getParent)
          .forEach(above -> above.setExpanded(true));
    }
    for (int i = found.size() - 1; i >= 0; i--) {
      table.getSelectionModel().select(found.get(i));
    }
    chosen.set(found.stream().findFirst().flatMap(TreeItem::getValue));
    if (reveal && !found.isEmpty()) {
      table.scrollTo(Math.max(0, table.getRow(found.get(0)) - 2));
    }
  }

  private static Stream<TreeItem<Optional<Row>>> withAllBelow(TreeItem<Optional<Row>> item) {
    return Stream.concat(
        Stream.of(item), item.getChildren().stream().flatMap(RowTable::withAllBelow));
  }

  private List<MenuItem> menuOf(Row row) {
    List<MenuItem> items = new ArrayList<>();
    if (!row.changes().isEmpty()) {
      items.add(Controls.item("Discard this change", () -> model.discard(row)));
    }
    if (row.kind() != Row.Kind.OF_PROJECT) {
      items.add(Controls.item(EditorMenu.OPEN, () -> model.openInEditor(row)));
    }
    return items;
  }
}
