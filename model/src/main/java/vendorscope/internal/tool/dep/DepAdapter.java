package vendorscope.internal.tool.dep;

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

/** Recognises a dep project. */
public final class DepAdapter implements LegacyAdapter {

  @Override
  public Tool tool() {
    return Tool.DEP;
  }

  @Override
  public List<String> fileNames() {
    return List.of(DepManifest.NAME, DepLock.NAME);
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(DepManifest.NAME));
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new DepFiles(root, files);
  }

  @Override
  public ToolGuide guide(Project project) {
    return new ToolGuide(
        "dep",
        ToolGuide.present(project, DepManifest.NAME),
        ToolGuide.present(project, DepLock.NAME),
        Recipe.run("dep ensure -add IMPORT/PATH"),
        Recipe.run("dep ensure -update DEP"),
        new Recipe(
            "In Gopkg.toml, give DEP an [[override]] with revision = \"VERSION\", then:",
            "dep ensure"));
  }
}
