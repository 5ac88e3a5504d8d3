package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Placeholders;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * The step that makes the fixes which edit the module files themselves, and that syncs those with
 * the imports.
 */
record FileMends(Workbench bench) implements Step {

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    Draft draft = Draft.on(stage);
    for (Change.Mend mend : request.edits().mends()) {
      for (Build build : bench.builds()) {
        draft = mend(draft, build, mend);
      }
    }
    if (!request.edits().relocks().isEmpty()) {
      draft =
          draft
              .plus(Goal.settling(bench.members()))
              .plus(Remarks.outcome("Sync go.mod and go.sum with the imports"));
    }
    return draft;
  }

  private Draft mend(Draft draft, Build build, Change.Mend mend) throws IOException {
    String name = mend.dependency();
    String version = name.isEmpty() ? "" : bench.selected(draft.stage(), build.files()).get(name);
    if (version == null) {
      return draft;
    }
    ModuleVersion module = new ModuleVersion(name, version);
    return switch (mend.remedy()) {
      case TIDY -> new TidyMend(bench, build).tidy(draft, mend.path());
      case RAISE_PAST_SPLIT -> raisePastSplit(draft, build, module, mend.path());
      case COPY_REPLACE -> copyReplace(draft, build, name, mend.path());
      case MATCH_SIBLINGS -> matchSiblings(draft, build, module);
      // The others are in the request as ordinary edits by now, or are the work of another step.
      default -> draft;
    };
  }

  private Draft copyReplace(Draft draft, Build build, String name, String from) {
    ModuleVersion source =
        new ModuleVersion(
            from, bench.selected(draft.stage(), build.files()).getOrDefault(from, ""));
    ModuleVersion fork = bench.cache().replacementIn(source, name).orElse(null);
    if (fork == null) {
      return draft;
    }
    return draft
        .edit(
            build.files().top(), now -> ModEdits.replacing(now, new ModuleVersion(name, ""), fork))
        .plus(Goal.settling(build.files().members()))
        .plus(Remarks.outcome("Replace " + name + " with " + fork + ", as " + from + " does"))
        .plus(Remarks.note("That replace has to follow whenever " + from + " changes its own."));
  }

  private Draft raisePastSplit(Draft start, Build build, ModuleVersion outer, String path)
      throws IOException {
    String name = outer.path();
    if (!LostPackages.hasPackage(bench.code(outer), name, path)) {
      return start;
    }
    String version =
        new LowestRelease(bench)
            .above(outer, (candidate, code) -> !LostPackages.hasPackage(code, name, path))
            .orElseThrow(
                () ->
                    new ChangeException(
                        "Every newer version of " + name + " still has " + path + "."));
    ModuleVersion target = new ModuleVersion(name, version);
    List<ModFile> members = new ArrayList<>();
    for (ModFile member : build.files().members()) {
      if (bench
          .go()
          .buildList(start.stage(), Workspace.alone(member))
          .selected()
          .containsKey(name)) {
        members.add(member);
      }
    }
    Draft draft = start.plus(Goal.using(build.files(), name, version)).plus(Goal.settling(members));
    if (survivesTidy(start.stage(), build, members, target)) {
      for (ModFile member : members) {
        draft = draft.require(member, target);
      }
      return draft;
    }
    return pinned(draft, build, target, "older versions also have " + path)
        .plus(Remarks.outcome("Pin " + name + " at " + version + " (was " + outer.version() + ")"))
        .plus(
            Remarks.note(
                "That is a replace in "
                    + bench.own().display(build.files().top())
                    + ", because go mod tidy would drop a requirement on "
                    + name
                    + "."));
  }

  private boolean survivesTidy(
      Stage stage, Build build, List<ModFile> members, ModuleVersion target) throws IOException {
    Stage trial = stage;
    for (ModFile member : members) {
      trial = trial.with(ModEdits.require(trial.now(member), target));
      try {
        trial = trial.with(bench.go().alone(trial, member, StagedGo.TIDY_ANYWAY).spliced());
      } catch (GoException e) {
        if (bench.tidiness().inconclusive(e)) {
          throw e;
        }
      }
    }
    String selected =
        bench.selected(trial, build.files()).getOrDefault(target.path(), target.version());
    return Versions.compare(selected, target.version()) >= 0;
  }

  /**
   * The matching release has the module's own number, or as in Kubernetes that with 0 as its major.
   */
  private Draft matchSiblings(Draft start, Build build, ModuleVersion module) throws IOException {
    List<String> wanted =
        Stream.of(module.version(), module.version().replaceFirst("^v\\d+", "v0"))
            .distinct()
            .toList();
    List<String> unmatched = new ArrayList<>();
    Placeholders.of(module, bench.cache(), start.stage().now(build.files()))
        .forEach(sibling -> unmatched.add(sibling.path()));
    Map<String, String> matched = new TreeMap<>();
    for (String version : wanted) {
      matched.putAll(releasedAt(unmatched, version));
      unmatched.removeAll(matched.keySet());
    }
    if (matched.isEmpty() && !unmatched.isEmpty()) {
      throw new ChangeException(
          Words.some(unmatched)
              + " has no release "
              + String.join(" or ", wanted)
              + " to match "
              + module
              + ". Choose one, and add a replace line for it.");
    }
    Draft draft = start.plus(Goal.settling(build.files().members()));
    for (Map.Entry<String, String> each : matched.entrySet()) {
      draft =
          pinned(
                  draft,
                  build,
                  new ModuleVersion(each.getKey(), each.getValue()),
                  "matches " + module + ", which requires v0.0.0")
              .plus(Remarks.outcome("Pin " + each.getKey() + " at " + each.getValue()));
    }
    if (!unmatched.isEmpty()) {
      draft =
          draft.plus(
              Remarks.note(
                  Words.some(unmatched) + " has no matching release, and stays at v0.0.0."));
    }
    return draft.plus(Remarks.note("These pins have to move whenever " + module.path() + " does."));
  }

  /** Those of some modules that have a version, with go's name for it. */
  private Map<String, String> releasedAt(List<String> paths, String version) throws IOException {
    Map<String, String> found = new HashMap<>();
    if (paths.isEmpty()) {
      return found;
    }
    List<String> queries = paths.stream().map(path -> path + "@" + version).toList();
    for (Map.Entry<String, ModuleVersions.Answer> answer :
        bench.go().upstream().answers(queries).entrySet()) {
      GoException failure = answer.getValue().failure();
      if (failure == null) {
        found.put(answer.getKey(), answer.getValue().version());
      } else if (failure.kind() == ChangeException.Kind.UNAVAILABLE) {
        throw failure;
      }
    }
    return found;
  }

  private static Draft pinned(Draft draft, Build build, ModuleVersion module, String reason) {
    return draft
        .edit(
            build.files().top(), now -> ModEdits.pin(now, module.path(), module.version(), reason))
        .plus(Goal.pinning(module.path()));
  }
}
