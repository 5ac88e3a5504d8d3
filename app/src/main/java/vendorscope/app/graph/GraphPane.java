package vendorscope.app.graph;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import vendorscope.app.controls.Controls;
import vendorscope.internal.view.paint.Lens;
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

    FlowPane legend = Controls.growing(new FlowPane(12, 2));
    legend.setAlignment(Pos.CENTER_LEFT);
    legend.setPrefWrapLength(100);
    legend.setId("legend");
    legend.setMinWidth(0);
    Controls.follow(
        () ->
            model
                .picture()
                .get()
                .ifPresent(
                    picture ->
                        legend
                            .getChildren()
                            .setAll(
                                model
                                    .lens()
                                    .get()
                                    .legend(palette.getValue(), picture.drawing().view())
                                    .stream()
                                    .map(GraphPane::key)
                                    .toList())),
        model.lens(),
        model.picture(),
        palette);
    MenuButton lenses =
        Controls.rigid(
            Controls.explained(
                Controls.styled(new MenuButton(), Styles.SMALL), "What the colours show"));
    lenses.setId("lens");
    lenses.setPopupSide(Side.TOP);
    lenses.setText("Colour");
    Controls.follow(
        () ->
            lenses
                .getItems()
                .setAll(
                    Lens.all().stream()
                        .map(
                            lens ->
                                Controls.item(
                                    "Colour by " + lens.word(),
                                    lens.equals(model.lens().get()),
                                    () -> model.lens().set(lens)))
                        .toList()),
        model.lens());
    HBox bottom =
        Controls.styled(
            new HBox(
                legend,
                lenses,
                Controls.sign("zoom-out", "−", "Zoom out", this::zoomOut, Styles.SMALL),
                Controls.sign("zoom-in", "+", "Zoom in", this::zoomIn, Styles.SMALL),
                Controls.sign(
                    "fit", "Fit", "Fit the graph to the window", canvas::fit, Styles.SMALL)),
            "graph-strip");
    bottom.setMinWidth(0);
    root.setTop(new Breadcrumb(model).root());
    root.setCenter(new StackPane(canvas, empty, minimap));
    root.setBottom(bottom);
    root.setMinWidth(360);

    layOutOnResize(model);
  }

  private void layOutOnResize(GraphModel model) {
    // Dragging a divider changes the size many times; lay out once, when it rests.
    PauseTransition rest = new PauseTransition(Duration.millis(120));
    rest.setOnFinished(event -> model.resize(canvas.getWidth(), canvas.getHeight()));
    canvas.layoutBoundsProperty().addListener((property, old, now) -> rest.playFromStart());
    model
        .picture()
        .addListener(
            (property, old, now) -> {
              if (old.isEmpty()) {
                rest.playFromStart();
              }
            });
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

  private static Node key(Lens.Key key) {
    Rectangle swatch = new Rectangle(12, 12, CanvasSurface.colour(key.fill()));
    swatch.setArcWidth(6);
    swatch.setArcHeight(6);
    swatch.setStroke(CanvasSurface.colour(key.outline().colour()));
    if (key.outline().dashed()) {
      swatch.getStrokeDashArray().setAll(2.0, 2.5);
    }
    Label label = Controls.label(key.text(), "muted", "fine");
    label.setGraphic(swatch);
    label.setGraphicTextGap(4);
    return label;
  }
}
