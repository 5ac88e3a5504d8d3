package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Replace;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.GitIgnores;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Placeholders;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;

/** The step that points a module at a folder or a fork, and drops such a line. */
record ModuleReplaces(Workbench bench) implements Step {

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    Draft draft = Draft.on(stage);
    for (Replace asked : request.edits().replaces()) {
      Replace replace = new ReplaceTargets(bench).checked(asked);
      ModuleVersion to = replace.to();
      draft = to == null ? dropped(draft, replace.dependency()) : replaced(draft, replace, to);
    }
    return draft;
  }

  private Draft replaced(Draft start, Replace replace, ModuleVersion to) throws IOException {
    String name = replace.dependency();
    Optional<Path> folder = replace.folder(bench.project());
    Draft draft = start;
    List<ModFile> files = new ArrayList<>();
    for (Build build : bench.using(name)) {
      files.addAll(filesFor(build, name));
      if (folder.isPresent()
          && new Modules(build.files(), bench.own().settings(), build.project().files())
              .vendored()) {
        draft =
            draft.plus(
                Remarks.note(
                    Note.of(
                        "The build takes its code from vendor/, so edits in "
                            + to
                            + " reach it only after an install.",
                        new Advice("After each edit", new Change.Install(false), afterwards()))));
      }
    }
    if (folder.isPresent() && !reachesClones(files, folder.get())) {
      draft =
          draft.plus(
              Remarks.note(
                  Note.Kind.COMPARED,
                  to
                      + " lies outside the git repository, so no clone has it. Drop the replace"
                      + " before you commit."));
    }
    String what = to.toString();
    if (replace.copy()) {
      Dependency dependency = bench.context().dependency(name);
      ModuleVersion inUse =
          new ModuleVersion(
              requireNonNullElse(dependency.source(), name), requireNonNull(dependency.version()));
      requireApart(start.stage(), folder.orElseThrow());
      LocalCopy copy =
          new LocalCopy(name, LocalCopy.write(bench, name, inUse), folder.orElseThrow(), files);
      draft = draft.with(draft.stage().with(copy));
      folder = Optional.of(copy.waiting());
      what = "a copy of " + (dependency.source() == null ? inUse.version() : inUse) + " in " + to;
    } else if (folder.isPresent()) {
      draft = draft.plus(otherModule(replace, folder.get()));
    } else {
      bench.code(to);
    }
    for (ModFile file : files) {
      ModuleVersion written =
          folder
              .map(
                  dir ->
                      new ModuleVersion(
                          replace.copy() ? dir.toString() : ModEdits.folderName(file.dir(), dir),
                          ""))
              .orElse(to);
      draft =
          edited(draft, file, name, now -> ModEdits.replace(now, name, written))
              .plus(displaced(file, name, written));
    }
    return draft.plus(Remarks.outcome("Replace " + name + " with " + what + where(files)));
  }

  /** Whether every clone that gets a line has its folder too. */
  private static boolean reachesClones(List<ModFile> files, Path folder) {
    return files.stream()
        .filter(file -> !GitIgnores.leavesOut(file.file()))
        .flatMap(file -> WorkTree.cloneAround(FileTrees.real(file.dir())).stream())
        .allMatch(FileTrees.real(folder)::startsWith);
  }

  private Set<Advice.Flag> afterwards() {
    Set<Advice.Flag> flags = new HashSet<>(bench.adviceFlags());
    flags.add(Advice.Flag.SEPARATELY);
    return flags;
  }

  /**
   * A go.work that git ignores is its owner's, and keeps the line out of every commit. Otherwise
   * the line goes in go.mod, where it holds outside the workspace too, unless a line in go.work
   * would override it.
   */
  private static List<ModFile> filesFor(Build build, String name) {
    ModFile work = build.files().work();
    if (work != null && (!work.replaces(name).isEmpty() || GitIgnores.leavesOut(work.file()))) {
      return List.of(work);
    }
    // Go refuses a workspace whose members disagree.
    List<ModFile> holders = build.holders(name);
    return build.files().members().stream()
        .filter(member -> holders.contains(member) || !member.replaces(name).isEmpty())
        .toList();
  }

  private static void requireApart(Stage stage, Path folder) {
    for (LocalCopy other : stage.copies()) {
      if (other.folder().startsWith(folder) || folder.startsWith(other.folder())) {
        throw new ChangeException(
            "The copy of "
                + other.module()
                + " is to go in "
                + other.folder()
                + ". Give each copy a folder of its own.");
      }
    }
  }

  /** Go takes any folder, whatever module it holds. */
  private static Remarks otherModule(Replace replace, Path folder) {
    return WorkTree.moduleIn(folder)
        .filter(path -> !path.isEmpty() && !path.equals(replace.dependency()))
        .map(
            path ->
                Remarks.question(
                    replace.target()
                        + " holds the module "
                        + path
                        + ", not "
                        + replace.dependency()
                        + "."))
        .orElse(Remarks.NONE);
  }

  /** What there is to say of the lines that give way to a new one. */
  private Remarks displaced(ModFile file, String name, ModuleVersion written) {
    Remarks remarks = Remarks.NONE;
    for (ModFile.Replace old : file.replaces(name)) {
      if (old.pin()) {
        remarks =
            remarks.plus(
                Remarks.question(
                    "The replace would take the place of the pin of "
                        + name
                        + " at "
                        + old.to().version()
                        + file.reason(old.line()).map(reason -> " (" + reason + ")").orElse("")
                        + ", and dropping it does not bring that back."));
      } else if (!old.to().equals(written)) {
        remarks =
            remarks.plus(
                Remarks.note(
                    "This takes the place of \"replace "
                        + old.from()
                        + " => "
                        + old.to()
                        + "\" in "
                        + bench.own().display(file)
                        + "."));
      }
    }
    return remarks;
  }

  private Draft dropped(Draft start, String name) throws IOException {
    Draft draft = start;
    List<ModFile> all = new ArrayList<>();
    Set<String> folders = new TreeSet<>();
    for (Build build : bench.builds()) {
      List<ModFile> files = replacing(build.files(), name);
      for (ModFile file : files) {
        draft = edited(draft, file, name, now -> ModEdits.dropReplace(now, name));
        Path folder = file.folderReplacements().get(name);
        if (folder != null && Files.isDirectory(folder)) {
          folders.add(ModEdits.folderName(bench.project().root(), folder));
        } else if (folder != null && !file.equals(build.files().work())) {
          // Without its folder, no tidy could tell whether the module was tidy.
          draft =
              draft.plus(Goal.settling(file, bench.tidiness().afterRemoval(draft.stage(), file)));
        }
      }
      draft = files.isEmpty() ? draft : withoutReplace(draft, build, name);
      all.addAll(files);
    }
    if (all.isEmpty()) {
      throw bench.project().dependency(name).filter(Dependency::pinned).isPresent()
          ? new ChangeException(
              name + " is pinned, but no folder or fork replaces it.",
              new Advice("To lift the pin", new Change.Unpin(name), bench.adviceFlags()))
          : new ChangeException(name + " is not replaced.");
    }
    return draft.plus(
        Remarks.outcome(
            "Drop the replace of "
                + name
                + where(all)
                + (folders.isEmpty() ? "" : ", and leave " + Words.some(folders) + " on disk")));
  }

  /** The files whose lines are in effect: go.work overrides its members. */
  private static List<ModFile> replacing(Workspace build, String name) {
    List<ModFile> files =
        build.files().stream()
            .filter(file -> file.replaces(name).stream().anyMatch(line -> !line.pin()))
            .toList();
    return files.contains(build.top()) ? List.of(build.top()) : files;
  }

  /** Sees to what supplies a module once its line has gone. */
  private Draft withoutReplace(Draft draft, Build build, String name) throws IOException {
    String version = bench.selected(bench.disk(), build.files()).get(name);
    if (version == null) {
      return draft;
    }
    ModuleVersion module = new ModuleVersion(name, version);
    Optional<Workspace.Replacement> next = draft.stage().now(build.files()).replacement(module);
    if (next.isPresent()) {
      return draft.plus(
          Remarks.note(
              "\"replace "
                  + next.get().replace().from()
                  + " => "
                  + next.get().to()
                  + "\" in "
                  + bench.own().display(next.get().file())
                  + " takes effect again."));
    }
    return Placeholders.is(version)
        ? new ReplaceMends(bench).published(draft, build, module)
        : draft;
  }

  /** The checksums of a fork go with its line, even from a file that nothing tidies. */
  private Draft edited(Draft start, ModFile file, String name, UnaryOperator<ModFile> edit) {
    Draft draft = start.edit(file, edit);
    Set<ModuleVersion> kept = new HashSet<>();
    draft.stage().now(file).replaces().forEach(line -> kept.add(line.to()));
    for (ModFile.Replace old : file.replaces(name)) {
      ModuleVersion fork = old.to();
      if (fork.versioned()
          && !fork.path().equals(name)
          && !kept.contains(fork)
          && bench.project().dependency(fork.path()).isEmpty()) {
        draft =
            draft.with(
                draft.stage().withSums(file, new GoSum(draft.stage().sums(file)).without(fork)));
      }
    }
    return draft;
  }

  private String where(List<ModFile> files) {
    List<String> names = files.stream().map(bench.own()::display).toList();
    return names.equals(List.of(ModFile.GO_MOD)) ? "" : ", in " + Words.some(names);
  }
}
