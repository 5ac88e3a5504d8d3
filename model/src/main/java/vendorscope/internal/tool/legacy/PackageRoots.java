package vendorscope.internal.tool.legacy;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;

/** Groups the packages that a file lists into repositories, without a request. */
public final class PackageRoots {
  private PackageRoots() {}

  /**
   * The repository of each path. Where no rule knows the host, packages at one revision belong
   * together, under the folder that they have in common.
   */
  public static Map<String, String> of(Map<String, String> revisionByPath, KnownRoots known) {
    Map<String, String> common = new HashMap<>();
    Function<String, String> group =
        path -> {
          String revision = revisionByPath.getOrDefault(path, "");
          return revision.length() < 12 ? path : ImportPaths.first(path, 2) + " " + revision;
        };
    revisionByPath
        .keySet()
        .forEach(path -> common.merge(group.apply(path), path, ImportPaths::common));
    return revisionByPath.keySet().stream()
        .collect(
            Collectors.toMap(
                path -> path,
                path -> known.of(path).orElse(common.getOrDefault(group.apply(path), path))));
  }
}
