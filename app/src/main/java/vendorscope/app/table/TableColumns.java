package vendorscope.app.table;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Fonts;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.controls.Tips;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.app.versions.VersionPopover;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Surface.Lettering;

/** The table's columns: the name, a column for each fact, and the controls that change a row. */
final class TableColumns {
  private static final String CHANGE_TO = "change-to";
  private static final Lettering TEXT = new Lettering(12, false);
  private static final Lettering HEADING = new Lettering(12, true);
  private static final double PADDING = 22;
  private static final double WIDEST = 190;
  private static final double WIDEST_DETAIL = 420;

  private final DependencyTableModel model;
  private final RowChanges changes;
  private final TableView<Row> table;
  private final VersionPopover versions;

  TableColumns(DependencyTableModel model, TableView<Row> table, VersionPopover versions) {
    this.model = model;
    changes = model.changes();
    this.table = table;
    this.versions = versions;
  }

  void install() {
    TableColumn<Row, Row> boxes = column("", 34, null, this::box);
    boxes.setGraphic(allRows());
    TableColumn<Row, Row> names =
        column(
            "Dependency",
            0,
            Comparator.comparing(Row::title, String.CASE_INSENSITIVE_ORDER),
            this::name);
    Controls.follow(
        () ->
            names.setMinWidth(
                Math.max(
                    160,
                    PADDING + model.all().stream().mapToDouble(this::widthOfName).max().orElse(0))),
        model.sheet());
    List<Fact<?>> first = Facts.at(Place.TABLE_COLUMN);
    column(first.get(0), Place.TABLE_COLUMN);
    column(
        "Change to",
        128,
        Comparator.comparing(row -> changes.target(row.name()).isEmpty()),
        this::changeTo);
    column("Pin", 56, Comparator.comparing(row -> !changes.pinned(row.name())), this::pin);
    first.subList(1, first.size()).forEach(fact -> column(fact, Place.TABLE_COLUMN));
    // A caption is a whole sentence, and would push the others out of reach.
    Facts.at(Place.TABLE_DETAIL_COLUMN).stream()
        .sorted(Comparator.comparing(fact -> fact.places().contains(Place.INSPECTOR_CAPTION)))
        .forEach(fact -> column(fact, Place.TABLE_DETAIL_COLUMN));
  }

  /** Brings every cell in sight up to date. */
  void refill() {
    for (Node node : table.lookupAll(".table-cell")) {
      if (node instanceof RowCell cell) {
        cell.refill();
      }
    }
  }

  /** Offers the versions of a row that is in sight. */
  void chooseVersion(Row row) {
    table.lookupAll("." + CHANGE_TO).stream()
        .filter(
            node ->
                row.title().equals(node.getUserData())
                    && node.getParent() != null
                    && node.getParent().getParent().isVisible())
        .findFirst()
        .ifPresent(node -> ((Button) node).fire());
  }

  private double widthOfName(Row row) {
    Measure measure = Fonts.measure();
    return measure.width(row.name(), TEXT)
        + (model.families().headOf(row).equals(row) ? 0 : PADDING)
        + model.badges(row).stream()
            .mapToDouble(badge -> measure.width(badge.text(), TEXT) + 20)
            .sum();
  }

  /** A fact that has nothing to say of any dependency has no column. */
  private void column(Fact<?> fact, Place place) {
    Comparator<Row> order =
        (one, other) ->
            model
                .sheet()
                .get()
                .column(fact)
                .map(values -> values.order().compare(one.name(), other.name()))
                .orElse(0);
    TableColumn<Row, Row> column =
        column(fact.heading(place), 0, order, () -> text(row -> model.cell(fact, row, place)));
    Controls.follow(
        () -> {
          double widest =
              model.all().stream()
                  .mapToDouble(
                      row -> Fonts.measure().width(model.cell(fact, row, place).text(), TEXT))
                  .max()
                  .orElse(0);
          column.setVisible(widest > 0);
          column.setPrefWidth(
              PADDING
                  + Math.max(
                      Fonts.measure().width(column.getText(), HEADING) + 10,
                      Math.min(widest, place == Place.TABLE_COLUMN ? WIDEST : WIDEST_DETAIL)));
        },
        model.sheet());
  }

  private TableColumn<Row, Row> column(
      String heading, double width, @Nullable Comparator<Row> order, Supplier<RowCell> cells) {
    TableColumn<Row, Row> column = new TableColumn<>(heading);
    column.setPrefWidth(width);
    column.setSortable(order != null);
    column.setComparator(order);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(owner -> cells.get());
    table.getColumns().add(column);
    return column;
  }

  private CheckBox allRows() {
    CheckBox all = checkBox("Select all rows");
    all.setId("all-rows");
    all.setOnAction(
        event -> {
          if (all.isSelected()) {
            table.getSelectionModel().selectAll();
          } else {
            table.getSelectionModel().clearSelection();
          }
        });
    table
        .getSelectionModel()
        .getSelectedItems()
        .addListener(
            (ListChangeListener<Row>)
                change ->
                    all.setSelected(
                        !table.getItems().isEmpty()
                            && change.getList().size() == table.getItems().size()));
    return all;
  }

  private RowCell box() {
    CheckBox box = Controls.styled(checkBox("Select the row"), "row-box");
    RowCell cell =
        new RowCell(
            box,
            row -> {
              box.setUserData(row.name());
              box.setSelected(table.getSelectionModel().getSelectedItems().contains(row));
            });
    box.setOnAction(
        event -> {
          if (box.isSelected()) {
            table.getSelectionModel().select(cell.getIndex());
          } else {
            table.getSelectionModel().clearSelection(cell.getIndex());
          }
          table.requestFocus();
        });
    return cell;
  }

  private RowCell name() {
    Label label = Controls.rigid(Controls.label(""));
    FontIcon arrow = new FontIcon();
    Button opener = Controls.styled(new Button("", arrow), "opener", Styles.FLAT);
    opener.setFocusTraversable(false);
    opener.setAccessibleText("Open or close the family");
    HBox content = Controls.row(6, opener, label);
    return new RowCell(
        content,
        row -> {
          label.setText(row.title());
          arrow.setIconCode(
              model.families().isOpen(row) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
          opener.setVisible(row.family() != null);
          opener.setManaged(opener.isVisible() || model.nested(row));
          opener.setOnAction(event -> model.toggle(row));
          content.getChildren().remove(2, content.getChildren().size());
          for (Cell badge : model.badges(row)) {
            content
                .getChildren()
                .add(Controls.chip(badge.text(), requireNonNullElse(badge.tone(), Tone.GROUP)));
          }
        });
  }

  private RowCell changeTo() {
    Button button =
        Controls.withIcon(
            Feather.CHEVRON_DOWN, Controls.styled(new Button(), CHANGE_TO, Styles.SMALL));
    button.setMnemonicParsing(false);
    button.setFocusTraversable(false);
    button.setContentDisplay(ContentDisplay.RIGHT);
    button.setMaxWidth(Double.MAX_VALUE);
    RowCell cell =
        new RowCell(
            button,
            row -> {
              Optional<RowChanges.Target> target =
                  row.names().stream().flatMap(name -> changes.target(name).stream()).findFirst();
              button.setUserData(row.title());
              button.setText(target.map(RowChanges.Target::text).orElse(""));
              button.setAccessibleText("Change the version of " + row.title());
              button.setDisable(changes.obstacle(row.name()).isPresent());
              button.pseudoClassStateChanged(
                  PseudoClass.getPseudoClass("asked"),
                  target.filter(RowChanges.Target::asked).isPresent());
            });
    button.setOnAction(
        event -> {
          String name = cell.getItem().name();
          List<String> names = cell.getItem().names();
          changes
              .opened()
              .project()
              .dependency(name)
              .ifPresent(
                  dependency ->
                      versions.show(button, dependency, version -> changes.choose(names, version)));
        });
    return explained(cell);
  }

  private RowCell pin() {
    ToggleSwitch toggle = Controls.styled(new ToggleSwitch(), "pin-switch");
    toggle.setFocusTraversable(false);
    LoopGuard guard = new LoopGuard();
    RowCell cell =
        new RowCell(
            toggle,
            row ->
                guard.run(
                    () -> {
                      toggle.setUserData(row.name());
                      toggle.setSelected(row.names().stream().allMatch(changes::pinned));
                      toggle.setAccessibleText("Pin " + row.title());
                      toggle.setDisable(changes.obstacle(row.name()).isPresent());
                    }));
    toggle
        .selectedProperty()
        .addListener(
            (property, old, on) -> guard.run(() -> changes.pin(cell.getItem().names(), on)));
    return explained(cell);
  }

  private RowCell explained(RowCell cell) {
    return Tips.on(cell, () -> cell.getItem() == null ? "" : explain(cell.getItem().name()));
  }

  private String explain(String name) {
    boolean follows = changes.target(name).filter(target -> !target.asked()).isPresent();
    return changes.obstacle(name).orElse(follows ? "Another change causes this one." : "");
  }

  private static RowCell text(Function<Row, Cell> cells) {
    Label label = Controls.label("");
    RowCell view =
        new RowCell(
            label,
            row -> {
              Cell cell = cells.apply(row);
              String style =
                  switch (requireNonNullElse(cell.tone(), Tone.GROUP)) {
                    case MISSING -> "problem";
                    case PASSED -> "good";
                    case DUPLICATE -> "newer";
                    default -> "muted";
                  };
              label.setText(cell.text());
              if (!label.getStyleClass().contains(style)) {
                label.getStyleClass().setAll("label", style);
              }
            });
    return Tips.on(
        view,
        () ->
            Optional.ofNullable(view.getItem())
                .map(cells)
                .map(cell -> cell.tone() == null ? cell.text() : cell.longText())
                .orElse(""));
  }

  private static CheckBox checkBox(String meaning) {
    CheckBox box = new CheckBox();
    box.setAccessibleText(meaning);
    box.setFocusTraversable(false);
    return box;
  }
}
