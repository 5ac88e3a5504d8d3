package vendorscope.internal.tool.gom;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.ToolGuide;
import vendorscope.internal.tool.ToolGuide.Recipe;
import vendorscope.internal.tool.legacy.LegacyAdapter;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a gom project. */
public final class GomAdapter implements LegacyAdapter {

  @Override
  public Tool tool() {
    return Tool.GOM;
  }

  @Override
  public List<String> fileNames() {
    return List.of(GomFiles.MANIFEST, GomFiles.LOCK);
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(GomFiles.MANIFEST));
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new GomFiles(root, files, roots);
  }

  @Override
  public ToolGuide guide(Project project) {
    return new ToolGuide(
        "gom",
        ToolGuide.present(project, GomFiles.MANIFEST),
        ToolGuide.present(project, GomFiles.LOCK),
        new Recipe("Add the line gom 'IMPORT/PATH' to Gomfile, then:", "gom install"),
        new Recipe("Take the :commit of DEP out of Gomfile and Gomfile.lock, then:", "gom install"),
        new Recipe("In Gomfile, give DEP :commit => 'VERSION', then:", "gom install"));
  }
}
