package vendorscope.internal.change.modules;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;

/**
 * What a plan has to come to. Each step of planning returns its part, {@link Settler} has go carry
 * out their sum, and {@link PlanCheck} holds the result to it. Immutable, and the parts can be
 * added in any order.
 *
 * @param versions by the root of each open build, the versions that it has to use
 * @param named the dependencies that the user has asked for
 * @param pinned those whose pins change
 * @param importers for each module that is to go, a package that imports it, where one is known
 * @param settling by folder, the modules that go has to settle even if their files have not been
 *     edited
 */
record Goal(
    Map<Path, Map<String, String>> versions,
    Set<String> named,
    Set<String> pinned,
    Map<String, String> importers,
    Map<Path, Settling> settling,
    Depth depth) {
  /** The version of a module that is to go. */
  static final String NONE = "none";

  static final Goal EMPTY = new Goal(Map.of(), Set.of(), Set.of(), Map.of(), Map.of(), Depth.TEXT);

  /** How go completes a module. Of two, the later holds. */
  enum Settling {
    /** With a tidy, if it was tidy. */
    AS_BEFORE,
    /** With a tidy that keeps its layout, because the change takes out all that made it untidy. */
    TIDY_CONTENT,
    TIDY,
    /** With a tidy that goes on past errors, as {@code -e} does. */
    TIDY_ANYWAY,
    /** Never with a tidy, which would take out a requirement that nothing imports yet. */
    KEEP_UNUSED
  }

  /** How far the edits go. Of two, the later holds. */
  enum Depth {
    /** No further than their own lines, so they need no Go. */
    TEXT,
    /** The code stays, but a tidy go.sum or go.mod would no longer be tidy. */
    SUMS,
    /** Some build gets other code. */
    CODE
  }

  Goal {
    versions = Map.copyOf(versions);
    named = Set.copyOf(named);
    pinned = Set.copyOf(pinned);
    importers = Map.copyOf(importers);
    settling = Map.copyOf(settling);
  }

  static Goal using(Workspace build, String module, String version) {
    return new Goal(
        Map.of(build.root(), Map.of(module, version)),
        Set.of(),
        Set.of(),
        Map.of(),
        Map.of(),
        Depth.CODE);
  }

  static Goal naming(Set<String> names) {
    return new Goal(Map.of(), names, Set.of(), Map.of(), Map.of(), Depth.TEXT);
  }

  static Goal pinning(String module) {
    return new Goal(Map.of(), Set.of(), Set.of(module), Map.of(), Map.of(), Depth.TEXT);
  }

  static Goal imported(String module, String importer) {
    return new Goal(Map.of(), Set.of(), Set.of(), Map.of(module, importer), Map.of(), Depth.TEXT);
  }

  static Goal settling(ModFile module, Settling how) {
    return new Goal(Map.of(), Set.of(), Set.of(), Map.of(), Map.of(module.dir(), how), Depth.CODE);
  }

  static Goal settling(Collection<ModFile> modules) {
    return modules.stream()
        .map(module -> settling(module, Settling.AS_BEFORE))
        .reduce(reaching(Depth.CODE), Goal::plus);
  }

  static Goal reaching(Depth depth) {
    return new Goal(Map.of(), Set.of(), Set.of(), Map.of(), Map.of(), depth);
  }

  Goal plus(Goal other) {
    return new Goal(
        merged(versions, other.versions, (one, two) -> merged(one, two, Versions::max)),
        union(named, other.named),
        union(pinned, other.pinned),
        merged(importers, other.importers, Goal::later),
        merged(settling, other.settling, Goal::later),
        later(depth, other.depth));
  }

  /** The versions that a build has to use, by path. */
  SortedMap<String, String> of(Workspace build) {
    return new TreeMap<>(versions.getOrDefault(build.root(), Map.of()));
  }

  Settling settlingOf(ModFile module) {
    return settling.getOrDefault(module.dir(), Settling.AS_BEFORE);
  }

  private static <K, V> Map<K, V> merged(Map<K, V> one, Map<K, V> other, BinaryOperator<V> both) {
    Map<K, V> all = new HashMap<>(one);
    other.forEach((key, value) -> all.merge(key, value, both));
    return Map.copyOf(all);
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    Set<String> all = new HashSet<>(one);
    all.addAll(other);
    return all;
  }

  private static <T extends Comparable<T>> T later(T one, T other) {
    return one.compareTo(other) < 0 ? other : one;
  }
}
