package vendorscope.internal.change.solve;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;

/** Everything that a solve starts from. */
final class SolveInput {
  private final ProjectNeeds project;
  private final Problem problem;
  private final Repositories repositories;
  private final Map<String, Requirement> asked = new LinkedHashMap<>();
  private final Set<String> pinned = new HashSet<>();
  private final Set<String> known = new HashSet<>();

  SolveInput(ProjectNeeds project, Problem problem, Repositories repositories) {
    this.project = project;
    this.problem = problem;
    this.repositories = repositories;
    for (Requirement each : project.requirements()) {
      Requirement rooted = rooted(each);
      asked.merge(
          rooted.name(),
          rooted,
          (first, second) ->
              first.withPackages(
                  Stream.concat(first.packages().stream(), second.packages().stream()).toList()));
      if (project.pinned().contains(each.name())) {
        pinned.add(rooted.name());
      }
    }
    Stream.of(
            project.locked().keySet(),
            asked.keySet(),
            problem.forced.keySet(),
            problem.freed,
            problem.dropped)
        .forEach(known::addAll);
  }

  ProjectNeeds project() {
    return project;
  }

  Repositories repositories() {
    return repositories;
  }

  Problem problem() {
    return problem;
  }

  boolean whole() {
    return problem.extent == Problem.Extent.WHOLE;
  }

  Collection<Requirement> requirements() {
    return asked.values();
  }

  Optional<Requirement> requirement(String name) {
    return Optional.ofNullable(asked.get(name));
  }

  Optional<Locked> locked(String name) {
    return Optional.ofNullable(project.locked().get(name));
  }

  boolean pinned(String name) {
    return pinned.contains(name) || problem.holds(name);
  }

  /** Whether a version is the one in the lock. */
  boolean stays(Locked version) {
    return project.stays(version);
  }

  /** The repository of a package, if the project's files name it. */
  Optional<String> knownRoot(String path) {
    return ImportPaths.longestPrefix(path, known);
  }

  /** The repository of any package. It may take a request. */
  String root(String path) {
    String root = knownRoot(path).orElseGet(() -> repositories.rootOf(path));
    known.add(root);
    return root;
  }

  /** glide.yaml may name a subpackage, and only a mirror or a go-get page knows its root. */
  private Requirement rooted(Requirement each) {
    if (!whole()
        || !project.policy().derivesLock()
        || project.locked().containsKey(each.name())
        || !each.source().own()
        || problem.names(each.name())) {
      return each;
    }
    String root = repositories.rootOf(each.name());
    String folder = ImportPaths.below(each.name(), root);
    return new Requirement(
        root,
        each.constraint(),
        each.source(),
        each.packages().stream()
            .map(sub -> ImportPaths.join(folder, sub))
            .collect(Collectors.toSet()),
        each.testOnly(),
        each.override());
  }
}
