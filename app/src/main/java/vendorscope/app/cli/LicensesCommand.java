package vendorscope.app.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.view.report.LicenceTable;

@Command(
    name = "licenses",
    sortOptions = false,
    description = "Gives each dependency's license as an SPDX id, or \"unknown\".",
    footer = {"", "Example:", "  vendorscope licenses --format csv > licenses.csv"})
final class LicensesCommand extends Subcommand {
  /** The forms that can be named. */
  enum Format {
    TEXT,
    CSV,
    MARKDOWN,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv, markdown or json.")
  private Format format = Format.TEXT;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    ImportGraph graph = cli().open(target::over).graph();
    cli().warnAbout(graph.project());
    LicenceTable licences = LicenceTable.of(graph, cli().environment());
    out()
        .print(
            switch (json ? Format.JSON : format) {
              case CSV -> licences.csv();
              case MARKDOWN -> licences.markdown();
              case JSON -> licences.json();
              case TEXT -> {
                Table table = Table.headed(licences.rows().get(0));
                licences.rows().stream()
                    .skip(1)
                    .forEach(row -> table.add(row.toArray(String[]::new)));
                yield table.toString();
              }
            });
    return Cli.DONE;
  }
}
