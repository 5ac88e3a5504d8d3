package vendorscope.internal.change.solve;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.load.OwnImports;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Upstreams;

/** Everything that a solve starts from, with the ledger's answers looked up once. */
final class SolveInput {
  private final ToolFiles toolFiles;
  private final Path vendorFolder;
  private final OwnImports own;
  private final Problem problem;
  private final Upstreams upstreams;
  private final Map<String, Locked> locked = new HashMap<>();
  private final Map<String, Requirement> asked = new LinkedHashMap<>();
  private final Set<String> pinned = new HashSet<>();
  private final Set<String> known = new HashSet<>();

  SolveInput(
      ToolFiles before, ToolFiles toolFiles, OwnImports own, Problem problem, Upstreams upstreams) {
    this.toolFiles = toolFiles;
    this.own = own;
    this.problem = problem;
    this.upstreams = upstreams;
    vendorFolder = toolFiles.vendoring().folder();
    before.locked().stream()
        .filter(each -> ImportPaths.wellFormed(each.name()))
        .forEach(each -> locked.putIfAbsent(each.name(), each));
    for (Requirement each : toolFiles.requirements()) {
      if (ImportPaths.wellFormed(each.name())
          && ImportPaths.hasHost(each.name())
          && !own.own().test(each.name())) {
        Requirement rooted = rooted(each);
        asked.merge(
            rooted.name(),
            rooted,
            (first, second) ->
                first.withPackages(
                    Stream.concat(first.packages().stream(), second.packages().stream()).toList()));
        if (toolFiles.pinOf(each.name()).isPresent()) {
          pinned.add(rooted.name());
        }
      }
    }
    Stream.of(
            locked.keySet(),
            asked.keySet(),
            problem.forced.keySet(),
            problem.freed,
            problem.dropped)
        .forEach(known::addAll);
  }

  ToolFiles toolFiles() {
    return toolFiles;
  }

  Path vendorFolder() {
    return vendorFolder;
  }

  OwnImports own() {
    return own;
  }

  Problem problem() {
    return problem;
  }

  Upstreams upstreams() {
    return upstreams;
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
    return Optional.ofNullable(locked.get(name));
  }

  boolean pinned(String name) {
    return pinned.contains(name) || problem.holds(name);
  }

  /** Whether a version is the one in the lock. */
  boolean stays(Locked version) {
    return locked(version.name()).filter(version::sameCode).isPresent();
  }

  /** The repository of a package, if the project's files name it. */
  Optional<String> knownRoot(String path) {
    return ImportPaths.longestPrefix(path, known);
  }

  /** The repository of any package. It may take a request. */
  String root(String path) {
    String root = knownRoot(path).orElseGet(() -> upstreams.locator().rootOf(path));
    known.add(root);
    return root;
  }

  /** glide.yaml may name a subpackage, and only a mirror or a go-get page knows its root. */
  private Requirement rooted(Requirement each) {
    if (!whole()
        || !toolFiles.policy().derivesLock()
        || locked.containsKey(each.name())
        || !each.source().own()
        || problem.names(each.name())) {
      return each;
    }
    String root = upstreams.locator().rootOf(each.name());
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
