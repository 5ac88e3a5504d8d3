package vendorscope.internal.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** The imports that let a dependency do more than compute, where it did not have them before. */
public final class NewImports {
  private static final List<String> WATCHED = List.of("os/exec", "net", "unsafe", "plugin", "C");

  private NewImports() {}

  /** The name under which an import is reported, if it is one of these. */
  public static Optional<String> watched(String path) {
    return WATCHED.contains(path) ? Optional.of(path.equals("C") ? "cgo" : path) : Optional.empty();
  }

  /**
   * For each dependency that moves or comes, those that its packages in the build have newly; cgo
   * as "cgo".
   */
  public static SortedMap<String, List<String>> of(Delta delta) {
    Map<String, List<GoPackage>> before = byDependency(delta.before());
    Map<String, List<GoPackage>> after = byDependency(delta.after());
    SortedMap<String, List<String>> found = new TreeMap<>();
    for (Delta.Move move : delta.moves()) {
      List<GoPackage> was = before.getOrDefault(move.name(), otherMajors(before, move.name()));
      List<String> gained =
          WATCHED.stream()
              .filter(
                  path -> has(after.getOrDefault(move.name(), List.of()), path) && !has(was, path))
              .flatMap(path -> watched(path).stream())
              .toList();
      // What was not downloaded may have had them all along.
      if (!gained.isEmpty() && was.stream().noneMatch(each -> each.origin() == Origin.MISSING)) {
        found.put(move.name(), gained);
      }
    }
    return found;
  }

  /** A sentence for each. */
  public static List<String> sentences(Delta delta) {
    return of(delta).entrySet().stream()
        .map(each -> each.getKey() + " newly imports " + String.join(", ", each.getValue()) + ".")
        .toList();
  }

  /** A new major is held against the ones that the build had. */
  private static List<GoPackage> otherMajors(Map<String, List<GoPackage>> before, String name) {
    return before.entrySet().stream()
        .filter(
            each -> ImportPaths.withoutMajor(each.getKey()).equals(ImportPaths.withoutMajor(name)))
        .flatMap(each -> each.getValue().stream())
        .toList();
  }

  private static boolean has(List<GoPackage> packages, String path) {
    return packages.stream().anyMatch(each -> each.imports().contains(path));
  }

  private static Map<String, List<GoPackage>> byDependency(Project project) {
    return project.packages().values().stream()
        .filter(each -> each.origin().foreign())
        .collect(Collectors.groupingBy(each -> each.copy().name()));
  }
}
