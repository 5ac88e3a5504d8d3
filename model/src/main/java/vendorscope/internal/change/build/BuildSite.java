package vendorscope.internal.change.build;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Where a scratch copy of a project has to lie for its tool to find everything.
 *
 * @param gopath the entries that go before the user's own, or for gb instead; none for a module
 */
public record BuildSite(Path copy, List<Path> gopath, boolean gb) {
  /**
   * Makes the folders around the copy.
   *
   * @param tool the one that the copy will be read as
   */
  public static BuildSite in(
      Path base, Project project, Tool tool, String importPath, GoSettings settings)
      throws IOException {
    if (project.tool() == Tool.MODULES) {
      return new BuildSite(
          withSiblings(
              base, project.root(), Workspace.read(project.root(), settings, project.files())),
          List.of(),
          false);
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
    return new BuildSite(copy, gopath, gb);
  }

  /** The whole GOPATH of a build. */
  public List<Path> gopath(GoSettings settings) {
    return gb
        ? List.copyOf(gopath)
        : Stream.concat(gopath.stream(), settings.gopath().stream()).toList();
  }

  /**
   * A replace or use may lead out of the project, so the folders around it are linked in at the
   * same distance.
   */
  private static Path withSiblings(Path base, Path root, Workspace workspace) throws IOException {
    Path from =
        workspace.files().stream()
            .flatMap(
                file ->
                    Stream.concat(
                            file.values("use").stream(),
                            file.replaces().stream()
                                .filter(each -> !each.to().versioned())
                                .map(each -> each.to().path()))
                        .filter(folder -> !Path.of(folder).isAbsolute())
                        .map(file::resolve))
            .reduce(
                root,
                (common, folder) ->
                    FileTrees.upwards(common)
                        .filter(folder::startsWith)
                        .findFirst()
                        .orElse(common));
    Path to = Files.createDirectory(base.resolve(String.valueOf(from.getFileName())));
    while (!from.equals(root)) {
      Path next = from.resolve(root.getName(from.getNameCount()));
      for (Path sibling : FileTrees.children(from, "*")) {
        if (!sibling.equals(next)) {
          Files.createSymbolicLink(to.resolve(from.relativize(sibling)), sibling);
        }
      }
      to = Files.createDirectory(to.resolve(from.relativize(next)));
      from = next;
    }
    return to;
  }
}
