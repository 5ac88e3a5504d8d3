package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoOutput;

/**
 * Finds the cause that go's own words hide: a version that lacks a package which something imports,
 * or a module that has been dropped. Go answers that by trying the module's latest version, and
 * reports whatever goes wrong there.
 */
record LostPackages(Workbench bench) {

  /**
   * A package that the selected version of its module does not have. {@code importer} is "" for a
   * tool.
   */
  private record Gap(String path, String importer, ModuleVersion module) {}

  /**
   * The refusal to give for a failure of go in a build: that one, unless it came of a missing
   * package.
   */
  ChangeException explain(ChangeException failure, Stage stage, Workspace build)
      throws IOException {
    Optional<GoOutput> said = GoException.outputOf(failure);
    if (said.isEmpty() || failure.kind() == ChangeException.Kind.UNAVAILABLE) {
      return failure;
    }
    Optional<ChangeException> cause = refusal(stage, build, said.get()::mentions);
    return (cause.isPresent() ? cause : ofDropped(stage, build, said.get()::mentions))
        .orElse(failure);
  }

  /**
   * To lower a module, go get drops those whose every version requires more of it, even if they are
   * imported.
   */
  private Optional<ChangeException> ofDropped(
      Stage stage, Workspace build, Predicate<String> suspected) throws IOException {
    Map<String, String> selected = bench.selected(stage, build);
    Map<String, String> before = bench.selected(stage.original(), build);
    try {
      for (Map.Entry<String, String> each :
          bench.chains().importersInEveryBuild(stage, build).entrySet()) {
        String name = ImportPaths.longestPrefix(each.getKey(), before.keySet()).orElse("");
        if (name.isEmpty() || selected.containsKey(name) || !suspected.test(name)) {
          continue;
        }
        ModuleVersion dropped = new ModuleVersion(name, before.getOrDefault(name, ""));
        List<String> higher = requiredAbove(dropped, selected);
        if (!higher.isEmpty()) {
          return Optional.of(
              new ChangeException(
                  dropped
                      + " requires "
                      + Words.some(higher)
                      + ", and no earlier version of it makes do with less. It cannot be dropped,"
                      + " because "
                      + who(each.getValue())
                      + " needs it. Only a pin overrides what a module requires."));
        }
      }
      return Optional.empty();
    } catch (GoException e) {
      return Optional.empty();
    }
  }

  private List<String> requiredAbove(ModuleVersion module, Map<String, String> selected) {
    return bench.cache().requires(module).stream()
        .filter(
            need ->
                Versions.compare(need.version(), selected.getOrDefault(need.path(), need.version()))
                    > 0)
        .map(ModuleVersion::toString)
        .toList();
  }

  private static String who(String importer) {
    return importer.isEmpty() ? "a tool line" : importer;
  }

  /**
   * The refusal for the packages that a change takes from one of some modules, if it takes any.
   *
   * @param stage the versions as they were asked for, before go has resolved any import
   */
  Optional<ChangeException> refusal(Stage stage, Workspace build, Predicate<String> suspected)
      throws IOException {
    try {
      List<Gap> gaps = gaps(stage, build, suspected);
      if (!gaps.isEmpty()) {
        Set<String> old =
            gaps(stage.original(), build, suspected).stream()
                .map(Gap::path)
                .collect(Collectors.toSet());
        gaps.removeIf(gap -> old.contains(gap.path()));
      }
      List<Gap> lost = new ArrayList<>();
      for (Gap gap : gaps) {
        if ((lost.isEmpty() || lost.get(0).module().equals(gap.module())) && !splitOff(gap)) {
          lost.add(gap);
        }
      }
      return lost.isEmpty() ? Optional.empty() : Optional.of(refusal(stage, build, lost));
    } catch (GoException e) {
      // Go cannot load that far, so its first failure is the cause.
      return Optional.empty();
    }
  }

  private List<Gap> gaps(Stage stage, Workspace build, Predicate<String> suspected)
      throws IOException {
    Map<String, String> importers = bench.chains().importersInEveryBuild(stage, build);
    Map<String, String> selected = bench.selected(stage, build);
    Workspace files = stage.now(build);
    Set<String> modules = new HashSet<>(selected.keySet());
    modules.addAll(bench.own().byPath().keySet());
    List<Gap> gaps = new ArrayList<>();
    for (Map.Entry<String, String> each : importers.entrySet()) {
      String path = each.getKey();
      String name = ImportPaths.longestPrefix(path, modules).orElse("");
      if (selected.containsKey(name) && suspected.test(name) && !provided(path, files, selected)) {
        gaps.add(
            new Gap(
                path,
                each.getValue(),
                files.replaced(new ModuleVersion(name, selected.getOrDefault(name, "")))));
      }
    }
    gaps.removeIf(gap -> !gap.module().versioned());
    return gaps;
  }

  /** Any module whose path leads to a package may have it. */
  private boolean provided(String path, Workspace files, Map<String, String> selected)
      throws IOException {
    for (String name = path; !name.isEmpty(); name = ImportPaths.parent(name)) {
      String version = selected.get(name);
      if (version != null
          && hasPackage(bench.code(files, new ModuleVersion(name, version)), name, path)) {
        return true;
      }
    }
    return false;
  }

  static boolean hasPackage(Path code, String module, String path) {
    return !GoFiles.in(code.resolve(ImportPaths.below(path, module))).isEmpty();
  }

  /** Whether the package has become a module of its own or part of one, which go adds by itself. */
  private boolean splitOff(Gap gap) throws IOException {
    List<String> queries = new ArrayList<>();
    for (String name = gap.path();
        ImportPaths.within(ImportPaths.parent(name), gap.module().path());
        name = ImportPaths.parent(name)) {
      queries.add(name + "@latest");
    }
    return !queries.isEmpty()
        && bench.go().upstream().answers(queries).values().stream()
            .anyMatch(answer -> answer.failure() == null);
  }

  private ChangeException refusal(Stage stage, Workspace build, List<Gap> gaps) throws IOException {
    Gap first = gaps.get(0);
    String paths = Words.some(gaps.stream().map(Gap::path).toList());
    List<String> importers = gaps.stream().map(gap -> who(gap.importer())).distinct().toList();
    return new ChangeException(
        ChangeException.Kind.MISSING_PACKAGE,
        first.module()
            + " has no package "
            + paths
            + ", which "
            + Words.some(importers)
            + (importers.size() == 1 ? " needs" : " need")
            + ". Choose a version that has it, or move what imports it in the same change.",
        null,
        matching(stage, build, first).stream().toArray(Advice[]::new));
  }

  /**
   * If the importer's module is what moves, it asks for a version that has the package. That will
   * do unless another module asks for more.
   */
  private Optional<Advice> matching(Stage stage, Workspace build, Gap gap) throws IOException {
    Map<String, String> selected = bench.selected(stage, build);
    Map<String, String> before = bench.selected(stage.original(), build);
    String name = ImportPaths.longestPrefix(gap.importer(), selected.keySet()).orElse("");
    ModuleVersion importer = new ModuleVersion(name, selected.getOrDefault(name, ""));
    String lacking = gap.module().path();
    Workspace files = stage.now(build);
    if (name.isEmpty()
        || importer.version().equals(before.get(name))
        || !gap.module().version().equals(before.get(lacking))
        || files.replacement(importer).isPresent()
        || files.replacement(gap.module()).isPresent()) {
      return Optional.empty();
    }
    for (ModuleVersion asked : bench.cache().requires(importer)) {
      if (asked.path().equals(lacking)
          && stage.buildList(build, bench.cache()).askingForMore(asked).isEmpty()
          && hasPackage(bench.code(asked), lacking, gap.path())) {
        List<Change> both =
            List.of(
                new Change.Use(name, importer.version()), new Change.Use(lacking, asked.version()));
        return Optional.of(
            new Advice("To move both", new Action.Together(both), bench.adviceFlags()));
      }
    }
    return Optional.empty();
  }
}
