package vendorscope.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vendorscope.app.common.Documents;
import vendorscope.app.common.ReportDocument;
import vendorscope.internal.document.Document;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;

@Command(
    name = "report",
    sortOptions = false,
    description =
        "Writes one HTML file with the maps, the findings, the tour and the dependencies. It needs"
            + " no network.",
    footer = {"", "Example:", "  vendorscope report -o dependencies.html"})
final class ReportCommand extends Subcommand {
  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "Write to a file, not to standard output.")
  private @Nullable Path file;

  @Option(
      names = "--vulns",
      description =
          "Fetch the vulnerability database first. Otherwise the cached one is used, if there is"
              + " one.")
  private boolean vulns;

  @Mixin private DatabaseOption database = new DatabaseOption();

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    database.apply(cli());
    Project project = cli().open(target::over).model();
    if (vulns || database.given()) {
      DatabaseOption.scan(cli(), project);
    }
    cli().warnAbout(project);
    String report =
        new ReportDocument()
            .write(
                new Document.Request(
                    new ImportGraph(project), Optional.empty(), cli().environment(), Progress.NONE))
            .content();
    if (file == null) {
      out().print(report);
    } else {
      Documents.write(cli().base().resolve(file), report);
    }
    return Cli.DONE;
  }
}
