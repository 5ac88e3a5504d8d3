package vendorscope.app.findings;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.SearchSheet;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;
import vendorscope.internal.repair.Unfixed;

/** Searches for versions with which the project builds, and says what was tried. */
public final class CureSheet {
  private CureSheet() {}

  public static void show(CureModel model, Sheets sheets, String subject) {
    Loadable<CureModel.Found> search = model.search(subject);
    VBox rows = new VBox(10);
    SearchSheet.show(sheets, "cure", "Versions that build", search, rows);
    search.onResult(found -> fill(rows.getChildren(), found));
  }

  private static void fill(List<Node> rows, CureModel.Found found) {
    if (!found.added().isEmpty()) {
      rows.add(
          Controls.paragraph(
              found.builds()
                  ? "The project builds with these unsaved changes:"
                  : "These unsaved changes fix a part of the build:",
              "strong"));
      found
          .added()
          .forEach(
              change ->
                  rows.add(
                      Controls.paragraph(
                          Words.capitalised(ChangeWords.describe(change, found.project())))));
    } else {
      rows.add(
          Controls.paragraph(
              found.builds()
                  ? "The project builds as it is."
                  : "No cure was found, and nothing was changed.",
              "strong"));
    }
    for (Unfixed each : found.unfixed()) {
      rows.add(Controls.callout(Tone.MISSING, each.finding().subject(), AdviceView.of(each.why())));
    }
  }
}
