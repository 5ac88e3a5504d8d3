package vendorscope.internal.change.modules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/** Says what a plan moves, by comparing the files that it will write with those on disk. */
final class ModuleReview {
  /** A module's version in one go.mod; "" where it has none. */
  private record Move(String path, String from, String to) {
    boolean changesLoopVariables() {
      return path.equals("go")
          && (Versions.compareGo(from, "1.22") < 0) != (Versions.compareGo(to, "1.22") < 0);
    }
  }

  private static final int NAMED_ADDITIONS = 10;

  private final SavePlan plan;
  private final OwnModules own;
  private final ModuleCache cache;
  private final Stage after;
  private final Stage before;
  private final Goal goal;

  /** Each move, with the modules that it happens in. */
  private final Map<Move, List<String>> moves =
      new TreeMap<>(
          Comparator.comparing(Move::path).thenComparing(Move::to).thenComparing(Move::from));

  ModuleReview(SavePlan plan, OwnModules own, ModuleCache cache, Stage after, Goal goal) {
    this.plan = plan;
    this.own = own;
    this.cache = cache;
    this.after = after;
    this.goal = goal;
    before = after.original();
  }

  /**
   * Fills the plan's outcomes and notes.
   *
   * @param left those of which nothing is to be said if they stay
   */
  void tell(ModuleEdits edits, Set<String> left) {
    for (ModFile module : own.writable()) {
      if (after.changed(module)) {
        compare(module);
      }
    }
    Set<String> named = new TreeSet<>(goal.named);
    edits.pinned().forEach(named::remove);
    for (String path : named) {
      if (!left.contains(path)
          && moves.keySet().stream().noneMatch(move -> move.path().equals(path))) {
        keep(path);
      }
    }
    List<String> following = new ArrayList<>();
    moves.forEach(
        (move, modules) -> {
          boolean ofGo = Change.Use.ofGo(move.path());
          if (named.contains(move.path()) || (edits.updateAll && !ofGo)) {
            plan.outcome(outcome(move) + where(modules));
          } else if (ofGo) {
            plan.note(
                move.path().equals("go") ? Note.Kind.GO_LINE : Note.Kind.OTHER,
                "The "
                    + move.path()
                    + " line "
                    + (move.to().isEmpty()
                        ? "is removed, as with go get"
                        : move.from().isEmpty()
                            ? "is set to " + move.to()
                            : (move.path().equals("go") ? "rises" : "moves")
                                + " from "
                                + move.from()
                                + " to "
                                + move.to())
                    + where(modules)
                    + "."
                    + (move.path().equals("go") ? forcing(move.to()) : ""));
          } else if (edits.pinned().contains(move.path())
              && !move.from().isEmpty()
              && !move.to().isEmpty()) {
            if (!staysAtPin(move)) {
              plan.note(
                  "The require line of "
                      + move.path()
                      + " moves from "
                      + move.from()
                      + " to "
                      + move.to()
                      + where(modules)
                      + ".");
            }
          } else {
            following.add(describe(move) + where(modules));
          }
        });
    if (moves.keySet().stream().anyMatch(Move::changesLoopVariables)) {
      plan.note(
          "That crosses Go 1.22, so loop variables change: from 1.22 on, each iteration of a for"
              + " loop has its own. Code that keeps one in a closure or takes its address may"
              + " behave differently.");
    }
    list("Other modules change too:", following);
    for (Workspace workspace : own.workspaces()) {
      ModFile work = after.now(workspace.top());
      if (!work.go().equals(workspace.top().go())) {
        plan.note(
            Note.Kind.GO_LINE,
            "The go line of "
                + own.display(work)
                + " rises from "
                + workspace.top().go()
                + " to "
                + work.go()
                + (work.toolchain().equals(workspace.top().toolchain())
                    ? "."
                    : ", and its toolchain line is removed."));
      }
    }
    Set<Move> inGraph = new LinkedHashSet<>();
    for (Build build : Build.all(plan.project(), own)) {
      if (own.within(build.files()).stream().anyMatch(after::changed)
          || after.changed(build.files().top())) {
        compareGraphs(build, edits, inGraph);
      }
    }
    tellOfGraph(inGraph);
  }

  /** The modules whose new versions need a go line, in a sentence; or "". */
  private String forcing(String line) {
    List<String> modules =
        Build.all(plan.project(), own).stream()
            .flatMap(
                build -> {
                  Workspace files = after.now(build.files());
                  return after.buildList(files, cache).selected().entrySet().stream()
                      .map(each -> new ModuleVersion(each.getKey(), each.getValue()))
                      .map(files::replaced);
                })
            .filter(module -> module.versioned() && cache.goLine(module).equals(line))
            .map(ModuleVersion::toString)
            .distinct()
            .toList();
    return modules.isEmpty()
        ? ""
        : " " + Words.some(modules) + (modules.size() == 1 ? " needs" : " need") + " it.";
  }

  private void compare(ModFile module) {
    Map<String, String> old = versions(before, module);
    Map<String, String> now = versions(after, module);
    Set<String> paths = new TreeSet<>(old.keySet());
    paths.addAll(now.keySet());
    for (String path : paths) {
      Move move = new Move(path, old.getOrDefault(path, ""), now.getOrDefault(path, ""));
      if (!move.from().equals(move.to())) {
        moves.computeIfAbsent(move, key -> new ArrayList<>()).add(own.name(module));
      }
    }
  }

  /**
   * What a module requires, and before Go 1.17 what else it takes code from. The go and toolchain
   * lines count as modules, as for go get.
   */
  private Map<String, String> versions(Stage stage, ModFile module) {
    ModFile file = stage.now(module);
    Map<String, String> all = new HashMap<>(Map.of("go", file.go(), "toolchain", file.toolchain()));
    if (!file.goAtLeast("1.17")) {
      GoSum sums = new GoSum(stage.sums(module));
      stage
          .buildList(Workspace.alone(module), cache)
          .selected()
          .forEach(
              (path, version) -> {
                if (sums.hasCode(new ModuleVersion(path, version))) {
                  all.put(path, version);
                }
              });
    }
    file.requires()
        .forEach(line -> all.merge(line.module().path(), line.module().version(), Versions::max));
    return all;
  }

  private void keep(String path) {
    if (Change.Use.ofGo(path)) {
      plan.outcome("Keep the " + path + " line");
      return;
    }
    Optional<Dependency> dependency = plan.project().dependency(path);
    if (dependency.filter(Dependency::pinned).isEmpty()) {
      plan.outcome(
          "Keep "
              + path
              + dependency.map(Dependency::version).map(version -> " at " + version).orElse(""));
    }
  }

  private static String outcome(Move move) {
    String what = Change.Use.ofGo(move.path()) ? "the " + move.path() + " line" : move.path();
    return move.from().isEmpty()
        ? "Add " + what + " at " + move.to()
        : move.to().isEmpty()
            ? "Remove " + what
            : "Move " + what + " from " + move.from() + " to " + move.to();
  }

  private static String describe(Move move) {
    return move.path()
        + (move.from().isEmpty()
            ? " is added at " + move.to()
            : move.to().isEmpty()
                ? " is dropped"
                : " moves from " + move.from() + " to " + move.to());
  }

  /**
   * One new version can bring a hundred go.mod files that nothing is built from, so many additions
   * are only counted.
   */
  private void tellOfGraph(Set<Move> inGraph) {
    long added = inGraph.stream().filter(move -> move.from().isEmpty()).count();
    List<String> parts =
        new ArrayList<>(
            inGraph.stream()
                .filter(move -> added <= NAMED_ADDITIONS || !move.from().isEmpty())
                .map(ModuleReview::describe)
                .toList());
    if (added > NAMED_ADDITIONS) {
      parts.add(added + " modules are added");
    }
    if (!parts.isEmpty()) {
      plan.note(
          Note.Kind.KNOCK_ON,
          "Modules that are not listed in go.mod change too: " + String.join(", ", parts) + ".");
    }
  }

  /** Whether a line only catches up with the pin that is being taken out. */
  private boolean staysAtPin(Move move) {
    return move.to()
            .equals(plan.project().dependency(move.path()).map(Dependency::version).orElse(""))
        && own.writable().stream()
            .filter(after::asksAnew)
            .allMatch(
                module ->
                    own.opened().stream()
                        .anyMatch(build -> build.member(module.module()).isPresent()));
  }

  private String where(List<String> modules) {
    boolean obvious =
        !plan.project().modules().several()
            && own.writable().stream()
                .filter(after::changed)
                .allMatch(module -> module.dir().equals(plan.project().root()));
    return obvious
        ? ""
        : modules.size() > 3
            ? " in " + modules.size() + " modules"
            : " in " + String.join(", ", modules);
  }

  private void list(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      plan.note(
          Note.Kind.KNOCK_ON,
          lines.size() == 1
              ? heading + " " + lines.get(0) + "."
              : heading + "\n  " + String.join("\n  ", lines));
    }
  }

  /**
   * Tells how pins and requirements now stand to each other, and collects the moves that no go.mod
   * shows.
   */
  private void compareGraphs(Build build, ModuleEdits edits, Set<Move> inGraph) {
    Workspace files = after.now(build.files());
    BuildList old = before.buildList(build.files(), cache);
    BuildList now = after.buildList(files, cache);
    now.selected()
        .forEach(
            (path, version) -> {
              String was = old.selected().getOrDefault(path, "");
              Optional<Dependency> dependency = build.project().dependency(path);
              Optional<ModuleVersion> pin =
                  files
                      .replacement(new ModuleVersion(path, ""))
                      .filter(found -> found.replace().pin())
                      .map(Workspace.Replacement::to);
              if (pin.isPresent() && edits.pinned().contains(path)) {
                List<String> asking = asking(now, pin.get());
                if (!asking.isEmpty()) {
                  plan.note(
                      path
                          + " is pinned below the version that others require: "
                          + Words.some(asking)
                          + ". Only a build shows whether that works.");
                }
              } else if (pin.isPresent()) {
                if (!version.equals(was) && Versions.compare(version, pin.get().version()) > 0) {
                  plan.note(
                      path
                          + " stays pinned at "
                          + pin.get().version()
                          + ", though "
                          + version
                          + " is now required. Only a build shows whether that works.");
                }
              } else if (dependency.filter(Dependency::pinned).isPresent()) {
                ModuleVersion held =
                    new ModuleVersion(path, Objects.toString(dependency.get().version(), version));
                List<String> asking = asking(now, held);
                if (Versions.compare(version, held.version()) > 0) {
                  plan.note(
                      "Without its pin "
                          + path
                          + " moves from "
                          + held.version()
                          + " to "
                          + version
                          + (asking.isEmpty() ? "." : ", because " + Words.some(asking) + "."));
                }
              } else if (!version.equals(was)
                  && old.complete()
                  && moves.keySet().stream()
                      .noneMatch(move -> move.path().equals(path) && move.to().equals(version))) {
                inGraph.add(new Move(path, was, version));
              }
            });
  }

  private static List<String> asking(BuildList list, ModuleVersion module) {
    return list.askingForMore(module).entrySet().stream()
        .map(need -> need.getKey() + " requires " + need.getValue())
        .toList();
  }
}
