package vendorscope.app.graph;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;

/** The strip under a picture: what its colours mean, what it omits, and the choice of lens. */
public final class Legend {
  private final GraphModel model;

  private final HBox keys = Controls.row(12);
  private final Label rule = Controls.label("", "muted", "fine");
  private Function<Lens, List<Lens.Key>> shown = lens -> List.of();

  public Legend(GraphModel model, ObservableValue<Palette> palette) {
    this.model = model;

    keys.setId("legend");
    rule.setId("rule");
    Tips.on(rule, rule::getText);
    Controls.follow(this::refill, model.lens(), palette);
  }

  /** {@code colours} gives the keys under a lens. */
  public void show(Function<Lens, List<Lens.Key>> colours, String omitted) {
    shown = colours;
    rule.setText(omitted);
    refill();
  }

  /** Its height never changes, so that pointing at something cannot move the picture. */
  public Node strip(boolean withLenses, Node... buttons) {
    MenuButton lenses =
        Controls.rigid(
            Controls.explained(
                Controls.styled(new MenuButton("Colour"), Styles.SMALL), "What the colours show"));
    lenses.setId("lens");
    lenses.setVisible(withLenses);
    lenses.setManaged(withLenses);
    lenses.setPopupSide(Side.TOP);
    Controls.follow(() -> lenses.getItems().setAll(lensItems()), model.lens());
    VBox words = Controls.growing(new VBox(1, keys, rule));
    words.setMinWidth(0);
    words.setPrefWidth(0);
    HBox strip = Controls.styled(new HBox(words, lenses), "graph-strip", "legend");
    strip.getChildren().addAll(buttons);
    strip.setMinWidth(0);
    return strip;
  }

  private List<MenuItem> lensItems() {
    List<MenuItem> items = new ArrayList<>();
    for (Lens lens : Lens.all()) {
      boolean chosen = lens.equals(model.lens().get());
      items.add(Controls.item("Colour by " + lens.word(), chosen, () -> model.lens().set(lens)));
    }
    return items;
  }

  private void refill() {
    List<Lens.Key> wanted = shown.apply(model.lens().get());
    // A new label is slow to style, and this runs whenever the pointer moves to another name.
    while (keys.getChildren().size() < wanted.size()) {
      keys.getChildren().add(newKey());
    }
    keys.getChildren().remove(wanted.size(), keys.getChildren().size());
    for (int i = 0; i < wanted.size(); i++) {
      fill((Label) keys.getChildren().get(i), wanted.get(i));
    }
  }

  private static Label newKey() {
    Rectangle swatch = new Rectangle(11, 11);
    swatch.setArcWidth(6);
    swatch.setArcHeight(6);
    Label label = Controls.label("", "muted", "fine");
    label.setGraphic(swatch);
    label.setGraphicTextGap(4);
    return label;
  }

  private static void fill(Label label, Lens.Key key) {
    Rectangle swatch = (Rectangle) label.getGraphic();
    swatch.setFill(CanvasSurface.colour(key.fill()));
    swatch.setStroke(CanvasSurface.colour(key.outline().colour()));
    swatch.setStrokeWidth(key.outline().width());
    swatch.getStrokeDashArray().setAll(key.outline().dashed() ? List.of(2.0, 2.5) : List.of());
    label.setText(key.text());
  }
}
