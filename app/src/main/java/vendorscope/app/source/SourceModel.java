package vendorscope.app.source;

import java.nio.file.Path;
import java.util.List;
import vendorscope.app.controls.CodeList;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.project.TextFile;

/** Reads a file to show, and opens it in the user's editor. */
public record SourceModel(ProjectModel opened, Jobs jobs) {
  Loadable<List<List<CodeList.Span>>> linesOf(Path file) {
    return jobs.<List<List<CodeList.Span>>>loadable()
        .load("Reading the file", progress -> SyntaxColours.of(file, TextFile.read(file).text()));
  }

  Loadable<Path> openInEditor(Path file, int line) {
    return jobs.<Path>loadable()
        .load(
            "Opening the editor",
            progress -> {
              ExternalEditor.open(opened.environment(), file, line);
              return file;
            });
  }

  /** Such as "cmd/garage/main.go:16". */
  String describe(Path file, int line) {
    return opened.project().display(file) + ":" + line;
  }
}
