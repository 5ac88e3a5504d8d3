package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Turns what the user typed after the @ into the version that {@code go get} would take in a build.
 */
final class Queries {
  private final StagedGo go;
  private final Progress progress;
  private final Map<List<Object>, String> answers = new HashMap<>();

  Queries(StagedGo go, Progress progress) {
    this.go = go;
    this.progress = progress;
  }

  /** Refuses the ranges of the older tools. */
  static String checked(String typed) {
    if (typed.matches("[\\^~=!*].*|.*[\\s,].*") || typed.equals(Goal.NONE)) {
      throw new ChangeException(
          "Modules have no ranges such as \""
              + typed
              + "\". Give a version, a prefix such as v1.2, latest, patch, a branch or a commit.");
    }
    return ModuleVersions.query(typed);
  }

  String resolve(Build build, String name, String typed) throws IOException {
    String query = checked(typed);
    if (build.excludes().contains(new ModuleVersion(name, query))) {
      throw new ChangeException(
          name
              + " "
              + query
              + " is excluded in go.mod. Remove that exclude line first, or choose another"
              + " version.");
    }
    if (go.cache().code(new ModuleVersion(name, query)).isPresent()) {
      return query;
    }
    Dependency dependency = build.dependency(name);
    String current = dependency.source() == null ? dependency.version() : dependency.constraint();
    List<ModuleVersion> from =
        current != null && Set.of("patch", "upgrade").contains(query)
            ? List.of(new ModuleVersion(name, current))
            : List.of();
    List<Object> key = List.of(name, query, from, build.excludes());
    String answer = answers.get(key);
    if (answer == null) {
      progress.report("Looking up " + name);
      answer = go.upstream().seenFrom(from, build.excludes()).resolve(name, query).version();
      answers.put(key, answer);
    }
    return answer;
  }
}
