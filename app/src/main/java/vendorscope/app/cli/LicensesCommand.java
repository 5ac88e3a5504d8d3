package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vendorscope.internal.document.Document;
import vendorscope.internal.document.LicenceList;
import vendorscope.internal.document.LicenceNotices;
import vendorscope.internal.graph.ImportGraph;

@Command(
    name = "licenses",
    sortOptions = false,
    description = "Gives each dependency's license as an SPDX id, or \"unknown\".",
    footer = {
      "",
      "Examples:",
      "  vendorscope licenses --format csv > licenses.csv",
      "  vendorscope licenses --program agent --format notices > NOTICES.txt"
    })
final class LicensesCommand extends Subcommand {
  /** The forms that can be named. */
  enum Format {
    TEXT,
    CSV,
    MARKDOWN,
    JSON,
    NOTICES
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default), csv, markdown or json; or notices, the license texts of what ships.")
  private Format format = Format.TEXT;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Mixin private ProgramOption program = new ProgramOption();

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    ImportGraph graph = cli().open(target::over).graph();
    cli().warnAbout(graph.project());
    Document.Request request = program.request(cli(), graph);
    Document.Text text =
        switch (json ? Format.JSON : format) {
          case NOTICES -> new LicenceNotices().write(request);
          case CSV -> LicenceList.CSV.write(request);
          case MARKDOWN -> LicenceList.MARKDOWN.write(request);
          case JSON -> Document.Text.whole(LicenceList.table(request).json());
          case TEXT -> Document.Text.whole(columns(LicenceList.table(request).rows()));
        };
    out().print(text.content());
    text.gap().ifPresent(cli().terminal()::say);
    return text.gap().isPresent() ? Cli.REFUSED : Cli.DONE;
  }

  private static String columns(List<List<String>> rows) {
    Table table = Table.headed(rows.get(0));
    rows.stream().skip(1).forEach(row -> table.add(row.toArray(String[]::new)));
    return table.toString();
  }
}
