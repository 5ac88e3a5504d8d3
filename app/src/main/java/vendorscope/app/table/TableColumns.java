package vendorscope.app.table;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Fonts;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Surface.Lettering;

/** The table's columns, their order and their widths. */
final class TableColumns {
  static final Lettering TEXT = new Lettering(12, false);
  private static final Lettering HEADING = new Lettering(12, true);
  private static final double PADDING = 18;
  private static final double NARROWEST_NAME = 190;
  private static final double NARROWEST_WITH_BADGE = 250;
  private static final double WIDEST_NAME = 320;

  /** Of the columns that are to fit beside the name. */
  private static final double WIDEST_LEADING = 110;

  private static final double WIDEST = 190;
  private static final double WIDEST_DETAIL = 420;
  private static final double REASON = 240;
  private static final double SCROLL_BAR = 14;

  private final DependencyTableModel model;
  private final RowChanges changes;
  private final UpdateCells updates;
  private final TableView<Row> table;
  private final RowCells cells;

  TableColumns(DependencyTableModel model, TableView<Row> table, RowCells cells) {
    this.model = model;
    changes = model.changes();
    updates = model.updates();
    this.table = table;
    this.cells = cells;
  }

  void install() {
    TableColumn<Row, Row> boxes = column("", 32, null, cells::box);
    boxes.setGraphic(cells.allRows());
    TableColumn<Row, Row> names = column("Dependency", NARROWEST_NAME, Row.BY_LABEL, cells::name);
    FrozenColumns frozen = new FrozenColumns(table);
    frozen.freeze(boxes);
    frozen.freeze(names);
    List<Fact<?>> facts = new ArrayList<>(Facts.at(Place.TABLE_COLUMN));
    column(facts.remove(0), Place.TABLE_COLUMN, WIDEST_LEADING);
    text(
        "Update to",
        Comparator.comparing(row -> updates.version(row).tone() != Tone.WARNING),
        updates::version,
        WIDEST_LEADING);
    age("Its age", updates::date);
    column(
        "Change to",
        108,
        Comparator.comparing(row -> changes.target(row.name()).isEmpty()),
        cells::changeTo);
    column("Pin", 48, Comparator.comparing(row -> !changes.pins().pinned(row.name())), cells::pin);
    facts.remove(Facts.LICENCE);
    column(Facts.LICENCE, Place.TABLE_COLUMN, WIDEST_LEADING);
    whyNotNewest();
    fitName(names, table.getColumns().stream().filter(each -> !each.equals(names)).toList());
    text(
        "To know",
        Comparator.comparing(row -> updates.warnings(row).text()),
        updates::warnings,
        WIDEST);
    facts.forEach(fact -> column(fact, Place.TABLE_COLUMN, WIDEST));
    age("Age in use", updates::dateInUse);
    // A caption is a whole sentence, and would push the others out of reach.
    Facts.at(Place.TABLE_DETAIL_COLUMN).stream()
        .sorted(Comparator.comparing(fact -> fact.places().contains(Place.INSPECTOR_CAPTION)))
        .forEach(fact -> column(fact, Place.TABLE_DETAIL_COLUMN, WIDEST_DETAIL));
  }

  /** Brings every cell in sight up to date. */
  void refill() {
    for (Node node : table.lookupAll(".table-cell")) {
      if (node instanceof RowCell cell) {
        cell.refill();
      }
    }
  }

  /** As wide as the names on show, but long names give way to the leading columns. */
  private void fitName(TableColumn<Row, Row> names, List<TableColumn<Row, ?>> leading) {
    Runnable fit =
        () -> {
          double needed =
              model.rows().get().stream().mapToDouble(this::widthOfName).max().orElse(0);
          double taken =
              leading.stream()
                  .filter(TableColumn::isVisible)
                  .mapToDouble(TableColumn::getWidth)
                  .sum();
          double least =
              model.rows().get().stream().allMatch(row -> model.badges(row).isEmpty())
                  ? NARROWEST_NAME
                  : NARROWEST_WITH_BADGE;
          double room = Math.min(WIDEST_NAME, table.getWidth() - SCROLL_BAR - taken);
          names.setPrefWidth(
              Math.ceil(
                  Math.max(
                      Fonts.measure().width(names.getText(), HEADING) + 2 * PADDING,
                      Math.min(PADDING + needed, Math.max(least, room)))));
        };
    Controls.follow(fit, model.rows(), model.sheet(), table.widthProperty());
    leading.forEach(each -> Controls.follow(fit, each.visibleProperty(), each.prefWidthProperty()));
  }

  private double widthOfName(Row row) {
    Measure measure = Fonts.measure();
    return measure.width(row.label(), TEXT)
        + (row.family() != null || model.nested(row) ? 22 : 0)
        + model.badges(row).stream()
            .mapToDouble(badge -> measure.width(badge.text(), TEXT) + 20)
            .sum();
  }

  /** A pin's reason is typed here, so a pin is enough to show it. */
  private void whyNotNewest() {
    Function<Row, String> text = row -> updates.whyNotNewest(row).text();
    TableColumn<Row, Row> column =
        column("Why not the newest", REASON, Comparator.comparing(text), cells::whyNotNewest);
    Controls.follow(
        () -> {
          double widest = widest(text);
          column.setVisible(
              widest > 0
                  || model.all().stream().anyMatch(row -> changes.pins().pinned(row.name())));
          column.setPrefWidth(Math.max(REASON, PADDING + Math.min(widest, WIDEST_DETAIL)));
        },
        model.sheet(),
        model.versions().outlooks(),
        changes.pending().changes());
  }

  private void age(String heading, Function<Row, Optional<Instant>> date) {
    text(
        heading,
        Comparator.comparing(row -> date.apply(row).orElse(Instant.MAX)),
        row -> Cell.of(date.apply(row).map(Words::age).orElse("")),
        WIDEST_LEADING);
  }

  private void column(Fact<?> fact, Place place, double most) {
    Comparator<Row> order =
        (one, other) ->
            model
                .sheet()
                .get()
                .column(fact)
                .map(values -> values.order().compare(one.name(), other.name()))
                .orElse(0);
    text(fact.heading(place), order, row -> model.cell(fact, row, place), most);
  }

  /** A column that has nothing to say of any dependency is hidden. */
  private void text(String heading, Comparator<Row> order, Function<Row, Cell> cell, double most) {
    TableColumn<Row, Row> column = column(heading, 0, order, () -> RowCells.text(cell));
    Controls.follow(
        () -> {
          double widest = widest(row -> cell.apply(row).text());
          column.setVisible(widest > 0);
          column.setPrefWidth(
              Math.ceil(
                  PADDING
                      + Math.max(
                          Fonts.measure().width(heading, HEADING) + 8, Math.min(widest, most))));
        },
        model.sheet(),
        model.versions().outlooks());
  }

  private double widest(Function<Row, String> text) {
    return model.all().stream()
        .mapToDouble(row -> Fonts.measure().width(text.apply(row), TEXT))
        .max()
        .orElse(0);
  }

  private TableColumn<Row, Row> column(
      String heading, double width, @Nullable Comparator<Row> order, Supplier<RowCell> maker) {
    TableColumn<Row, Row> column = new TableColumn<>(heading);
    column.setPrefWidth(width);
    column.setReorderable(false);
    column.setSortable(order != null);
    column.setComparator(order);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(owner -> maker.get());
    table.getColumns().add(column);
    return column;
  }
}
