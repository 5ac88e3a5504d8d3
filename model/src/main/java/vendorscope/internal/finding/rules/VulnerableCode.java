package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Cures;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.vulnerability.Advisory;
import vendorscope.internal.vulnerability.Component;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * {@code vulnerability}: an entry of the database that affects a dependency. Only found on request.
 */
public final class VulnerableCode {
  private static final int SITES = 20;

  private final ImportGraph graph;
  private final Scan scan;
  private final RuleContext context;
  private final Map<List<GoPackage>, List<Site>> imports = new HashMap<>();

  private VulnerableCode(ImportGraph graph, Scan scan, Environment environment, Progress progress) {
    this.graph = graph;
    this.scan = scan;
    context = new RuleContext(graph, environment, new GoParser(environment), progress);
  }

  /**
   * A finding for each vulnerability of a scan, in the same order. None is marked as accepted yet.
   */
  public static List<Finding> of(
      ImportGraph graph, Scan scan, Environment environment, Progress progress) {
    return scan.found().stream()
        .map(new VulnerableCode(graph, scan, environment, progress)::finding)
        .toList();
  }

  /** The same without the lines and chains that lead to each, which take most of the time. */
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
        Finding.of(FindingKind.VULNERABILITY, severity, found.id())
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
            .at(sites);
    if (component.kind() == Component.Kind.FREE) {
      found
          .fixed()
          .ifPresent(
              fixed -> {
                draft.fix(
                    true,
                    "Update to " + component.shown(fixed),
                    new Change.Raise(component.name(), fixed));
                component
                    .advisories()
                    .cure(found.version(), any -> true)
                    .filter(all -> !all.equals(fixed))
                    .ifPresent(
                        all ->
                            draft.fix(
                                true,
                                "Fix all: " + component.shown(all),
                                new Change.Raise(component.name(), all)));
              });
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
        found.fixed().map(fixed -> Cures.advice(component, fixed)).orElse(Cures.NO_FIX));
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
    sites.addAll(
        imports.computeIfAbsent(
            found.packages(),
            packages ->
                graph.chainsTo(packages, SITES).stream()
                    .flatMap(
                        chain ->
                            ImportSite.find(
                                    graph.project(),
                                    chain.get(chain.size() - 2),
                                    chain.get(chain.size() - 1)::equals)
                                .stream()
                                .limit(1)
                                .map(
                                    site ->
                                        new Site(
                                            site.file(),
                                            site.line(),
                                            "imports "
                                                + Labels.last(chain.get(chain.size() - 1).path()))))
                    .toList()));
    return sites;
  }
}
