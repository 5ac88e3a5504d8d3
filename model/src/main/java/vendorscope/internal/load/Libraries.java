package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.GoFiles;

/** Groups placements by the library that they belong to. */
public final class Libraries {
  private Libraries() {}

  /** For each library, the placements of those of its packages that lie in several places. */
  public static Map<String, List<Placement>> duplicated(List<Placement> placements) {
    Map<String, List<Placement>> byLibrary = new TreeMap<>();
    placements.stream()
        .sorted(Comparator.comparing(Placement::copy, Copy.MANAGED_FIRST))
        .collect(Collectors.groupingBy(Placement::path, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(places -> places.size() > 1)
        .forEach(
            places ->
                byLibrary
                    .computeIfAbsent(places.get(0).copy().name(), name -> new ArrayList<>())
                    .addAll(places));
    return byLibrary;
  }

  /**
   * The copies of a library inside a project. Those under a rewritten path are other packages to
   * Go.
   */
  public static List<Copy> copiesIn(Project project, List<Placement> placements, String name) {
    Set<String> paths =
        placements.stream()
            .filter(each -> each.copy().name().equals(name))
            .map(Placement::path)
            .collect(Collectors.toSet());
    return placements.stream()
        .filter(each -> paths.contains(each.path()))
        .map(Placement::copy)
        .filter(
            copy ->
                copy.origin() == Origin.VENDOR
                    && requireNonNull(copy.dir()).startsWith(project.root())
                    && (copy.managed() || !base(copy).endsWith(GoFiles.WORKSPACE.substring(1))))
        .map(copy -> cut(copy, name))
        .distinct()
        .sorted(Copy.MANAGED_FIRST)
        .toList();
  }

  /** Without a manifest, two copies of one library may have been given different roots. */
  private static Copy cut(Copy copy, String name) {

    return new Copy(
        name,
        copy.origin(),
        base(copy).resolve(name),
        copy.place(),
        copy.managed(),
        copy.version());
  }

  /** The folder below which a copy lies under its import path. */
  private static Path base(Copy copy) {
    return FileTrees.upwards(requireNonNull(copy.dir()))
        .skip(copy.name().split("/").length)
        .findFirst()
        .orElseThrow();
  }
}
