package vendorscope.app.graph;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.controls.Controls;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Framing;
import vendorscope.internal.view.paint.GraphPainter;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Palette;

/** The graph with its breadcrumb above, and its legend and zoom buttons below. */
public final class GraphPane {
  private final GraphCanvas canvas;
  private final BorderPane root = Controls.styled(new BorderPane(), "graph-pane");

  public GraphPane(
      GraphModel model, ObservableValue<Marks> marks, ObservableValue<Palette> palette) {
    canvas = new GraphCanvas(model, marks, palette);
    new GraphInput(canvas, model).install();
    Node minimap = new Minimap(canvas, model, palette).root();
    StackPane.setAlignment(minimap, Pos.BOTTOM_RIGHT);
    StackPane.setMargin(minimap, new Insets(0, 12, 0, 0));
    Label empty =
        Controls.shownWhen(
            model
                .picture()
                .map(
                    now ->
                        now.filter(picture -> picture.drawing().view().cards().isEmpty())
                            .isPresent()),
            Controls.paragraph(
                "Nothing to draw here. Widen the view, or choose another platform.", "muted"));
    Legend legend = new Legend(model, palette);
    BooleanProperty far = new SimpleBooleanProperty();
    Controls.follow(
        () -> far.set(canvas.viewport().get().zoom() < Drawing.READABLE), canvas.viewport());
    Controls.follow(
        () ->
            model
                .framing()
                .ifPresent(
                    framing ->
                        legend.show(
                            lens ->
                                marks
                                    .getValue()
                                    .legend(lens, palette.getValue(), framing.drawing().view()),
                            rule(model.navigation().place().scope(), framing, far.get()))),
        model.picture(),
        marks,
        far);
    Node bottom =
        legend.strip(
            true,
            Controls.sign("zoom-out", Feather.ZOOM_OUT, "Zoom out", this::zoomOut, Styles.SMALL),
            Controls.sign("zoom-in", Feather.ZOOM_IN, "Zoom in", this::zoomIn, Styles.SMALL),
            Controls.sign(
                "fit", Feather.MAXIMIZE, "Fit the graph to the window", canvas::fit, Styles.SMALL));
    root.setTop(new Breadcrumb(model).root());
    root.setCenter(new StackPane(canvas, empty, minimap));
    root.setBottom(bottom);
    root.setMinWidth(360);
  }

  public Node root() {
    return root;
  }

  public GraphCanvas canvas() {
    return canvas;
  }

  public void zoomIn() {
    canvas.zoom(GraphInput.ZOOM_STEP);
  }

  public void zoomOut() {
    canvas.zoom(1 / GraphInput.ZOOM_STEP);
  }

  private static String rule(Scope scope, Framing framing, boolean far) {
    if (far) {
      return "From this far, +3 after a name counts the cards that it covers. Click to zoom in.";
    }
    if (framing.walk()) {
      return framing.rule();
    }
    Focus focus = scope.focus();
    Drawing drawing = framing.drawing();
    return ((scope.ownOnly() ? "Only your code. " : "")
            + (focus != null && !focus.whole() ? "Only the imports on these paths. " : "")
            + framing.rule()
            + (drawing.leftOut() == 0 || !framing.counts().isEmpty()
                ? ""
                : " Select a card to see all of its edges.")
            + (drawing.routes().size() > GraphPainter.CROWD
                ? " Edges with no end in sight are hidden too."
                : ""))
        .strip();
  }
}
