package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Cures;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.vulnerability.Advisory;
import vendorscope.internal.vulnerability.Component;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * {@code vulnerability}: an entry of the database that affects a dependency. Only found on request.
 */
public final class VulnerableCode {
  static final FindingKind KIND =
      new FindingKind(
          "vulnerability",
          "A security flaw has been reported in this version of a dependency. How much it matters"
              + " depends on how the program uses it.",
          Trait.TAKES_A_DECISION);

  static final Rule RULE =
      new Rule(
          KIND, "vulnerabilities", context -> new VulnerableCode(context).find(), Rule.Need.SCAN);

  private static final int SITES = 20;

  private final ImportGraph graph;
  private final Scan scan;
  private final RuleContext context;
  private final Map<List<GoPackage>, List<Site>> imports = new HashMap<>();

  private VulnerableCode(RuleContext context) {
    this.context = context;
    graph = context.graph();
    scan = context.scan();
  }

  private List<Finding> find() {
    return scan.found().stream().map(this::finding).toList();
  }

  /**
   * The findings of a scan without the lines and chains that lead to each, which take most of the
   * time.
   */
  public static List<Finding> unplaced(Scan scan) {
    return scan.found().stream().map(found -> finding(scan, found, List.of(), "")).toList();
  }

  private Finding finding(Vulnerability found) {
    context.progress().checkCancelled();
    return finding(scan, found, sites(found), reach(found));
  }

  private static Finding finding(Scan scan, Vulnerability found, List<Site> sites, String reach) {
    Advisory entry = found.advisory();
    Component component = found.component();
    // It says how far the flaw reaches. How much harm it does, nobody has rated.
    Severity severity =
        scan.reaches(found)
            ? Severity.ERROR
            : found.packages().isEmpty() ? Severity.NOTE : Severity.WARNING;
    Finding.Draft draft =
        Finding.of(KIND, severity, found.id())
            .titled(
                switch (found.level()) {
                  case CALLED -> "Vulnerable, called";
                  case IMPORTED -> scan.traced() ? "Vulnerable, not called" : "Vulnerable";
                  case REQUIRED -> "Vulnerable, not imported";
                },
                found.id() + ": " + entry.summary())
            .in(found.dependency())
            .about(found.packages())
            .reporting(found)
            .madeOf(List.of(found.id() + " " + component.name() + " " + component.place()))
            .at(sites);
    Optional<String> fixed = found.fixed();
    if (component.kind() == Component.Kind.FREE && fixed.isPresent()) {
      draft.fix(
          true,
          "Update to " + component.shown(fixed.get()),
          new Change.Raise(component.name(), fixed.get()));
      String all = component.advisories().cure(found.version(), any -> true).orElse(fixed.get());
      draft.fix(
          !all.equals(fixed.get()),
          "Fix all: " + component.shown(all),
          new Change.Raise(component.name(), all));
    }
    return draft.says(
        found.id()
            + (entry.aliases().isEmpty() ? "" : " (" + String.join(", ", entry.aliases()) + ")")
            + " affects "
            + component.describe()
            + ": "
            + entry.summary().replaceFirst("\\.?$", ". ")
            + reach
            + (entry.reviewed() ? "" : " The entry is unreviewed.")
            + (found.otherVersions().isEmpty()
                ? ""
                : " Affected in its own numbering: " + found.otherVersions() + "."),
        fixed.map(version -> Cures.advice(component, version)).orElse(Cures.NO_FIX));
  }

  private String reach(Vulnerability found) {
    if (found.packages().isEmpty()) {
      return "No affected package is in the build.";
    }
    List<GoPackage> programs = graph.programsAbove(found.packages());
    return graph.chainsTo(found.packages(), 1).stream()
            .map(chain -> "It comes in through " + Labels.chain(chain) + ".")
            .findFirst()
            .orElse("An affected package is in the build.")
        + (programs.isEmpty()
            ? ""
            : " " + context.names(programs) + (programs.size() == 1 ? " links it." : " link it."))
        + (!found.stack().isEmpty()
            ? " "
                + found.stack().get(0).function()
                + " leads to "
                + found.stack().get(found.stack().size() - 1).function()
                + "."
            : scan.traced() ? " No call to it was found." : "");
  }

  private List<Site> sites(Vulnerability found) {
    if (!found.stack().isEmpty()) {
      return found.stack().stream()
          .flatMap(
              call ->
                  Stream.ofNullable(call.file())
                      .map(file -> new Site(file, call.line(), call.function())))
          .toList();
    }
    List<Site> sites =
        new ArrayList<>(
            found.component().place().isEmpty()
                ? context.entriesOf(found.dependency()).stream().limit(1).toList()
                : List.of());
    sites.addAll(imports.computeIfAbsent(found.packages(), this::importsOf));
    return sites;
  }

  /** The last import of each chain that leads to some packages. */
  private List<Site> importsOf(List<GoPackage> packages) {
    List<Site> sites = new ArrayList<>();
    for (List<GoPackage> chain : graph.chainsTo(packages, SITES)) {
      GoPackage last = chain.get(chain.size() - 1);
      ImportSite.find(graph.project(), chain.get(chain.size() - 2), last::equals).stream()
          .limit(1)
          .forEach(
              site ->
                  sites.add(
                      new Site(site.file(), site.line(), "imports " + Labels.last(last.path()))));
    }
    return sites;
  }
}
