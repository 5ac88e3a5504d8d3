package vendorscope.app.findings;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.CodeList;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.FindingsModel;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.version.Impact;
import vendorscope.internal.version.OldMajorUser;

/** The small sheets around a finding. */
public final class FindingSheets {
  private FindingSheets() {}

  /** Asks for a pasted error, and goes to the finding that explains it. */
  public static void explain(Session session, Sheets sheets, GraphModel model) {
    TextArea text = Parts.growing(new TextArea());
    text.setId("pasted");
    text.setAccessibleText("The error or panic");
    text.setWrapText(true);
    StringProperty problem = new SimpleStringProperty("");
    FindingsModel findings = session.findings();
    Button find =
        Parts.button(
            "find-cause",
            "Find the cause",
            () ->
                Explainer.explain(text.getText(), findings.all())
                    .flatMap(
                        finding ->
                            findings.groups().get().stream()
                                .filter(group -> group.findings().contains(finding))
                                .findFirst())
                    .ifPresentOrElse(
                        group -> {
                          sheets.close();
                          FindingList.show(session, model, group);
                        },
                        () ->
                            problem.set(
                                findings.checking().running().get()
                                    ? "Nothing explains it so far; the checks are still running."
                                    : "No finding explains that. If it comes from another platform"
                                        + " or from a test, choose that build above the graph."
                                        + " Check build may find more.")),
            Styles.ACCENT);
    VBox sheet =
        new VBox(
            Parts.label("Explain an error or panic", "heading"),
            Parts.paragraph("Paste what the compiler or the program printed.", "muted"),
            text,
            Parts.problem(problem),
            Parts.row(8, Parts.spacer(), Parts.button("cancel", "Cancel", sheets::close), find));
    sheet.setMaxSize(760, 420);
    sheets.show(sheet, text, () -> true);
  }

  /** With several findings of its kind in the group, it is accepted for the whole library. */
  static void accept(Session session, Sheets sheets, FindingGroup group, Finding finding) {
    boolean several =
        group.findings().stream()
                .filter(each -> each.kind() == finding.kind())
                .map(Finding::subject)
                .distinct()
                .count()
            > 1;
    String kind = finding.kind().word();
    String subject = several ? finding.library() : finding.subject();
    if (finding.accepted() != null) {
      Checker.acceptance(session.project(), finding)
          .ifPresent(entry -> session.pending().put(new Change.Accept(kind, entry.subject(), "")));
      return;
    }
    TextField reason = Parts.field("accept-reason", "Why it can stay");
    Button accept =
        Parts.button(
            "accept",
            "Accept",
            () -> {
              session
                  .pending()
                  .put(new Change.Accept(kind, subject, reason.getText().replaceAll("\\s+", " ")));
              sheets.close();
            },
            Styles.ACCENT);
    accept.setDefaultButton(true);
    VBox sheet =
        new VBox(
            Parts.label("Accept this finding", "heading"),
            Parts.paragraph(
                "Why can the "
                    + kind
                    + " of "
                    + subject
                    + " stay? The reason goes in vendorscope.yaml, and check no longer fails on"
                    + " it."),
            reason,
            Parts.row(
                8,
                Parts.spacer(),
                Parts.button("cancel", "Cancel", sheets::close),
                Parts.enabledWhen(reason.textProperty().map(text -> !text.isBlank()), accept)));
    sheet.setMaxSize(560, Region.USE_PREF_SIZE);
    sheets.show(sheet, reason, () -> true);
  }

  static void diff(Sheets sheets, Finding finding) {
    ListView<CodeList.Line> diff = CodeList.create("diff", "Differences");
    diff.getItems().setAll(finding.diff().lines().map(CodeList::ofDiff).toList());
    VBox sheet =
        new VBox(
            Parts.label(finding.summary(), "heading"),
            diff,
            Parts.row(8, Parts.spacer(), Parts.button("close", "Close", sheets::close)));
    sheet.setMaxSize(980, 720);
    sheets.show(sheet, diff, () -> true);
  }

  /** Lists who holds the old major, and the versions of those that no longer do. */
  static void movedOn(Session session, Sheets sheets, Duplicate majors) {
    JobSlot job = session.slot();
    VBox rows = new VBox(8);
    StringProperty problem = new SimpleStringProperty("");
    Button close = Parts.button("close", "Close", sheets::close);
    ScrollPane scroll = Parts.growing(new ScrollPane(rows));
    scroll.setFitToWidth(true);
    VBox sheet =
        new VBox(
            Parts.paragraph("Who holds " + majors.copies().get(0).name() + "?", "heading"),
            Parts.progress(job, sheets::close),
            Parts.problem(problem),
            scroll,
            Parts.row(8, Parts.spacer(), close));
    sheet.setMaxSize(760, 420);
    sheets.show(sheet, close, job::giveUp);
    job.start(
        "Looking up newer versions",
        session.withCatalog(catalog -> OldMajorUser.of(catalog, majors)),
        found ->
            found.forEach(
                each -> {
                  HBox row = Parts.row(8, Parts.paragraph(each.sentence()), Parts.spacer());
                  Optional.ofNullable(each.version())
                      .ifPresent(
                          version ->
                              row.getChildren()
                                  .add(
                                      Parts.button(
                                          "move-on",
                                          "Use " + version,
                                          () -> {
                                            session
                                                .project()
                                                .dependency(each.holder())
                                                .ifPresent(
                                                    holder ->
                                                        session
                                                            .pending()
                                                            .put(Impact.change(holder, version)));
                                            row.setDisable(true);
                                          },
                                          Styles.SMALL)));
                  rows.getChildren().add(row);
                }),
        problem::set);
  }
}
