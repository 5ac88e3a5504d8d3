package vendorscope.app.table;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;

/** Beneath the table: what follows from the pending changes. */
final class FollowsStrip {
  private FollowsStrip() {}

  static Node create(FollowsModel model) {
    HBox points = new HBox(24);
    Controls.follow(
        () ->
            points
                .getChildren()
                .setAll(model.points().get().stream().map(FollowsStrip::view).toList()),
        model.points());
    VBox strip =
        Controls.styled(
            new VBox(4, Controls.label("EFFECTS OF THESE CHANGES", "section"), points), "follows");
    strip.setId("follows");
    return Controls.shownWhen(model.points().map(all -> !all.isEmpty()), strip);
  }

  private static Node view(FollowsModel.Point point) {
    Label detail = Tips.on(Controls.label(point.detail(), "muted", "fine"), point.detail());
    detail.setWrapText(true);
    detail.setAlignment(Pos.TOP_LEFT);
    detail.setMinHeight(32);
    detail.setMaxHeight(32);
    VBox box =
        Controls.growing(
            new VBox(
                1,
                Controls.label(
                    point.headline(), "strong", "headline", Controls.style(point.tone())),
                detail));
    box.setPrefWidth(100);
    return box;
  }
}
