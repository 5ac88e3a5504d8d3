package vendorscope.app.map;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import vendorscope.app.controls.AffectedLine;
import vendorscope.app.controls.Controls;

/**
 * Above the code map while the project is compared with a revision: what the changes since then
 * reach.
 */
public record SinceBar(CodeModel model) {
  public Node create() {
    HBox bar = Controls.styled(new HBox(), "view-bar");
    Controls.follow(
        () ->
            bar.getChildren()
                .setAll(
                    model.since().get().stream()
                        .map(
                            since ->
                                Controls.growing(
                                    AffectedLine.of(
                                        "the changes since " + since.revision() + " affect ",
                                        since.affected())))
                        .toList()),
        model.since());
    return Controls.shownWhen(model.since().map(Optional::isPresent), bar);
  }
}
