package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.Typed;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;
import vendorscope.internal.tool.modules.Workspace;

/**
 * The step that makes use, add and remove. They are one step because {@code go get} has to resolve
 * them together.
 */
record ModuleMoves(Workbench bench, Queries queries) implements Step {

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    SortedEdits edits = request.edits();
    Getter getter = new Getter(bench);
    Draft draft = Draft.on(stage);
    for (Change.Use use : edits.uses()) {
      draft = use(draft, getter, use, edits.uses().size() > 1 || request.searches());
    }
    for (Change.Add add : edits.additions()) {
      if (!add.version().isEmpty() && listed(add.dependency())) {
        draft = use(draft, getter, new Change.Use(add.dependency(), add.version()), false);
      } else {
        add(getter, add);
      }
    }
    for (Change.Remove remove : edits.removals()) {
      draft =
          draft.plus(new ModuleRemoval(bench, getter).remove(draft.stage(), remove.dependency()));
    }
    Map<Path, Set<String>> lines = getter.wantedLines();
    // A line that is added by itself can be taken out again without a trace.
    draft = draft.plus(getter.carryOut(draft.stage(), !edits.additions().isEmpty()));
    return withNewLines(draft, lines, edits.additions());
  }

  /**
   * {@code together} says whether other versions are asked for too, which may need a higher line
   * for a module in a folder.
   */
  private Draft use(Draft start, Getter getter, Change.Use use, boolean together)
      throws IOException {
    String name = use.dependency();
    if (use.ofGo()) {
      return start.plus(moveGo(getter, name, use.version()));
    }
    Draft draft = start;
    for (Build build : bench.using(name)) {
      Optional<Workspace.Replacement> replaced =
          draft.stage().now(build.files()).replacement(new ModuleVersion(name, ""));
      if (replaced.isEmpty()) {
        String version = queries.resolve(build, name, use.version());
        requireUnpinned(draft.stage().now(build.files()), new ModuleVersion(name, version));
        getter.set(draft.stage(), build, new ModuleVersion(name, version));
        draft = draft.plus(Goal.using(build.files(), name, version));
      } else if (together && !replaced.get().to().versioned() && Versions.semantic(use.version())) {
        for (ModFile member : build.requiring(name)) {
          draft = draft.require(member, new ModuleVersion(name, Queries.checked(use.version())));
        }
      } else {
        throw isReplaced(use, replaced.get());
      }
    }
    return draft;
  }

  private ChangeException isReplaced(Change.Use use, Workspace.Replacement line) {
    String name = use.dependency();
    return line.replace().pin()
        ? isPinned(use, line.file())
        : new ChangeException(
            name
                + " is replaced in "
                + bench.own().display(line.file())
                + ", so another version would have no effect.");
  }

  /** Going back to the version that a comment names is no move of the pin. */
  private void requireUnpinned(Workspace files, ModuleVersion wanted) {
    for (PinComment.Placed each : PinComment.allIn(files)) {
      if (each.path().equals(wanted.path()) && !each.pin().holds(wanted.version())) {
        throw isPinned(new Change.Use(wanted.path(), wanted.version()), each.file());
      }
    }
  }

  private ChangeException isPinned(Change.Use use, ModFile pinning) {
    String name = use.dependency();
    String file = bench.own().display(pinning);
    Advice.Step move =
        Typed.single(use.version())
            ? new Change.Pin(name, use.version(), null)
            : Action.ChooseVersion.toPin(name);
    return new ChangeException(
        name + " is pinned in " + file + ". Move the pin, or unpin it first.",
        new Advice("To move the pin", move, bench.adviceFlags()),
        new Advice("To lift it and move", new Change.Unpin(name, use), bench.adviceFlags()));
  }

  /**
   * The go line cannot be lower than that of a module taken by folder, so those are lowered with
   * it.
   */
  private Goal moveGo(Getter getter, String line, String version) {
    boolean language = line.equals("go");
    String query = language ? version.replaceFirst("^(go|v)", "") : version;
    Goal goal = Goal.EMPTY;
    for (Workspace build : bench.builds().stream().map(Build::files).toList()) {
      if (language && query.matches("\\d+\\.\\d+[.a-z]+\\d+")) {
        goal = goal.plus(Goal.using(build, line, query));
      }
      for (ModFile module : bench.own().within(build)) {
        boolean higher =
            language && Versions.goRelease(query) && Versions.compareGo(module.go(), query) > 0;
        if (higher || build.member(module.module()).isPresent()) {
          getter.get(module, line, query);
        }
      }
    }
    return goal;
  }

  private boolean listed(String path) {
    return bench
        .project()
        .dependency(path)
        .filter(known -> known.constraint() != null || known.version() != null)
        .isPresent();
  }

  private void add(Getter getter, Change.Add add) {
    String path = add.dependency();
    List<Build> concerned = bench.builds().stream().filter(build -> build.needs(path)).toList();
    if (concerned.isEmpty()) {
      concerned =
          bench.builds().stream()
              .filter(build -> build.files().root().equals(bench.project().root()))
              .toList();
    }
    if (concerned.isEmpty()) {
      throw new ChangeException(
          "No module imports " + path + " yet. Add it from the folder of the one that will.");
    }
    String query = add.version().isEmpty() ? "upgrade" : Queries.checked(add.version());
    for (Build build : concerned) {
      List<ModFile> importing = build.needing(path);
      for (ModFile member : importing.isEmpty() ? build.holders(path) : importing) {
        getter.get(member, path, query);
      }
    }
  }

  /**
   * Finds the module that each new line is for, as what is added may be a package, and whether
   * anything imports it.
   */
  private Draft withNewLines(Draft start, Map<Path, Set<String>> lines, List<Change.Add> additions)
      throws IOException {
    Set<String> unplaced = SortedEdits.names(additions);
    Set<String> versioned =
        SortedEdits.names(additions.stream().filter(add -> !add.version().isEmpty()).toList());
    Draft draft = start;
    for (Map.Entry<Path, Set<String>> each : lines.entrySet()) {
      ModFile module = bench.own().in(each.getKey()).orElseThrow();
      Map<String, String> required = new HashMap<>();
      start
          .stage()
          .now(module)
          .requires()
          .forEach(line -> required.putIfAbsent(line.module().path(), line.module().version()));
      for (String path : each.getValue()) {
        String name = ImportPaths.longestPrefix(path, required.keySet()).orElse("");
        if (!name.isEmpty()) {
          unplaced.remove(path);
          draft =
              withLine(
                  draft,
                  module,
                  new ModuleVersion(name, required.getOrDefault(name, "")),
                  versioned.contains(path));
        }
      }
    }
    return draft.plus(Goal.naming(unplaced));
  }

  /** {@code chosen} says whether the user chose the line's version. */
  private Draft withLine(Draft start, ModFile module, ModuleVersion line, boolean chosen)
      throws IOException {
    String name = line.path();
    Workspace build = bench.own().buildOf(module);
    Draft draft = start.plus(Goal.naming(Set.of(name)));
    if (chosen && !draft.goal().of(build).containsKey(name)) {
      draft = draft.plus(Goal.using(build, name, line.version()));
    }
    if (module.require(name).isPresent()
        || !bench.chains().toModule(draft.stage(), module, name, false).isEmpty()) {
      return draft;
    }
    return draft
        .plus(Goal.settling(module, Goal.Settling.KEEP_UNUSED))
        .plus(
            Remarks.note(
                "Nothing imports "
                    + name
                    + " yet, so it is not vendored, and go mod tidy would remove it."));
  }
}
