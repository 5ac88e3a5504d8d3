package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Reach;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * The builds of a whole repository that a change goes on without, because they need what no proxy
 * serves.
 *
 * @param bench has the others
 * @param remarks name each that is left out
 */
record LeftOut(Workbench bench, Remarks remarks) {

  /** Leaves out those that go cannot fetch everything for as they are. */
  static LeftOut onDisk(Workbench bench, ModuleRequest request) throws IOException {
    LeftOut out = new LeftOut(bench, Remarks.NONE);
    if (!bench.project().wholeRepository() || !fetches(request, bench.project())) {
      return out;
    }
    for (Build build : concerned(bench, request)) {
      if (!downloaded(bench, build)) {
        Optional<ChangeException> fault =
            Loaded.faultOnDisk(bench, build.files(), Loaded::ofEveryBuild);
        if (fault.isPresent() && fault.get().kind() == ChangeException.Kind.NOT_ON_PROXY) {
          out = out.and(build, "go cannot fetch what it needs now", fault.get());
        }
      }
    }
    return out;
  }

  /**
   * Leaves out those that a plan has failed in too; or throws that failure, if no build would be
   * left or it lies in none.
   */
  LeftOut after(FetchFailure failure, ModuleRequest request) {
    LeftOut out = this;
    for (Build build : bench.builds()) {
      Optional<ChangeException> fault = failure.in(build.files());
      if (fault.isPresent()) {
        out = out.and(build, "its go.sum cannot be completed", fault.get());
      }
    }
    if (out.bench.builds().size() == bench.builds().size()
        || concerned(out.bench, request).isEmpty()) {
      throw failure;
    }
    return out;
  }

  private LeftOut and(Build build, String why, ChangeException fault) {
    String text =
        bench.own().display(build.files().top())
            + " is left out, because "
            + why
            + ":\n"
            + Failures.describe(fault);
    return new LeftOut(
        bench.without(List.of(build)),
        remarks.plus(Remarks.failure(new ChangeException(text, fault))));
  }

  /** A pin in place and an unpin need nothing that the build does not have. */
  private static boolean fetches(ModuleRequest request, Project project) {
    return request.anyMove()
        || request.concernsAll()
        || request.edits().pins().stream()
            .anyMatch(pin -> pin.leavesPinned(true) && pin.reach(project) == Reach.VERSIONS);
  }

  private static List<Build> concerned(Workbench bench, ModuleRequest request) {
    Set<String> named = request.named();
    return bench.builds().stream()
        .filter(build -> request.concernsAll() || hasAny(build, named))
        .toList();
  }

  private static boolean hasAny(Build build, Set<String> names) {
    return names.stream()
        .anyMatch(name -> build.project().dependency(name).isPresent() && build.uses(name));
  }

  /** What only another platform or a tag imports has to be there too. */
  private static boolean downloaded(Workbench bench, Build build) {
    BuildList list = bench.disk().buildList(build.files(), bench.cache());
    for (ModFile member : build.files().members()) {
      for (String path : bench.disk().versions(member, bench.cache()).keySet()) {
        ModuleVersion supplier =
            build.files().replaced(new ModuleVersion(path, list.selected().getOrDefault(path, "")));
        if (supplier.versioned() && bench.cache().code(supplier).isEmpty()) {
          return false;
        }
      }
    }
    return list.complete() && !build.project().needsDownload();
  }
}
