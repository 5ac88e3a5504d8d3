package vendorscope.app.versions;

import atlantafx.base.controls.Popover;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.version.VersionList;

/** A dependency's versions with their hints, beside the row that asks for them. */
public final class VersionPopover {
  private static final double WIDTH = 350;
  private static final double HEIGHT = 340;

  private final PinModel model;
  private final ListView<VersionList.Row> list;
  private final Label heading = Controls.path("", "strong");
  private final Popover popover;
  private final Region anchor = new Region();
  private Consumer<String> chosen = version -> {};

  public VersionPopover(Switcher switcher) {
    model = switcher.model();
    VersionPicker picker =
        new VersionPicker(
            model,
            change -> {
              hide();
              switcher.show(change);
            });
    list = picker.list();
    list.setId("row-versions");
    TextField typed = Controls.field("row-version", "Version, tag or commit");
    typed.textProperty().bindBidirectional(model.version());
    typed.setFocusTraversable(false);
    list.addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (!event.isShortcutDown() && event.getCharacter().matches("\\w")) {
            typed.requestFocus();
            typed.setText(event.getCharacter());
            typed.end();
          }
        });
    typed.setOnAction(event -> model.verify(this::take));
    VBox content =
        new VBox(
            6,
            heading,
            typed,
            Controls.progress(model.job(), this::hide),
            FailureView.following(model.problem()),
            picker.root());
    content.setPrefWidth(WIDTH);
    content.setMaxWidth(WIDTH);
    content.setMinHeight(HEIGHT);
    popover = new Popover(content);
    popover.setDetachable(false);
    popover.setAnimated(false);
    popover.setArrowLocation(Popover.ArrowLocation.LEFT_TOP);
    popover.setOnHidden(event -> model.job().cancel());
    list.setOnMouseClicked(event -> choose());
    content.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && list.isFocused()) {
            choose();
            event.consume();
          } else if (event.getCode() == KeyCode.ESCAPE) {
            hide();
          }
        });
    model
        .releases()
        .addListener(
            (property, old, now) -> {
              if (typed.getText().isEmpty()) {
                Platform.runLater(list::requestFocus);
              }
            });
  }

  /** Put this in the window. A popup closes with its owner, and a table's cells come and go. */
  public Node anchor() {
    return anchor;
  }

  /**
   * Looks the versions up if they are not known. {@code then} is told of the one that is picked.
   */
  public void show(Node owner, Dependency dependency, Consumer<String> then) {
    chosen = then;
    heading.setText(dependency.name());
    model.show(dependency);
    model.version().set("");
    if (model.releases().get().filter(VersionList::dated).isPresent()) {
      model.hint("");
    } else {
      model.lookUp();
    }
    Bounds beside = owner.localToScreen(owner.getLayoutBounds());
    popover.show(anchor, beside.getMaxX(), beside.getCenterY());
    // A popup has a scene of its own, which knows nothing of the window's style sheet.
    popover.getRoot().getStylesheets().setAll(owner.getScene().getStylesheets());
    list.requestFocus();
  }

  private void choose() {
    VersionList.Row row = list.getSelectionModel().getSelectedItem();
    if (row != null) {
      take(row.name());
    }
  }

  private void take(String version) {
    hide();
    chosen.accept(version);
  }

  private void hide() {
    popover.hide();
  }
}
