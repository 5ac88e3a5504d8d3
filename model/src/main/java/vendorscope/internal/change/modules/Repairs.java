package vendorscope.internal.change.modules;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The text of module files that go refuses, made acceptable without go. The rest of a change is
 * planned as if the files read so on disk.
 *
 * @param texts of the files in builds that go can now load
 * @param leftOut the go.mod and go.work files of the builds that it still cannot
 * @param merged by go.mod that was in a conflict, or whose go.sum was, the modules that one side
 *     may have meant to remove
 * @param renewsVendor the roots whose vendor/modules.txt was in a conflict
 */
record Repairs(
    Map<Path, String> texts,
    Set<Path> leftOut,
    Map<Path, Set<String>> merged,
    Set<Path> renewsVendor) {
  static final Repairs NONE = new Repairs(Map.of(), Set.of(), Map.of(), Set.of());

  Repairs plus(Repairs other) {
    return new Repairs(
        both(texts, other.texts),
        both(leftOut, other.leftOut),
        both(merged, other.merged),
        both(renewsVendor, other.renewsVendor));
  }

  private static <V> Map<Path, V> both(Map<Path, V> one, Map<Path, V> other) {
    Map<Path, V> all = new HashMap<>(one);
    all.putAll(other);
    return all;
  }

  private static Set<Path> both(Set<Path> one, Set<Path> other) {
    Set<Path> all = new HashSet<>(one);
    all.addAll(other);
    return all;
  }
}
