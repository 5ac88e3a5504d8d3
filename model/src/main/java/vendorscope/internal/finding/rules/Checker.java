package vendorscope.internal.finding.rules;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.tool.settings.ProjectSettings;

/** Finds everything that needs no build. Starts no program and uses no network. */
public final class Checker {
  /**
   * What has been found so far, the worst first.
   *
   * @param gaps what could not be looked at
   */
  public record Report(List<Finding> findings, List<String> gaps) {}

  private Checker() {}

  /**
   * Runs every check, the quick and the grave ones first.
   *
   * @param soFar told whenever there is more
   */
  public static Report check(
      ImportGraph graph, Environment environment, Progress progress, Consumer<Report> soFar) {
    return graph.project().wholeRepository()
        ? new RepositoryCheck(graph.project(), environment).run(progress, soFar)
        : checkBuild(graph, environment, progress, soFar);
  }

  private static Report checkBuild(
      ImportGraph graph, Environment environment, Progress progress, Consumer<Report> soFar) {
    GoParser parser = new GoParser(environment);
    RuleContext context = new RuleContext(graph, environment, parser, progress);
    Map<String, Supplier<List<Finding>>> checks = new LinkedHashMap<>();
    checks.put("duplicates", new DuplicateCopies(context)::loaded);
    checks.put("major versions", new MajorVersions(context)::find);
    checks.put("the case of import paths", new CaseCollisions(context)::find);
    checks.put("ambiguous imports", new AmbiguousImports(context)::find);
    checks.put("import cycles", new ImportCycles(context)::find);
    checks.put("missing packages", new MissingPackages(context)::inThisBuild);
    checks.put("checksums", new Checksums(context)::find);
    checks.put("what comes from GOPATH", new UnvendoredPackages(context)::find);
    checks.put("what runs at start", new DoubleRegistrations(context)::find);
    checks.put("the manifest", new RejectedFiles(context)::find);
    checks.put("the lock", new StaleLocks(context)::find);
    checks.put("pins", new PinConflicts(context)::find);
    checks.put("versions across modules", new VersionSkew(graph.project())::find);
    checks.put("exported types", new ExposedTypes(context)::find);
    checks.put("data passed between major versions", new UntypedCrossings(context)::find);
    checks.put("files that vendor/ needs", new IncompleteVendor(context)::find);
    checks.put("vendored code", new ModifiedCode(context)::find);
    checks.put("copies on disk", new DuplicateCopies(context)::onDisk);
    checks.put("renamed copies", new RenamedCopies(context)::find);
    checks.put("other builds", new MissingPackages(context)::inAnyBuild);
    checks.put("unused dependencies", new UnusedDependencies(context)::find);
    checks.put("go.mod's lines", new UntidyModules(context)::find);
    checks.put("the tour", new StaleTour(graph)::find);
    List<Finding> found = new ArrayList<>();
    List<String> gaps = new ArrayList<>();
    Project project = graph.project();
    checks.forEach(
        (name, check) -> {
          progress.checkCancelled();
          progress.report("Checking " + name);
          try {
            if (found.addAll(check.get())) {
              soFar.accept(new Report(ordered(project, found), List.copyOf(gaps)));
            }
          } catch (InputException | UncheckedIOException e) {
            gaps.add("The check of " + name + " was cut short: " + Failures.describe(e));
          }
        });
    parser
        .unread()
        .forEach(
            (file, why) -> gaps.add(project.display(file) + " was not read in full: " + why + "."));
    return new Report(ordered(project, found), gaps);
  }

  /** Findings with what the project has accepted marked, the worst first. */
  public static List<Finding> ordered(Project project, Collection<Finding> findings) {
    return ordered(project, findings, List.of());
  }

  /** The same, as it would be with the acceptances among some changes. */
  public static List<Finding> ordered(
      Project project, Collection<Finding> findings, List<Change> changes) {
    List<ProjectSettings.Accepted> accepted = new ArrayList<>(accepted(project));
    for (Change change : changes) {
      if (change instanceof Change.Accept next) {
        accepted.removeIf(
            old -> old.kind().equals(next.kind()) && old.subject().equals(next.subject()));
        if (!next.reason().isEmpty()) {
          accepted.add(
              new ProjectSettings.Accepted(
                  next.kind(), next.subject(), next.reason(), next.until()));
        }
      }
    }
    return findings.stream()
        .map(
            each ->
                each.acceptedFor(
                    covering(accepted, each)
                        .map(ProjectSettings.Accepted::describe)
                        .orElse(project.wholeRepository() ? each.accepted() : null)))
        .sorted(Finding.WORST_FIRST)
        .toList();
  }

  /** The entry of vendorscope.yaml that accepts a finding. */
  public static Optional<ProjectSettings.Accepted> acceptance(Project project, Finding finding) {
    return covering(accepted(project), finding);
  }

  public static List<ProjectSettings.Accepted> accepted(Project project) {
    return ProjectSettings.of(project).accepted();
  }

  private static Optional<ProjectSettings.Accepted> covering(
      List<ProjectSettings.Accepted> accepted, Finding finding) {
    return accepted.stream()
        .filter(entry -> !entry.expired())
        .filter(
            entry ->
                finding.formerly().contains(entry.kind() + " " + entry.subject())
                    || (entry.kind().equals(finding.kind().word())
                        && (entry.subject().equals(finding.subject())
                            || entry.subject().equals(finding.library())
                            || (finding.vulnerability() != null
                                && finding.vulnerability().advisory().named(entry.subject())))))
        .findFirst();
  }
}
