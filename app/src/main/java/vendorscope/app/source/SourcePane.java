package vendorscope.app.source;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ListView;
import vendorscope.app.parts.CodeList;
import vendorscope.app.parts.CodeList.Line;
import vendorscope.app.parts.Parts;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.project.TextFile;

/** A file, read-only, with one line marked. */
public final class SourcePane {
  private final JobSlot job;
  private final ListView<Line> code = CodeList.create("source", "Source");

  public SourcePane(Session session) {
    job = session.slot();
  }

  public ListView<Line> root() {
    return code;
  }

  public void show(Path file, int line) {
    job.start(
        "Reading the file",
        progress -> TextFile.read(file).text().lines().toList(),
        lines -> {
          code.getItems()
              .setAll(
                  IntStream.rangeClosed(1, lines.size())
                      .mapToObj(
                          number ->
                              new Line(
                                  String.format("%5d  %s", number, lines.get(number - 1)),
                                  number == line ? "marked" : ""))
                      .toList());
          code.setPlaceholder(Parts.label("The file is empty, or is not there now.", "muted"));
          code.scrollTo(Math.max(0, line - 6));
        },
        why -> code.getItems().setAll(List.of(new Line(why, "removed"))));
  }
}
