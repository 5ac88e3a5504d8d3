package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import vendorscope.internal.change.Planner;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoCommand;

/**
 * Runs the go command in the project's folder but on scratch copies of go.mod, go.work and their
 * sums. The project stays untouched, and relative replacements still resolve.
 */
public final class ScratchModules {
  private final GoCommand go;
  private final SavePlan plan;
  private final Project project;
  private boolean mayTidy = true;

  /** A go.mod and its go.sum as the go command left them. */
  private record Settled(ModFile file, String sums) {}

  public ScratchModules(GoCommand go, Planner.Context context) {
    this.go = go;
    plan = context.plan();
    project = context.project();
  }

  /** Runs {@code go get} with some queries such as {@code path@version}. */
  ModFile get(ModFile file, List<String> queries) throws IOException {
    return adopt(
        file, run(file, Stream.concat(Stream.of("get"), queries.stream()).toList(), plan::textOf));
  }

  /**
   * Moves all that a module's packages, tests and tools need to the newest version of its major.
   */
  ModFile upgrade(ModFile file) throws IOException {
    Stream<String> targets =
        ownCodeIncomplete()
            ? file.requires().stream()
                .filter(
                    require ->
                        !require.indirect() && file.replaces(require.module().path()).isEmpty())
                .map(require -> require.module().path() + "@upgrade")
            : Stream.concat(
                Stream.of("-u", "-t", "./..."),
                file.values("tool").stream().limit(1).map(tool -> "tool"));
    return get(file, targets.toList());
  }

  /**
   * Lets go complete the edited files, and puts what it changed into the plan.
   *
   * @param keepUnused whether requirements that nothing imports have to stay
   */
  Workspace settle(Workspace before, Workspace edited, boolean keepUnused) throws IOException {
    mayTidy = !keepUnused;
    if (edited.work() == null) {
      return edited.with(settleModule(before.top(), edited.top()));
    }
    Workspace result = edited;
    for (ModFile member : edited.members()) {
      if (!member.text().equals(project.files().get(member.file()).text())) {
        result = result.with(settleAlone(before.member(member.module()).orElseThrow(), member));
      }
    }
    Path work = copyWork(result, plan::textOf);
    List<String> listing =
        new ArrayList<>(List.of("list", "-e", "-deps", "-test", overlay(result, plan::textOf)));
    result.members().forEach(member -> listing.add(member.module() + "/..."));
    go.run(project.root(), work.toString(), listing);
    Path sums = GoSum.beside(result.top());
    writeSums(sums, TextFile.read(work.resolveSibling("go.work.sum")).text());
    return result;
  }

  /**
   * A member that needs its siblings cannot be loaded alone; the workspace's sums then serve it.
   */
  private ModFile settleAlone(ModFile before, ModFile member) throws IOException {
    try {
      return settleModule(before, member);
    } catch (ChangeException e) {
      plan.note(
          project.display(member.file())
              + " cannot be loaded outside the workspace, so its go.sum is left as it is.");
      return member;
    }
  }

  /**
   * Writes what {@code go mod vendor} gives into a new scratch folder.
   *
   * @param texts the text of each go.mod and sum file
   */
  Path vendor(Workspace workspace, Function<Path, String> texts) throws IOException {
    Path out = plan.scratch().newFolder().resolve("vendor");
    List<String> arguments =
        new ArrayList<>(
            List.of(workspace.work() == null ? "mod" : "work", "vendor", "-o", out.toString()));
    if (ownCodeIncomplete()) {
      arguments.add("-e");
    }
    if (workspace.work() == null) {
      arguments.add("-modfile=" + copyModule(workspace.top(), texts));
      go.run(project.root(), arguments);
    } else {
      arguments.add(overlay(workspace, texts));
      go.run(project.root(), copyWork(workspace, texts).toString(), arguments);
    }
    return out;
  }

  /** Runs a command of {@code go mod} that only fills the module cache. */
  public void mod(String command, Workspace workspace) throws IOException {
    if (workspace.work() == null) {
      go.run(
          project.root(),
          List.of("mod", command, "-modfile=" + copyModule(workspace.top(), plan::textOf)));
    } else {
      go.run(project.root(), copyWork(workspace, plan::textOf).toString(), List.of("mod", command));
    }
  }

  /** Tidy also removes what has nothing to do with the change, unless the module was tidy. */
  private ModFile settleModule(ModFile before, ModFile edited) throws IOException {
    if (mayTidy && tidy(before)) {
      try {
        return adopt(edited, run(edited, List.of("mod", "tidy"), plan::textOf));
      } catch (
          ChangeException
              e) { // Tidy also wants what the dependencies' own tests import, which the project can
        // do without.
        Settled settled = run(edited, addWhatIsNeeded(edited), plan::textOf);
        plan.note("go.mod has what the project needs, but may not be tidy. " + e.getMessage());
        return adopt(edited, settled);
      }
    }
    return adopt(edited, run(edited, addWhatIsNeeded(edited), plan::textOf));
  }

  private boolean tidy(ModFile file) throws IOException {
    try {
      Function<Path, String> onDisk = path -> project.files().get(path).text();
      Settled settled = run(file, List.of("mod", "tidy"), onDisk);
      return ModEdits.adopt(file, settled.file()).text().equals(file.text())
          && new GoSum(settled.sums()).sameAs(new GoSum(onDisk.apply(GoSum.beside(file))));
    } catch (ChangeException e) {
      return false;
    }
  }

  /** Naming only the module's own packages makes go get upgrade nothing that it need not. */
  private List<String> addWhatIsNeeded(ModFile file) {
    if (ownCodeIncomplete()) {
      return List.of("list", "-mod=mod", "-e", "-deps", "-test", "./...");
    }
    return file.values("tool").isEmpty()
        ? List.of("get", "-t", "./...")
        : List.of("get", "-t", "./...", "tool");
  }

  /** Whether the project imports a package of its own that is absent, such as a generated one. */
  private boolean ownCodeIncomplete() {
    return project.packages().values().stream()
        .anyMatch(
            each ->
                each.origin() == Origin.MISSING
                    && ImportPaths.within(each.path(), project.name())
                    && each.copy().version() == null);
  }

  private Settled run(ModFile file, List<String> command, Function<Path, String> texts)
      throws IOException {
    Path copy = copyModule(file, texts);
    List<String> arguments = new ArrayList<>(command);
    arguments.add(command.get(0).equals("mod") ? 2 : 1, "-modfile=" + copy);
    go.run(file.dir(), arguments);
    return new Settled(
        file.withText(TextFile.read(copy).text()),
        TextFile.read(copy.resolveSibling("go.sum")).text());
  }

  private ModFile adopt(ModFile file, Settled settled) {
    ModFile result = ModEdits.adopt(file, settled.file());
    if (!result.go().equals(file.go())) {
      plan.note(
          "The go line of "
              + project.display(file.file())
              + " rises from "
              + file.go()
              + " to "
              + result.go()
              + ".");
    }
    plan.write(file.file(), result.text());
    writeSums(GoSum.beside(file), settled.sums());
    return result;
  }

  private void writeSums(Path file, String sums) {
    String old = plan.textOf(file);
    if (!new GoSum(sums).sameAs(new GoSum(old))) {
      plan.write(file, Lines.like(old, sums));
    }
  }

  private Path copyModule(ModFile file, Function<Path, String> texts) throws IOException {
    Path dir = plan.scratch().newFolder();
    // Given no go line, the go command would write its own version and so change the language.
    FileTrees.write(dir.resolve(ModFile.GO_MOD), ModEdits.withGo(file, file.go()).text());
    FileTrees.write(dir.resolve("go.sum"), texts.apply(GoSum.beside(file)));
    return dir.resolve(ModFile.GO_MOD);
  }

  private Path copyWork(Workspace workspace, Function<Path, String> texts) throws IOException {
    Path dir = plan.scratch().newFolder();
    FileTrees.write(dir.resolve(ModFile.GO_WORK), ModEdits.anchored(workspace.top()));
    FileTrees.write(dir.resolve("go.work.sum"), texts.apply(GoSum.beside(workspace.top())));
    return dir.resolve(ModFile.GO_WORK);
  }

  /** A workspace refuses -modfile, so the members' edited files are laid over the real ones. */
  private String overlay(Workspace workspace, Function<Path, String> texts) throws IOException {
    Path file = plan.scratch().newFolder().resolve("overlay.json");
    Map<String, String> replaced = new TreeMap<>();
    for (ModFile member : workspace.members()) {
      Path copy = copyModule(member, texts);
      replaced.put(member.file().toString(), copy.toString());
      replaced.put(GoSum.beside(member).toString(), copy.resolveSibling("go.sum").toString());
    }
    FileTrees.write(file, JsonText.of(Map.of("Replace", replaced)));
    return "-overlay=" + file;
  }
}
