package vendorscope.internal.change.modules;

import java.util.List;
import java.util.function.Predicate;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** The packages of a dependency that any other version of it has to provide too. */
final class UsedPackages {
  private UsedPackages() {}

  /** Those of the managed copy that code outside it imports, tests of the project included. */
  static List<GoPackage> of(Project project, String dependency) {
    Predicate<GoPackage> inside =
        each -> each.copy().managed() && each.copy().name().equals(dependency);
    return project.packages().values().stream()
        .filter(inside.negate())
        .flatMap(importer -> project.importsOf(importer).stream())
        .filter(inside.and(each -> each.origin() != Origin.MISSING))
        .distinct()
        .toList();
  }
}
