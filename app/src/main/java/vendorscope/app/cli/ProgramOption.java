package vendorscope.app.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vendorscope.internal.document.Document;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Progress;
import vendorscope.internal.size.Programs;

/** The option that narrows a command to one program. */
final class ProgramOption {
  @Option(
      names = "--program",
      paramLabel = "NAME",
      description = "Only what this program links: its folder, its import path or the end of one.")
  private @Nullable String name;

  Document.Request request(Cli cli, ImportGraph graph) {
    return new Document.Request(
        graph,
        Optional.ofNullable(name).map(typed -> Programs.named(graph, cli.base(), typed)),
        cli.environment(),
        Progress.NONE);
  }
}
