package vendorscope.internal.tool.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModFile.Replace;

/** The main modules of a project: one go.mod, or a go.work with its members. */
public record Workspace(Path root, @Nullable ModFile work, List<ModFile> members) {

  /** A replace line, and the file that holds it. */
  public record Replacement(Replace replace, ModFile file) {
    public ModuleVersion to() {
      return replace.to();
    }
  }

  public static Workspace read(Path root, GoSettings settings, FileSet files) {
    Optional<Path> workFile =
        workFileFor(root, settings).filter(file -> root.equals(file.getParent()));
    if (workFile.isEmpty()) {
      Path goMod =
          PathText.place(root, settings.flag("modfile").orElse(ModFile.GO_MOD)).normalize();
      return alone(new ModFile(goMod, root, files.get(goMod).text(), ModFile.Kind.MAIN));
    }
    return read(workFile.get(), files);
  }

  /** Those of a project: one, unless it is a whole repository. */
  public static List<Workspace> allOf(Project project, GoSettings settings) {
    return project.parts().stream().map(part -> read(part.root(), settings, part.files())).toList();
  }

  /** One module, as with GOWORK=off. */
  public static Workspace alone(ModFile module) {
    return new Workspace(module.dir(), null, List.of(module));
  }

  /** A go.work with its members. */
  public static Workspace read(Path workFile, FileSet files) {
    ModFile work = new ModFile(workFile, files.get(workFile).text(), ModFile.Kind.WORK);
    Map<String, ModFile> members = new LinkedHashMap<>();
    for (ModLine use : work.lines("use")) {
      TextFile goMod = files.get(work.resolve(use.word(0)).resolve(ModFile.GO_MOD));
      // An absent member leaves its packages missing; the rest can still be shown.
      if (goMod.exists()) {
        ModFile member = new ModFile(goMod.path(), goMod.text(), ModFile.Kind.MAIN);
        if (members.put(member.module(), member) != null) {
          throw InputException.at(
              work.file(),
              use.number(),
              "module " + member.module() + " appears twice in the workspace");
        }
      }
    }
    return new Workspace(work.dir(), work, List.copyOf(members.values()));
  }

  /** The go.work that the go command would use in a folder. */
  public static Optional<Path> workFileFor(Path dir, GoSettings settings) {
    String setting = settings.get("GOWORK").orElse("auto");
    if (setting.equals("off")) {
      return Optional.empty();
    }
    if (!setting.equals("auto")) {
      if (!PathText.absolute(setting) || !Files.isRegularFile(Path.of(setting))) {
        throw new InputException(
            "GOWORK must be off, auto or the absolute path of a file, not " + setting);
      }
      return Optional.of(Path.of(setting).normalize());
    }
    return FileTrees.upwards(dir)
        .map(folder -> folder.resolve(ModFile.GO_WORK))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The file that governs the build and takes the pins: go.work if there is one. */
  public ModFile top() {
    return work != null ? work : members.get(0);
  }

  /** go.work, then each go.mod. */
  public List<ModFile> files() {
    return work == null ? members : Stream.concat(Stream.of(work), members.stream()).toList();
  }

  /**
   * The patterns for the members' packages, from the root; with {@code tools}, for those of their
   * tool lines too.
   */
  public List<String> patterns(boolean tools) {
    return patterns(tools, dir -> dir);
  }

  /** The same for a copy, in which {@code place} finds each folder. */
  public List<String> patterns(boolean tools, UnaryOperator<Path> place) {
    List<String> patterns = new ArrayList<>();
    for (ModFile member : members) {
      patterns.add(folderName(place.apply(root), place.apply(member.dir())) + "/...");
    }
    if (tools && members.stream().anyMatch(member -> !member.values("tool").isEmpty())) {
      patterns.add("tool");
    }
    return patterns;
  }

  /** The lowest go line of a member, which is the first that a dependency would raise. */
  public String lowestGo() {
    return members.stream().map(ModFile::go).min(Versions::compareGo).orElse(top().go());
  }

  public boolean goAtLeast(String release) {
    return top().goAtLeast(release);
  }

  public Optional<ModFile> member(String path) {
    return members.stream().filter(member -> member.module().equals(path)).findFirst();
  }

  /** The workspace with one of its files edited. */
  public Workspace with(ModFile edited) {
    UnaryOperator<ModFile> swap = file -> file.file().equals(edited.file()) ? edited : file;
    return new Workspace(
        root, work == null ? null : swap.apply(work), members.stream().map(swap).toList());
  }

  /** What replaces a module version. go.work beats the members, a version beats the wildcard. */
  public Optional<Replacement> replacement(ModuleVersion module) {
    if (!module.versioned() && member(module.path()).isPresent()) {
      return Optional.empty();
    }
    for (ModFile file : files()) {
      Replace wildcard = null;
      for (Replace replace : file.replaces(module.path())) {
        if (replace.from().equals(module) && module.versioned()) {
          return Optional.of(new Replacement(replace, file));
        }
        wildcard = replace.from().versioned() ? wildcard : replace;
      }
      if (wildcard != null) {
        return Optional.of(new Replacement(wildcard, file));
      }
    }
    return Optional.empty();
  }

  /** Where a module's code comes from, as the files write it: its replacement, or itself. */
  public ModuleVersion replaced(ModuleVersion module) {
    return replacement(module).map(Replacement::to).orElse(module);
  }

  /** The target as the go command reports it: a member's folders are seen from go.work. */
  public ModuleVersion canonical(Replacement replacement) {
    ModuleVersion to = replacement.to();
    if (to.versioned()
        || replacement.file().file().equals(top().file())
        || PathText.absolute(to.path())) {
      return to;
    }
    return new ModuleVersion(folderName(root, replacement.file().resolve(to.path())), "");
  }

  private static String folderName(Path dir, Path folder) {
    return dir.equals(folder) ? "." : ModEdits.folderName(dir, folder);
  }

  /**
   * Whether a member requires a version that its path cannot have. Nothing can then be said of that
   * module's packages.
   */
  public boolean requiresImpossibleVersion() {
    return members.stream()
        .flatMap(member -> member.requires().stream())
        .anyMatch(require -> !require.module().majorFits());
  }

  /** What the go command would refuse in these files, though they can be read. */
  public List<FileFault> faults() {
    List<FileFault> faults = new ArrayList<>();
    files().forEach(file -> faults.addAll(DirectiveFaults.of(file)));
    if (work != null) {
      faults.addAll(new WorkspaceFaults(this, work).find());
    }
    return faults;
  }
}
