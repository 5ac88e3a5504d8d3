package vendorscope.internal.change.build;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Where a scratch copy of a project has to lie for its tool to find everything.
 *
 * @param gopath the entries that go before the user's own, or for gb instead; none for a module
 * @param extent what has to be copied with the project
 */
public record BuildSite(Path copy, List<Path> gopath, boolean gb, ScratchCopy.Extent extent) {
  /**
   * Makes the folders around the copy.
   *
   * @param tool the one that the copy will be read as
   */
  public static BuildSite in(
      Path base, Project project, Tool tool, String importPath, GoSettings settings)
      throws IOException {
    return in(base, project, tool, importPath, settings, file -> file);
  }

  /** The same for a project as a plan would leave it, which may take modules from other folders. */
  static BuildSite of(SavePlan plan, String importPath, GoSettings settings) throws IOException {
    return in(
        plan.scratch().newFolder(),
        plan.project(),
        plan.tool(),
        importPath,
        settings,
        file -> asPlanned(file, plan).orElse(file));
  }

  private static BuildSite in(
      Path base,
      Project project,
      Tool tool,
      String importPath,
      GoSettings settings,
      UnaryOperator<ModFile> planned) {
    if (!project.tool().searchesGopath()) {
      ScratchCopy.Extent extent = extentOf(project, settings, planned);
      return new BuildSite(
          base.resolve(String.valueOf(extent.top().getFileName()))
              .resolve(extent.top().relativize(project.root())),
          List.of(),
          false,
          extent);
    }
    boolean same = tool.equals(project.tool());
    boolean gb =
        same
            && Adapters.legacy(tool)
                .filter(adapter -> !adapter.ownGopath(project.root()).isEmpty())
                .isPresent();
    Path copy =
        gb
            ? base.resolve(String.valueOf(project.root().getFileName()))
            : base.resolve("src").resolve(importPath);
    List<Path> gopath = new ArrayList<>(List.of(gb ? copy : base));
    if (same && project.vendorFolder().endsWith("src")) {
      gopath.add(
          copy.resolve(
              project.root().relativize(requireNonNull(project.vendorFolder().getParent()))));
    }
    return new BuildSite(copy, gopath, gb, ScratchCopy.Extent.of(project));
  }

  /** The whole GOPATH of a build. */
  public List<Path> gopath(GoSettings settings) {
    return gb
        ? List.copyOf(gopath)
        : Stream.concat(gopath.stream(), settings.gopath().stream()).toList();
  }

  /** Where a file or folder of the project, or from around it, lies in the copy. */
  public Path place(Project project, Path real) {
    if (PathText.sameDrive(project.root(), real)) {
      return copy.resolve(project.root().relativize(real)).normalize();
    }
    Path drive = requireNonNull(real.getRoot());
    Path beside = place(project, extent.top());
    return beside
        .resolveSibling(drive.toString().replaceAll("[:\\\\]", "_") + beside.getFileName())
        .resolve(drive.relativize(real));
  }

  /** Where a file of the copy would lie in the real project, or in a module beside it. */
  Path home(Project project, Path path) {
    return extent.tops().stream()
        .filter(top -> path.startsWith(place(project, top)))
        .findFirst()
        .map(top -> top.resolve(place(project, top).relativize(path)).normalize())
        .orElse(path);
  }

  /** What a program printed, with the real folders in the place of their copies. */
  String atHome(Project project, String output) {
    String text = output;
    for (Path top : extent.tops()) {
      text = text.replace(place(project, top).toString(), top.toString());
    }
    return text;
  }

  /** Fills the site with the project as a plan would leave it. */
  void fill(SavePlan plan, GoSettings settings, ScratchCopy.Mode mode, Progress progress)
      throws IOException {
    Project project = plan.project();
    List<Path> tops = extent.tops();
    for (Path top : tops) {
      ScratchCopy.write(plan, extent, top, place(project, top), mode, progress);
    }
    if (project.tool().searchesGopath()) {
      return;
    }
    // A folder that is named by its absolute path would lead back to the real one.
    for (ModFile file :
        Workspace.allOf(project, settings).stream()
            .flatMap(workspace -> workspace.files().stream())
            .toList()) {
      Optional<ModFile> parsed = asPlanned(file, plan);
      if (parsed.isEmpty()) {
        continue;
      }
      ModFile planned = parsed.get();
      String text =
          ModEdits.withFolders(
              planned,
              folder ->
                  PathText.absolute(folder)
                          && tops.stream().anyMatch(file.resolve(folder)::startsWith)
                          && Files.exists(place(project, file.resolve(folder)))
                      ? Optional.of(place(project, file.resolve(folder)))
                      : Optional.empty());
      Path target = place(project, file.file());
      Path dir = FileTrees.real(requireNonNull(target.getParent()));
      if (!text.equals(planned.text())
          && tops.stream().anyMatch(top -> dir.startsWith(place(project, top)))) {
        FileTrees.delete(target);
        FileTrees.write(target, text);
      }
    }
  }

  /** Empty if it would not parse. */
  private static Optional<ModFile> asPlanned(ModFile file, SavePlan plan) {
    try {
      return Optional.of(file.withText(plan.textOf(file.file())));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Brings in the folders around the project as they are, for a copy that is filled in another way.
   */
  public void surround(Project project, Progress progress) throws IOException {
    try (SavePlan unchanged = new SavePlan(project)) {
      ScratchCopy.write(
          unchanged,
          extent,
          extent.top(),
          place(project, extent.top()),
          ScratchCopy.Mode.SURROUNDINGS,
          progress);
    }
  }

  /**
   * A replace or use may lead out of the project, so the folders around it have to lie at the same
   * distance.
   */
  private static ScratchCopy.Extent extentOf(
      Project project, GoSettings settings, UnaryOperator<ModFile> planned) {
    Path root = project.root();
    Path tree = WorkTree.rootAround(root).orElse(root);
    Set<Path> members = new HashSet<>();
    Set<Path> taken = new HashSet<>();
    for (Workspace workspace : Workspace.allOf(project, settings)) {
      members.add(workspace.root());
      workspace.members().forEach(member -> members.add(member.dir()));
      for (ModFile file : workspace.files()) {
        Stream.of(file, planned.apply(file))
            .flatMap(each -> each.replaces().stream())
            .filter(each -> !each.to().versioned())
            .map(each -> each.to().path())
            .filter(folder -> !PathText.absolute(folder) || file.resolve(folder).startsWith(tree))
            .forEach(folder -> taken.add(file.resolve(folder)));
      }
    }
    return new ScratchCopy.Extent(
        Stream.concat(members.stream(), taken.stream()).reduce(root, FileTrees::common),
        members,
        taken);
  }
}
