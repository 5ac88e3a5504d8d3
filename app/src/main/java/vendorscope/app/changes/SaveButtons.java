package vendorscope.app.changes;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.util.Duration;
import vendorscope.app.commit.CommitModel;
import vendorscope.app.commit.CommitSheet;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.controls.Sheets;
import vendorscope.app.preview.ComparisonModel;
import vendorscope.internal.comparison.CommitMessage;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.view.report.PullRequestComment;

/** The part of the bottom bar that belongs to the Changes view. */
public final class SaveButtons {
  private SaveButtons() {}

  /** Copies the comparison on show. */
  public static Node copy(ComparisonModel compared) {
    String words = "Copy as Markdown";
    Button copy = Controls.button("copy-markdown", words, () -> {});
    PauseTransition shown = new PauseTransition(Duration.seconds(2));
    shown.setOnFinished(event -> copy.setText(words));
    copy.setOnAction(
        event -> {
          Desktop.copy(PullRequestComment.of(compared.comparison().get().orElseThrow()));
          copy.setText("Copied");
          shown.playFromStart();
        });
    return Controls.enabledWhen(compared.comparison().map(Optional::isPresent), copy);
  }

  /** Discard, Save and commit, and Save. */
  public static Node create(
      SaveModel model, ComparisonModel compared, CommitModel commits, Sheets sheets) {
    Button save =
        Controls.enabledWhen(
            model.canSave(), Controls.button("save", "", model::save, Styles.ACCENT));
    save.textProperty().bind(model.saving().map(saving -> saving ? "Saving…" : "Save"));
    Button commit =
        Controls.enabledWhen(
            model.canSave(),
            Controls.button(
                "save-and-commit",
                "Save and commit…",
                () -> commit(model, compared, commits, sheets)));
    return Controls.rigid(
        Controls.row(
            10,
            Controls.button("discard-all", "Discard", model::discard),
            Controls.shownWhen(commits.available(), commit),
            save));
  }

  private static void commit(
      SaveModel model, ComparisonModel compared, CommitModel commits, Sheets sheets) {
    PreparedPlan plan = model.plan().get().orElseThrow();
    CommitSheet.show(
        sheets,
        commits,
        plan.plan(),
        compared.comparison().get().map(CommitMessage::of).orElse(""),
        (saved, failed) ->
            model.save(
                plan,
                then -> {
                  sheets.whenFree(then);
                  saved.run();
                },
                failed));
  }
}
