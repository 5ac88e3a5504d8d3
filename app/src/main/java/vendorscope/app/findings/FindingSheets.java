package vendorscope.app.findings;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
import vendorscope.app.controls.CodeList;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Typed;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.version.OldMajorUser;

/** The small sheets around a finding. */
public final class FindingSheets {
  private FindingSheets() {}

  /** Asks for a pasted error, and goes to the finding that explains it. */
  public static void explain(FindingsModel findings, Sheets sheets, Consumer<Finding> show) {
    TextArea text = Controls.growing(new TextArea());
    text.setId("pasted");
    text.setAccessibleText("The error or panic");
    text.setWrapText(true);
    StringProperty problem = new SimpleStringProperty("");

    Runnable search =
        () -> {
          Optional<Finding> cause = Explainer.explain(text.getText(), findings.all().get());
          if (cause.isPresent()) {
            sheets.close();
            show.accept(cause.get());
          } else {
            problem.set(noCause(findings));
          }
        };
    Button find = Controls.button("find-cause", "Find the cause", search, Styles.ACCENT);
    VBox sheet =
        new VBox(
            Controls.label("Explain an error or panic", "heading"),
            Controls.paragraph("Paste what the compiler or the program printed.", "muted"),
            text,
            Controls.problem(problem),
            Controls.row(
                8, Controls.spacer(), Controls.button("cancel", "Cancel", sheets::close), find));
    sheet.setMaxSize(760, 420);
    sheets.show(sheet, text, () -> true);
  }

  private static String noCause(FindingsModel findings) {
    return findings.stage().get() == FindingsModel.Stage.CHECKING
        ? "Nothing explains it so far; the checks are still running."
        : "No finding explains that. If it comes from another platform or from a test, choose that"
            + " build at the top. Check build may find more.";
  }

  /**
   * With several findings of its kind in the group, it is accepted for the whole library; a
   * vulnerability, always by itself.
   */
  static void accept(
      Project project, PendingChanges pending, Sheets sheets, FindingGroup group, Finding finding) {
    boolean several =
        finding.vulnerability() == null
            && group.findings().stream()
                    .filter(each -> each.kind() == finding.kind())
                    .map(Finding::subject)
                    .distinct()
                    .count()
                > 1;
    String kind = finding.kind().word();
    String subject = several ? finding.library() : finding.subject();
    if (finding.accepted() != null) {
      Checker.acceptance(project, finding)
          .ifPresentOrElse(
              entry -> pending.put(new Accept(entry.kind(), entry.subject(), "")),
              () -> pending.withdraw(new Accept(kind, subject, "")));
    } else {
      askForReason(pending, sheets, kind, subject);
    }
  }

  private static void askForReason(
      PendingChanges pending, Sheets sheets, String kind, String subject) {
    TextField reason = Controls.field("accept-reason", "Why it can stay");
    TextField until = Controls.field("accept-until", "Until YYYY-MM-DD (optional)");
    Problem problem = new Problem();
    Runnable put =
        () -> {
          try {
            String why = reason.getText().replaceAll("\\s+", " ");
            LocalDate day = until.getText().isBlank() ? null : Typed.day(until.getText());
            pending.put(new Accept(kind, subject, why, day));
            sheets.close();
          } catch (InputException e) {
            problem.set(e);
          }
        };
    Button accept = Controls.button("accept", "Accept", put, Styles.ACCENT);
    accept.setDefaultButton(true);
    VBox sheet =
        new VBox(
            Controls.label("Accept this finding", "heading"),
            Controls.paragraph(
                "Why can the "
                    + kind
                    + " of "
                    + subject
                    + " stay? The reason goes in vendorscope.yaml, and check no longer fails on"
                    + " it."),
            reason,
            until,
            FailureView.following(problem.failure()),
            Controls.row(
                8,
                Controls.spacer(),
                Controls.button("cancel", "Cancel", sheets::close),
                Controls.enabledWhen(reason.textProperty().map(text -> !text.isBlank()), accept)));
    sheet.setId("acceptance");
    sheet.setMaxSize(560, Region.USE_PREF_SIZE);
    sheets.show(sheet, reason, () -> true);
  }

  static void diff(Sheets sheets, Finding finding) {
    ListView<CodeList.Line> diff = CodeList.create("diff", "Differences");
    diff.getItems().setAll(finding.diff().lines().map(CodeList::ofDiff).toList());
    VBox sheet =
        new VBox(
            Controls.label(finding.summary(), "heading"),
            diff,
            Controls.row(8, Controls.spacer(), Controls.button("close", "Close", sheets::close)));
    sheet.setMaxSize(980, 720);
    sheets.show(sheet, diff, () -> true);
  }

  /** Lists who holds the old major, and the versions of those that no longer do. */
  static void oldMajorUsers(
      CopiesModel model, PendingChanges pending, Sheets sheets, Duplicate majors) {
    Loadable<List<OldMajorUser>> users = model.oldMajorUsers(majors);
    JobSlot job = users.job();
    VBox rows = new VBox(8);
    Button close = Controls.button("close", "Close", sheets::close);
    ScrollPane scroll = Controls.growing(new ScrollPane(rows));
    scroll.setFitToWidth(true);
    VBox sheet =
        new VBox(
            Controls.paragraph(
                "What still imports " + majors.copies().get(0).name() + "?", "heading"),
            Controls.progress(job, sheets::close),
            FailureView.following(users.problem()),
            scroll,
            Controls.row(8, Controls.spacer(), close));
    sheet.setMaxSize(760, 420);
    sheets.show(sheet, close, job::giveUp);
    users.onResult(
        found -> {
          for (OldMajorUser user : found) {
            rows.getChildren().add(row(model.opened().project(), pending, user));
          }
        });
  }

  private static HBox row(Project project, PendingChanges pending, OldMajorUser user) {
    HBox row = Controls.row(8, Controls.paragraph(user.sentence()), Controls.spacer());
    String version = user.version();
    if (version != null) {
      Runnable use =
          () -> {
            project
                .dependency(user.holder())
                .ifPresent(holder -> pending.put(Change.moving(holder, version)));
            row.setDisable(true);
          };
      row.getChildren().add(Controls.button("move-on", "Use " + version, use, Styles.SMALL));
    }
    return row;
  }
}
