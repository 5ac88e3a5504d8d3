package vendorscope.internal.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.dep.DepFormat;
import vendorscope.internal.tool.gb.GbFormat;
import vendorscope.internal.tool.glide.GlideFormat;
import vendorscope.internal.tool.godep.GodepFormat;
import vendorscope.internal.tool.gom.GomFormat;
import vendorscope.internal.tool.govendor.GovendorFormat;
import vendorscope.internal.tool.gpm.GpmFormat;
import vendorscope.internal.tool.legacy.LegacyFormat;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;

/** The older tools that can be read, in the order in which they win a folder. */
public final class Formats {
  /** The tool of a project that has no manifest which Vendorscope reads. */
  public static final String PLAIN = "gopath";

  private static final List<LegacyFormat> LEGACY =
      List.of(
          new GlideFormat(),
          new DepFormat(),
          new GovendorFormat(),
          new GodepFormat(),
          new GbFormat(),
          new GomFormat(),
          new GpmFormat());

  private Formats() {}

  /** Every name that {@code --tool} takes. */
  public static List<String> tools() {
    return Stream.of(
            Stream.of(Workspace.TOOL), LEGACY.stream().map(LegacyFormat::tool), Stream.of(PLAIN))
        .flatMap(names -> names)
        .toList();
  }

  public static Optional<LegacyFormat> named(String tool) {
    return LEGACY.stream().filter(format -> format.tool().equals(tool)).findFirst();
  }

  /**
   * The files of an older project, read anew so that they can be edited; empty for a module or
   * without a manifest.
   */
  public static Optional<ToolFiles> ledgerOf(Project project) {
    return named(project.tool())
        .map(format -> format.open(project.root(), project.files(), project.roots()));
  }

  /** The files of a dependency, or of any other folder; empty if it has none that can be read. */
  public static Optional<ToolFiles> ledgerIn(Path dir) {
    try {
      return detecting(dir).stream().findFirst().map(format -> format.open(dir, new FileSet()));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  static List<LegacyFormat> detecting(Path dir) {
    return LEGACY.stream().filter(format -> format.detects(dir)).toList();
  }

  /** The tool whose files a folder holds; {@code preferred} if they are among them. */
  public static String toolIn(Path dir, String preferred) {
    List<String> tools =
        Stream.concat(
                Stream.of(Workspace.TOOL)
                    .filter(
                        tool ->
                            Files.exists(dir.resolve(ModFile.GO_MOD))
                                || Files.exists(dir.resolve(ModFile.GO_WORK))),
                detecting(dir).stream().map(LegacyFormat::tool))
            .toList();
    return tools.contains(preferred) ? preferred : tools.stream().findFirst().orElse(PLAIN);
  }
}
