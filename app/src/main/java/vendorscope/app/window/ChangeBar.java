package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.state.ChangeWords;
import vendorscope.app.state.FindingsModel;
import vendorscope.app.state.PendingChanges;
import vendorscope.app.state.Session;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Words;

/** The bottom bar: what is unsaved, and the buttons that undo or save it. */
final class ChangeBar {
  private ChangeBar() {}

  static Node create(Session session, Runnable review) {
    PendingChanges pending = session.pending();
    Label count = Parts.shownWhen(pending.any(), Parts.rigid(Parts.label("", "strong")));
    Label text = Parts.label("");
    FindingsModel findings = session.findings();
    Label verdict = Parts.rigid(Parts.label("", "strong"));
    verdict.setId("verdict");
    Parts.follow(
        () -> {
          verdict.setText(findings.verdict().get());
          verdict
              .getStyleClass()
              .setAll(
                  "label", "strong", verdict.getText().contains("does not") ? "problem" : "good");
        },
        findings.verdict());
    count.setId("unsaved");
    text.setId("news");
    pending.changes().addListener((property, old, now) -> session.news().set(""));
    Parts.follow(
        () -> {
          List<Change> changes = pending.changes().get();
          count.setText(Words.count(changes.size(), "unsaved change") + ":");
          String news =
              session.news().get().isEmpty() ? "No unsaved changes." : session.news().get();
          text.setText(
              changes.isEmpty()
                  ? news
                  : changes.stream()
                      .map(change -> ChangeWords.describe(change, session.project()))
                      .collect(Collectors.joining(";  ")));
        },
        pending.changes(),
        session.news(),
        session.graph());
    return Parts.styled(
        new HBox(
            count,
            text,
            Parts.spacer(),
            verdict,
            Parts.progress(session.loading(), session.loading()::cancel),
            Parts.progress(session.versions().job(), session.versions().job()::cancel),
            Parts.progress(session.outlook().job(), session.outlook().job()::cancel),
            Parts.progress(findings.building(), findings.building()::cancel),
            Parts.enabledWhen(pending.canUndo(), Parts.button("undo", "Undo", pending::undo)),
            Parts.enabledWhen(pending.canRedo(), Parts.button("redo", "Redo", pending::redo)),
            Parts.enabledWhen(
                findings.building().running().not(),
                Parts.explained(
                    Parts.button("check-build", "Check build", findings::checkBuild),
                    "Compile the project with its unsaved changes, in scratch")),
            Parts.enabledWhen(
                pending.any(),
                Parts.button("review-and-save", "Review and save…", review, Styles.ACCENT))),
        "bar",
        "bottom");
  }
}
