package vendorscope.internal.change.modules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;
import vendorscope.internal.tool.modules.Workspace;

/** Says what a plan moves, by comparing the files that it will write with those on disk. */
final class ModuleReview {

  /** A module's version in one go.mod; "" where it has none. */
  record Move(String path, String from, String to) {
    boolean ofGo() {
      return Change.Use.ofGo(path);
    }

    boolean changesLoopVariables() {
      return path.equals("go")
          && (Versions.compareGo(from, "1.22") < 0) != (Versions.compareGo(to, "1.22") < 0);
    }

    String outcome() {
      String what = ofGo() ? "the " + path + " line" : path;
      return from.isEmpty()
          ? "Add " + what + " at " + to
          : to.isEmpty() ? "Remove " + what : "Move " + what + " from " + from + " to " + to;
    }

    String describe() {
      return path
          + (from.isEmpty()
              ? " is added at " + to
              : to.isEmpty() ? " is dropped" : " moves from " + from + " to " + to);
    }
  }

  private final Workbench bench;
  private final OwnModules own;
  private final Stage after;
  private final Goal goal;

  /** Each move, with the modules that it happens in. */
  private final Map<Move, List<String>> moves =
      new TreeMap<>(
          Comparator.comparing(Move::path).thenComparing(Move::to).thenComparing(Move::from));

  ModuleReview(Workbench bench, Draft finished) {
    this.bench = bench;
    own = bench.own();
    after = finished.stage();
    goal = finished.goal();
    own.writable().stream().filter(after::changed).forEach(this::compare);
  }

  /**
   * The outcomes and the notes.
   *
   * @param everything whether every move was asked for
   * @param left those of which nothing is to be said if they stay
   */
  Remarks remarks(boolean everything, Set<String> left) {
    Set<String> named = new TreeSet<>(goal.named());
    named.removeAll(goal.pinned());
    List<Remarks> all = new ArrayList<>();
    Set<String> moved = moves.keySet().stream().map(Move::path).collect(Collectors.toSet());
    named.stream()
        .filter(path -> !left.contains(path) && !moved.contains(path))
        .forEach(path -> all.add(keep(path)));
    List<String> following = new ArrayList<>();
    for (Move move : moves.keySet()) {
      if (named.contains(move.path()) || (everything && !move.ofGo())) {
        all.add(Remarks.outcome(move.outcome() + where(move)));
      } else if (move.ofGo()) {
        all.add(goLine(move));
      } else if (!goal.pinned().contains(move.path())
          || move.from().isEmpty()
          || move.to().isEmpty()) {
        following.add(move.describe() + where(move));
      } else if (!staysAtPin(move) && !commented(move.path())) {
        all.add(Remarks.note("The require line of " + move.describe() + where(move) + "."));
      }
    }
    if (moves.keySet().stream().anyMatch(Move::changesLoopVariables)) {
      all.add(
          Remarks.note(
              "That crosses Go 1.22, so loop variables change: from 1.22 on, each iteration of a"
                  + " for loop has its own. Code that keeps one in a closure or takes its address"
                  + " may behave differently."));
    }
    if (!following.isEmpty()) {
      String list =
          following.size() == 1
              ? " " + following.get(0) + "."
              : "\n  " + String.join("\n  ", following);
      all.add(Remarks.note(Note.Kind.KNOCK_ON, "Other modules change too:" + list));
    }
    own.writable().forEach(module -> all.addAll(lostPins(module)));
    own.workspaces().forEach(workspace -> all.add(goLine(workspace)));
    all.add(new GraphReview(bench, after, goal, moves.keySet()).remarks());
    return all.stream().reduce(Remarks.NONE, Remarks::plus);
  }

  /** A pin comment goes with its require line, and does not come back with it. */
  private List<Remarks> lostPins(ModFile module) {
    return PinComment.allIn(module).stream()
        .filter(
            each ->
                after.now(module).require(each.path()).isEmpty()
                    && !goal.pinned().contains(each.path()))
        .map(
            each ->
                Remarks.note(
                    own.display(module)
                        + " no longer requires "
                        + each.path()
                        + ", so its pin goes too. It was "
                        + each.pin().sentence()))
        .toList();
  }

  private Remarks goLine(Move move) {
    boolean language = move.path().equals("go");
    String what =
        move.to().isEmpty()
            ? "is removed, as with go get"
            : move.from().isEmpty()
                ? "is set to " + move.to()
                : (language ? "rises" : "moves") + " from " + move.from() + " to " + move.to();
    String text = "The " + move.path() + " line " + what + where(move) + ".";
    return language
        ? Remarks.note(Note.Kind.GO_LINE, text + forcing(move.to()))
        : Remarks.note(text);
  }

  private Remarks goLine(Workspace workspace) {
    ModFile old = workspace.top();
    ModFile work = after.now(old);
    if (work.go().equals(old.go())) {
      return Remarks.NONE;
    }
    return Remarks.note(
        Note.Kind.GO_LINE,
        "The go line of "
            + own.display(work)
            + " rises from "
            + old.go()
            + " to "
            + work.go()
            + (work.toolchain().equals(old.toolchain())
                ? "."
                : ", and its toolchain line is removed."));
  }

  /** The modules whose new versions need a go line, in a sentence; or "". */
  private String forcing(String line) {
    Set<String> modules = new LinkedHashSet<>();
    for (Build build : bench.builds()) {
      Workspace files = after.now(build.files());
      for (Map.Entry<String, String> each : bench.selected(after, files).entrySet()) {
        ModuleVersion module = files.replaced(new ModuleVersion(each.getKey(), each.getValue()));
        if (module.versioned() && bench.cache().goLine(module).equals(line)) {
          modules.add(module.toString());
        }
      }
    }
    return modules.isEmpty()
        ? ""
        : " " + Words.some(modules) + (modules.size() == 1 ? " needs" : " need") + " it.";
  }

  private void compare(ModFile module) {
    Map<String, String> old = versions(bench.disk(), module);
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

  /** The go and toolchain lines count as modules, as for go get. */
  private Map<String, String> versions(Stage stage, ModFile module) {
    Map<String, String> all = stage.versions(module, bench.cache());
    all.put("go", stage.now(module).go());
    all.put("toolchain", stage.now(module).toolchain());
    return all;
  }

  private Remarks keep(String path) {
    if (Change.Use.ofGo(path)) {
      return Remarks.outcome("Keep the " + path + " line");
    }
    Optional<Dependency> dependency = bench.project().dependency(path);
    return dependency.filter(Dependency::pinned).isPresent()
        ? Remarks.NONE
        : Remarks.outcome(
            "Keep "
                + path
                + dependency.map(Dependency::version).map(version -> " at " + version).orElse(""));
  }

  private boolean commented(String path) {
    return bench.members().stream()
        .anyMatch(member -> PinComment.of(after.now(member), path).isPresent());
  }

  /** Whether a line only catches up with the pin that is being taken out. */
  private boolean staysAtPin(Move move) {
    Set<String> open =
        own.opened().stream()
            .flatMap(build -> build.members().stream())
            .map(ModFile::module)
            .collect(Collectors.toSet());
    // If the build selected that version already, nothing else says that the line moves.
    boolean setBack =
        bench.builds().stream()
            .anyMatch(
                build ->
                    !move.to()
                        .equals(
                            bench
                                .selected(bench.disk(), build.files())
                                .getOrDefault(move.path(), move.to())));
    return setBack
        && move.to()
            .equals(bench.project().dependency(move.path()).map(Dependency::version).orElse(""))
        && own.writable().stream()
            .filter(after::asksAnew)
            .allMatch(module -> open.contains(module.module()));
  }

  private String where(Move move) {
    List<String> modules = moves.getOrDefault(move, List.of());
    boolean obvious =
        !bench.project().modules().several()
            && own.writable().stream()
                .filter(after::changed)
                .allMatch(module -> module.dir().equals(bench.project().root()));
    return obvious
        ? ""
        : modules.size() > 3
            ? " in " + modules.size() + " modules"
            : " in " + String.join(", ", modules);
  }
}
