package vendorscope.internal.graph;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * The one count of a project's dependencies, so that no two places disagree.
 *
 * @param inBuild those that this build loads code from, whether or not the manifest lists them
 * @param copies how many places that code comes from
 * @param others those that the manifest lists, and this build does not load
 */
public record Census(List<String> inBuild, int copies, List<String> others) {
  public static Census of(Project project) {
    List<Copy> copies =
        project.packages().values().stream()
            .filter(each -> each.origin().foreign())
            .map(GoPackage::copy)
            .distinct()
            .toList();
    Set<String> loaded =
        copies.stream().map(Copy::name).collect(Collectors.toCollection(TreeSet::new));
    return new Census(
        List.copyOf(loaded),
        copies.size(),
        project.dependencies().stream()
            .map(Dependency::name)
            .filter(name -> !loaded.contains(name))
            .toList());
  }

  public List<String> all() {
    return Stream.concat(inBuild.stream(), others.stream()).toList();
  }

  /** Such as "53 dependencies in this build, in 68 copies; 7 more outside it". */
  public String describe() {
    return Words.count(inBuild.size(), "dependency")
        + " in this build"
        + (copies > inBuild.size() ? ", in " + Words.count(copies, "copy") : "")
        + (others.isEmpty() ? "" : "; " + others.size() + " more outside it");
  }
}
