package vendorscope.internal.open;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import vendorscope.api.Changes;
import vendorscope.api.GoProject;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.load.ImportWalk;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.Placement;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.source.names.NameIndex;

/**
 * A project that has been read, with the means to read it again, check it and plan changes to it.
 */
public final class OpenProject implements GoProject {
  private final Opener opener;
  private final ProjectLoader loader;
  private final Project project;
  private final NameIndex names;
  private @Nullable ImportGraph graph;

  OpenProject(Opener opener, ProjectLoader loader, Project project) {
    this.opener = opener;
    this.loader = loader;
    this.project = project;
    names = new NameIndex(project);
  }

  public Project model() {
    return project;
  }

  /** Made on first use, since listing packages does not need it. */
  public synchronized ImportGraph graph() {
    if (graph == null) {
      graph = new ImportGraph(project);
    }
    return graph;
  }

  public NameIndex names() {
    return names;
  }

  /** Its tool is the one that was asked for, even if that tool's manifest could not be read. */
  public Location location() {
    return loader.location();
  }

  /** Reads it again for a variation of its build. */
  public OpenProject reread(UnaryOperator<Target> build, Progress progress) {
    return opener.open(location(), usual -> build.apply(project.target()), progress);
  }

  /** Reads it again, given that only Go files in some folders have changed. */
  public OpenProject rereadFolders(Set<Path> changed, Progress progress) {
    return new OpenProject(opener, loader, loader.reload(project, changed, progress));
  }

  /** The packages below vendor/ that no build needs. */
  public List<GoPackage> unusedPackages(Progress progress) {
    return loader.unused(project.target(), progress);
  }

  /** Every folder that holds a copy of a package, whether or not a build loads it. */
  public List<Placement> placements(Progress progress) {
    return loader.placements(project, progress);
  }

  /** A chain to a package or library through any build or any test; none if there is none. */
  public List<ImportWalk.Step> anyChainTo(String name, Progress progress) {
    return project.parts().stream()
        .map(
            part ->
                new ProjectLoader(opener.environment(), Location.of(part))
                    .anyChainTo(name, project.target(), progress))
        .filter(chain -> !chain.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** {@code soFar} is told whenever more has been found. */
  public Checker.Report check(Progress progress, Consumer<Checker.Report> soFar) {
    return Checker.check(graph(), opener.environment(), progress, soFar);
  }

  /** {@code vendor} says whether vendor/ is to be kept in step. The caller closes the plan. */
  public PreparedPlan plan(List<Change> changes, boolean vendor, Progress progress) {
    try (Proposal proposal = new Proposal(project, opener.environment(), changes, vendor)) {
      return proposal.prepare(progress);
    }
  }

  public ProjectEditor editor() {
    return new ProjectEditor(project, opener.environment());
  }

  @Override
  public Path root() {
    return project.root();
  }

  @Override
  public String name() {
    return project.name();
  }

  @Override
  public String tool() {
    return project.tool().toString();
  }

  @Override
  public List<String> notices() {
    return project.notices();
  }

  @Override
  public GoProject forPlatform(String goos, String goarch) {
    return ApiCalls.call(() -> reread(target -> target.withPlatform(goos, goarch), Progress.NONE));
  }

  @Override
  public GoProject withTests() {
    return ApiCalls.call(() -> reread(target -> target.withTests(true), Progress.NONE));
  }

  @Override
  public List<vendorscope.api.GoPackage> packages() {
    return ApiPackage.of(graph(), project.packages().values());
  }

  @Override
  public List<vendorscope.api.Dependency> dependencies(String... moreFacts) {
    return ApiCalls.call(
        () ->
            ApiDependency.of(
                new FactSource(graph(), opener.environment(), Progress.NONE), List.of(moreFacts)));
  }

  @Override
  public List<vendorscope.api.Finding> findings() {
    return ApiCalls.call(
        () ->
            List.copyOf(
                check(Progress.NONE, soFar -> {}).findings().stream()
                    .map(ApiFinding::new)
                    .toList()));
  }

  @Override
  public Changes changes() {
    return new ApiChanges(this, List.of());
  }
}
