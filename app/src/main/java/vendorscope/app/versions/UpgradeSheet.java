package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.SearchSheet;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;
import vendorscope.internal.version.Upgrade;

/** Searches for the newest versions that work, and makes them pending. */
public final class UpgradeSheet {
  private UpgradeSheet() {}

  public static void show(UpgradeModel model, Sheets sheets) {
    ask(
        model,
        sheets,
        "Find the newest versions that work",
        "Everything that is not pinned is tried at its newest allowed version, in a temporary"
            + " folder. What breaks is held at its last good version. The result becomes unsaved"
            + " changes.",
        verify -> run(model, sheets, verify));
  }

  /** Says first that code will be run, and has the user choose what is to pass. */
  static void ask(
      UpgradeModel model, Sheets sheets, String title, String what, Consumer<Upgrade.Verify> run) {
    sheets.ask(
        title,
        new VBox(
            10,
            Controls.paragraph(what),
            Controls.paragraph("The builds are for " + model.target().describe() + "."),
            Controls.paragraph("With a build: " + Upgrade.Verify.BUILD.warning(), "muted"),
            Controls.paragraph("With the tests: " + Upgrade.Verify.TEST.warning(), "muted")),
        Sheets.cancel(),
        new Sheets.Answer(
            "verify-test", "Verify with the tests", "plain", () -> run.accept(Upgrade.Verify.TEST)),
        new Sheets.Answer(
            "verify-build",
            "Verify with a build",
            Styles.ACCENT,
            () -> run.accept(Upgrade.Verify.BUILD)));
  }

  private static void run(UpgradeModel model, Sheets sheets, Upgrade.Verify verify) {
    Loadable<Upgrade> search = model.search(verify);
    VBox rows = new VBox(10);
    SearchSheet.show(sheets, "upgrade", "The newest versions that work", search, rows);
    Set<String> unsaved = model.unsaved();
    search.onResult(
        upgrade -> {
          fill(model, rows.getChildren(), upgrade);
          if (!unsaved.isEmpty()) {
            rows.getChildren().add(1, leftAlone(unsaved));
          }
        });
  }

  private static Node leftAlone(Set<String> unsaved) {
    String text =
        "Your unsaved changes to "
            + Words.some(new TreeSet<>(unsaved))
            + " stay as they are, and were not part of these builds. Check build tries everything"
            + " together.";
    return Controls.callout(Tone.GROUP, "", Controls.paragraph(text));
  }

  /** How much changes, and what the search had to leave out. */
  static void summarise(List<Node> rows, Upgrade upgrade) {
    List<Change> changes = upgrade.changes(false);
    rows.add(
        Controls.paragraph(
            (changes.isEmpty()
                    ? "No dependency changes."
                    : Words.count(changes.size(), "change")
                        + (changes.size() == 1 ? " is" : " are")
                        + " ready to review and save.")
                + " That took "
                + Words.count(upgrade.builds(), "build")
                + ".",
            "strong"));
    if (!upgrade.mends().isEmpty()) {
      rows.add(Controls.paragraph("The project did not build, so it is mended too."));
    }
    upgrade
        .failures()
        .forEach(
            (name, why) ->
                rows.add(
                    Controls.callout(
                        Tone.MISSING, name + " could not be tried", AdviceView.of(why))));
    if (!upgrade.kept().isEmpty()) {
      rows.add(
          Controls.callout(
              Tone.GROUP, "Held back", Controls.paragraph(String.join("\n", upgrade.kept()))));
    }
  }

  private static void fill(UpgradeModel model, List<Node> rows, Upgrade upgrade) {
    summarise(rows, upgrade);
    for (Upgrade.Held held : upgrade.held()) {
      Button pin =
          Controls.button("pin-held", "Pin it, with this as the reason", () -> {}, Styles.SMALL);
      pin.setOnAction(
          event -> {
            model.pin(held);
            pin.setDisable(true);
          });
      rows.add(
          Controls.callout(
              Tone.WARNING, "", Controls.paragraph(held.describe(model.project())), pin));
    }
    upgrade
        .changes(false)
        .forEach(
            change -> rows.add(Controls.paragraph(ChangeWords.describe(change, model.project()))));
  }
}
