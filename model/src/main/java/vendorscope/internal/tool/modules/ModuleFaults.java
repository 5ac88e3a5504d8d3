package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.Lines;

/**
 * All that the go command refuses in the files of one workspace or lone module, merge conflicts
 * aside.
 */
public final class ModuleFaults {
  private ModuleFaults() {}

  /**
   * In the go.work and go.mod files, by file and line. Of a half-read file, only the cures of
   * {@link DamagedFiles#faults} may be made. The others follow once it parses.
   *
   * @param imported the paths of the packages that the build has, or looks for
   */
  public static List<FileFault> inManifests(
      Workspace workspace, FileSet files, GoSettings settings, Set<String> imported) {
    List<FileFault> faults = new ArrayList<>();
    files.halfRead().forEach(file -> faults.addAll(DamagedFiles.faults(file, files)));
    List<FileFault> readable = new ArrayList<>(workspace.faults());
    workspace
        .members()
        .forEach(
            member -> readable.replaceAll(fault -> withPathOfImports(fault, member, imported)));
    ModFile top = workspace.top();
    if (!top.lines("godebug").isEmpty()) {
      settings
          .toolchains()
          .running(top.go(), top.toolchain())
          .ifPresent(go -> readable.addAll(new GodebugFaults(top, go).find()));
    }
    if (workspace.work() != null && settings.flag("mod").orElse("").equals("mod")) {
      readable.add(
          new FileFault(
              top.file(),
              1,
              "GOFLAGS has -mod=mod, which a workspace does not allow.",
              "Take that out of GOFLAGS, or set GOWORK=off.",
              null));
    }
    Set<Path> incurable =
        faults.stream()
            .filter(fault -> fault.cure() == null)
            .map(FileFault::file)
            .collect(Collectors.toSet());
    for (FileFault fault : readable) {
      TextFile file = files.get(fault.file());
      // What follows from a line that could not be read is no fault of its own.
      if (!file.halfRead() || hasLine(file.stored(), fault.line())) {
        faults.add(
            fault.cure() != null && incurable.contains(fault.cure().file())
                ? fault.byHand()
                : fault);
      }
    }
    faults.sort(Comparator.comparing(FileFault::file).thenComparing(FileFault::line));
    return faults;
  }

  /** In its go.sum and go.work.sum files. Go reads those only if it needs a checksum. */
  public static List<FileFault> inSums(Workspace workspace, FileSet files) {
    return workspace.files().stream()
        .map(file -> files.get(GoSum.beside(file)))
        .filter(sums -> !sums.halfRead())
        .flatMap(sums -> GoSum.faults(sums).stream())
        .toList();
  }

  /** In the go.mod of a folder that replaces a module. Go reads that as it does a dependency's. */
  public static List<FileFault> inReplacement(Path dir) {
    TextFile file = TextFile.read(dir.resolve(ModFile.GO_MOD));
    try {
      return DirectiveFaults.ofDependency(
          new ModFile(file.path(), file.text(), ModFile.Kind.DEPENDENCY));
    } catch (InputException e) {
      Optional<ConflictedText> conflicts = ConflictedText.in(file.text());
      int line =
          conflicts.isPresent()
              ? conflicts.get().starts().get(0)
              : new ModSyntax(file.path(), file.text(), ModFile.Kind.MAIN)
                  .faults().stream().mapToInt(FileFault::line).max().orElse(FileFault.NO_LINE);
      return List.of(
          new FileFault(
              file.path(),
              line,
              "A replace leads to it, and it "
                  + (conflicts.isPresent() ? "has a merge conflict." : "does not parse."),
              "Open that module, or all modules, to see its faults and their fixes.",
              null));
    }
  }

  /**
   * A required version that does not fit its path gets the path that does, if the imports have that
   * one already.
   */
  private static FileFault withPathOfImports(FileFault fault, ModFile file, Set<String> imported) {
    Optional<ModFile.Require> found =
        file.requires().stream()
            .filter(
                require ->
                    file.file().equals(fault.file())
                        && require.line().number() == fault.line()
                        && !require.module().majorFits())
            .findFirst();
    if (found.isEmpty()) {
      return fault;
    }
    ModuleVersion module = found.get().module();
    String path = module.pathOfMajor();
    Set<String> meant =
        imported.stream()
            .flatMap(
                each ->
                    ImportPaths.longestPrefix(each, new HashSet<>(List.of(path, module.path())))
                        .stream())
            .collect(Collectors.toSet());
    ModLine.Word word = found.get().line().words().get(0);
    return !path.equals(module.path()) && meant.equals(Set.of(path))
        ? fault.curedBy(
            "Require " + path + " instead",
            () -> Lines.splice(file.text(), word.start(), word.end(), path))
        : fault;
  }

  private static boolean hasLine(TextFile file, int line) {
    return line != FileFault.NO_LINE && line <= file.text().lines().count();
  }
}
