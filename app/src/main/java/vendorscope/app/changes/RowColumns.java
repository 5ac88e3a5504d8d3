package vendorscope.app.changes;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.ComparisonText;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.comparison.Remark;
import vendorscope.internal.comparison.RemarkWords;
import vendorscope.internal.comparison.Row;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** The columns of the table of changes. A cell's value is a row, or none for a group of rows. */
final class RowColumns {
  private final ChangesModel model;
  private final Supplier<Comparison> shown;

  RowColumns(ChangesModel model, Supplier<Comparison> shown) {
    this.model = model;
    this.shown = shown;
  }

  List<TreeTableColumn<Optional<Row>, Optional<Row>>> all() {
    TreeTableColumn<Optional<Row>, Optional<Row>> lines =
        column(
            "Lines in build",
            100,
            Comparator.comparing(row -> -shown.get().lines(row).orElse(-1L)),
            (row, item) -> Controls.label(shown.get().lines(row).map(Words::number).orElse("")));
    lines.getStyleClass().add("figures");
    lines.setMinWidth(100);
    lines.setMaxWidth(100);
    TreeTableColumn<Optional<Row>, Optional<Row>> discard =
        column("", 26, Comparator.comparing(Row::name), (row, item) -> discard(row));
    discard.setSortable(false);
    discard.setMinWidth(26);
    discard.setMaxWidth(26);

    TreeTableColumn<Optional<Row>, Optional<Row>> name =
        column(
            "Your change, and what it brings",
            235,
            Comparator.comparing(RowColumns::name),
            this::title);
    name.getStyleClass().add("names");
    return List.of(
        name,
        column("Version", 150, Comparator.comparing(Row::kind), (row, item) -> version(row)),
        column(
            "To know",
            290,
            Comparator.comparing(row -> shown.get().concern(row)),
            (row, item) -> new RemarkChips(chips(row, item))),
        lines,
        discard);
  }

  static String name(Row row) {
    return row.kind() == Row.Kind.OF_PROJECT ? row.title() : Labels.brief(row.name());
  }

  /**
   * The name of a line that stands for no row: those that are held back, or the rest of what a
   * change brings.
   */
  static String group(TreeItem<Optional<Row>> item) {
    return item.getParent() != null && item.getParent().getValue().isPresent()
        ? item.getChildren().size() + " more, with no warning"
        : "Not moved, because of your limits or rules";
  }

  /** All that a line says, for a screen reader. */
  String describe(Row row) {
    return Stream.concat(
            Stream.of(ComparisonText.move(row)),
            shown.get().remarks(row).stream().map(remark -> RemarkWords.of(remark).full()))
        .collect(Collectors.joining("; "));
  }

  private TreeTableColumn<Optional<Row>, Optional<Row>> column(
      String title,
      double width,
      Comparator<Row> order,
      BiFunction<Row, TreeItem<Optional<Row>>, Node> view) {
    TreeTableColumn<Optional<Row>, Optional<Row>> column = new TreeTableColumn<>(title);
    column.setPrefWidth(width);
    column.setReorderable(false);
    column.setComparator(Comparator.comparing(Optional::orElseThrow, order));
    column.setCellValueFactory(line -> new ReadOnlyObjectWrapper<>(line.getValue().getValue()));
    column.setCellFactory(
        owner ->
            new TreeTableCell<>() {
              @Override
              protected void updateItem(Optional<Row> row, boolean empty) {
                super.updateItem(row, empty);
                TreeItem<Optional<Row>> item =
                    empty ? null : getTreeTableView().getTreeItem(getIndex());
                boolean first = getTreeTableView().getColumns().indexOf(owner) == 0;
                setGraphic(
                    item == null
                        ? null
                        : row.isPresent()
                            ? view.apply(row.get(), item)
                            : first ? Controls.label(group(item), "muted") : null);
              }
            });
    return column;
  }

  private Node title(Row row, TreeItem<Optional<Row>> item) {
    boolean asked = row.causes().isEmpty() && row.kind() != Row.Kind.HELD;
    String style = asked ? "strong" : "plain";
    return Tips.on(
        row.kind() == Row.Kind.OF_PROJECT
            ? Controls.label(name(row), style)
            : Controls.path(name(row), style),
        row.title());
  }

  private static Node version(Row row) {
    String from = Versions.shorten(requireNonNullElse(row.from(), "")).replace("+incompatible", "");
    String to = Versions.shorten(requireNonNullElse(row.to(), "")).replace("+incompatible", "");
    HBox parts =
        switch (row.kind()) {
          case ADDED ->
              Controls.row(4, Controls.rigid(Controls.label("new", "remark")), Controls.label(to));
          case DROPPED ->
              Controls.row(
                  4,
                  Controls.rigid(Controls.label("dropped", "remark")),
                  Controls.label(from, "muted"));
          case RAISED, LOWERED, MOVED -> fromTo(from, to);
          case KEPT, HELD ->
              Controls.row(4, Controls.label(to.isEmpty() ? "" : "stays at " + to, "muted"));
          case OF_PROJECT -> Controls.row(4);
        };
    return Tips.on(parts, ComparisonText.move(row));
  }

  /** Where room is short, the longer of the two gives way. */
  private static HBox fromTo(String from, String to) {
    Label old = Controls.label(from, "muted");
    Label now = Controls.label(to);
    Controls.rigid(from.length() <= to.length() ? old : now);
    return Controls.row(4, old, Controls.rigid(Controls.label("→", "muted")), now);
  }

  /** A closed row also has what is red or amber below it. */
  private List<RemarkChips.Chip> chips(Row row, TreeItem<Optional<Row>> item) {
    List<RemarkChips.Chip> chips = new ArrayList<>();
    for (Remark remark : shown.get().remarks(row)) {
      RemarkWords words = RemarkWords.of(remark);
      chips.add(new RemarkChips.Chip(words.brief(), words.full(), remark.concern()));
    }
    for (Row below : item.isExpanded() ? List.<Row>of() : shown.get().under(row)) {
      for (Remark remark : shown.get().remarks(below)) {
        if (alarming(remark.concern())) {
          RemarkWords words = RemarkWords.of(remark);
          chips.add(
              new RemarkChips.Chip(
                  Labels.shortest(below.name()) + ": " + words.brief(),
                  below.name() + ": " + words.full(),
                  remark.concern()));
        }
      }
    }
    if (chips.isEmpty() && shown.get().lines(row).equals(Optional.of(0L))) {
      chips.add(new RemarkChips.Chip("no file in your build changes", "", Concern.NONE));
    }
    chips.sort(Comparator.comparing(RemarkChips.Chip::concern));
    return chips;
  }

  /** Whether it is red or amber. */
  static boolean alarming(Concern concern) {
    return concern.compareTo(Concern.WORTH_A_LOOK) <= 0;
  }

  private Node discard(Row row) {
    if (row.changes().isEmpty()) {
      return new Region();
    }
    Button button =
        Controls.sign(
            "discard-row",
            Feather.X,
            "Discard this change (Delete)",
            () -> model.discard(row),
            Styles.FLAT,
            "opener");
    button.setFocusTraversable(false);
    return button;
  }
}
