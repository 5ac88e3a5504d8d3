package vendorscope.app.window;

import java.nio.file.Path;
import java.util.function.BiFunction;
import vendorscope.app.common.Documents;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Progress;

/** Writes the report and the licence lists to files. */
record ExportModel(ProjectModel opened, Messages messages, Jobs jobs) {
  void export(Path file, BiFunction<ImportGraph, Progress, String> text) {
    ImportGraph graph = opened.graph().get();
    messages.news().set("Writing " + file + "…");
    jobs.slot()
        .start(
            "Exporting",
            progress -> Documents.write(file, text.apply(graph, progress)),
            written -> messages.news().set("Exported " + written + "."),
            why -> {
              messages.news().set("");
              messages.error().set(why);
            });
  }
}
