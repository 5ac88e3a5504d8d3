package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.ToolAdapter;
import vendorscope.internal.tool.dep.DepAdapter;
import vendorscope.internal.tool.gb.GbAdapter;
import vendorscope.internal.tool.glide.GlideAdapter;
import vendorscope.internal.tool.godep.GodepAdapter;
import vendorscope.internal.tool.gom.GomAdapter;
import vendorscope.internal.tool.govendor.GovendorAdapter;
import vendorscope.internal.tool.gpm.GpmAdapter;
import vendorscope.internal.tool.legacy.LegacyAdapter;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.ModulesAdapter;
import vendorscope.internal.tool.settings.ProjectSettings;

/** The list of tools, in the order in which they win a folder that has the files of several. */
public final class Adapters {
  private static final List<ToolAdapter> ALL =
      List.of(
          new ModulesAdapter(),
          new GlideAdapter(),
          new DepAdapter(),
          new GovendorAdapter(),
          new GodepAdapter(),
          new GbAdapter(),
          new GomAdapter(),
          new GpmAdapter());

  private Adapters() {}

  /** Empty for a project without a manifest. */
  public static Optional<ToolAdapter> of(Tool tool) {
    return ALL.stream().filter(adapter -> adapter.tool() == tool).findFirst();
  }

  /** Empty unless the tool came before modules. */
  public static Optional<LegacyAdapter> legacy(Tool tool) {
    return legacy().filter(adapter -> adapter.tool() == tool).findFirst();
  }

  /**
   * Whether a file's name, without its folder, is that of any tool's manifest or lock, or
   * vendorscope.yaml.
   */
  public static boolean isManifest(String fileName) {
    return fileName.equals(ProjectSettings.NAME)
        || ALL.stream().anyMatch(adapter -> adapter.fileNames().contains(fileName));
  }

  /**
   * A fresh reading of an older project's files, which the caller may edit; empty for any other
   * project.
   */
  public static Optional<ToolFiles> filesOf(Project project) {
    return legacy(project.tool())
        .map(adapter -> adapter.open(project.root(), project.files(), project.roots()));
  }

  /** The files of a dependency, or of any other folder; empty if it has none that can be read. */
  public static Optional<ToolFiles> filesIn(Path dir) {
    try {
      return legacyIn(dir).stream().findFirst().map(adapter -> adapter.open(dir, new FileSet()));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The same for the dependency whose vendor folder holds a copy. */
  public static Optional<ToolFiles> filesAround(Copy copy) {
    return Optional.ofNullable(copy.dir())
        .flatMap(
            dir -> FileTrees.upwards(dir).skip(copy.name().split("/", -1).length + 1L).findFirst())
        .flatMap(Adapters::filesIn);
  }

  /** The tool whose files a folder holds; {@code preferred} if they are among them. */
  public static Tool toolIn(Path dir, Tool preferred) {
    List<Tool> tools =
        ALL.stream().filter(adapter -> adapter.detects(dir)).map(ToolAdapter::tool).toList();
    return tools.contains(preferred) ? preferred : tools.stream().findFirst().orElse(Tool.GOPATH);
  }

  static List<LegacyAdapter> legacyIn(Path dir) {
    return legacy().filter(adapter -> adapter.detects(dir)).toList();
  }

  private static Stream<LegacyAdapter> legacy() {
    return ALL.stream().filter(LegacyAdapter.class::isInstance).map(LegacyAdapter.class::cast);
  }
}
