package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Planner;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Placeholders;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.ModuleVersions;

/** Finds the smallest edit for each {@link Remedy}, and adds it to the others or to the stage. */
record Mends(
    Planner.Context context,
    OwnModules own,
    StagedGo go,
    Tidiness tidiness,
    Stage stage,
    Goal goal,
    ModuleEdits edits) {
  private interface Test {
    boolean passes(ModuleVersion candidate, Path code);
  }

  void apply(Change.Mend mend) throws IOException {
    String name = mend.dependency();
    for (Build build : Build.all(context.project(), own)) {
      Map<String, String> selected =
          name.isEmpty() ? Map.of() : stage.buildList(build.files(), go.cache()).selected();
      if (!name.isEmpty() && !selected.containsKey(name)) {
        continue;
      }
      ModuleVersion module = new ModuleVersion(name, selected.getOrDefault(name, ""));
      switch (mend.remedy()) {
        case TIDY -> build.files().member(mend.path()).ifPresent(this::tidy);
        case RAISE_IMPORTER -> raiseImporter(module, mend.path(), selected);
        case PROVIDE -> provide(module, mend.path());
        case RAISE_PAST_SPLIT -> raisePastSplit(build, module, mend.path());
        case MATCH_SIBLINGS -> matchSiblings(build, module);
        case DOWNLOAD, COPY_FILES -> {
          // They change no version, so the planner does them last.
        }
      }
    }
  }

  private void tidy(ModFile member) {
    tidiness.insist(member);
    unsettle(member);
    context.plan().outcome("Tidy " + own.display(member));
  }

  /**
   * Siblings that are released together are only tested together, so the matching release is first.
   */
  private void raiseImporter(ModuleVersion importer, String path, Map<String, String> selected)
      throws IOException {
    String name = ImportPaths.longestPrefix(path, selected.keySet()).orElse(importer.path());
    ModuleVersion provider = new ModuleVersion(name, selected.getOrDefault(name, ""));
    Path provided = code(provider);
    Test fits =
        (candidate, code) ->
            asks(candidate, name)
                    .filter(version -> Versions.compare(version, provider.version()) >= 0)
                    .isPresent()
                || GoFiles.folders(code, dir -> Files.exists(dir.resolve(ModFile.GO_MOD))).stream()
                    .flatMap(dir -> GoFiles.in(dir).stream())
                    .filter(file -> !file.toString().endsWith("_test.go"))
                    .flatMap(file -> GoFiles.built(file).imports().stream())
                    .filter(
                        imported ->
                            ImportPaths.longestPrefix(imported, selected.keySet())
                                .equals(Optional.of(name)))
                    .allMatch(imported -> has(provided, name, imported));
    List<String> newer = newer(importer);
    boolean inStep =
        asks(importer, name).equals(Optional.of(importer.version()))
            && newer.contains(provider.version());
    String version =
        lowest(importer, inStep ? List.of(provider.version()) : List.of(), fits).orElse("");
    if (version.isEmpty()) {
      version =
          lowest(importer, newer, fits)
              .orElseThrow(
                  () ->
                      new ChangeException(
                          "No newer release of "
                              + importer.path()
                              + " does without "
                              + path
                              + "."
                              + asks(importer, name)
                                  .map(old -> " To go back: vendorscope use " + name + "@" + old)
                                  .orElse("")));
    }
    use(importer.path(), version);
  }

  private void provide(ModuleVersion module, String path) throws IOException {
    Optional<String> version =
        lowest(module, newer(module), (candidate, code) -> has(code, module.path(), path));
    if (version.isPresent()) {
      use(module.path(), version.get());
    } else {
      edits.add(new Change.Add(path, "", ""));
    }
  }

  private void raisePastSplit(Build build, ModuleVersion outer, String path) throws IOException {
    if (!has(code(outer), outer.path(), path)) {
      return;
    }
    ModuleVersion target =
        new ModuleVersion(
            outer.path(),
            lowest(outer, newer(outer), (candidate, code) -> !has(code, outer.path(), path))
                .orElseThrow(
                    () ->
                        new ChangeException(
                            "Every newer version of "
                                + outer.path()
                                + " still has "
                                + path
                                + ".")));
    List<ModFile> members = new ArrayList<>();
    for (ModFile member : build.files().members()) {
      if (go.buildList(stage, Workspace.alone(member)).selected().containsKey(outer.path())) {
        members.add(member);
      }
    }
    goal.want(build.files(), target.path(), target.version());
    if (survivesTidy(build, members, target)) {
      members.forEach(member -> stage.put(ModEdits.require(stage.now(member), target)));
    } else {
      stage.put(
          ModEdits.pin(
              stage.now(build.files().top()),
              target.path(),
              target.version(),
              "older versions also have " + path));
      edits.replaced.add(target.path());
      context
          .plan()
          .outcome(
              "Pin "
                  + target.path()
                  + " at "
                  + target.version()
                  + " (was "
                  + outer.version()
                  + ")");
      stage.note(
          "That is a replace in "
              + own.display(build.files().top())
              + ", because go mod tidy would drop a requirement on "
              + target.path()
              + ".");
    }
    members.forEach(this::unsettle);
  }

  private boolean survivesTidy(Build build, List<ModFile> members, ModuleVersion target)
      throws IOException {
    Stage trial = stage.copy();
    for (ModFile member : members) {
      trial.put(ModEdits.require(trial.now(member), target));
      try {
        trial.put(go.alone(trial, member, List.of("mod", "tidy", "-e")).spliced());
      } catch (GoException e) {
        if (tidiness.inconclusive(e)) {
          throw e;
        }
      }
    }
    return Versions.compare(
            trial
                .buildList(build.files(), go.cache())
                .selected()
                .getOrDefault(target.path(), target.version()),
            target.version())
        >= 0;
  }

  /**
   * The matching release has the module's own number, or as in Kubernetes that with 0 as its major.
   */
  private void matchSiblings(Build build, ModuleVersion module) throws IOException {
    List<String> wanted =
        Stream.of(module.version(), module.version().replaceFirst("^v\\d+", "v0"))
            .distinct()
            .toList();
    List<ModuleVersion> siblings = Placeholders.of(module, go.cache(), stage.now(build.files()));
    Map<String, String> matched = new TreeMap<>();
    for (String version : wanted) {
      List<String> queries =
          siblings.stream()
              .filter(sibling -> !matched.containsKey(sibling.path()))
              .map(sibling -> sibling.path() + "@" + version)
              .toList();
      for (Map.Entry<String, ModuleVersions.Answer> answer :
          (queries.isEmpty()
                  ? Map.<String, ModuleVersions.Answer>of()
                  : go.upstream().answers(queries))
              .entrySet()) {
        GoException failure = answer.getValue().failure();
        if (failure == null) {
          matched.put(answer.getKey(), answer.getValue().version());
        } else if (failure.kind() == ChangeException.Kind.UNAVAILABLE) {
          throw failure;
        }
      }
    }
    List<String> unmatched =
        siblings.stream()
            .map(ModuleVersion::path)
            .filter(path -> !matched.containsKey(path))
            .toList();
    if (matched.isEmpty() && !unmatched.isEmpty()) {
      throw new ChangeException(
          Words.some(unmatched)
              + " has no release "
              + String.join(" or ", wanted)
              + " to match "
              + module
              + ". Choose one, and add a replace line for it.");
    }
    matched.forEach(
        (path, version) -> {
          stage.put(
              ModEdits.pin(
                  stage.now(build.files().top()),
                  path,
                  version,
                  "matches " + module + ", which requires v0.0.0"));
          edits.replaced.add(path);
          context.plan().outcome("Pin " + path + " at " + version);
        });
    if (!unmatched.isEmpty()) {
      stage.note(Words.some(unmatched) + " has no matching release, and stays at v0.0.0.");
    }
    stage.note("These pins have to move whenever " + module.path() + " does.");
    build.files().members().forEach(this::unsettle);
  }

  private void use(String name, String version) {
    Optional<Change.Use> earlier =
        edits.uses.stream().filter(use -> use.dependency().equals(name)).findFirst();
    earlier.ifPresent(edits.uses::remove);
    edits.use(
        new Change.Use(
            name, Versions.max(version, earlier.map(Change.Use::version).orElse(version))));
  }

  private void unsettle(ModFile member) {
    goal.unsettled.add(member.dir());
    edits.unsettles = true;
  }

  /**
   * The releases above a version, the lowest first; for a module that has none, its newest commit.
   */
  private List<String> newer(ModuleVersion module) throws IOException {
    context.progress().report("Looking up " + module.path());
    List<String> all = new ArrayList<>(go.upstream().versions(module.path(), false));
    all.removeIf(
        version ->
            Versions.prerelease(version)
                || version.endsWith("+incompatible") != module.version().endsWith("+incompatible"));
    if (all.isEmpty()) {
      all.add(go.upstream().resolve(module.path(), "latest").version());
    }
    return all.stream()
        .filter(version -> Versions.compare(version, module.version()) > 0)
        .sorted(Versions::compare)
        .toList();
  }

  /** Bisects, on the assumption that what one version passes, the later ones pass too. */
  private Optional<String> lowest(ModuleVersion module, List<String> versions, Test test)
      throws IOException {
    int failing = -1;
    int passing = versions.size();
    while (passing - failing > 1) {
      int middle = (failing + passing) / 2;
      ModuleVersion candidate = new ModuleVersion(module.path(), versions.get(middle));
      context.progress().report("Trying " + candidate);
      if (test.passes(candidate, code(candidate))) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return versions.stream().skip(passing).findFirst();
  }

  private Path code(ModuleVersion module) throws IOException {
    if (go.cache().code(module).isEmpty()) {
      go.upstream().download(module);
    }
    return go.cache()
        .code(module)
        .orElseThrow(() -> new ChangeException(module + " did not arrive in the module cache."));
  }

  private Optional<String> asks(ModuleVersion module, String other) {
    return go.cache().requires(module).stream()
        .filter(line -> line.path().equals(other))
        .map(ModuleVersion::version)
        .findFirst();
  }

  private static boolean has(Path code, String module, String path) {
    return !GoFiles.in(code.resolve(ImportPaths.below(path, module))).isEmpty();
  }
}
