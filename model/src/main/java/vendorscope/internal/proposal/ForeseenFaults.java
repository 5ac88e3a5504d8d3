package vendorscope.internal.proposal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.Rule;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.finding.startup.ResourceSchemas;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;

/**
 * The findings that a proposal brings and that a build does not explain: a package that needs cgo,
 * and OpenTelemetry schemas that differ.
 */
final class ForeseenFaults {
  private static final List<Rule> RULES =
      Rules.ALL.stream()
          .filter(rule -> rule.kind() == Rules.NEEDS_CGO || rule.kind() == Rules.SCHEMA_CONFLICT)
          .toList();

  private ForeseenFaults() {}

  /** Some sentences for each. The result is checked only if its packages give reason to. */
  static List<String> of(Proposal proposal, Environment environment, Progress progress) {
    Delta delta = proposal.delta(progress);
    if (signs(delta.before()).containsAll(signs(delta.after()))) {
      return List.of();
    }
    Set<String> known =
        Checker.check(
                RULES, new ImportGraph(delta.before()), environment, progress.quiet(), soFar -> {})
            .findings()
            .stream()
            .map(Finding::key)
            .collect(Collectors.toSet());
    List<String> notes = new ArrayList<>();
    for (Finding each : proposal.findings(progress).findings()) {
      if (RULES.stream().anyMatch(rule -> rule.kind() == each.kind())
          && each.accepted() == null
          && !known.contains(each.key())) {
        notes.add("After this change, " + each.message() + " " + each.whatToDo().text());
      }
    }
    return notes;
  }

  /**
   * The imports that either fault comes of: those of a package with nothing to compile, and of
   * semconv beside the SDK's resources.
   */
  private static Set<List<String>> signs(Project project) {
    Set<List<String>> signs = new HashSet<>();
    for (GoPackage importer : project.packages().values()) {
      List<GoPackage> imports = project.importsOf(importer);
      boolean resources =
          importer.path().equals(ResourceSchemas.SDK)
              || imports.stream().anyMatch(each -> each.path().equals(ResourceSchemas.SDK));
      for (GoPackage each : imports) {
        boolean bare = each.dir() != null && each.goFiles().isEmpty() && each.cgoFiles().isEmpty();
        if (bare || (resources && ResourceSchemas.versionOf(each).isPresent())) {
          signs.add(List.of(importer.id(), each.id()));
        }
      }
    }
    return signs;
  }
}
