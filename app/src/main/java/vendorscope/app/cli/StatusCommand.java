package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.fact.Column;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Progress;
import vendorscope.internal.text.JsonText;

@Command(
    name = "status",
    sortOptions = false,
    description = "Prints a row for each dependency.",
    footer = {"", "Example:", "  vendorscope -C ~/src/app status --json"})
final class StatusCommand extends Subcommand {
  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  @Override
  public Integer call() {
    ImportGraph graph = cli().open(usual -> usual).graph();
    cli().warnAbout(graph.project());
    FactSource source = new FactSource(graph, cli().environment(), Progress.NONE);
    List<String> names = source.names();
    if (json) {
      FactSheet facts = FactSheet.load(Facts.at(Place.STATUS_JSON), source, names);
      out()
          .print(
              JsonText.of(
                  names.stream().map(name -> facts.json(name, Place.STATUS_JSON)).toList()));
    } else if (names.isEmpty()) {
      cli().terminal().say(graph.project().name() + " has no dependencies.");
    } else {
      out()
          .print(
              table(
                  FactSheet.load(Facts.at(Place.STATUS_COLUMN, Place.STATUS_NOTE), source, names),
                  names));
    }
    return Cli.DONE;
  }

  private static Table table(FactSheet facts, List<String> names) {
    List<Column<?>> columns = facts.at(Place.STATUS_COLUMN);
    List<String> headings = new ArrayList<>(List.of("Dependency"));
    columns.forEach(column -> headings.add(column.fact().heading(Place.STATUS_COLUMN)));
    headings.add("Notes");
    Table table = Table.headed(headings);
    for (String name : names) {
      List<String> row = new ArrayList<>(List.of(name));
      for (Column<?> column : columns) {
        Cell cell = column.cell(name, Place.STATUS_COLUMN);
        row.add(cell.isEmpty() ? "-" : cell.text());
      }
      row.add(facts.text(name, Place.STATUS_NOTE, ", "));
      table.add(row.toArray(String[]::new));
    }
    return table;
  }
}
