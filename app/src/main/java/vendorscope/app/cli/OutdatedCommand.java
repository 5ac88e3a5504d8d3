package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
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
    Terminal terminal = cli().terminal();
    List<VersionList> all = new ArrayList<>();
    Map<String, String> failures = new TreeMap<>();
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(terminal))) {
      for (VersionCatalog.Overview overview : catalog.overviewOfEachVersion()) {
        all.addAll(overview.lists().values());
        failures.putAll(overview.failures());
      }
    }
    all.sort(Comparator.comparing(list -> list.dependency().name()));
    failures.forEach(
        (name, why) -> terminal.say("vendorscope: " + name + " could not be looked up: " + why));
    all.stream()
        .filter(list -> !list.remark().isEmpty())
        .collect(
            Collectors.groupingBy(
                VersionList::remark,
                TreeMap::new,
                Collectors.mapping(
                    list -> list.dependency().name(), Collectors.toCollection(TreeSet::new))))
        .forEach((remark, names) -> terminal.say("warning: " + Words.some(names) + ": " + remark));
    List<VersionList> lists =
        all.stream().filter(list -> list.outdated() || !list.warnings().isEmpty()).toList();
    boolean complete = failures.isEmpty() && all.stream().noneMatch(VersionList::incomplete);
    if (json) {
      out().print(JsonText.of(lists.stream().map(list -> json(project, list)).toList()));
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
                  notes(project, list)));
      out().print(table);
    }
    return complete ? Cli.DONE : Cli.REFUSED;
  }

  private static Map<String, Object> json(Project project, VersionList list) {
    Map<String, Object> object =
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
            list.warnings());
    if (project.wholeRepository()) {
      object.put("modules", folders(project, list));
    }
    return object;
  }

  /** Those of the modules that have this version. */
  private static List<String> folders(Project project, VersionList list) {
    return project.modules().usesOf(list.dependency().name()).stream()
        .filter(use -> use.gets().equals(list.dependency().version()))
        .map(use -> project.display(use.dir()))
        .toList();
  }

  private static Optional<String> allowed(VersionList list) {
    return list.upgrades().stream().findFirst().map(VersionList.Row::name);
  }

  private static String notes(Project project, VersionList list) {
    List<String> notes = new ArrayList<>();
    if (project.modules().versionsOf(list.dependency().name()).size() > 1) {
      notes.add("in " + Words.some(folders(project, list)));
    }
    if (list.dependency().pinned()) {
      notes.add("pinned");
    }
    notes.addAll(list.warnings());
    list.majors().forEach(major -> notes.add("newer major " + major));
    return String.join(", ", notes);
  }
}
