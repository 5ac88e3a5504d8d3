package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;

@Command(
    name = "outdated",
    sortOptions = false,
    description = "Lists the dependencies that have newer versions.",
    footer = {"", "Example:", "  vendorscope outdated --json"})
final class OutdatedCommand extends Subcommand {
  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  @Override
  public Integer call() {
    Project project = cli().open(usual -> usual).model();
    VersionCatalog.Overview overview;
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(cli().terminal()))) {
      overview = catalog.overview(catalog.versioned(), false);
    }
    Terminal terminal = cli().terminal();
    overview
        .failures()
        .forEach(
            (name, why) ->
                terminal.say("vendorscope: " + name + " could not be looked up: " + why));
    overview.lists().values().stream()
        .filter(VersionList::cached)
        .collect(
            Collectors.groupingBy(
                VersionList::remark,
                TreeMap::new,
                Collectors.mapping(list -> list.dependency().name(), Collectors.toList())))
        .forEach((remark, names) -> terminal.say("warning: " + Words.some(names) + ": " + remark));
    List<VersionList> lists =
        overview.lists().values().stream()
            .filter(list -> list.outdated() || !list.warnings().isEmpty())
            .toList();
    boolean complete =
        overview.failures().isEmpty()
            && overview.lists().values().stream().noneMatch(VersionList::failed);
    if (json) {
      out()
          .print(
              JsonText.of(
                  lists.stream()
                      .map(
                          list ->
                              JsonText.object(
                                  "name",
                                  list.dependency().name(),
                                  "version",
                                  list.dependency().shortVersion(),
                                  "allowed",
                                  allowed(list).orElse(null),
                                  "latest",
                                  list.latest().map(VersionList.Row::name).orElse(null),
                                  "majors",
                                  list.majors(),
                                  "pinned",
                                  list.dependency().pinned(),
                                  "warnings",
                                  list.warnings()))
                      .toList()));
    } else if (lists.isEmpty()) {
      out().print(complete ? "No newer version is known.\n" : "");
    } else {
      Table table = new Table("DEPENDENCY", "IN USE", "ALLOWED", "LATEST", "NOTES");
      lists.forEach(
          list ->
              table.add(
                  list.dependency().name(),
                  requireNonNullElse(list.dependency().shortVersion(), "-"),
                  allowed(list).orElse("-"),
                  list.latest().map(VersionList.Row::name).orElse("-"),
                  notes(list)));
      out().print(table);
    }
    return complete ? Cli.DONE : Cli.REFUSED;
  }

  private static Optional<String> allowed(VersionList list) {
    return list.upgrades().stream().findFirst().map(VersionList.Row::name);
  }

  private static String notes(VersionList list) {
    List<String> notes = new ArrayList<>();
    if (list.dependency().pinned()) {
      notes.add("pinned");
    }
    notes.addAll(list.warnings());
    list.majors().forEach(major -> notes.add("newer major " + major));
    return String.join(", ", notes);
  }
}
