package vendorscope.app.table;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.controls.Tips;
import vendorscope.app.project.Selection;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;

/** Every dependency, sortable and filterable. It shares its selection with the graph. */
public final class DependencyTable {
  private final DependencyTableModel model;
  private final Selection selection;
  private final TableView<Row> table =
      Controls.growing(Controls.styled(new TableView<>(), Styles.DENSE, "edge-to-edge"));
  private final TextField filter = Controls.field("filter", "Filter, or +vendor,^unused");
  private final Label placeholder = Controls.paragraph("", "muted");
  private final LoopGuard guard = new LoopGuard();

  /** A cell's content. Its nodes serve one row after another, since new ones are slow to style. */
  private interface View {
    Node of(Row row);
  }

  /** {@code show} is told of the row that the user picks. */
  public DependencyTable(DependencyTableModel model, Selection selection, Consumer<Subject> show) {
    this.model = model;
    this.selection = selection;
    filter.textProperty().bindBidirectional(model.filter());
    placeholder.textProperty().bind(model.placeholder());
    placeholder.setPadding(new Insets(12));
    table.setId("dependencies");
    table.setAccessibleText("Dependencies");
    table.setPlaceholder(placeholder);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    column(
        "Name", 150, Comparator.comparing(Row::label, String.CASE_INSENSITIVE_ORDER), this::name);
    Facts.at(Place.TABLE_COLUMN).forEach(fact -> column(fact, Place.TABLE_COLUMN, 70));
    Facts.at(Place.TABLE_SPARE_COLUMN).forEach(fact -> column(fact, Place.TABLE_SPARE_COLUMN, 48));
    table.setRowFactory(owner -> row());
    model.sheet().addListener((property, old, now) -> table.refresh());
    Controls.follow(this::refill, model.rows());
    selection.subject().addListener((property, old, now) -> guard.run(this::followSelection));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, row) -> {
              if (row != null) {
                guard.run(() -> show.accept(row.subject()));
              }
            });
  }

  public Node root() {
    VBox.setMargin(filter, new Insets(8));
    Node progress = Controls.progress(model.readingAll(), model.readingAll()::cancel);
    VBox.setMargin(progress, new Insets(0, 8, 6, 8));
    return new VBox(filter, progress, table);
  }

  private TableRow<Row> row() {
    TableRow<Row> line = new TableRow<>();
    Controls.follow(() -> line.setAccessibleText(describe(line.getItem())), line.itemProperty());
    return Tips.on(line, () -> describe(line.getItem()));
  }

  private String describe(@Nullable Row row) {
    return row == null ? "" : model.describe(row);
  }

  private void refill() {
    guard.run(
        () -> {
          List<TableColumn<Row, ?>> order = List.copyOf(table.getSortOrder());
          table.getItems().setAll(model.rows().get());
          table.getSortOrder().setAll(order);
          table.sort();
          followSelection();
        });
  }

  private void followSelection() {
    table.getSelectionModel().clearSelection();
    selection
        .subject()
        .get()
        .flatMap(
            subject ->
                table.getItems().stream()
                    .filter(row -> row.name().equals(subject.owner()))
                    .findFirst())
        .ifPresent(
            row -> {
              table.getSelectionModel().select(row);
              // New rows have no place to scroll to until they are laid out.
              table.layout();
              int index = table.getSelectionModel().getSelectedIndex();
              if (!inSight(index)) {
                table.scrollTo(Math.max(0, index - 4));
              }
            });
  }

  private boolean inSight(int index) {
    return table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        && flow.getFirstVisibleCell() != null
        && flow.getFirstVisibleCell().getIndex() < index
        && index < flow.getLastVisibleCell().getIndex();
  }

  private void column(Fact<?> fact, Place place, double width) {
    Comparator<Row> order =
        (one, other) ->
            model
                .sheet()
                .get()
                .column(fact)
                .map(values -> values.order().compare(one.name(), other.name()))
                .orElse(0);
    TableColumn<Row, Row> column =
        column(
            fact.heading(place),
            width,
            order,
            () ->
                text(
                    row ->
                        model
                            .sheet()
                            .get()
                            .column(fact)
                            .map(values -> values.cell(row.name(), place))
                            .orElse(Cell.EMPTY)));
    Controls.follow(() -> column.setVisible(model.shows(fact)), model.sheet());
  }

  private TableColumn<Row, Row> column(
      String heading, double width, Comparator<Row> order, Supplier<View> views) {
    TableColumn<Row, Row> column = new TableColumn<>(heading);
    column.setPrefWidth(width);
    column.setMinWidth(Math.min(width, 70));
    column.setComparator(order);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(
        owner ->
            new TableCell<>() {
              private final View view = views.get();

              @Override
              protected void updateItem(Row row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(empty || row == null ? null : view.of(row));
              }
            });
    table.getColumns().add(column);
    return column;
  }

  private View name() {
    Label label = Controls.path("");
    HBox cell = Controls.row(3, label);
    return row -> {
      label.setText(row.label());
      cell.getChildren().remove(1, cell.getChildren().size());
      model.badges(row).stream()
          .limit(2)
          .map(
              badge ->
                  Controls.styled(
                      Controls.chip(badge.text(), requireNonNullElse(badge.tone(), Tone.GROUP)),
                      "narrow"))
          .forEach(cell.getChildren()::add);
      return cell;
    };
  }

  private static View text(Function<Row, Cell> cells) {
    Label label = Controls.label("", "muted");
    return row -> {
      Cell cell = cells.apply(row);
      String style =
          cell.tone() == null ? "muted" : cell.tone() == Tone.MISSING ? "problem" : "newer";
      label.setText(cell.text());
      if (!label.getStyleClass().contains(style)) {
        label.getStyleClass().setAll("label", style);
      }
      return label;
    };
  }
}
