package vendorscope.internal.change.modules;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import vendorscope.internal.tool.modules.Workspace;

/**
 * What a plan has to come to, as the steps of planning fill it in and {@link PlanCheck} holds the
 * result to it.
 */
final class Goal {
  /** The version of a module that is to go. */
  static final String NONE = "none";

  /** By the root of each open build, the versions that it has to use. */
  private final Map<Path, Map<String, String>> versions = new HashMap<>();

  /** The dependencies that the user has named. */
  final Set<String> named = new TreeSet<>();

  /** For each module that is to go, a package that imports it, where one is known. */
  final Map<String, String> importers = new HashMap<>();

  /** The folders of the modules that go has to settle, even if their files have not been edited. */
  final Set<Path> unsettled = new HashSet<>();

  /**
   * Those of the modules with a requirement that nothing imports yet, which a tidy would take out
   * again.
   */
  final Set<Path> keepingUnused = new HashSet<>();

  void want(Workspace build, String module, String version) {
    versions.computeIfAbsent(build.root(), root -> new TreeMap<>()).put(module, version);
  }

  Map<String, String> of(Workspace build) {
    return versions.getOrDefault(build.root(), Map.of());
  }
}
