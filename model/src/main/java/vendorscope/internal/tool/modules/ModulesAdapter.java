package vendorscope.internal.tool.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.ToolAdapter;
import vendorscope.internal.tool.ToolGuide;
import vendorscope.internal.tool.ToolGuide.Recipe;

/** Go modules and workspaces. */
public final class ModulesAdapter implements ToolAdapter {
  @Override
  public Tool tool() {
    return Tool.MODULES;
  }

  @Override
  public List<String> fileNames() {
    return List.of(
        ModFile.GO_MOD,
        "go.sum",
        ModFile.GO_WORK,
        "go.work.sum",
        ImportPaths.last(VendorList.PATH));
  }

  @Override
  public boolean detects(Path dir) {
    return Files.exists(dir.resolve(ModFile.GO_MOD)) || Files.exists(dir.resolve(ModFile.GO_WORK));
  }

  @Override
  public ToolGuide guide(Project project) {
    String vendor = "";
    if (Files.isDirectory(project.vendorFolder())) {
      vendor =
          Files.exists(project.root().resolve(ModFile.GO_WORK))
              ? " && go work vendor"
              : " && go mod vendor";
    }
    return new ToolGuide(
        "Go modules",
        ToolGuide.present(project, ModFile.GO_MOD, ModFile.GO_WORK),
        "",
        new Recipe("Import it, then:", "go mod tidy" + vendor),
        Recipe.run("go get DEP@latest" + vendor),
        new Recipe(
            "End its require line with \"// pinned at VERSION: the reason\", which Vendorscope"
                + " heeds. Or force it with a replace, which stops go install from working:",
            "go mod edit -replace DEP=DEP@VERSION && go mod tidy" + vendor));
  }

  @Override
  public String pinRule() {
    return "A pin is a \"pinned at\" comment on its require line, or a replace of all its versions"
        + " by one of its own.";
  }

  @Override
  public boolean skipsByteOrderMark(Path file) {
    return file.toString().endsWith(".sum");
  }
}
