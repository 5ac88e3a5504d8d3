package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * What the steps of planning work with. All that it remembers is how things lie on disk.
 *
 * @param builds the open ones, without those that are left out of the change
 */
record Workbench(
    Planner.Context context,
    OwnModules own,
    StagedGo go,
    Tidiness tidiness,
    Stage disk,
    List<Build> builds) {

  static Workbench open(Planner.Context context, GoSettings settings, SortedEdits edits) {
    Repairs repairs = FileRepairer.prepare(context.plan(), settings, edits);
    OwnModules own = new OwnModules(context.plan(), settings, repairs);
    List<Build> builds = new ArrayList<>();
    for (Workspace files : own.opened()) {
      context.project().parts().stream()
          .filter(part -> part.root().equals(files.root()))
          .forEach(part -> builds.add(new Build(files, part)));
    }
    StagedGo go = new StagedGo(context, settings, own, Set.of());
    return new Workbench(
        context,
        own,
        go,
        new Tidiness(go, context.environment().offline()),
        new Stage(context.plan().files(), repairs.texts()),
        List.copyOf(builds));
  }

  /** Those of the repository's own modules that a request names may be looked up. */
  Workbench forRequest(ModuleRequest request) {
    StagedGo naming = go.naming(request.named());
    return new Workbench(
        context, own, naming, new Tidiness(naming, context.environment().offline()), disk, builds);
  }

  Workbench without(Collection<Build> leftOut) {
    Set<Path> roots =
        leftOut.stream().map(build -> build.files().root()).collect(Collectors.toSet());
    return new Workbench(
        context,
        own,
        go,
        tidiness,
        disk,
        builds.stream().filter(build -> !roots.contains(build.files().root())).toList());
  }

  Project project() {
    return context.project();
  }

  Progress progress() {
    return context.progress();
  }

  ImportChains chains() {
    return new ImportChains(go);
  }

  ModuleCache cache() {
    return go.cache();
  }

  /** What a command has to add to concern the same modules. */
  Set<Advice.Flag> adviceFlags() {
    return Advice.flagsFor(project());
  }

  /** A failure of go, saying in which module if there are several. */
  ChangeException placed(ModFile module, ChangeException failure) {
    return own.writable().size() == 1
        ? failure
        : new ChangeException("In " + own.name(module) + ", " + failure.getMessage(), failure);
  }

  /**
   * The builds that a change to a dependency concerns. Of a whole repository, one that merely has
   * it in its module graph is left alone.
   */
  List<Build> using(String name) {
    return builds.stream()
        .filter(build -> build.project().dependency(name).isPresent())
        .filter(build -> !project().wholeRepository() || build.uses(name))
        .toList();
  }

  /** The members of every open build. */
  List<ModFile> members() {
    return builds.stream().flatMap(build -> build.files().members().stream()).toList();
  }

  /** The version of each module that a build selects, as far as the module cache tells. */
  Map<String, String> selected(Stage stage, Workspace build) {
    return stage.buildList(build, cache()).selected();
  }

  /** A module's code, which is downloaded if need be. */
  Path code(ModuleVersion module) throws IOException {
    if (cache().code(module).isEmpty()) {
      go.upstream().download(module);
    }
    return cache()
        .code(module)
        .orElseThrow(() -> new ChangeException(module + " did not arrive in the module cache."));
  }

  /** The same for a module of a build, which may be replaced. */
  Path code(Workspace build, ModuleVersion module) throws IOException {
    Optional<Workspace.Replacement> replaced = build.replacement(module);
    return replaced.isPresent() && !replaced.get().to().versioned()
        ? replaced.get().file().resolve(replaced.get().to().path())
        : code(build.replaced(module));
  }
}
