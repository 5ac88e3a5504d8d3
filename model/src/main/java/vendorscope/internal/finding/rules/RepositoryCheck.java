package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * Checks each workspace and lone module of a repository by itself. A finding that several share is
 * told once, with their folders.
 */
final class RepositoryCheck {
  private final ImportGraph graph;
  private final Project project;
  private final Environment environment;
  private final Map<List<Object>, Shared> found = new LinkedHashMap<>();
  private final List<Finding> ofTheWhole = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();

  private record Shared(Finding first, List<String> folders, List<String> occurrences) {
    void add(String folder, Finding found) {
      folders.add(folder);
      found.occurrences().forEach(each -> occurrences.add(folder + ": " + each));
    }
  }

  RepositoryCheck(ImportGraph graph, Environment environment) {
    this.graph = graph;
    project = graph.project();
    this.environment = environment;
  }

  Checker.Report run(List<Rule> rules, Progress progress, Consumer<Checker.Report> soFar) {
    List<Rule> forAll =
        rules.stream().filter(rule -> rule.needs(Rule.Need.WHOLE_REPOSITORY)).toList();
    List<Rule> forEach =
        rules.stream().filter(rule -> !rule.needs(Rule.Need.WHOLE_REPOSITORY)).toList();
    Checker.Report whole =
        Checker.run(forAll, new RuleContext(graph, environment, progress), more -> {});
    gaps.addAll(project.notices());
    gaps.addAll(whole.gaps());
    ofTheWhole.addAll(whole.findings());
    for (Project part : project.parts()) {
      String folder =
          part.root().equals(project.root()) ? "the root module" : project.display(part.root());
      RuleContext context =
          new RuleContext(
              new ImportGraph(part), environment, progress.prefixed("In " + folder + ": "));
      Checker.Report report = Checker.run(forEach, context, more -> {});
      report.gaps().forEach(gap -> gaps.add("In " + folder + ": " + gap));
      for (Finding each : report.findings()) {
        List<Object> same =
            List.of(each.kind(), each.subject(), each.message(), each.accepted() == null);
        found
            .computeIfAbsent(same, key -> new Shared(each, new ArrayList<>(), new ArrayList<>()))
            .add(folder, each);
      }
      soFar.accept(report());
    }
    return report();
  }

  private Checker.Report report() {
    return new Checker.Report(
        Checker.ordered(
            project,
            Stream.concat(found.values().stream().map(RepositoryCheck::placed), ofTheWhole.stream())
                .toList()),
        List.copyOf(gaps));
  }

  /**
   * A removal would apply to every module, so it is offered only where that module is opened by
   * itself.
   */
  private static Finding placed(Shared shared) {
    Finding each = shared.first();
    return new Finding(
        each.kind(),
        each.severity(),
        each.subject(),
        each.library(),
        each.title(),
        each.summary(),
        "In " + Words.some(shared.folders()) + ": " + each.message(),
        each.whatToDo(),
        each.sites(),
        each.packages(),
        each.fixes().stream().filter(fix -> !(fix.change() instanceof Change.Remove)).toList(),
        each.clues(),
        each.formerly(),
        List.copyOf(shared.occurrences()),
        each.diff(),
        each.vulnerability(),
        each.accepted());
  }
}
