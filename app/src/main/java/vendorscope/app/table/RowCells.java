package vendorscope.app.table;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Fonts;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.controls.Tips;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.app.versions.VersionPopover;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.graph.Tone;

/** The cells of the table: those that show a row, and the controls that change it. */
record RowCells(
    DependencyTableModel model, RowChanges changes, TableView<Row> table, VersionPopover versions) {
  private static final String CHANGE_TO = "change-to";
  private static final double LEAST_NAME = 115;

  /** Offers the versions of a row that is in sight. */
  void chooseVersion(Row row) {
    inSight(CHANGE_TO, row.title()).ifPresent(node -> ((Button) node).fire());
  }

  private Optional<Node> inSight(String style, String rowName) {
    return table.lookupAll("." + style).stream()
        .filter(node -> rowName.equals(node.getUserData()))
        .filter(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
        .findFirst();
  }

  /** What is typed next is meant as the reason, and not as the table's keys. */
  private void switchPin(Row row, boolean on) {
    changes.pin(row.names(), on);
    if (on) {
      Platform.runLater(
          () -> {
            table.layout();
            inSight(ReasonField.STYLE, row.name()).ifPresent(Node::requestFocus);
          });
    }
  }

  CheckBox allRows() {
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

  RowCell box() {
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

  RowCell name() {
    Label label = Controls.path("");
    FontIcon arrow = new FontIcon();
    Button opener = Controls.styled(new Button("", arrow), "opener", Styles.FLAT);
    opener.setFocusTraversable(false);
    opener.setAccessibleText("Open or close the family");
    HBox content = Controls.row(6, opener, label);
    RowCell cell =
        new RowCell(
            content,
            row -> {
              label.setText(row.label());
              // Where room is short, the badges give way before the name does.
              label.setMinWidth(
                  Math.min(LEAST_NAME, Fonts.measure().width(row.label(), TableColumns.TEXT)));
              arrow.setIconCode(
                  model.families().isOpen(row) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
              opener.setVisible(row.family() != null);
              opener.setManaged(opener.isVisible() || model.nested(row));
              opener.setOnAction(event -> model.toggle(row));
              content.getChildren().remove(2, content.getChildren().size());
              for (Cell badge : model.badges(row)) {
                Label chip =
                    Controls.chip(badge.text(), requireNonNullElse(badge.tone(), Tone.GROUP));
                chip.setMinWidth(Region.USE_COMPUTED_SIZE);
                content.getChildren().add(chip);
              }
            });
    return Tips.on(cell, () -> cell.getItem() == null ? "" : cell.getItem().title());
  }

  RowCell changeTo() {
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
              button.setDisable(changes.pins().obstacle(row.name()).isPresent());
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
                      versions.show(
                          button, dependency, version -> changes.pins().choose(names, version)));
        });
    return explained(cell);
  }

  RowCell pin() {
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
                      toggle.setSelected(row.names().stream().allMatch(changes.pins()::pinned));
                      toggle.setAccessibleText("Pin " + row.title());
                      toggle.setDisable(changes.pins().obstacle(row.name()).isPresent());
                    }));
    toggle
        .selectedProperty()
        .addListener((property, old, on) -> guard.run(() -> switchPin(cell.getItem(), on)));
    return explained(cell);
  }

  /** Of a pinned row, that is the pin's reason, which can be typed in place. */
  RowCell whyNotNewest() {
    Label why = Controls.label("", "muted");
    ReasonField reason = new ReasonField(changes, table::requestFocus);
    StackPane content = new StackPane(why, reason.root());
    content.setAlignment(Pos.CENTER_LEFT);
    RowCell cell =
        new RowCell(
            content,
            row -> {
              reason.show(row);
              why.setText(model.updates().whyNotNewest(row).text());
              why.setVisible(!reason.root().isVisible());
            });
    return Tips.on(cell, () -> cell.getItem() == null ? "" : why.getText());
  }

  private RowCell explained(RowCell cell) {
    return Tips.on(cell, () -> cell.getItem() == null ? "" : explain(cell.getItem().name()));
  }

  private String explain(String name) {
    boolean follows = changes.target(name).filter(target -> !target.asked()).isPresent();
    return changes.pins().obstacle(name).orElse(follows ? "Another change causes this one." : "");
  }

  static RowCell text(Function<Row, Cell> cells) {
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
                    case WARNING, MILD -> "caution";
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
