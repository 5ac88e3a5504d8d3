package vendorscope.app.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.Typed;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.comparison.ComparisonJson;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Names;
import vendorscope.internal.graph.NewImports;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.VersionCatalog;

@Command(
    name = "impact",
    sortOptions = false,
    description =
        "Says what a version would do, by compiling the project and its tests with it in a"
            + " temporary folder. Writes nothing.",
    footer = {
      "",
      "Examples:",
      "  vendorscope impact cobra@v1.8.0",
      "  vendorscope impact cobra@v1.8.0 --source",
      "  vendorscope impact chi --switch github.com/go-chi/chi/v5"
    })
final class ImpactCommand extends Subcommand {

  @Parameters(
      paramLabel = "DEP@VERSION",
      description = "A version, tag, branch or commit. With --switch, just the dependency.")
  private String argument = "";

  @Option(
      names = "--switch",
      paramLabel = "NEW[@VERSION]",
      description = "Try another module path, with the imports rewritten as by switch.")
  private @Nullable String other;

  @Option(names = "--json", description = "Print a JSON object.")
  private boolean json;

  @Option(names = "--no-build", description = "Compare the two APIs, but do not compile.")
  private boolean noBuild;

  @Option(
      names = "--source",
      description =
          "Print the diff of the files that this build compiles or embeds, and build nothing.")
  private boolean source;

  @Option(names = "--all-files", description = "With --source, take in every file.")
  private boolean allFiles;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    if (allFiles && !source) {
      throw new InputException("--all-files goes with --source.");
    }
    if (source && json) {
      throw new InputException("--source prints a unified diff, and does not go with --json.");
    }
    String[] parts = other == null ? UseCommand.versioned(argument) : new String[] {argument};
    Project project =
        cli()
            .open(usual -> source ? target.over(usual) : target.over(usual).withTests(true))
            .model();
    Dependency dependency = Names.dependency(project, parts[0]);
    if (other == null && !Typed.single(parts[1])) {
      throw new InputException("impact takes one version, not a range.");
    }
    if (source) {
      new SourceDiff(cli().terminal(), cli().environment(), allFiles)
          .print(
              project,
              other != null
                  ? Change.Switch.to(dependency.name(), other)
                  : Change.moving(dependency, parts[1]));
      return Cli.DONE;
    }
    Impact impact;
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(cli().terminal()))) {
      impact =
          other != null
              ? Impact.of(catalog, Change.Switch.to(dependency.name(), other), !noBuild)
              : Impact.of(catalog, dependency, parts[1], !noBuild);
    }
    Stream.concat(
            impact.notes().stream().map(CommandWords::describe), impact.hint().gaps().stream())
        .forEach(note -> cli().terminal().say("note: " + note));
    if (json) {
      out().print(JsonText.of(object(project, impact)));
      cli().terminal().say(impact.verdict());
    } else {
      out().print(new ImpactText(project, impact) + "\n");
    }
    return impact.breaks() ? Cli.REFUSED : Cli.DONE;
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
        "brokenRules",
        impact.comparison() == null ? null : ComparisonJson.brokenRules(impact.breaches()),
        "changes",
        impact.hint().items().stream().map(item -> object(project, item)).toList(),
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
        "newImports",
        impact.delta() == null ? Map.of() : NewImports.of(impact.delta()),
        "compare",
        impact.link().orElse(null),
        "built",
        impact.built(),
        "alreadyBroken",
        errors.apply(impact.existing()),
        "breaking",
        errors.apply(impact.breaking()));
  }

  private static Map<String, Object> object(Project project, ApiHint.Item item) {
    List<Map<String, Object>> uses =
        item.uses().stream()
            .map(use -> JsonText.object("file", project.display(use.file()), "line", use.line()))
            .toList();
    return JsonText.object(
        "package",
        item.change().path(),
        "name",
        item.change().name(),
        "change",
        item.change().difference().word(),
        "compatible",
        !item.change().breaks(),
        "uses",
        uses);
  }
}
