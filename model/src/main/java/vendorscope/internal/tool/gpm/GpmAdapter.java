package vendorscope.internal.tool.gpm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.ToolGuide;
import vendorscope.internal.tool.ToolGuide.Recipe;
import vendorscope.internal.tool.godep.GodepAdapter;
import vendorscope.internal.tool.legacy.LegacyAdapter;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a GPM project. */
public final class GpmAdapter implements LegacyAdapter {

  @Override
  public Tool tool() {
    return Tool.GPM;
  }

  @Override
  public List<String> fileNames() {
    return List.of(GpmFiles.NAME);
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(GpmFiles.NAME)) && !GodepAdapter.oldest(dir);
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new GpmFiles(root, files, roots);
  }

  @Override
  public ToolGuide guide(Project project) {
    String file = ToolGuide.present(project, GpmFiles.NAME);
    return new ToolGuide(
        "GPM",
        file,
        file,
        new Recipe("Add a line with its import path and version to Godeps, then:", "gpm install"),
        new Recipe("Change the version beside DEP in Godeps, then:", "gpm install"),
        new Recipe("Write VERSION beside DEP in Godeps, then:", "gpm install"));
  }
}
