package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Names;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.Impact;
import vendorscope.internal.version.VersionCatalog;

@Command(
    name = "impact",
    sortOptions = false,
    description =
        "Says what a version would do, by compiling the project and its tests with it in scratch."
            + " Writes nothing.",
    footer = {"", "Example:", "  vendorscope impact cobra@v1.8.0"})
final class ImpactCommand extends Subcommand {
  private static final int UNUSED_CHANGES = 15;
  private static final int USES = 5;

  @Parameters(paramLabel = "DEP@VERSION", description = "A version, tag, branch or commit.")
  private String argument = "";

  @Option(names = "--json", description = "Print a JSON object.")
  private boolean json;

  @Option(names = "--no-build", description = "Give only the hint from comparing declarations.")
  private boolean noBuild;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    String[] parts = UseCommand.versioned(argument);
    Project project = cli().open(usual -> target.over(usual).withTests(true)).model();
    Dependency dependency = Names.dependency(project, parts[0]);
    if (!Change.single(parts[1])) {
      throw new InputException("impact takes one version, not a range.");
    }
    Impact impact;
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(cli().terminal()))) {
      impact = Impact.of(catalog, dependency, parts[1], !noBuild);
    }
    Stream.concat(impact.notes().stream(), impact.hint().gaps().stream())
        .forEach(note -> cli().terminal().say("note: " + note));
    if (json) {
      out().print(JsonText.of(object(project, impact)));
      cli().terminal().say(impact.verdict());
    } else {
      print(project, impact);
    }
    return impact.breaking().isEmpty() ? Cli.DONE : Cli.REFUSED;
  }

  private void print(Project project, Impact impact) {
    out()
        .print(
            impact.dependency().name()
                + " from "
                + requireNonNullElse(impact.dependency().shortVersion(), "an unknown version")
                + " to "
                + impact.resolved()
                + "\n");
    List<ApiHint.Item> items = impact.hint().items();
    long shown = items.stream().filter(item -> !item.uses().isEmpty()).count() + UNUSED_CHANGES;
    section(
        "API changes (" + impact.hint().summary().text() + ")",
        Stream.concat(
            items.stream()
                .limit(shown)
                .map(
                    item ->
                        item.describe()
                            + item.signatures()
                            + item.uses().stream()
                                .limit(USES)
                                .map(
                                    use ->
                                        "\n      used at "
                                            + project.display(use.file())
                                            + ":"
                                            + use.line())
                                .collect(Collectors.joining())),
            items.size() > shown
                ? Stream.of("and " + (items.size() - shown) + " more that nothing appears to use")
                : Stream.empty()));
    if (items.isEmpty()) {
      out().print("\nThe hint: " + impact.hint().summary().text() + ".\n");
    }
    section(
        "Knock-on changes",
        Stream.concat(
            impact.knockOn().stream().map(move -> move.name() + " " + move.describe()),
            Stream.ofNullable(impact.delta()).flatMap(delta -> delta.duplicateLines().stream())));
    section(
        "Errors that the project has already",
        impact.existing().stream().map(error -> error.describe(project)));
    section("New errors", impact.breaking().stream().map(error -> error.describe(project)));
    out().print("\n" + impact.verdict() + "\n");
  }

  private void section(String heading, Stream<String> lines) {
    String body = lines.map(line -> "  " + line + "\n").collect(Collectors.joining());
    out().print(body.isEmpty() ? "" : "\n" + heading + ":\n" + body);
  }

  private static Map<String, Object> object(Project project, Impact impact) {
    Function<List<CompileError>, List<Map<String, Object>>> errors =
        all ->
            all.stream()
                .map(
                    error ->
                        JsonText.object(
                            "file",
                            project.display(error.file()),
                            "line",
                            error.line(),
                            "message",
                            error.message()))
                .toList();
    Function<Function<Delta, List<Duplicate>>, List<String>> duplicates =
        part ->
            Stream.ofNullable(impact.delta())
                .flatMap(delta -> part.apply(delta).stream())
                .map(Duplicate::name)
                .toList();
    return JsonText.object(
        "dependency",
        impact.dependency().name(),
        "from",
        impact.dependency().shortVersion(),
        "to",
        impact.resolved(),
        "changes",
        impact.hint().items().stream()
            .map(
                item ->
                    JsonText.object(
                        "package",
                        item.change().path(),
                        "name",
                        item.change().name(),
                        "change",
                        item.change().difference().word(),
                        "compatible",
                        !item.change().breaks(),
                        "uses",
                        item.uses().stream()
                            .map(
                                use ->
                                    JsonText.object(
                                        "file", project.display(use.file()), "line", use.line()))
                            .toList()))
            .toList(),
        "knockOn",
        impact.knockOn().stream()
            .map(
                move ->
                    JsonText.object(
                        "dependency",
                        move.name(),
                        "change",
                        move.verb(),
                        "from",
                        move.from(),
                        "to",
                        move.to()))
            .toList(),
        "duplicatesGained",
        duplicates.apply(Delta::gained),
        "duplicatesCured",
        duplicates.apply(Delta::removed),
        "built",
        impact.built(),
        "alreadyBroken",
        errors.apply(impact.existing()),
        "breaking",
        errors.apply(impact.breaking()));
  }
}
