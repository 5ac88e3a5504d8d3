package vendorscope.app.source;

import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Problem;

/** A file in a sheet of its own, with a way to the user's editor. */
public record SourceSheet(SourceModel model, Sheets sheets) {
  public void show(Path file, int line) {
    SourcePane source = new SourcePane(model);
    Problem problem = new Problem();
    Button edit =
        Controls.button(
            "open-in-editor",
            "Open in editor",
            () -> {
              problem.clear();
              model.openInEditor(file, line).onProblem(problem::set);
            });
    VBox sheet =
        new VBox(
            Controls.path(model.describe(file, line), "strong"),
            source.root(),
            Controls.row(
                8,
                FailureView.following(problem.failure()),
                Controls.spacer(),
                edit,
                Controls.button("close", "Close", sheets::close)));
    sheet.setMaxSize(980, 720);
    sheets.show(sheet, source.root(), () -> true);
    source.show(file, line);
  }
}
