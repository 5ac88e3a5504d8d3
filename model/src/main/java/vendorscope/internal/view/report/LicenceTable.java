package vendorscope.internal.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.fact.Column;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.library.Licence;
import vendorscope.internal.library.Licences;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.tool.settings.ProjectSettings;

/**
 * Each dependency with its licence.
 *
 * @param rows the headings, then a row for each
 * @param csvHeadings from the names of the facts, which stay the same for scripts
 * @param objects the same for JSON
 */
public record LicenceTable(
    List<List<String>> rows, List<String> csvHeadings, List<Map<String, Object>> objects) {

  public static LicenceTable of(ImportGraph graph, Environment environment) {
    new Licences(graph.project()).checked();
    FactSource source = new FactSource(graph, environment, Progress.NONE);
    List<String> names = source.libraryNames();
    FactSheet facts = FactSheet.load(Facts.at(Place.LICENCE_LIST), source, names);
    List<Column<?>> columns = facts.at(Place.LICENCE_LIST);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            "Dependency",
            columns.stream().map(column -> column.fact().heading(Place.LICENCE_LIST)).toList(),
            "Files"));
    for (String name : names) {
      rows.add(
          row(
              name,
              columns.stream().map(column -> column.cell(name, Place.LICENCE_LIST).text()).toList(),
              files(
                  facts
                      .column(Facts.LICENCE)
                      .flatMap(column -> column.value(name))
                      .orElseThrow())));
    }
    List<String> named =
        columns.stream().map(column -> column.fact().name()).map(Words::capitalised).toList();
    return new LicenceTable(
        rows,
        row("Dependency", named, "Files"),
        names.stream().map(name -> facts.json(name, Place.LICENCE_LIST)).toList());
  }

  public String csv() {
    return Stream.concat(Stream.of(csvHeadings), rows.stream().skip(1))
        .map(row -> row.stream().map(Escapes::csv).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  public String markdown() {
    return "| "
        + String.join(" | ", rows.get(0))
        + " |\n"
        + "|---".repeat(rows.get(0).size())
        + "|\n"
        + rows.stream()
            .skip(1)
            .map(
                row ->
                    row.stream()
                        .map(Escapes::markdown)
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
            .collect(Collectors.joining());
  }

  public String json() {
    return JsonText.of(objects);
  }

  private static List<String> row(String first, List<String> facts, String last) {
    List<String> row = new ArrayList<>(facts);
    row.add(0, first);
    row.add(last);
    return row;
  }

  private static String files(Licence licence) {
    return names(licence)
        + (licence.recorded() == null ? "" : " (recorded in " + ProjectSettings.NAME + ")");
  }

  private static String names(Licence licence) {
    if (licence.files().isEmpty()) {
      return licence.read() ? "(none)" : "(its code is not on this computer)";
    }
    return licence.files().stream().map(licence::nameOf).collect(Collectors.joining(" "));
  }
}
