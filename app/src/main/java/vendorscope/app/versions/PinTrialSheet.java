package vendorscope.app.versions;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.SearchSheet;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.version.PinTrial;

/** Tries whether some pins are still needed. Each moves as far as passes, as an unsaved change. */
public final class PinTrialSheet {
  private PinTrialSheet() {}

  public static void show(UpgradeModel model, List<String> names, Sheets sheets) {
    String title =
        names.size() == 1
            ? "Is the pin of " + Labels.brief(names.get(0)) + " still needed?"
            : "Are the pins still needed?";
    UpgradeSheet.ask(
        model,
        sheets,
        title,
        "The newer versions are tried in a temporary folder, within the update limits. A pin moves"
            + " to the newest that passes, as an unsaved change.",
        verify -> {
          Loadable<PinTrial> search = model.tryPins(names, verify);
          VBox rows = new VBox(10);
          SearchSheet.show(sheets, "pin-trial", title, search, rows);
          search.onResult(
              trial -> {
                trial.verdicts().forEach(verdict -> rows.getChildren().add(view(verdict)));
                UpgradeSheet.summarise(rows.getChildren(), trial.upgrade());
              });
        });
  }

  private static Node view(PinTrial.Verdict verdict) {
    Tone tone =
        switch (verdict.result()) {
          case PASSES -> Tone.PASSED;
          case BREAKS -> Tone.WARNING;
          case NOTHING_NEWER -> Tone.GROUP;
        };
    return Controls.callout(tone, "", AdviceView.of(verdict.note()));
  }
}
