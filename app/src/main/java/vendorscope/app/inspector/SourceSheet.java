package vendorscope.app.inspector;

import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.CodeList;
import vendorscope.app.parts.CodeList.Line;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.Editor;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.ImportSite;

/** A Go file, read-only, with one line marked. */
final class SourceSheet {
  private SourceSheet() {}

  static void show(Session session, Sheets sheets, JobSlot job, ImportSite site) {
    ListView<Line> code = CodeList.create("source", "Source");
    StringProperty problem = new SimpleStringProperty("");
    Button close = Parts.button("close", "Close", sheets::close);
    Button edit =
        Parts.button(
            "open-in-editor",
            "Open in editor",
            () ->
                job.start(
                    "Opening the editor",
                    progress -> {
                      Editor.open(session.environment(), site.file(), site.line());
                      return "";
                    },
                    problem::set,
                    problem::set));
    VBox sheet =
        new VBox(
            Parts.path(session.project().display(site.file()) + ":" + site.line(), "strong"),
            code,
            Parts.row(8, Parts.problem(problem), Parts.spacer(), edit, close));
    sheet.setMaxSize(980, 720);
    sheets.show(sheet, code, () -> true);
    job.start(
        "Reading the file",
        progress -> TextFile.read(site.file()).text().lines().toList(),
        lines -> {
          code.getItems()
              .setAll(
                  IntStream.rangeClosed(1, lines.size())
                      .mapToObj(
                          number ->
                              new Line(
                                  String.format("%5d  %s", number, lines.get(number - 1)),
                                  number == site.line() ? "marked" : ""))
                      .toList());
          code.scrollTo(Math.max(0, site.line() - 12));
        },
        problem::set);
  }
}
