package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Modules;
import vendorscope.internal.load.ReplaceFault;
import vendorscope.internal.load.ReplaceFault.Cause;
import vendorscope.internal.load.ReplaceFault.Effect;
import vendorscope.internal.load.ReplaceFaults;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * {@code broken-replace}, {@code outside-replace} and {@code stale-replace}: words the faults of
 * replace lines, and says what dropping each would lose.
 */
record ReplaceLines(RuleContext context, FindingKind kind, Remedy remedy) {
  private static final FindingKind BROKEN_KIND =
      new FindingKind(
              "broken-replace",
              "A replace line tells Go to take a module's code from somewhere else, and Go cannot"
                  + " do that.",
              Trait.ROOT_CAUSE,
              Trait.KNOWN_BY_CLUES)
          .explaining("replacement directory|\\(replaced by |used for two different module paths");
  private static final FindingKind OUTSIDE_KIND =
      new FindingKind(
          "outside-replace",
          "A replace line takes a module from a folder that is on this computer, but not in the"
              + " repository.",
          Trait.KNOWN_BY_CLUES);
  private static final FindingKind STALE_KIND =
      new FindingKind(
          "stale-replace",
          "A replace line was written for modules or versions that the project has since moved on"
              + " from.",
          Trait.KNOWN_BY_CLUES);

  static final Rule BROKEN =
      new Rule(
          BROKEN_KIND,
          "replace lines",
          context ->
              new ReplaceLines(context, BROKEN_KIND, Remedy.MEND_BROKEN_REPLACE)
                  .findings(faultsIn(context).broken()),
          Rule.Need.MODULES);

  static final Rule OUTSIDE =
      new Rule(
          OUTSIDE_KIND,
          "replacement folders",
          context ->
              new ReplaceLines(context, OUTSIDE_KIND, Remedy.DROP_OUTSIDE_REPLACE)
                  .findings(faultsIn(context).outside()),
          Rule.Need.MODULES);

  static final Rule STALE =
      new Rule(
          STALE_KIND,
          "old replace lines",
          context ->
              new ReplaceLines(context, STALE_KIND, Remedy.DROP_STALE_REPLACE)
                  .findings(faultsIn(context).stale(path -> importedAndAbsent(context, path))),
          Rule.Need.MODULES,
          Rule.Need.OTHER_FILES);

  /**
   * The words for one fault.
   *
   * @param trouble follows the line's text
   * @param loss what dropping the line gives up, in a sentence; or ""
   */
  private record Account(String title, String summary, String trouble, String loss) {}

  /** Whether the finding about a replace line already says why a package is absent. */
  static boolean explainAbsenceOf(RuleContext context, String path) {
    return context.moduleFiles().filter(modules -> !modules.vendored()).isPresent()
        && faultsIn(context).explainsAbsenceOf(path);
  }

  private static ReplaceFaults faultsIn(RuleContext context) {
    return new ReplaceFaults(
        context.project(), context.moduleFiles().orElseThrow(), context::selection);
  }

  private static boolean importedAndAbsent(RuleContext context, String module) {
    return context.allImports().faults().keySet().stream()
        .anyMatch(path -> ImportPaths.within(path, module));
  }

  /** The members of a workspace may repeat a line, which is then one finding. */
  private List<Finding> findings(List<ReplaceFault> faults) {
    Map<List<Object>, List<ReplaceFault>> alike = new LinkedHashMap<>();
    for (ReplaceFault fault : faults) {
      alike
          .computeIfAbsent(
              List.of(
                  fault.cause(),
                  fault.line().replace().from(),
                  modules().workspace().canonical(fault.line())),
              key -> new ArrayList<>())
          .add(fault);
    }
    return alike.values().stream().map(this::finding).toList();
  }

  private Finding finding(List<ReplaceFault> alike) {
    ReplaceFault fault = alike.get(0);
    String path = fault.path();
    Account account = account(fault);
    Finding.Draft draft =
        Finding.of(kind, severity(fault.effect()), path)
            .in(path)
            .titled(account.title(), account.summary())
            .madeOf(Collections.nCopies(alike.size(), path));
    for (ReplaceFault each : alike) {
      draft.at(
          List.of(
              new Site(
                  each.line().file().file(),
                  each.line().replace().line().number(),
                  "replaces " + Labels.brief(path))));
    }
    if (fault.effect() == Effect.REFUSED) {
      draft.about(packagesOf(path)).clues(List.of(path, fault.line().to().path()));
    }
    if (fault.lacksFolder()) {
      draft
          .formerly(MissingPackages.KIND, List.of(path))
          .formerly(MissingPackages.KIND, packagesOf(path).stream().map(GoPackage::path).toList());
    }
    String message =
        context.project().display(fault.line().file().file())
            + " has \"replace "
            + fault.line().replace().from()
            + " => "
            + fault.line().to()
            + "\", "
            + account.trouble();
    Change mend = new Change.Mend(remedy, path, "");
    Optional<Path> moved = fault.movedTo(new GoSettings(context.environment()));
    if (moved.isPresent()) {
      return draft
          .fix(true, "Correct the folder", mend)
          .advisesFixOf(
              path,
              message + " That module is in " + context.project().display(moved.get()) + ".",
              "Point the line there");
    }
    if (fault.cause() == Cause.TWO_PATHS && fault.leavesPlaceholder() && importedByOwnCode(path)) {
      return draft.says(
          message + " " + fault.selected() + " exists nowhere.",
          "Change your imports to "
              + requireNonNull(fault.rival()).path()
              + " first. Then the line can be dropped.");
    }
    boolean loses = !account.loss().isEmpty();
    // With the folder gone, nothing tells the vendored copy from one that was edited by hand.
    Set<Advice.Flag> flags =
        fault.lacksFolder() && modules().vendored() ? Set.of(Advice.Flag.FORCE) : Set.of();
    return draft
        .fix(new Finding.Fix("Drop the replace", mend, loses))
        .says(
            (message + " " + account.loss()).strip(),
            new Advice(lead(fault, loses), new Action.Fix(kind.word(), path), flags));
  }

  private static Severity severity(Effect effect) {
    return switch (effect) {
      case REFUSED -> Severity.ERROR;
      case RISKY -> Severity.WARNING;
      case HARMLESS -> Severity.NOTE;
    };
  }

  private static String lead(ReplaceFault fault, boolean loses) {
    if (loses) {
      return "To drop it all the same";
    }
    return switch (fault.cause()) {
      case FOLDER_GONE -> "Drop it, and use the published " + fault.selected().version();
      case TWO_PATHS -> "Drop it, and raise any dependency that still imports the old path";
      default -> "Drop it";
    };
  }

  private Account account(ReplaceFault fault) {
    String name = Labels.brief(fault.path());
    ModuleVersion to = fault.line().to();
    String version = fault.selected().version();
    String stops =
        fault.effect() == Effect.REFUSED
            ? " Go refuses to build."
            : " This build does not read it, but go mod tidy fails.";
    return switch (fault.cause()) {
      case FOLDER_GONE ->
          new Account(
              "Folder gone",
              name + " is replaced by a folder that does not exist",
              "but that folder does not exist." + stops,
              modules().vendored()
                  ? lossOf("what vendor/ still has of that folder", fault)
                  : placeholder(fault));
      case NO_GO_MOD ->
          new Account(
              "Not a module",
              name + " is replaced by a folder with no go.mod",
              "but that folder has no go.mod."
                  + stops
                  + " Give it one, or if it is a git submodule, check that out.",
              lossOf("the code in that folder", fault));
      case TWO_PATHS -> twoPaths(fault, requireNonNull(fault.rival()));
      case OUTSIDE ->
          new Account(
              "Outside the repository",
              name + " is replaced by a folder that no clone has",
              "and that folder lies outside the git repository. "
                  + (modules().vendored()
                      ? "A clone builds from vendor/, but cannot renew it."
                      : "A clone does not have it.")
                  + " A go.work that git ignores is the place for such a line.",
              lossOf("any edits in that folder", fault));
      case NO_MODULE ->
          new Account(
              "Unused replace",
              name + " is replaced, but not required",
              "but nothing requires that module, so the line has no effect on the build.",
              "");
      case OTHER_VERSION ->
          new Account(
              "Outdated replace",
              name
                  + " is replaced at "
                  + Versions.shorten(fault.line().replace().from().version())
                  + ", but "
                  + Versions.shorten(version)
                  + " is in use",
              "but the build has " + version + ", so the line no longer supplies its code.",
              fault.effect() == Effect.RISKY
                  ? "Whatever "
                      + to
                      + " changed is not in the build. If that is still needed, move the line to "
                      + version
                      + "; dropping it loses the last trace of it."
                  : "");
      case BELOW_REQUIRE ->
          new Account(
              "Held back",
              name
                  + " is held at "
                  + Versions.shorten(to.version())
                  + ", below "
                  + Versions.shorten(version),
              "which holds the code below the project's own require line.",
              "Without it the build moves from " + to.version() + " to " + version + ".");
    };
  }

  private Account twoPaths(ReplaceFault fault, ModuleVersion rival) {
    String path = fault.path();
    String loss = "";
    if (importedByOwnCode(path)) {
      loss =
          fault.leavesPlaceholder()
              ? ""
              : "Your own code imports "
                  + path
                  + ". Unless you change that to "
                  + rival.path()
                  + ", it goes back to the code of "
                  + fault.selected().version()
                  + " without the line.";
    } else if (!fault.line().to().path().equals(rival.path())) {
      loss =
          "Without the line, whatever still imports "
              + path
              + " no longer gets the code of "
              + fault.line().to()
              + ".";
    }
    return new Account(
        "One module, two paths",
        Labels.brief(path) + " and " + Labels.brief(rival.path()) + " are the same module",
        "but the build has the same code as "
            + rival.path()
            + " too. "
            + (fault.effect() == Effect.REFUSED ? "Go refuses" : "go mod tidy refuses")
            + " a module that is \"used for two different module paths\".",
        loss);
  }

  private static String lossOf(String what, ReplaceFault fault) {
    return fault.leavesPlaceholder()
        ? "Without the line the build loses " + what + ". " + placeholder(fault)
        : "Without the line the build loses "
            + what
            + ", and uses the published "
            + fault.selected().version()
            + ".";
  }

  private static String placeholder(ReplaceFault fault) {
    return fault.leavesPlaceholder()
        ? "The required "
            + fault.selected().version()
            + " exists nowhere, so the latest version that is published under that path would take"
            + " its place, if there is one."
        : "";
  }

  private boolean importedByOwnCode(String module) {
    return context.allImports().direct().values().stream()
        .anyMatch(libraries -> libraries.contains(module));
  }

  private List<GoPackage> packagesOf(String module) {
    return context.nonStandard().stream()
        .filter(
            each ->
                each.copy().name().equals(module)
                    || (each.origin() == Origin.MISSING && ImportPaths.within(each.path(), module)))
        .toList();
  }

  private Modules modules() {
    return context.moduleFiles().orElseThrow();
  }
}
