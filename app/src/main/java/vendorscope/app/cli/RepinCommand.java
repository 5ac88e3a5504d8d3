package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.settings.StoredTerms;
import vendorscope.internal.version.PinTrial;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.version.VersionCatalog;

@Command(
    name = "repin",
    sortOptions = false,
    description =
        "Updates a pin to the newest version that the original constraint allows. In a module, that"
            + " is the newest with the same major version.",
    footer = {
      "",
      "Examples:",
      "  vendorscope repin cobra",
      "  vendorscope repin cobra --verify test --dry-run"
    })
final class RepinCommand extends ChangeCommand {
  @Parameters(paramLabel = "DEP", description = "The dependency, or the end of its name.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--all", description = "Update every pin.")
  private boolean all;

  @Option(
      names = "--verify",
      paramLabel = "build|test",
      description =
          "Is the pin still needed? Try the newer versions within the update limits, and move it"
              + " only as far as this succeeds. test runs the project's and its dependencies'"
              + " code.")
  private Upgrade.@Nullable Verify verify;

  private boolean incomplete;

  @Override
  OpenProject open() {
    return verify == null ? super.open() : cli().open(usual -> usual.withTests(true));
  }

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    requireNamesOrAll(names, all);
    List<String> named =
        names.stream().map(name -> Names.dependency(project, name).name()).distinct().toList();
    if (verify != null) {
      List<String> pins = all ? PinTrial.all(project) : named;
      return pins.isEmpty() ? List.of() : tried(project, pins, verify);
    }
    return all
        ? BulkSelection.eachPin(project, Change.Repin::new)
        : named.stream().<Change>map(Change.Repin::new).toList();
  }

  private List<Change> tried(Project project, List<String> pins, Upgrade.Verify by) {
    Terminal terminal = cli().terminal();
    terminal.say(by.warning());
    PinTrial trial;
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(terminal))) {
      trial = PinTrial.of(catalog, pins, StoredTerms.of(project).terms(), by);
    }
    incomplete = !trial.upgrade().failures().isEmpty();
    trial.verdicts().forEach(verdict -> report(CommandWords.describe(verdict.note())));
    UpgradeCommand.tell(trial.upgrade(), terminal);
    return trial.upgrade().changes(false);
  }

  @Override
  String nothing() {
    return verify == null ? super.nothing() : "No pin moves, so nothing was changed.";
  }

  @Override
  Set<Look.Aspect> checked() {
    return verify == null ? Set.of() : Set.of(Look.Aspect.BUILD);
  }

  @Override
  int status() {
    return incomplete ? Cli.REFUSED : Cli.DONE;
  }
}
