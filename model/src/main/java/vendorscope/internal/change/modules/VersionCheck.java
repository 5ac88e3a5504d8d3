package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.CommandLines;

/**
 * Refuses a plan in which go selects other versions than the goal's, and says who asks for those.
 *
 * @param asked the files before go settled them
 */
record VersionCheck(Workbench bench, Goal goal, Stage asked, Stage stage) {

  void checkSelection(Workspace build, Loaded loaded) throws IOException {
    Map<String, String> wanted = goal.of(build);
    String goLine = wanted.remove("go");
    Workspace now = stage.now(build);
    for (ModFile member : now.members()) {
      if (goLine != null && !goLine.equals(member.go())) {
        throw new ChangeException(
            "The go line of "
                + bench.own().display(member)
                + " cannot be "
                + goLine
                + ": a module that it imports needs Go "
                + member.go()
                + ". Downgrade that module too, or use go@"
                + member.go()
                + ".");
      }
    }
    Map<String, String> selected =
        loaded.versions().keySet().containsAll(wanted.keySet())
            ? loaded.versions()
            : selected(build, wanted.keySet());
    for (Map.Entry<String, String> each : wanted.entrySet()) {
      String name = each.getKey();
      String version = each.getValue();
      boolean needed =
          loaded.modules().containsValue(name)
              || now.members().stream().anyMatch(member -> member.require(name).isPresent());
      if (version.equals(Goal.NONE)) {
        if (needed) {
          throw notRemoved(name);
        }
        continue;
      }
      String found = selected.getOrDefault(name, "");
      String used =
          now.replacement(new ModuleVersion(name, found))
              .filter(line -> line.replace().pin())
              .map(line -> line.to().version())
              .orElse(found);
      // Another change may have left nothing that needs it.
      boolean gone = !needed && (found.isEmpty() || Versions.compare(found, version) < 0);
      if (!used.equals(version) && !gone) {
        throw new LostPackages(bench)
            .refusal(asked, build, name::equals)
            .orElseGet(() -> notSelected(build, new ModuleVersion(name, version), found));
      }
    }
  }

  /** A requirement on one of the repository's own modules moves only if the user has named that. */
  void checkOwnRequirements(ModFile module) {
    Set<String> paths = bench.own().byPath().keySet();
    Workspace alone = Workspace.alone(module);
    for (ModFile.Require line : stage.now(module).requires()) {
      ModuleVersion now = line.module();
      ModuleVersion old = module.require(now.path()).map(ModFile.Require::module).orElse(now);
      // A line that was behind already has to move with any change.
      if (paths.contains(now.path())
          && !goal.named().contains(now.path())
          && !old.equals(now)
          && !now.version().equals(bench.selected(bench.disk(), alone).get(now.path()))) {
        List<String> asking = asking(alone, old);
        throw new ChangeException(
            "This would move the requirement of "
                + bench.own().display(module)
                + " on the repository's own "
                + now.path()
                + " from "
                + old.version()
                + " to "
                + now.version()
                + (asking.isEmpty() ? "" : ", because " + Words.some(asking))
                + ".",
            agreeing(module, now));
      }
    }
  }

  private List<Advice> agreeing(ModFile module, ModuleVersion moved) {
    Workspace build = bench.own().buildOf(module);
    List<Change> all = new ArrayList<>();
    for (Map.Entry<String, String> each : goal.of(build).entrySet()) {
      if (each.getValue().equals(Goal.NONE) || goal.pinned().contains(each.getKey())) {
        return List.of();
      }
      all.add(new Change.Use(each.getKey(), each.getValue()));
    }
    if (all.isEmpty()) {
      return List.of();
    }
    all.add(new Change.Use(moved.path(), moved.version()));
    return List.of(new Advice("To agree", new Action.Together(all), bench.adviceFlags()));
  }

  private Map<String, String> selected(Workspace build, Set<String> names) throws IOException {
    Map<String, String> selected = new HashMap<>();
    for (List<String> some : CommandLines.of(names)) {
      List<String> command =
          new ArrayList<>(
              List.of("list", "-mod=readonly", "-m", "-e", "-f", "{{.Path}} {{.Version}}"));
      command.addAll(some);
      bench
          .go()
          .in(stage, build, command)
          .out()
          .lines()
          .map(line -> line.split(" ", -1))
          .forEach(words -> selected.put(words[0], words[1]));
    }
    return selected;
  }

  private ChangeException notRemoved(String name) {
    String importer = goal.importers().get(name);
    return new ChangeException(
        name
            + " cannot be removed: "
            + (importer != null
                ? "it is imported by " + importer + "."
                : "go mod tidy puts it back, for the tests of a dependency. See: go mod why -m "
                    + name));
  }

  private ChangeException notSelected(Workspace build, ModuleVersion wanted, String found) {
    List<String> asking = asking(build, wanted);
    String where = bench.project().wholeRepository() ? " in " + bench.own().name(build.top()) : "";
    return new ChangeException(
        wanted
            + " cannot be used"
            + where
            + ": Go would select "
            + found
            + ", because "
            + (asking.isEmpty() ? "what is imported needs it" : Words.some(asking))
            + ". Use "
            + found
            + ", or downgrade the modules that require it too.",
        new Advice(
            "To override them with a pin",
            PinEdit.forcing(bench.project(), new Change.Pin(wanted.path(), wanted.version(), null)),
            bench.adviceFlags()));
  }

  /**
   * Who asks for more than a version. The repository's own modules only repeat it, so they count
   * only if they cannot be written.
   */
  List<String> asking(Workspace build, ModuleVersion module) {
    Map<String, String> all = stage.buildList(build, bench.cache()).askingForMore(module);
    Set<String> taken = new HashSet<>();
    for (ModFile each : bench.own().within(build)) {
      taken.add(each.module());
      all.putAll(stage.buildList(Workspace.alone(each), bench.cache()).askingForMore(module));
    }
    if (!taken.containsAll(all.keySet())) {
      all.keySet().removeAll(taken);
    }
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, String> each : all.entrySet()) {
      String folder =
          build
              .replacement(new ModuleVersion(each.getKey(), ""))
              .filter(line -> !line.to().versioned())
              .map(line -> " in " + line.to().path())
              .orElse("");
      lines.add(each.getKey() + folder + " requires " + each.getValue());
    }
    return lines;
  }
}
