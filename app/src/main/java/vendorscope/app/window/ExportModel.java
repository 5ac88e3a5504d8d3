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
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.size.Programs;
import vendorscope.internal.view.export.ExportFormat;
import vendorscope.internal.view.export.Figure;
import vendorscope.internal.view.layout.Framing;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Palette;

/** Writes pictures and documents to files. */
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

  /** One that lacks something is written all the same, and the user is told. */
  void export(Path file, Document document, Optional<GoPackage> program) {
    ImportGraph shown = opened.graph().get();
    OpenProject project = opened.current();
    messages.news().set("Writing " + file + "…");
    jobs.slot()
        .start(
            "Exporting",
            progress -> {
              // A file that lists tools would lend its imports to the package that it lies in.
              ImportGraph graph =
                  program.isPresent() && shown.project().target().tools()
                      ? project.reread(target -> target.withTools(false), progress).graph()
                      : shown;
              Document.Text text =
                  document.write(
                      new Document.Request(
                          graph,
                          program.map(
                              each -> Programs.named(graph, graph.project().root(), each.path())),
                          opened.environment(),
                          progress));
              Documents.write(file, text.content());
              return text;
            },
            text -> {
              messages.news().set("Exported " + file + ".");
              text.gap()
                  .ifPresent(
                      gap ->
                          messages.fail(
                              new ChangeException(
                                  file.getFileName()
                                      + " was written, but is not complete. "
                                      + gap)));
            },
            failure -> {
              messages.news().set("");
              messages.fail(failure);
            });
  }
}
