package vendorscope.app.changes;

import javafx.scene.Node;
import vendorscope.app.controls.Controls;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.project.Words;

/** An unsaved change that has no row, with the link that discards it. */
final class PendingLine {
  private PendingLine() {}

  static Node of(ChangesModel model, Change change) {
    return Controls.row(
        10,
        Controls.paragraph(
            Words.capitalised(ChangeWords.describe(change, model.opened().project()))),
        Controls.rigid(Controls.link("Discard", () -> model.pending().withdraw(change))));
  }
}
