package vendorscope.internal.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Shipment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.report.LicenceTable;

/** Each dependency with its licence, as a table in a file. */
public record LicenceList(String title, String fileEnding, Function<LicenceTable, String> form)
    implements Document {
  public static final LicenceList CSV =
      new LicenceList("licenses as CSV", "-licenses.csv", LicenceTable::csv);
  public static final LicenceList MARKDOWN =
      new LicenceList("licenses as Markdown", "-licenses.md", LicenceTable::markdown);

  /** Of every dependency, or of those of the program, for the packages that it links. */
  public static LicenceTable table(Request request) {
    ImportGraph graph = request.graph();
    return LicenceTable.of(
        request.program().map(program -> linked(request.shipment(), program)).orElse(graph),
        request.environment());
  }

  @Override
  public Optional<String> widestChoice() {
    return Optional.of("Every dependency");
  }

  @Override
  public Text write(Request request) {
    return Text.whole(form.apply(table(request)));
  }

  private static ImportGraph linked(Shipment shipment, GoPackage program) {
    Project project = shipment.graph().project();
    Map<String, GoPackage> packages = new LinkedHashMap<>();
    shipment
        .dependencies()
        .forEach(module -> module.packages().forEach(each -> packages.put(each.id(), each)));
    List<String> names = GoPackage.dependencyNames(packages.values());
    return new ImportGraph(
        project.with(
            packages,
            project.usage(),
            project.partOf(program).dependencies().stream()
                .filter(each -> names.contains(each.name()))
                .toList()));
  }
}
