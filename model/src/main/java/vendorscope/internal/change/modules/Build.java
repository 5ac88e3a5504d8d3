package vendorscope.internal.change.modules;

import java.util.List;
import java.util.stream.IntStream;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/** One open workspace or lone module: its files on disk, and what was read from them. */
record Build(Workspace files, Project project) {
  static List<Build> all(Project project, OwnModules own) {
    return IntStream.range(0, own.opened().size())
        .mapToObj(i -> new Build(own.opened().get(i), project.parts().get(i)))
        .filter(build -> !own.isLeftOut(build.files))
        .toList();
  }

  /**
   * Those that a change to a dependency concerns. Of a whole repository, one that merely has it in
   * its module graph is left alone.
   */
  static List<Build> using(String name, Project project, OwnModules own) {
    return all(project, own).stream()
        .filter(
            build ->
                build.project.dependency(name).isPresent()
                    && (!project.wholeRepository() || build.uses(name)))
        .toList();
  }

  Dependency dependency(String name) {
    return project.dependency(name).orElseThrow();
  }

  /** The members that require a module. */
  List<ModFile> requiring(String name) {
    return files.members().stream().filter(member -> member.require(name).isPresent()).toList();
  }

  /** The same; but if there is none, the member that gets a new requirement. */
  List<ModFile> holders(String name) {
    return requiring(name).isEmpty()
        ? List.of(
            files.members().stream()
                .filter(member -> member.dir().equals(files.root()))
                .findFirst()
                .orElse(files.members().get(0)))
        : requiring(name);
  }

  List<ModuleVersion> excludes() {
    return files.members().stream()
        .flatMap(member -> member.excludes().stream())
        .distinct()
        .toList();
  }

  private boolean uses(String name) {
    return !requiring(name).isEmpty()
        || dependency(name).pinned()
        || project.packages().values().stream()
            .anyMatch(each -> each.copy().name().equals(name) && each.origin() != Origin.MISSING);
  }
}
