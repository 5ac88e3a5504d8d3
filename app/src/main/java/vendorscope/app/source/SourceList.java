package vendorscope.app.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.source.SourceModel.Shown;
import vendorscope.internal.source.names.Use;

/** The lines of a file. The user is at one line, and perhaps at one of its qualified names. */
final class SourceList {
  /** How many lines show above the one that is gone to. */
  private static final int ABOVE = 4;

  private final SourceModel model;
  private final ListView<SourceLine> list;
  private final ObjectProperty<Optional<Use>> chosen = new SimpleObjectProperty<>(Optional.empty());

  SourceList(SourceModel model) {
    this.model = model;
    list = Controls.growing(Controls.styled(new ListView<>(), "code"));
    list.setId("source");
    list.setAccessibleText("Source");
    list.setCellFactory(owner -> new LineCell());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) -> {
              if (now != null) {
                model.moveTo(now.number());
                chosen.set(chosen.get().filter(use -> use.line() == now.number()));
              }
            });
    list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    EditorMenu.on(
        list,
        () ->
            List.of(
                Controls.item(EditorMenu.OPEN, model::openInEditor),
                Controls.item(
                    "Copy the line",
                    () -> current().ifPresent(line -> Desktop.copy(line.text())))));
  }

  ListView<SourceLine> root() {
    return list;
  }

  void show(Shown shown) {
    int above =
        shown.again() ? list.getSelectionModel().getSelectedIndex() - firstInSight() : ABOVE;
    int index = Math.min(shown.line(), shown.lines().size()) - 1;
    list.getItems().setAll(shown.lines());
    list.getSelectionModel().clearAndSelect(index);
    // A list scrolls by a share of its height, which a pane that has just opened does not have yet.
    if (list.getScene() != null) {
      list.getScene().getRoot().layout();
    }
    list.scrollTo(Math.max(0, index - above));
    chosen.set(
        Optional.ofNullable(shown.stop().left())
            .filter(shown.source().uses()::contains)
            .filter(use -> use.line() == shown.line()));
  }

  private Optional<SourceLine> current() {
    return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
  }

  private Optional<VirtualFlow<?>> flow() {
    return list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        ? Optional.of(flow)
        : Optional.empty();
  }

  private int firstInSight() {
    return flow()
        .<IndexedCell<?>>map(VirtualFlow::getFirstVisibleCell)
        .map(IndexedCell::getIndex)
        .orElse(0);
  }

  private void press(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case RIGHT -> neighbour(1).ifPresent(this::choose);
      case LEFT -> neighbour(-1).ifPresent(this::choose);
      case ENTER ->
          chosen
              .get()
              .or(() -> neighbour(1).filter(use -> use.line() == line()))
              .ifPresent(model::follow);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private int line() {
    return list.getSelectionModel().getSelectedIndex() + 1;
  }

  /** The name after or before the chosen one; with none chosen, from the start of the line. */
  private Optional<Use> neighbour(int by) {
    List<Use> uses = model.shown().get().map(shown -> shown.source().uses()).orElse(List.of());
    int earlier = (int) uses.stream().filter(use -> use.line() < line()).count();
    int index =
        chosen.get().map(use -> uses.indexOf(use) + by).orElse(by > 0 ? earlier : earlier - 1);
    return index >= 0 && index < uses.size() ? Optional.of(uses.get(index)) : Optional.empty();
  }

  private void choose(Use use) {
    list.getSelectionModel().select(use.line() - 1);
    chosen.set(Optional.of(use));
    flow().ifPresent(flow -> flow.scrollTo(use.line() - 1));
  }

  private final class LineCell extends ListCell<SourceLine> {
    LineCell() {
      chosen.addListener(
          (property, old, now) -> {
            if (!isEmpty()
                && Stream.concat(old.stream(), now.stream())
                    .anyMatch(use -> use.line() == getItem().number())) {
              setGraphic(row(getItem()));
            }
          });
      selectedProperty()
          .addListener(
              (property, old, now) -> {
                getStyleClass().remove("marked");
                if (now) {
                  getStyleClass().add("marked");
                }
              });
    }

    @Override
    protected void updateItem(SourceLine line, boolean empty) {
      super.updateItem(line, empty);
      setAccessibleText(empty ? null : line.text());
      setGraphic(empty ? null : row(line));
    }

    private Node row(SourceLine line) {
      HBox row = Controls.row(0, token(String.format("%5d  ", line.number()), "line-number"));
      for (SourceLine.Piece piece : line.pieces()) {
        Text text = token(piece.text(), piece.style());
        Use use = piece.use();
        if (use != null) {
          if (chosen.get().equals(Optional.of(use))) {
            text.getStyleClass().add("chosen");
          }
          text.setPickOnBounds(true);
          text.setOnMousePressed(
              event -> {
                if (event.isPrimaryButtonDown()) {
                  model.follow(use);
                }
              });
        }
        row.getChildren().add(text);
      }
      return row;
    }

    private static Text token(String text, String style) {
      return Controls.styled(new Text(text.replace("\t", "    ")), "token", style);
    }
  }
}
