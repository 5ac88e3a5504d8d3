package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.load.Modules;
import vendorscope.internal.load.ReplaceFault;
import vendorscope.internal.load.ReplaceFaults;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * The step that drops the replace lines which are at fault, or corrects their folder. It judges
 * them as {@code check} does, so a sound line for the same module stays.
 */
record ReplaceMends(Workbench bench) implements Step {

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    Draft draft = Draft.on(stage);
    for (Build build : bench.builds()) {
      for (ReplaceFault fault : faults(request, build)) {
        draft = mend(draft, build, fault).plus(stayingBehind(request, build, fault));
      }
    }
    return draft;
  }

  /** The faults of a build that a request is to mend, judged by the files on disk. */
  List<ReplaceFault> faults(ModuleRequest request, Build build) {
    List<ReplaceFault> faults = new ArrayList<>();
    for (Change.Mend mend : request.edits().mends()) {
      List<ReplaceFault> ofKind =
          switch (mend.remedy()) {
            case MEND_BROKEN_REPLACE -> faultsOf(build).broken();
            case DROP_OUTSIDE_REPLACE -> faultsOf(build).outside();
            case DROP_STALE_REPLACE ->
                faultsOf(build).stale(path -> importedByOwnCode(build, path));
            default -> List.of();
          };
      ofKind.stream().filter(fault -> fault.path().equals(mend.dependency())).forEach(faults::add);
    }
    return faults;
  }

  private ReplaceFaults faultsOf(Build build) {
    return new ReplaceFaults(
        build.project(),
        new Modules(build.files(), settings(), build.project().files()),
        () -> bench.disk().buildList(build.files(), bench.cache()));
  }

  private Draft mend(Draft start, Build build, ReplaceFault fault) throws IOException {
    ModFile file = fault.line().file();
    ModuleVersion from = fault.line().replace().from();
    String where = " in " + bench.own().display(file);
    Optional<Path> moved = fault.movedTo(settings());
    if (moved.isPresent()) {
      return settled(start.edit(file, now -> ModEdits.repoint(now, from, moved.get())), build, file)
          .plus(
              Remarks.outcome(
                  "Point the replace of "
                      + from
                      + where
                      + " at "
                      + bench.project().display(moved.get())));
    }
    Draft draft =
        start
            .edit(file, now -> ModEdits.unreplace(now, from))
            .plus(
                Remarks.outcome(
                    "Drop \"replace " + from + " => " + fault.line().to() + "\"" + where));
    return withoutLine(draft, build, fault);
  }

  /** A module is tidied if nothing but this line kept it from being tidy. */
  private Draft settled(Draft draft, Build build, ModFile file) throws IOException {
    return draft.plus(
        file.equals(build.files().work())
            ? Goal.reaching(Goal.Depth.CODE)
            : Goal.settling(file, bench.tidiness().afterRemoval(draft.stage(), file)));
  }

  /** Sees to the module that a line has supplied so far. */
  private Draft withoutLine(Draft draft, Build build, ReplaceFault fault) throws IOException {
    ModFile file = fault.line().file();
    ModuleVersion module = fault.selected();
    boolean supplied =
        fault.cause() != ReplaceFault.Cause.NO_MODULE
            && fault.cause() != ReplaceFault.Cause.OTHER_VERSION;
    if (fault.rival() != null && !importedByOwnCode(build, module.path())) {
      // Go puts the requirement back if a dependency still needs it.
      return fault.leavesPlaceholder()
          ? settled(unrequired(draft, build, module.path()), build, file)
          : unrequired(settled(draft, build, file), build, module.path());
    }
    if (fault.leavesPlaceholder()) {
      return settled(published(draft, build, module), build, file);
    }
    // The review says where a module goes without its pin.
    boolean untold = supplied && module.versioned() && !fault.line().replace().pin();
    return settled(draft, build, file)
        .plus(
            untold
                ? Remarks.note("The build now uses " + module + " as it was published.")
                : Remarks.NONE);
  }

  private static Draft unrequired(Draft start, Build build, String path) {
    Draft draft = start;
    for (ModFile member : build.requiring(path)) {
      draft = draft.edit(member, now -> ModEdits.unrequire(now, path));
    }
    return draft;
  }

  /** Puts the latest version in the place of one that exists nowhere. */
  Draft published(Draft start, Build build, ModuleVersion placeholder) throws IOException {
    String path = placeholder.path();
    if (!importedByOwnCode(build, path) && build.dependenciesImporting(path).isEmpty()) {
      return unrequired(start, build, path);
    }
    ModuleVersion latest;
    try {
      latest = bench.go().upstream().resolve(path, "latest");
    } catch (ChangeException e) {
      throw new ChangeException(
          "The replace of "
              + path
              + " cannot be dropped: "
              + placeholder.version()
              + " exists nowhere, and no published version was found. Bring its folder into the"
              + " repository instead.\n"
              + e.getMessage(),
          e);
    }
    Draft draft = start.plus(Goal.naming(Set.of(path)));
    for (ModFile member : build.holders(path)) {
      draft = draft.require(member, latest);
    }
    return draft;
  }

  /** On any platform, with any tag, or in a test. */
  private boolean importedByOwnCode(Build build, String module) {
    for (ModFile member : build.files().members()) {
      for (Path dir : bench.own().packageFolders(member)) {
        if (bench.own().imports().of(dir, true).stream()
            .anyMatch(path -> provides(build, module, path))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean provides(Build build, String module, String path) {
    return ImportPaths.within(path, module)
        && build.project().dependencies().stream()
            .map(Dependency::name)
            .noneMatch(
                other -> other.length() > module.length() && ImportPaths.within(path, other));
  }

  private GoSettings settings() {
    return new GoSettings(bench.context().environment());
  }

  /** Names the dependencies that import a module by its old path, and that nothing raises. */
  private static Remarks stayingBehind(ModuleRequest request, Build build, ReplaceFault fault) {
    Set<String> left =
        fault.rival() == null ? new TreeSet<>() : build.dependenciesImporting(fault.path());
    left.removeAll(SortedEdits.names(request.edits().uses()));
    return left.isEmpty()
        ? Remarks.NONE
        : Remarks.note(
            Words.some(left)
                + " cannot be raised to a release that does without "
                + fault.path()
                + ", so that path stays in the build with code of its own.");
  }
}
