package vendorscope.internal.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import vendorscope.internal.load.ReplaceFault.Cause;
import vendorscope.internal.load.ReplaceFault.Effect;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.GitIgnores;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Placeholders;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.tool.modules.Workspace.Replacement;

/** Judges the replace lines of one build, from the files on disk. A line has at most one fault. */
public final class ReplaceFaults {
  private final Project project;
  private final Modules modules;
  private final Workspace workspace;
  private final Supplier<BuildList> graph;

  /** {@code graph} is asked only about a line that is in doubt. */
  public ReplaceFaults(Project project, Modules modules, Supplier<BuildList> graph) {
    this.project = project;
    this.modules = modules;
    this.graph = graph;
    workspace = modules.workspace();
  }

  /** The lines that go cannot follow. */
  public List<ReplaceFault> broken() {
    List<ReplaceFault> faults = new ArrayList<>();
    for (Replacement line : lines()) {
      (lacksFolder(line) ? withoutFolder(line) : underTwoPaths(line)).ifPresent(faults::add);
    }
    return faults;
  }

  /** The lines in use whose folder no clone of the repository has. */
  public List<ReplaceFault> outside() {
    List<ReplaceFault> faults = new ArrayList<>();
    for (Replacement line : lines()) {
      if (!line.to().versioned() && inUse(line) && !lacksFolder(line) && leavesRepository(line)) {
        faults.add(fault(Cause.OUTSIDE, modules.vendored() ? Effect.HARMLESS : Effect.RISKY, line));
      }
    }
    return faults;
  }

  /**
   * The lines that the build has left behind.
   *
   * @param imported whether any build imports a package below a path
   */
  public List<ReplaceFault> stale(Predicate<String> imported) {
    List<ReplaceFault> faults = new ArrayList<>();
    for (Replacement line : lines()) {
      ModuleVersion from = line.replace().from();
      // A member needs its lines for the other members when it is built alone.
      if (workspace.member(from.path()).isPresent()) {
        continue;
      }
      if (modules.selected(from.path()).isEmpty()) {
        if (matchesNothing(line) && !imported.test(from.path())) {
          faults.add(fault(Cause.NO_MODULE, Effect.HARMLESS, line));
        }
      } else if (from.versioned() && !from.equals(selected(line))) {
        forOtherVersion(line).ifPresent(faults::add);
      } else if (belowRequire(line)) {
        faults.add(fault(Cause.BELOW_REQUIRE, Effect.HARMLESS, line));
      }
    }
    return faults;
  }

  /** Whether a package would come from a replacement folder that is gone or has no go.mod. */
  public boolean explainsAbsenceOf(String packagePath) {
    return lines().stream()
        .anyMatch(
            line ->
                ImportPaths.within(packagePath, line.replace().from().path())
                    && inUse(line)
                    && lacksFolder(line));
  }

  private List<Replacement> lines() {
    List<Replacement> all = new ArrayList<>();
    for (ModFile file : workspace.files()) {
      file.replaces().forEach(replace -> all.add(new Replacement(replace, file)));
    }
    return all;
  }

  private ModuleVersion selected(Replacement line) {
    String path = line.replace().from().path();
    return modules.selected(path).orElse(new ModuleVersion(path, ""));
  }

  private boolean inUse(Replacement line) {
    return selected(line).versioned() && supplies(line, selected(line));
  }

  /** Several members may have the same line, and then each counts. */
  private boolean supplies(Replacement line, ModuleVersion module) {
    ModuleVersion from = line.replace().from();
    return module.path().equals(from.path())
        && (!from.versioned() || from.equals(module))
        && modules.supplier(module).equals(workspace.canonical(line));
  }

  /** Whether go reads a go.mod through a line when it loads the module graph. */
  private boolean consulted(Replacement line) {
    return graph.get().consulted().stream().anyMatch(module -> supplies(line, module));
  }

  private static Path folder(Replacement line) {
    return line.file().resolve(line.to().path());
  }

  private static boolean lacksFolder(Replacement line) {
    return !line.to().versioned() && !Files.isRegularFile(folder(line).resolve(ModFile.GO_MOD));
  }

  /** A line that nothing leads to is left alone: some projects forbid a module that way. */
  private Optional<ReplaceFault> withoutFolder(Replacement line) {
    String path = line.replace().from().path();
    boolean read = consulted(line);
    boolean imported =
        inUse(line)
            && project.packages().values().stream()
                .anyMatch(each -> !each.standard() && ImportPaths.within(each.path(), path));
    if (!read && !imported) {
      return Optional.empty();
    }
    // With vendor/ go never opens the folder, and from Go 1.17 a lone module opens it only for an
    // import.
    boolean refused =
        !modules.vendored()
            && (modules.lazy()
                ? imported && (modules.listed(path) || absent(path))
                : read || absent(path));
    return Optional.of(
        fault(
            Files.isDirectory(folder(line)) ? Cause.NO_GO_MOD : Cause.FOLDER_GONE,
            refused ? Effect.REFUSED : Effect.RISKY,
            line));
  }

  private boolean absent(String module) {
    return project.packages().values().stream()
        .anyMatch(each -> each.origin() == Origin.MISSING && each.copy().name().equals(module));
  }

  /**
   * Of two modules with the same code, the line at fault is that of the path which the code does
   * not declare.
   */
  private Optional<ReplaceFault> underTwoPaths(Replacement line) {
    if (line.to().path().equals(line.replace().from().path()) || !inUse(line)) {
      return Optional.empty();
    }
    ModuleVersion module = selected(line);
    ModuleVersion code = workspace.canonical(line);
    Set<String> others = new TreeSet<>(List.of(code.path()));
    lines().forEach(each -> others.add(each.replace().from().path()));
    others.remove(module.path());
    for (String other : others) {
      ModuleVersion rival = modules.selected(other).orElse(null);
      if (rival != null
          && modules.supplier(rival).equals(code)
          && (other.equals(code.path()) || !declaredPath(line).equals(module.path()))) {
        // Go does not look for this in a workspace, but it does when it tidies a member.
        if (workspace.work() != null
            && (line.file().require(other).isEmpty()
                || line.file().require(module.path()).isEmpty())) {
          continue;
        }
        boolean refused =
            workspace.work() == null
                && (modules.lazy()
                    ? modules.listed(other) && modules.listed(module.path())
                    : modules.complete());
        return Optional.of(
            new ReplaceFault(
                Cause.TWO_PATHS, refused ? Effect.REFUSED : Effect.RISKY, line, module, rival));
      }
    }
    return Optional.empty();
  }

  private String declaredPath(Replacement line) {
    return line.to().versioned()
        ? modules.cache().movedTo(line.to()).orElse(line.to().path())
        : WorkTree.moduleIn(folder(line)).orElse("");
  }

  /** A go.work that git ignores is its owner's, and is meant for such lines. */
  private boolean leavesRepository(Replacement line) {
    Path folder = FileTrees.real(folder(line));
    Path dir = FileTrees.real(line.file().dir());
    if (WorkTree.cloneAround(dir).filter(top -> !folder.startsWith(top)).isEmpty()) {
      return false;
    }
    return !line.file().equals(workspace.work()) || !GitIgnores.leavesOut(line.file().file());
  }

  private boolean matchesNothing(Replacement line) {
    BuildList list = graph.get();
    if (!list.complete() || list.selected().containsKey(line.replace().from().path())) {
      return false;
    }
    // go mod tidy looks deeper than the pruned graph, and leaves a checksum for what it meets
    // there.
    ModuleVersion to = line.to();
    return !to.versioned()
        || list.selected().containsKey(to.path())
        || !new GoSum(project.files().get(GoSum.beside(line.file())).text()).hasGoMod(to);
  }

  private Optional<ReplaceFault> forOtherVersion(Replacement line) {
    ModuleVersion from = line.replace().from();
    // What a member requires is what it is built with alone.
    boolean required =
        workspace.members().stream()
            .anyMatch(
                member ->
                    member
                        .require(from.path())
                        .filter(found -> found.module().equals(from))
                        .isPresent());
    boolean needed =
        consulted(line)
            && (Placeholders.is(from.version())
                || lacksFolder(line)
                || line.to().path().equals(from.path()));
    boolean certain =
        modules.lazy() ? modules.listed(from.path()) || modules.complete() : modules.complete();
    if ((required && !line.file().equals(workspace.work())) || needed || !certain) {
      return Optional.empty();
    }
    boolean patchLeftBehind =
        !line.to().path().equals(from.path())
            && !Placeholders.is(from.version())
            && Versions.compare(selected(line).version(), from.version()) > 0
            && workspace.replacement(selected(line)).isEmpty()
            && !consulted(line);
    return Optional.of(
        fault(Cause.OTHER_VERSION, patchLeftBehind ? Effect.RISKY : Effect.HARMLESS, line));
  }

  /** A pin with its reason beside it is a decision. */
  private boolean belowRequire(Replacement line) {
    ModFile.Replace replace = line.replace();
    String path = replace.from().path();
    if (!line.to().path().equals(path)
        || !inUse(line)
        || (replace.pin() && !replace.line().comment().isEmpty())) {
      return false;
    }
    List<ModFile> asking =
        line.file().equals(workspace.work()) ? workspace.members() : List.of(line.file());
    return asking.stream()
        .flatMap(member -> member.require(path).stream())
        .map(require -> require.module().version())
        .anyMatch(
            version ->
                !Placeholders.is(version) && Versions.compare(version, line.to().version()) > 0);
  }

  private ReplaceFault fault(Cause cause, Effect effect, Replacement line) {
    return new ReplaceFault(cause, effect, line, selected(line), null);
  }
}
