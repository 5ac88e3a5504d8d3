package vendorscope.app.source;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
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

  private static Line numbered(int number, List<CodeList.Span> spans, boolean marked) {
    return new Line(
        spans.stream().map(CodeList.Span::text).collect(Collectors.joining()),
        marked ? "marked" : "",
        Stream.concat(
                Stream.of(new CodeList.Span(String.format("%5d  ", number), "line-number")),
                spans.stream())
            .toList());
  }

  public void show(Path file, int line) {
    if (reading != null) {
      reading.cancel();
    }
    Loadable<List<List<CodeList.Span>>> text = model.linesOf(file);
    reading = text.job();
    text.onResult(
        lines -> {
          code.getItems()
              .setAll(
                  IntStream.rangeClosed(1, lines.size())
                      .mapToObj(number -> numbered(number, lines.get(number - 1), number == line))
                      .toList());
          code.setPlaceholder(Controls.label("The file is empty, or is not there now.", "muted"));
          code.scrollTo(Math.max(0, line - 6));
        });
    text.onProblem(
        failure -> code.getItems().setAll(List.of(new Line(ErrorLog.words(failure), "removed"))));
  }
}
