package vendorscope.app.cli;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/** Finds what a path on the command line names. */
final class Subjects {
  private Subjects() {}

  /**
   * A dependency, a package with all its copies, a folder of packages, or the end of either name.
   */
  static Subject named(Project project, String path) {
    Collection<GoPackage> all = project.packages().values();
    Set<String> dependencies =
        Stream.concat(
                project.dependencies().stream().map(Dependency::name),
                all.stream()
                    .filter(each -> each.origin() != Origin.LOCAL)
                    .map(each -> each.copy().name()))
            .collect(Collectors.toSet());
    if (dependencies.contains(path)) {
      return Subject.dependency(project, path);
    }
    for (Predicate<GoPackage> test :
        List.<Predicate<GoPackage>>of(
            each -> each.path().equals(path),
            each -> each.id().equals(path),
            each -> !path.isEmpty() && ImportPaths.within(each.path(), path))) {
      List<GoPackage> found = all.stream().filter(test).toList();
      if (!found.isEmpty()) {
        return new Subject(Subject.Kind.FOLDER, path, null, found);
      }
    }
    List<String> ends =
        Stream.concat(
                dependencies.stream(),
                all.stream().filter(each -> each.origin() != Origin.STANDARD).map(GoPackage::path))
            .filter(name -> name.endsWith("/" + path))
            .distinct()
            .sorted()
            .toList();
    if (ends.size() == 1) {
      return named(project, ends.get(0));
    }
    throw new InputException(
        ends.isEmpty()
            ? path
                + " is neither a dependency of "
                + project.name()
                + " nor a package that it loads on "
                + project.target().describe()
                + "."
            : "\"" + path + "\" could be " + Words.some(ends) + ". Give the whole path.");
  }
}
