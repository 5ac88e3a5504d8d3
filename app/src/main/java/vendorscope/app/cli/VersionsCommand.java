package vendorscope.app.cli;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Names;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.upstream.CommitLine;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;
import vendorscope.internal.version.VersionReasons;
import vendorscope.internal.vulnerability.Advisory;
import vendorscope.internal.vulnerability.Component;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Scanner;

@Command(
    name = "versions",
    sortOptions = false,
    description = "Lists a dependency's versions, the newest first.",
    footer = {
      "",
      "Examples:",
      "  vendorscope versions cobra",
      "  vendorscope versions cobra --why",
      "  vendorscope versions cobra --log v0.0.3..v0.0.5"
    })
final class VersionsCommand extends Subcommand {
  @Parameters(paramLabel = "DEP", description = "The dependency, or the end of its name.")
  private String name = "";

  @Option(names = "--json", description = "Print a JSON object.")
  private boolean json;

  @Option(
      names = "--why",
      description = "Show instead which version each dependent requires, and which was selected.")
  private boolean why;

  @Option(
      names = "--log",
      paramLabel = "[FROM..]TO",
      description =
          "List instead the commits between two versions; by default from the one in use.")
  private @Nullable String log;

  @Override
  public Integer call() {
    if (Stream.of(json, why, log != null).filter(given -> given).count() > 1) {
      throw new InputException("Give only one of --json, --why and --log.");
    }
    Project project = cli().open(usual -> usual.withTests(true)).model();
    Dependency dependency = Names.dependency(project, name);
    Progress progress = new SparseProgress(cli().terminal());
    if (why) {
      VersionReasons reasons =
          VersionReasons.of(
              new ImportGraph(project), dependency, cli().environment(), true, progress);
      reasons
          .demands()
          .forEach(demand -> out().print((demand.won() ? "* " : "  ") + demand.describe() + "\n"));
      out().print((reasons.outcome() + " " + reasons.remark()).strip() + "\n");
      return Cli.DONE;
    }
    try (VersionCatalog catalog = new VersionCatalog(project, cli().environment(), progress)) {
      if (log != null) {
        String[] ends =
            (log.contains("..") ? log : dependency.revision() + ".." + log).split("\\.\\.", 2);
        for (CommitLine commit : catalog.commits(dependency, ends[0], ends[1])) {
          String id = Versions.shorten(commit.revision());
          out().print(id + "  " + day(commit.date()) + "  " + commit.subject() + "\n");
        }
        return Cli.DONE;
      }
      VersionList list = catalog.versions(dependency);
      out().print(json ? JsonText.of(object(list)) : table(list, component(project, dependency)));
      if (!list.remark().isEmpty()) {
        cli().terminal().say("warning: " + list.remark());
      }
      return list.incomplete() ? Cli.REFUSED : Cli.DONE;
    }
  }

  /** What the vulnerability database knows of it, if one is at hand. */
  private Optional<Component> component(Project project, Dependency dependency) {
    try {
      return new DatabaseSource(project, cli().environment())
          .atHand()
          .flatMap(
              database ->
                  new Scanner(database, project, cli().environment(), Progress.NONE)
                      .scan()
                      .governed(dependency.name()));
    } catch (InputException e) {
      cli().terminal().say("warning: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static Stream<String> vulnerabilities(
      VersionList list, VersionList.Row row, Component component) {
    List<String> ids =
        component.advisories().at(row.current() ? component.version() : row.name()).stream()
            .map(Advisory::id)
            .toList();
    return Stream.of(
            list.firstFixed(component).equals(Optional.of(row)) ? "first fixed" : "",
            ids.isEmpty()
                ? ""
                : "affected by "
                    + (ids.size() == 1 ? ids.get(0) : Words.count(ids.size(), "vulnerability")))
        .filter(text -> !text.isEmpty());
  }

  private static String table(VersionList list, Optional<Component> component) {
    Table table = new Table("VERSION", "DATE", "NOTES");
    for (VersionList.Row row : list.rows()) {
      Stream<String> flaws = component.stream().flatMap(known -> vulnerabilities(list, row, known));
      String notes =
          Stream.concat(flaws, list.notes(row).stream()).collect(Collectors.joining(", "));
      table.add(
          Versions.commit(row.name()) ? Versions.shorten(row.name()) : row.name(),
          day(row.release().date()),
          notes + (row.retracted().isEmpty() ? "" : ": " + row.retracted()));
    }
    return table
        + (list.majors().isEmpty()
            ? ""
            : "Newer major versions: " + String.join(", ", list.majors()) + "\n")
        + (list.deprecated().isEmpty() ? "" : "Deprecated: " + list.deprecated() + "\n");
  }

  private static Map<String, Object> object(VersionList list) {
    return JsonText.object(
        "dependency",
        list.dependency().name(),
        "versions",
        list.rows().stream()
            .map(
                row ->
                    JsonText.object(
                        "version",
                        row.name(),
                        "revision",
                        row.release().revision(),
                        "date",
                        Optional.ofNullable(row.release().date())
                            .map(Instant::toString)
                            .orElse(null),
                        "marks",
                        list.markTexts(row)))
            .toList(),
        "majors",
        list.majors(),
        "cached",
        list.cached());
  }

  private static String day(@Nullable Instant date) {
    return date == null ? "-" : LocalDate.ofInstant(date, ZoneOffset.UTC).toString();
  }
}
