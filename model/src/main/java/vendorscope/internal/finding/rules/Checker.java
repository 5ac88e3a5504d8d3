package vendorscope.internal.finding.rules;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.settings.Accepted;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

/** Runs rules. Starts no program and uses no network. */
public final class Checker {
  private static final Comparator<Rule> QUICK_FIRST =
      Comparator.comparing((Rule rule) -> rule.needs(Rule.Need.OTHER_FILES))
          .thenComparing(rule -> rule.needs(Rule.Need.SYNTAX))
          .thenComparing(rule -> rule.needs(Rule.Need.FINDINGS));

  /**
   * What has been found so far, the worst first.
   *
   * @param gaps what could not be looked at
   */
  public record Report(List<Finding> findings, List<String> gaps) {
    /** The report of a copy, with the files and packages of the project that it stands for. */
    public Report placed(StagedProject copy, Project atHome) {
      List<Finding> placed = new ArrayList<>();
      for (Finding each : findings) {
        List<Site> sites =
            each.sites().stream()
                .map(site -> new Site(copy.home(site.file()), site.line(), site.role()))
                .toList();
        placed.add(
            each.placed(
                sites,
                each.packages().stream()
                    .map(found -> atHome.packages().getOrDefault(found.id(), found))
                    .toList()));
      }
      return new Report(List.copyOf(placed), gaps);
    }
  }

  private Checker() {}

  /**
   * Finds everything that needs no build and no scan.
   *
   * @param soFar told whenever there is more
   */
  public static Report check(
      ImportGraph graph, Environment environment, Progress progress, Consumer<Report> soFar) {
    Report report = check(Rules.ALL, graph, environment, progress, soFar);
    return new Report(
        report.findings(),
        Stream.concat(OuterRules.unchecked(graph.project()).stream(), report.gaps().stream())
            .toList());
  }

  /** The same with any rules. */
  public static Report check(
      List<Rule> rules,
      ImportGraph graph,
      Environment environment,
      Progress progress,
      Consumer<Report> soFar) {
    return graph.project().wholeRepository()
        ? new RepositoryCheck(graph, environment).run(rules, progress, soFar)
        : run(rules, new RuleContext(graph, environment, progress), soFar);
  }

  /** Retells the errors of a build. None is marked as accepted yet. */
  public static List<Finding> ofBuild(
      Project built, List<CompileError> errors, Environment environment, Progress progress) {
    RuleContext context =
        new RuleContext(new ImportGraph(built), environment, progress).withErrors(errors);
    return needing(Rule.Need.BUILD, context);
  }

  /**
   * A finding for each vulnerability of a scan, in the same order. None is marked as accepted yet.
   */
  public static List<Finding> ofScan(
      ImportGraph graph, Scan scan, Environment environment, Progress progress) {
    return needing(Rule.Need.SCAN, new RuleContext(graph, environment, progress).withScan(scan));
  }

  private static List<Finding> needing(Rule.Need need, RuleContext context) {
    return Rules.ALL.stream()
        .filter(rule -> rule.needs(need) && context.suits(rule))
        .flatMap(rule -> rule.find().apply(context).stream())
        .toList();
  }

  /** Runs the rules that have what they need, the quick ones first. One that fails leaves a gap. */
  static Report run(List<Rule> rules, RuleContext context, Consumer<Report> soFar) {
    Project project = context.project();
    List<Finding> found = context.found();
    List<String> gaps = new ArrayList<>();
    for (Rule rule : rules.stream().filter(context::suits).sorted(QUICK_FIRST).toList()) {
      context.progress().checkCancelled();
      context.progress().report("Checking " + rule.about());
      try {
        if (found.addAll(rule.find().apply(context))) {
          soFar.accept(new Report(ordered(project, found), List.copyOf(gaps)));
        }
      } catch (InputException | UncheckedIOException e) {
        gaps.add("The check of " + rule.about() + " was cut short: " + Failures.describe(e));
      }
    }
    gaps.addAll(context.unread());
    return new Report(ordered(project, found), gaps);
  }

  /** Findings with what the project has accepted marked, the worst first. */
  public static List<Finding> ordered(Project project, Collection<Finding> findings) {
    return ordered(project, findings, List.of());
  }

  /** The same, as it would be with the acceptances among some changes. Nothing is checked again. */
  public static List<Finding> ordered(
      Project project, Collection<Finding> findings, List<Change> changes) {
    List<Accepted> saved = accepted(project);
    List<Accepted> accepted = new ArrayList<>(saved);
    for (Change change : changes) {
      if (change instanceof Accept next) {
        accepted.removeIf(
            old -> old.kind().equals(next.kind()) && old.subject().equals(next.subject()));
        if (!next.reason().isEmpty()) {
          accepted.add(new Accepted(next.kind(), next.subject(), next.reason(), next.until()));
        }
      }
    }
    List<Finding> marked = new ArrayList<>();
    for (Finding each : findings) {
      // In a repository, the settings of one of its modules may have accepted it.
      boolean byItsModule = project.wholeRepository() && covering(saved, each).isEmpty();
      Optional<String> reason = covering(accepted, each).map(Accepted::describe);
      marked.add(each.acceptedFor(reason.orElse(byItsModule ? each.accepted() : null)));
    }
    return marked.stream().sorted(Rules.WORST_FIRST).toList();
  }

  /** The entry of vendorscope.yaml that accepts a finding. */
  public static Optional<Accepted> acceptance(Project project, Finding finding) {
    return covering(accepted(project), finding);
  }

  public static List<Accepted> accepted(Project project) {
    return ProjectSettings.of(project).accepted().all();
  }

  private static Optional<Accepted> covering(List<Accepted> accepted, Finding finding) {
    return accepted.stream()
        .filter(entry -> !entry.expired() && covers(entry, finding))
        .findFirst();
  }

  private static boolean covers(Accepted entry, Finding finding) {
    String name = entry.subject();
    Vulnerability flaw = finding.vulnerability();
    boolean named =
        name.equals(finding.subject())
            || name.equals(finding.library())
            || (flaw != null && flaw.advisory().named(name));
    return (named && entry.kind().equals(finding.kind().word()))
        || finding.formerly().contains(entry.kind() + " " + name);
  }
}
