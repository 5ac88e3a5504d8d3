package vendorscope.app.source;

import java.nio.file.Path;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;

/** A file in a sheet of its own, with a way to the user's editor. */
public record SourceSheet(SourceModel model, Sheets sheets) {
  public void show(Path file, int line) {
    SourcePane source = new SourcePane(model);
    StringProperty problem = new SimpleStringProperty("");
    Button edit =
        Controls.button(
            "open-in-editor",
            "Open in editor",
            () -> problem.bind(model.openInEditor(file, line).problem()));
    VBox sheet =
        new VBox(
            Controls.path(model.describe(file, line), "strong"),
            source.root(),
            Controls.row(
                8,
                Controls.problem(problem),
                Controls.spacer(),
                edit,
                Controls.button("close", "Close", sheets::close)));
    sheet.setMaxSize(980, 720);
    sheets.show(sheet, source.root(), () -> true);
    source.show(file, line);
  }
}
