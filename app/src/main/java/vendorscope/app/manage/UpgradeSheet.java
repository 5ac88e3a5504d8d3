package vendorscope.app.manage;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.ChangeWords;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Words;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.view.layout.Card;

/** Searches for the newest versions that work, and makes them pending. */
public final class UpgradeSheet {
  private UpgradeSheet() {}

  /** Says first that code will be run. */
  public static void show(Session session, Sheets sheets) {
    sheets.ask(
        "Find the newest versions that work",
        new VBox(
            10,
            Parts.paragraph(
                "Everything that is not pinned is tried at its newest allowed version, in scratch."
                    + " What breaks is held at its last good version. The result becomes pending"
                    + " changes."),
            Parts.paragraph("With a build: " + Upgrade.Verify.BUILD.warning(), "muted"),
            Parts.paragraph("With the tests: " + Upgrade.Verify.TEST.warning(), "muted")),
        Sheets.cancel(),
        new Sheets.Answer(
            "verify-test",
            "Verify with the tests",
            "plain",
            () -> run(session, sheets, Upgrade.Verify.TEST)),
        new Sheets.Answer(
            "verify-build",
            "Verify with a build",
            Styles.ACCENT,
            () -> run(session, sheets, Upgrade.Verify.BUILD)));
  }

  private static void run(Session session, Sheets sheets, Upgrade.Verify verify) {
    JobSlot job = session.slot();
    StringProperty problem = new SimpleStringProperty("");
    VBox rows = new VBox(10);
    ScrollPane scroll = Parts.growing(new ScrollPane(rows));
    scroll.setFitToWidth(true);
    Button close = Parts.button("close", "", sheets::close);
    close.textProperty().bind(job.running().map(running -> running ? "Cancel" : "Close"));
    VBox sheet =
        new VBox(
            Parts.label("The newest versions that work", "heading"),
            Parts.progress(job, sheets::close),
            Parts.problem(problem),
            scroll,
            Parts.row(8, Parts.spacer(), close));
    sheet.setId("upgrade");
    sheet.setMaxSize(860, 560);
    sheets.show(sheet, close, job::giveUp);
    Set<String> unsaved = session.pending().marks().keySet();
    job.start(
        "Looking up versions",
        session.withCatalog(true, catalog -> Upgrade.search(catalog, List.of(), unsaved, verify)),
        upgrade -> {
          session.pending().putAll(upgrade.changes(false));
          fill(session, rows.getChildren(), upgrade);
          if (!unsaved.isEmpty()) {
            rows.getChildren()
                .add(
                    1,
                    Parts.callout(
                        Card.Tone.OWN,
                        "",
                        Parts.paragraph(
                            "Your unsaved changes to "
                                + Words.some(new TreeSet<>(unsaved))
                                + " stay as they are, and were not part of these builds. Check"
                                + " build tries everything together.")));
          }
        },
        problem::set);
  }

  private static void fill(Session session, List<Node> rows, Upgrade upgrade) {
    List<Change> changes = upgrade.changes(false);
    rows.add(
        Parts.paragraph(
            (changes.isEmpty()
                    ? "No dependency moves."
                    : Words.count(changes.size(), "change")
                        + (changes.size() == 1 ? " is" : " are")
                        + " now pending.")
                + " That took "
                + Words.count(upgrade.builds(), "build")
                + ".",
            "strong"));
    upgrade
        .failures()
        .forEach(
            (name, why) ->
                rows.add(
                    Parts.callout(
                        Card.Tone.MISSING, name + " could not be tried", Parts.paragraph(why))));
    for (Upgrade.Held held : upgrade.held()) {
      Button pin =
          Parts.button("pin-held", "Pin it, with this as the reason", () -> {}, Styles.SMALL);
      pin.setOnAction(
          event -> {
            session.pending().put(held.pin());
            pin.setDisable(true);
          });
      rows.add(
          Parts.callout(
              Card.Tone.DUPLICATE, "", Parts.paragraph(held.describe(session.project())), pin));
    }
    changes.forEach(
        change -> rows.add(Parts.paragraph(ChangeWords.describe(change, session.project()))));
  }
}
