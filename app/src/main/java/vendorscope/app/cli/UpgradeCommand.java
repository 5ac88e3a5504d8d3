package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Words;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.repair.Repair;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.version.VersionCatalog;

@Command(
    name = "upgrade",
    sortOptions = false,
    description =
        "Updates unpinned dependencies to the newest versions with which the project still builds,"
            + " or passes its tests.",
    footer = {
      "",
      "Examples:",
      "  vendorscope upgrade --verify build --dry-run",
      "  vendorscope upgrade --verify test --pin-held"
    })
final class UpgradeCommand extends ChangeCommand {
  @Parameters(paramLabel = "DEP", description = "Only these; by default all that are in use.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--verify",
      required = true,
      paramLabel = "build|test",
      description = "What has to succeed. test runs the project's and its dependencies' code.")
  private Upgrade.Verify verify = Upgrade.Verify.BUILD;

  @Option(
      names = "--pin-held",
      description = "Pin what is held back, with the error as the reason.")
  private boolean pinHeld;

  @Option(
      names = "--no-replace",
      description = "With --pin-held, pin by a comment on the require line.")
  private boolean noReplace;

  @Mixin private TermOptions options = new TermOptions();

  @Mixin private TargetOptions target = new TargetOptions();

  private boolean incomplete;

  @Override
  OpenProject open() {
    UnaryOperator<Target> build = usual -> target.over(usual).withTests(true);
    try {
      return cli().open(build);
    } catch (InputException refusal) {
      if (startedOver()) {
        throw refusal;
      }
      OpenProject damaged = cli().openToRepair(build);
      if (!damaged.model().halfRead() || !adopt(repairFiles(damaged.model())).preliminary()) {
        throw refusal;
      }
      return damaged;
    }
  }

  /** No version can be tried until the module files parse. */
  private Repair repairFiles(Project damaged) {
    return Repair.of(
        damaged,
        () -> damaged,
        FixRequest.of(null, null),
        cli().environment(),
        new SparseProgress(cli().terminal()));
  }

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    Terminal terminal = cli().terminal();
    Repair ofFiles = repair();
    if (ofFiles != null) {
      terminal.say("note: The module files do not parse, so they are mended first.");
      return ofFiles.changes();
    }
    List<Dependency> named = names.stream().map(name -> Names.dependency(project, name)).toList();
    named.stream()
        .filter(Dependency::pinned)
        .forEach(
            each -> terminal.say("note: " + each.name() + " is pinned, so it is not updated."));
    terminal.say(verify.warning());
    Upgrade upgrade;
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(terminal))) {
      upgrade =
          Upgrade.search(
              catalog,
              named.stream().map(Dependency::name).toList(),
              Set.of(),
              options.of(project),
              verify);
    }
    incomplete = !upgrade.failures().isEmpty();
    upgrade.held().forEach(held -> report(held.describe(project)));
    tell(upgrade, terminal);
    return upgrade.changes(pinHeld).stream()
        .map(
            change ->
                noReplace && change instanceof Change.Pin pin && !upgrade.mends().contains(pin)
                    ? pin.as(PinForm.COMMENT)
                    : change)
        .toList();
  }

  /** What a search left out, and what it cost. */
  static void tell(Upgrade upgrade, Terminal terminal) {
    upgrade
        .failures()
        .forEach(
            (name, why) ->
                terminal.say(
                    "vendorscope: "
                        + name
                        + " could not be tried, and is not updated. "
                        + CommandWords.describe(why)));
    if (!upgrade.mends().isEmpty()) {
      terminal.say("note: The project did not build, so it is mended too.");
    }
    upgrade.kept().forEach(line -> terminal.say("note: Held back: " + line));
    terminal.say("That took " + Words.count(upgrade.builds(), "build") + ".");
  }

  @Override
  String nothing() {
    return "There is no dependency to update, so nothing was changed.";
  }

  @Override
  Set<Look.Aspect> checked() {
    return repair() == null ? Set.of(Look.Aspect.BUILD) : Set.of();
  }

  @Override
  int status() {
    return incomplete ? Cli.REFUSED : Cli.DONE;
  }
}
