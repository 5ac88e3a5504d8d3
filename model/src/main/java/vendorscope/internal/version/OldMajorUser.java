package vendorscope.internal.version;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;

/**
 * A dependency that holds an old major version in the build.
 *
 * @param version its first newer version that no longer imports the old major; null if there is
 *     none
 */
public record OldMajorUser(String holder, @Nullable String version, String sentence) {
  /** Looks at the newer versions of everything that imports one of the majors before the newest. */
  public static List<OldMajorUser> of(VersionCatalog catalog, Duplicate majors) {
    Project project = catalog.project();
    Set<Copy> old = Set.copyOf(majors.copies().subList(0, majors.copies().size() - 1));
    Map<Copy, List<GoPackage>> holders =
        project.packages().values().stream()
            .filter(
                each ->
                    !majors.copies().contains(each.copy())
                        && project.importsOf(each).stream()
                            .anyMatch(imported -> old.contains(imported.copy())))
            .collect(
                Collectors.groupingBy(GoPackage::copy, LinkedHashMap::new, Collectors.toList()));
    Set<String> paths =
        majors.packages().stream()
            .filter(each -> old.contains(each.copy()))
            .map(GoPackage::path)
            .collect(Collectors.toSet());
    List<OldMajorUser> found = new ArrayList<>();
    holders.forEach(
        (copy, packages) -> {
          Optional<Dependency> dependency = project.dependency(copy.name());
          if (copy.managed() && dependency.isPresent()) {
            found.add(search(catalog, dependency.get(), packages, paths));
          } else {
            found.add(
                new OldMajorUser(
                    copy.name(),
                    null,
                    copy.origin() == Origin.LOCAL
                        ? "Your own code imports it, in "
                            + Words.some(packages.stream().map(GoPackage::path).toList())
                            + "."
                        : copy.name() + " imports it, from a copy in " + copy.place() + "."));
          }
        });
    return found;
  }

  private static OldMajorUser search(
      VersionCatalog catalog, Dependency holder, List<GoPackage> packages, Set<String> oldPaths) {
    String start = holder.name() + " " + holder.shortVersion() + " imports it";
    try {
      List<String> newer =
          catalog.versions(holder).rows().stream()
              .filter(row -> row.upgrade() && !row.release().branch())
              .map(VersionList.Row::name)
              .toList();
      Predicate<String> free =
          version -> {
            Path code = catalog.code(holder, version);
            return packages.stream()
                .flatMap(
                    each ->
                        GoFiles.code(code.resolve(ImportPaths.below(each.path(), holder.name())))
                            .stream())
                .flatMap(file -> GoFiles.imports(file).stream())
                .noneMatch(oldPaths::contains);
          };
      if (newer.isEmpty() || !free.test(newer.get(0))) {
        return new OldMajorUser(
            holder.name(),
            null,
            start
                + (newer.isEmpty()
                    ? ", and has no newer version."
                    : ", and so does its newest version, " + newer.get(0) + "."));
      }
      int moved = 0;
      for (int stuck = newer.size(); stuck - moved > 1; ) {
        int middle = (moved + stuck) / 2;
        if (free.test(newer.get(middle))) {
          moved = middle;
        } else {
          stuck = middle;
        }
      }
      return new OldMajorUser(
          holder.name(),
          newer.get(moved),
          start + ". It stopped importing it in " + newer.get(moved) + ".");
    } catch (ChangeException e) {
      return new OldMajorUser(
          holder.name(),
          null,
          start + ". Its newer versions could not be looked up: " + e.getMessage());
    }
  }
}
