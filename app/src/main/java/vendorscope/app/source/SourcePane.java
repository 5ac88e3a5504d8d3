package vendorscope.app.source;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.CodeList;
import vendorscope.app.controls.CodeList.Line;
import vendorscope.app.controls.Controls;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Loadable;

/** A file, read-only, with one line marked. */
public final class SourcePane {
  private final SourceModel model;
  private final ListView<Line> code = CodeList.create("source", "Source");
  private @Nullable JobSlot reading;

  public SourcePane(SourceModel model) {
    this.model = model;
  }

  public ListView<Line> root() {
    return code;
  }

  public void show(Path file, int line) {
    if (reading != null) {
      reading.cancel();
    }
    Loadable<List<String>> text = model.linesOf(file);
    reading = text.job();
    text.onResult(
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
          code.setPlaceholder(Controls.label("The file is empty, or is not there now.", "muted"));
          code.scrollTo(Math.max(0, line - 6));
        });
    text.onProblem(why -> code.getItems().setAll(List.of(new Line(why, "removed"))));
  }
}
