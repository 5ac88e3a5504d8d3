package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * Checks each workspace and lone module of a repository by itself. A finding that several share is
 * told once, with their folders.
 */
final class RepositoryCheck {
  private final Project project;
  private final Environment environment;
  private final Map<List<Object>, Shared> found = new LinkedHashMap<>();
  private final List<Finding> ofTheWhole = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();

  private record Shared(Finding first, List<String> folders) {}

  RepositoryCheck(Project project, Environment environment) {
    this.project = project;
    this.environment = environment;
  }

  Checker.Report run(Progress progress, Consumer<Checker.Report> soFar) {
    gaps.addAll(project.notices());
    ofTheWhole.addAll(new VersionSkew(project).find());
    try {
      ofTheWhole.addAll(new StaleTour(new ImportGraph(project)).find());
    } catch (InputException e) {
      gaps.add("The check of the tour was cut short: " + Failures.describe(e));
    }
    for (Project part : project.parts()) {
      String folder =
          part.root().equals(project.root()) ? "the root module" : project.display(part.root());
      Checker.Report report =
          Checker.check(
              new ImportGraph(part),
              environment,
              progress.prefixed("In " + folder + ": "),
              more -> {});
      report.gaps().forEach(gap -> gaps.add("In " + folder + ": " + gap));
      report.findings().stream()
          .filter(
              each ->
                  each.kind() != FindingKind.VERSION_SKEW && each.kind() != FindingKind.STALE_TOUR)
          .forEach(
              each ->
                  found
                      .computeIfAbsent(
                          List.of(
                              each.kind(), each.subject(), each.message(), each.accepted() == null),
                          key -> new Shared(each, new ArrayList<>()))
                      .folders()
                      .add(folder));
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
        each.advice(),
        each.sites(),
        each.packages(),
        each.fixes().stream().filter(fix -> !(fix.change() instanceof Change.Remove)).toList(),
        each.clues(),
        each.formerly(),
        each.diff(),
        each.vulnerability(),
        each.accepted());
  }
}
