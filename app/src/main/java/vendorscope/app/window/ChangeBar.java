package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.controls.Controls;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.project.Words;

/** The bottom bar: what is unsaved, and the buttons that undo or save it. */
final class ChangeBar {
  private ChangeBar() {}

  static Node create(Session session, Runnable review) {
    PendingChanges pending = session.pending();
    Label count = Controls.shownWhen(pending.any(), Controls.rigid(Controls.label("", "strong")));
    Label text = Controls.label("");
    FindingsModel findings = session.findings();
    Label verdict = Controls.rigid(Controls.label("", "strong"));
    verdict.setId("verdict");
    Controls.follow(
        () -> {
          Optional<FindingsModel.Verdict> last = findings.verdict().get();
          verdict.setText(last.map(FindingsModel.Verdict::text).orElse(""));
          verdict
              .getStyleClass()
              .setAll(
                  "label",
                  "strong",
                  last.map(FindingsModel.Verdict::builds).orElse(true) ? "good" : "problem");
        },
        findings.verdict());
    count.setId("unsaved");
    text.setId("news");
    pending.changes().addListener((property, old, now) -> session.messages().news().set(""));
    Controls.follow(
        () -> {
          List<Change> changes = pending.changes().get();
          count.setText(Words.count(changes.size(), "unsaved change") + ":");
          String news =
              session.messages().news().get().isEmpty()
                  ? "No unsaved changes."
                  : session.messages().news().get();
          text.setText(
              changes.isEmpty()
                  ? news
                  : changes.stream()
                      .map(change -> ChangeWords.describe(change, session.opened().project()))
                      .collect(Collectors.joining(";  ")));
        },
        pending.changes(),
        session.messages().news(),
        session.opened().graph());
    return Controls.styled(
        new HBox(
            count,
            text,
            Controls.spacer(),
            verdict,
            Controls.progress(session.opened().loading(), session.opened()::stopLoading),
            Controls.progress(session.opened().examining(), session.opened()::stopExamining),
            Controls.progress(session.versions().job(), session.versions().job()::cancel),
            Controls.progress(session.preview().job(), session.preview().job()::cancel),
            Controls.progress(findings.building(), findings.building()::cancel),
            Controls.enabledWhen(
                pending.canUndo(),
                Controls.sign("undo", Feather.CORNER_UP_LEFT, "Undo", pending::undo)),
            Controls.enabledWhen(
                pending.canRedo(),
                Controls.sign("redo", Feather.CORNER_UP_RIGHT, "Redo", pending::redo)),
            Controls.enabledWhen(
                findings.building().running().not(),
                Controls.explained(
                    Controls.button("check-build", "Check build", findings::checkBuild),
                    "Compile the project with its unsaved changes, in a temporary folder")),
            Controls.enabledWhen(
                pending.any(),
                Controls.button("review-and-save", "Review and save…", review, Styles.ACCENT))),
        "bar",
        "bottom");
  }
}
