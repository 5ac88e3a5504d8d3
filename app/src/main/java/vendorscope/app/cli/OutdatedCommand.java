package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.graph.Names;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.version.Outlooks;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;

@Command(
    name = "outdated",
    sortOptions = false,
    description = "Lists the dependencies that have newer versions.",
    footer = {
      "",
      "Examples:",
      "  vendorscope outdated --direct --keep-go",
      "  vendorscope outdated cobra --json"
    })
final class OutdatedCommand extends Subcommand {
  @Parameters(paramLabel = "DEP", description = "Only these; by default everything.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  @Option(
      names = "--links",
      description = "Add links that compare the versions. With DEP they are always shown.")
  private boolean links;

  @Mixin private TermOptions options = new TermOptions();

  @Override
  public Integer call() {
    Project project = cli().open(usual -> usual).model();
    Terminal terminal = cli().terminal();
    List<VersionList> all = new ArrayList<>();
    Map<String, Note> failures = new TreeMap<>();
    Terms terms = options.of(project);
    Set<String> names =
        arguments.stream()
            .map(name -> Names.dependency(project, name).name())
            .collect(Collectors.toSet());
    Outlooks outlooks;
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(terminal))) {
      for (VersionCatalog.Overview overview :
          catalog.overviewOfEachVersion(
              each ->
                  names.isEmpty()
                      ? each.direct() || !terms.direct()
                      : names.contains(each.name()))) {
        all.addAll(overview.lists().values());
        failures.putAll(overview.failures());
      }
      outlooks = Outlooks.choose(catalog, all, names, terms);
    }
    outlooks.failures().forEach(failures::putIfAbsent);
    all.removeIf(
        list -> Choices.needed(project, terms) && failures.containsKey(list.dependency().name()));
    failures.forEach(
        (name, why) ->
            terminal.say(
                "vendorscope: " + name + " could not be looked up: " + CommandWords.describe(why)));
    all.stream()
        .filter(list -> !list.remark().isEmpty())
        .collect(
            Collectors.groupingBy(
                VersionList::remark,
                TreeMap::new,
                Collectors.mapping(
                    list -> list.dependency().name(), Collectors.toCollection(TreeSet::new))))
        .forEach((remark, some) -> terminal.say("warning: " + Words.some(some) + ": " + remark));
    List<OutdatedRow> rows =
        all.stream()
            .filter(list -> list.outdated() || !list.warnings().isEmpty())
            .flatMap(list -> outlooks.of(list).stream())
            .map(outlook -> new OutdatedRow(project, outlook))
            .sorted(OutdatedRow.ORDER)
            .toList();
    boolean complete = failures.isEmpty() && all.stream().noneMatch(VersionList::incomplete);
    if (json) {
      out().print(JsonText.of(rows.stream().map(OutdatedRow::json).toList()));
    } else if (rows.isEmpty()) {
      out().print(complete ? "No newer version is known.\n" : "");
    } else {
      Table table =
          new Table(
              "DEPENDENCY",
              "IN USE",
              "UPDATE TO",
              "LATEST",
              "AGE IN USE",
              "AGE OF UPDATE",
              "NOTES");
      rows.forEach(row -> table.add(row.cells()));
      out().print(table);
      if (links || !names.isEmpty()) {
        rows.forEach(row -> row.link().ifPresent(link -> out().print(link + "\n")));
      }
    }
    return complete ? Cli.DONE : Cli.REFUSED;
  }
}
