package vendorscope.internal.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.library.Library;
import vendorscope.internal.library.Licence;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;

/** Each dependency with its licence: a row of headings, then one for each. */
public record LicenceTable(List<List<String>> rows) {
  public static LicenceTable of(Project project, Environment environment) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Dependency", "Version", "Licence", "Files")));
    rows.addAll(
        Library.of(project, environment).parallelStream()
            .map(
                library -> {
                  Licence licence = library.licence();
                  return List.of(
                      library.name(),
                      library.version(),
                      licence.id(),
                      library.dir() == null
                          ? "(its code is not on this computer)"
                          : licence.files().isEmpty()
                              ? "(none)"
                              : licence.files().stream()
                                  .map(file -> String.valueOf(file.getFileName()))
                                  .collect(Collectors.joining(" ")));
                })
            .toList());
    return new LicenceTable(rows);
  }

  public String csv() {
    return rows.stream()
        .map(row -> row.stream().map(Escapes::csv).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  public String markdown() {
    return "| "
        + String.join(" | ", rows.get(0))
        + " |\n|---|---|---|---|\n"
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
    return JsonText.of(
        rows.stream()
            .skip(1)
            .map(
                row ->
                    JsonText.object(
                        "name",
                        row.get(0),
                        "version",
                        row.get(1).isEmpty() ? null : row.get(1),
                        "license",
                        row.get(2)))
            .toList());
  }
}
