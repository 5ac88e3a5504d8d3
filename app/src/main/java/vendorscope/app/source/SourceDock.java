package vendorscope.app.source;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;

/** A view, and below it the source pane while that shows a file. */
public final class SourceDock {
  private final SourceModel model;
  private final SplitPane root;
  private final Runnable focusView;
  private @Nullable SourcePane pane;
  private @Nullable Node focusBefore;

  /** The view's share of the height. */
  private double share = 0.42;

  public SourceDock(Region view, SourceModel model, Runnable focusView) {
    this.model = model;
    this.focusView = focusView;
    view.setMinHeight(100);
    root = new SplitPane(view);
    root.setOrientation(Orientation.VERTICAL);
    root.setMinWidth(view.getMinWidth());
    model
        .shown()
        .addListener(
            (property, old, now) -> {
              if (now.isEmpty()) {
                close();
              } else if (!now.get().again()) {
                open(now.get());
              }
            });
  }

  public Node root() {
    return root;
  }

  public void requestFocus() {
    if (pane != null) {
      pane.requestFocus();
    }
  }

  private void open(SourceModel.Shown shown) {
    if (pane == null) {
      pane = new SourcePane(model).closable();
    }
    if (root.getItems().size() == 1) {
      root.getItems().add(pane.root());
      root.setDividerPositions(share);
      Controls.applyStyles(root);
      pane.show(shown);
    }
    if (root.getScene() != null && !hasKeyboard()) {
      focusBefore = root.getScene().getFocusOwner();
      requestFocus();
    }
  }

  private void close() {
    boolean focused = hasKeyboard();
    share = root.getDividerPositions()[0];
    root.getItems().remove(1);
    if (focused && focusBefore != null && focusBefore.getScene() != null) {
      focusBefore.requestFocus();
    } else if (focused) {
      focusView.run();
    }
    focusBefore = null;
  }

  private boolean hasKeyboard() {
    return pane != null && Controls.hasKeyboard(pane.root());
  }
}
