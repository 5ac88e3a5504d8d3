package vendorscope.app.table;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.graph.CardMenu;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.Selection;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.app.versions.VersionPopover;
import vendorscope.app.versions.VersionsModel;
import vendorscope.internal.graph.Subject;

/** Every dependency, to sort, filter and change. The row chosen last is the window's selection. */
public final class DependencyTable {
  private final DependencyTableModel model;
  private final RowChanges changes;
  private final Selection selection;
  private final TableView<Row> table =
      Controls.growing(Controls.styled(new TableView<>(), Styles.DENSE, "edge-to-edge"));
  private final RowCells cells;
  private final CardMenu menu;
  private final LoopGuard guard = new LoopGuard();
  private final VBox root;

  /** Whether the window's selection has changed while the table was not on show. */
  private boolean behind;

  public DependencyTable(
      DependencyTableModel model, NavigationModel navigation, VersionPopover versions) {
    this.model = model;
    changes = model.changes();
    selection = navigation.selection();
    menu = new CardMenu(navigation);
    model.start();
    Label placeholder = Controls.paragraph("", "muted");
    placeholder.textProperty().bind(model.placeholder());
    table.setId("dependencies");
    table.setAccessibleText("Dependencies");
    table.setAccessibleHelp(
        "Enter chooses a version, P switches the pin, and U updates. Right and Left open and close"
            + " a family.");
    table.setPlaceholder(placeholder);

    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.setSortPolicy(
        sorted -> {
          Comparator<Row> order = sorted.getComparator();
          List<Row> usual = model.rows().get();
          FXCollections.sort(
              sorted.getItems(),
              order == null
                  ? Comparator.comparingInt(usual::indexOf)
                  : usual.stream().anyMatch(row -> row.family() != null)
                      ? model.families().keeping(order)
                      : order);
          return true;
        });
    table.setRowFactory(owner -> row());
    table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    table.setOnContextMenuRequested(this::showMenu);
    cells = new RowCells(model, changes, table, versions);
    TableColumns columns = new TableColumns(model, table, cells);
    columns.install();
    Controls.follow(
        columns::refill,
        model.sheet(),
        model.versions().outlooks(),
        changes.pending().changes(),
        changes.preview().view());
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
    root =
        new VBox(
            TableBar.create(model, table.getSelectionModel().getSelectedItems()),
            table,
            foot(versions.anchor()));
  }

  private Node foot(Node anchor) {
    Label tally = Controls.label("", "muted", "fine");
    tally.setId("tally");
    Controls.follow(() -> tally.setText(model.tally()), model.rows());
    VersionsModel versions = model.versions();
    Hyperlink lookUp =
        Controls.rigid(
            Controls.styled(
                Controls.link("Look up what updates would take", model::lookUp), "fine"));
    lookUp.setId("look-up-all");
    lookUp.setDisable(!changes.opened().editor().managed());
    return Controls.styled(
        new HBox(
            tally,
            anchor,
            Controls.spacer(),
            Controls.progress(versions.choosing(), versions.choosing()::cancel),
            Controls.shownWhen(
                versions
                    .outlooks()
                    .isEqualTo(Optional.empty())
                    .and(versions.job().running().not())
                    .and(versions.choosing().running().not()),
                lookUp)),
        "table-foot");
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
    List<String> names = Row.namesOf(table.getSelectionModel().getSelectedItems());
    if (event.getTarget() instanceof TextField
        || event.isShortcutDown()
        || event.isAltDown()
        || names.isEmpty()) {
      return;
    }
    switch (event.getCode()) {
      case ENTER -> cells.chooseVersion(table.getSelectionModel().getSelectedItem());
      case P -> changes.pin(names, names.stream().anyMatch(changes.pins()::free));
      case LEFT, RIGHT -> {
        Row row = table.getSelectionModel().getSelectedItem();
        if (row.family() == null
            || model.families().isOpen(row) == (event.getCode() == KeyCode.RIGHT)) {
          return;
        }
        model.toggle(row);
      }
      case U -> model.update(names);
      default -> {
        return;
      }
    }
    event.consume();
  }

  /** A row has the menu of its card on the map. Several have the buttons above the table. */
  private void showMenu(ContextMenuEvent event) {
    List<Row> rows = List.copyOf(table.getSelectionModel().getSelectedItems());
    List<String> names = Row.namesOf(rows);
    boolean onRow =
        Stream.iterate(
                event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
            .anyMatch(node -> node instanceof TableRow<?> row && !row.isEmpty());
    if (names.isEmpty() || !(onRow || event.isKeyboardTrigger())) {
      return;
    }
    if (names.size() == 1) {
      menu.showForSelection(table, event, menu.questions(rows.get(0).subject()));
    } else {
      Subject first = rows.get(0).subject();
      menu.show(
          table,
          event,
          Stream.concat(
                  RowAction.all(model).stream()
                      .filter(each -> each.appliesTo(names))
                      .map(each -> Controls.item(each.name(), () -> each.run().accept(names))),
                  Stream.of(menu.openInEditor(first)))
              .toList());
    }
  }

  /** Keeps the order, and the selection of those rows that stay. */
  private void refill() {
    guard.run(
        () -> {
          Set<List<String>> selected =
              table.getSelectionModel().getSelectedItems().stream()
                  .map(Row::names)
                  .collect(Collectors.toSet());
          showRows();
          followSelection();
          table.getItems().stream()
              .filter(row -> selected.size() > 1 && selected.contains(row.names()))
              .forEach(table.getSelectionModel()::select);
        });
  }

  private void showRows() {
    List<TableColumn<Row, ?>> order = List.copyOf(table.getSortOrder());
    table.getSelectionModel().clearSelection();
    table.getItems().setAll(model.rows().get());
    table.getSortOrder().setAll(order);
    table.sort();
  }

  private void catchUp() {
    if (behind && table.getScene() != null) {
      behind = false;
      guard.run(
          () -> {
            if (selection
                .subject()
                .get()
                .filter(subject -> model.reveal(subject.owner()))
                .isPresent()) {
              showRows();
            }
            followSelection();
          });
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
    if (table.getSelectionModel().getSelectedItems().size() == 1
        && table.getScene() != null
        && table.getHeight() > 0) {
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
