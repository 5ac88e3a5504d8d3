package vendorscope.app.sidebar;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import vendorscope.app.parts.LoopGuard;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Tips;
import vendorscope.app.state.DependencyRows;
import vendorscope.app.state.DependencyRows.Row;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Versions;
import vendorscope.internal.view.layout.Card;

/** Every dependency, sortable and filterable. It shares its selection with the graph. */
public final class DependencyTable {
  private final Session session;
  private final TableView<Row> table =
      Parts.growing(Parts.styled(new TableView<>(), Styles.DENSE, "edge-to-edge"));
  private final TextField filter = Parts.field("filter", "Filter, or +vendor,^unused");
  private final Label placeholder = Parts.paragraph("", "muted");
  private final JobSlot survey;
  private @Nullable Project everything;
  private DependencyRows rows;
  private final LoopGuard guard = new LoopGuard();

  /** A cell's content. Its nodes serve one row after another, since new ones are slow to style. */
  private interface View {
    Node of(Row row);
  }

  public DependencyTable(Session session, GraphModel model) {
    this.session = session;
    rows = newRows();
    survey = session.slot();
    placeholder.setPadding(new Insets(12));
    table.setId("dependencies");
    table.setAccessibleText("Dependencies");
    table.setPlaceholder(placeholder);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    column(
        "Name",
        150,
        Comparator.comparing(Row::label, String.CASE_INSENSITIVE_ORDER),
        DependencyTable::name);
    column(
        "Version",
        70,
        Comparator.comparing(Row::version, Versions::compare),
        text(Row::version, row -> "muted"));
    column(
        "Latest",
        70,
        Comparator.comparing(this::latest, Versions::compare),
        text(this::latest, row -> latest(row).equals("?") ? "problem" : "newer"));
    TableColumn<Row, ?> newest = table.getColumns().get(2);
    Parts.follow(
        () -> {
          newest.setVisible(
              !session.versions().lists().get().isEmpty()
                  || !session.versions().failures().get().isEmpty());
          table.refresh();
        },
        session.versions().lists(),
        session.versions().failures());
    column(
        "Pkgs",
        48,
        Comparator.comparingInt(Row::packages),
        text(row -> row.packages() == 0 ? "–" : String.valueOf(row.packages()), row -> "muted"));
    // There is room for only one of the two beside the name.
    table.getColumns().get(3).visibleProperty().bind(newest.visibleProperty().not());
    table.setRowFactory(owner -> row());
    session
        .graph()
        .addListener(
            (property, old, now) -> {
              survey.cancel();
              everything = null;
              rebuild();
            });
    session.pending().changes().addListener((property, old, now) -> rebuild());
    refill();
    filter.textProperty().addListener((property, old, now) -> refill());
    session.selection().addListener((property, old, now) -> guard.run(this::followSelection));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, row) -> {
              if (row != null) {
                guard.run(() -> model.goTo(row.subject()));
              }
            });
  }

  public Node root() {
    VBox.setMargin(filter, new Insets(8));
    Node progress = Parts.progress(survey, survey::cancel);
    VBox.setMargin(progress, new Insets(0, 8, 6, 8));
    return new VBox(filter, progress, table);
  }

  private TableRow<Row> row() {
    TableRow<Row> line = new TableRow<>();
    Parts.follow(() -> line.setAccessibleText(describe(line.getItem())), line.itemProperty());
    return Tips.on(line, () -> describe(line.getItem()));
  }

  private String describe(@Nullable Row row) {
    return row == null
        ? ""
        : String.join(
                " ",
                row.dependency().name(),
                row.version(),
                row.notes(),
                session.versions().failures().get().getOrDefault(row.dependency().name(), ""))
            .strip();
  }

  /** The newest version if it is newer; "?" if the look-up failed. */
  private String latest(Row row) {
    String name = row.dependency().name();
    return Optional.ofNullable(session.versions().lists().get().get(name))
        .map(
            list ->
                list.latest()
                    .map(newer -> Versions.shorten(newer.name()))
                    .orElse(
                        list.majors().isEmpty()
                            ? ""
                            : list.majors().get(list.majors().size() - 1).replaceFirst(".*@", "")))
        .orElse(session.versions().failures().get().containsKey(name) ? "?" : "");
  }

  private void rebuild() {
    rows = newRows();
    refill();
  }

  private DependencyRows newRows() {
    return new DependencyRows(session.graph().get(), session.pending().marks(), everything);
  }

  private List<Row> matching() {
    try {
      placeholder.setText("No dependency to show.");
      return rows.matching(filter.getText());
    } catch (InputException e) {
      placeholder.setText(e.getMessage());
      return List.of();
    }
  }

  private void refill() {
    if (filter.getText().contains("+") && everything == null && !survey.running().get()) {
      Location location = session.location();
      Target target = session.project().target();
      survey.start(
          "Reading every build",
          progress ->
              new ProjectLoader(session.environment(), location).loadEverything(target, progress),
          all -> {
            everything = all;
            rebuild();
          },
          session.error()::set);
    }
    guard.run(
        () -> {
          List<TableColumn<Row, ?>> order = List.copyOf(table.getSortOrder());
          table.getItems().setAll(matching());
          table.getSortOrder().setAll(order);
          table.sort();
          followSelection();
        });
  }

  private void followSelection() {
    table.getSelectionModel().clearSelection();
    session
        .selection()
        .get()
        .flatMap(
            subject ->
                table.getItems().stream()
                    .filter(row -> row.dependency().name().equals(subject.owner()))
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

  private void column(String heading, double width, Comparator<Row> order, Supplier<View> views) {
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
  }

  private static Supplier<View> text(Function<Row, String> words, Function<Row, String> style) {
    return () -> {
      Label label = Parts.label("", "muted");
      return row -> {
        label.setText(words.apply(row));
        if (!label.getStyleClass().contains(style.apply(row))) {
          label.getStyleClass().setAll("label", style.apply(row));
        }
        return label;
      };
    };
  }

  private static View name() {
    Label label = Parts.path("");
    HBox cell = Parts.row(3, label);
    return row -> {
      label.setText(row.label());
      cell.getChildren().remove(1, cell.getChildren().size());
      row.badges().stream().limit(2).map(DependencyTable::chip).forEach(cell.getChildren()::add);
      return cell;
    };
  }

  private static Node chip(Card.Badge badge) {
    String text =
        badge.tone() == Card.Tone.DUPLICATE
            ? "×" + badge.text().split(" ", -1)[0]
            : badge.tone() == Card.Tone.PINNED ? "pin" : badge.text();
    return Parts.styled(Parts.chip(text, badge.tone()), "narrow");
  }
}
