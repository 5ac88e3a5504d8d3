package vendorscope.app.preview;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Loadable;

/** Asks for the git revision to compare the project with. */
public final class RevisionSheet {
  private RevisionSheet() {}

  /** Runs {@code then} once the comparison is on show. */
  public static void show(PreviewModel preview, Sheets sheets, Runnable then) {
    TextField revision = Controls.field("revision", "HEAD, main, v1.4.0, HEAD~3");
    Loadable<PreviewModel.Since> comparison = preview.newComparison();
    comparison.onResult(
        read -> {
          sheets.close();
          then.run();
        });
    JobSlot job = comparison.job();
    Button compare =
        Controls.button(
            "start-comparing",
            "Compare",
            () -> preview.read(revision.getText().strip(), comparison),
            Styles.ACCENT);
    compare.setDefaultButton(true);
    VBox sheet =
        new VBox(
            Controls.label("Compare with a git revision", "heading"),
            Controls.paragraph(
                "Changes lists what has been added, removed and moved since then, and the map marks"
                    + " it. To see only what this branch changed, put three dots after the branch"
                    + " that it left: main...",
                "muted"),
            revision,
            FailureView.following(comparison.problem()),
            Controls.progress(job, job::cancel),
            Controls.row(
                8,
                Controls.spacer(),
                Controls.button("cancel", "Cancel", sheets::close),
                Controls.enabledWhen(
                    revision.textProperty().map(text -> !text.isBlank()), compare)));
    sheet.setMaxSize(560, Region.USE_PREF_SIZE);
    sheets.show(sheet, revision, job::giveUp);
  }
}
