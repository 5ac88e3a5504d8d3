package vendorscope.app.source;

import java.nio.file.Path;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.ExternalEditor;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;

/** A file in a sheet of its own, with a way to the user's editor. */
public final class SourceSheet {
  private SourceSheet() {}

  public static void show(Session session, Sheets sheets, Path file, int line) {
    SourcePane source = new SourcePane(session);
    JobSlot job = session.slot();
    StringProperty problem = new SimpleStringProperty("");
    Button edit =
        Parts.button(
            "open-in-editor",
            "Open in editor",
            () ->
                job.start(
                    "Opening the editor",
                    progress -> {
                      ExternalEditor.open(session.environment(), file, line);
                      return "";
                    },
                    problem::set,
                    problem::set));
    VBox sheet =
        new VBox(
            Parts.path(session.project().display(file) + ":" + line, "strong"),
            source.root(),
            Parts.row(
                8,
                Parts.problem(problem),
                Parts.spacer(),
                edit,
                Parts.button("close", "Close", sheets::close)));
    sheet.setMaxSize(980, 720);
    sheets.show(sheet, source.root(), () -> true);
    source.show(file, line);
  }
}
