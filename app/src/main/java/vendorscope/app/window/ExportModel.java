package vendorscope.app.window;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import vendorscope.app.common.Documents;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.View;
import vendorscope.internal.document.Document;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.export.ExportFormat;
import vendorscope.internal.view.export.Figure;
import vendorscope.internal.view.layout.Framing;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Palette;

/** Writes pictures, the report and the licence lists to files. */
record ExportModel(ProjectModel opened, Messages messages, Jobs jobs) {
  /**
   * Writes the picture on screen, or else the map. It names everything: no count is left closed.
   */
  void export(
      GraphModel model,
      Optional<? extends Chart> treemap,
      Marks marks,
      ExportFormat format,
      Palette palette,
      Path file) {
    View view = model.navigation().view().get();
    Colouring colouring = view == View.CODE ? Colouring.STATUS : model.colouring();
    ImportGraph graph = model.navigation().graph();
    Scope scope = model.navigation().scope().get();
    Optional<Framing> drawn =
        model
            .picture()
            .get()
            .filter(picture -> view == View.GRAPH)
            .map(GraphModel.Picture::framing);
    jobs.slot()
        .start(
            "Exporting",
            progress -> {
              Figure figure =
                  drawn
                      .<Figure>map(framing -> new Figure.OfGraph(framing.complete().get(), marks))
                      .or(() -> treemap.filter(chart -> view == View.SIZE).map(Figure.OfChart::new))
                      .orElseGet(
                          () ->
                              view == View.CODE
                                  ? Figure.code(graph, marks)
                                  : Figure.map(graph, scope, marks));
              try {
                return Files.write(
                    file,
                    format.write(
                        graph.project(),
                        drawn.isPresent()
                            ? GraphView.of(graph, figure.view().cards())
                            : figure.view(),
                        () -> figure,
                        palette,
                        colouring));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            written -> messages.news().set("Exported " + written + "."),
            messages::fail);
  }

  void export(Path file, Document document, Optional<GoPackage> program) {
    ImportGraph graph = opened.graph().get();
    messages.news().set("Writing " + file + "…");
    jobs.slot()
        .start(
            "Exporting",
            progress ->
                Documents.write(
                    file,
                    document
                        .write(new Document.Request(graph, program, opened.environment(), progress))
                        .content()),
            written -> messages.news().set("Exported " + written + "."),
            failure -> {
              messages.news().set("");
              messages.fail(failure);
            });
  }
}
