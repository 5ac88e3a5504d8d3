package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.machine.Toolchains;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModLine;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * {@code newer-go}: a go line, or a toolchain line, that asks for more than the Go which would run.
 * No program is started to find that out.
 */
record NewerGo(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "newer-go",
              "A go line names the oldest Go that may build a module. An older one downloads a"
                  + " newer, unless GOTOOLCHAIN forbids that.",
              Trait.ROOT_CAUSE,
              Trait.KNOWN_BY_CLUES)
          .explaining("requires go >=");

  static final Rule RULE =
      new Rule(
          KIND,
          "the go line",
          context -> new NewerGo(context).find(),
          Rule.Need.MODULES,
          Rule.Need.ONLY_MANIFESTS);

  private List<Finding> find() {
    Toolchains toolchains = context.goSettings().toolchains();
    Optional<Toolchain> installed = toolchains.usual();
    if (installed.isEmpty()) {
      return List.of();
    }
    ModFile top = context.moduleFiles().orElseThrow().workspace().top();
    String own = installed.get().version();
    String runs = toolchains.wanted(own, top.go(), top.toolchain());
    String name = context.project().display(top.file());
    String subject = context.project().name();
    String asks = name + " needs Go " + top.go();
    if (Versions.compareGo(top.go(), runs) > 0) {
      return List.of(
          tooOld(
              subject,
              site(top, "go"),
              asks,
              runs,
              toolchains.switches()
                  ? "its line \"toolchain default\""
                  : "GOTOOLCHAIN=" + toolchains.rule()));
    }
    List<Finding> found = new ArrayList<>(ofDependencies(runs));
    boolean byGoLine = !installed.get().supports(top.go());
    if (!runs.equals(own) && !toolchains.mayObtain(runs)) {
      found.add(
          draft(
                  Severity.ERROR,
                  subject,
                  site(top, byGoLine ? "go" : "toolchain"),
                  name + " asks for Go " + runs)
              .says(
                  name
                      + " asks for Go "
                      + runs
                      + ", but Go "
                      + own
                      + " is installed, and GOTOOLCHAIN="
                      + toolchains.rule()
                      + " forbids a download.",
                  withOffer("Put go" + runs + " on PATH, or set GOTOOLCHAIN=auto.")));
    } else if (byGoLine && toolchains.release(runs).isEmpty() && toolchains.mayDownload()) {
      found.add(
          draft(Severity.NOTE, subject, site(top, "go"), asks)
              .says(
                  asks
                      + ", and Go "
                      + own
                      + " is installed. The go command will download Go "
                      + runs
                      + " when it is next run here.",
                  withOffer("")));
    }
    return found;
  }

  /** A build does not switch to a newer Go for the sake of a dependency. */
  private List<Finding> ofDependencies(String runs) {
    Modules modules = context.moduleFiles().orElseThrow();
    List<Finding> found = new ArrayList<>();
    for (ModuleVersion module : RefusedModuleFiles.consulted(context)) {
      String needed = modules.goLines().getOrDefault(module.path(), "");
      if (Versions.raisesGo(needed, runs)) {
        String asks = module + " needs Go " + needed;
        Site site =
            context.entriesOf(module.path()).stream()
                .findFirst()
                .orElse(site(modules.workspace().top(), "go"));
        found.add(
            draft(Severity.ERROR, module.path(), site, asks)
                .in(module.path())
                .says(
                    asks + ", but this project is built with Go " + runs + ".",
                    "Raise the project's go line and use that Go, or use an older version of the"
                        + " module."));
      }
    }
    return found;
  }

  private Finding tooOld(String subject, Site site, String asks, String runs, String obstacle) {
    return draft(Severity.ERROR, subject, site, asks)
        .says(
            asks + ", but Go " + runs + " is in use, and " + obstacle + " forbids a newer one.",
            withOffer(
                "Install a newer Go, or let go download it: with GOTOOLCHAIN=auto, it follows the"
                    + " go line."));
  }

  /** Some words, and the offer to fetch that Go unless it has been taken. */
  private Note withOffer(String words) {
    return context.environment().downloadsGo()
        ? Note.of(words)
        : Note.of(
            words,
            new Advice(
                "To fetch it for Vendorscope, and leave your settings alone",
                Action.OnProject.DOWNLOAD_GO));
  }

  private static Finding.Draft draft(Severity severity, String subject, Site site, String summary) {
    return Finding.of(KIND, severity, subject)
        .titled("Needs a newer Go", summary)
        .at(List.of(site))
        .clues(List.of("requires go"));
  }

  static Site site(ModFile file, String verb) {
    return new Site(
        file.file(), file.lines(verb).stream().mapToInt(ModLine::number).findFirst().orElse(1), "");
  }
}
