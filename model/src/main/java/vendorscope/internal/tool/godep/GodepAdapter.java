package vendorscope.internal.tool.godep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.ToolGuide;
import vendorscope.internal.tool.ToolGuide.Recipe;
import vendorscope.internal.tool.legacy.LegacyAdapter;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a godep project. */
public final class GodepAdapter implements LegacyAdapter {
  private static final String MANIFEST = "Godeps/Godeps.json";
  private static final String OLDEST = "Godeps";

  @Override
  public Tool tool() {
    return Tool.GODEP;
  }

  @Override
  public List<String> fileNames() {
    return List.of(ImportPaths.last(MANIFEST), OLDEST);
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(MANIFEST)) || oldest(dir);
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    TextFile file = files.get(root.resolve(oldest(root) ? OLDEST : MANIFEST));
    return new GodepFiles(
        root,
        files,
        roots,
        new EntryList(
            file.path(), file.text(), List.of("Deps"), List.of("ImportPath", "Comment", "Rev")));
  }

  @Override
  public ToolGuide guide(Project project) {
    String file = ToolGuide.present(project, MANIFEST);
    return new ToolGuide(
        "godep",
        file,
        file,
        new Recipe("Import it, then:", "go get IMPORT/PATH && godep save ./..."),
        Recipe.run("go get -u DEP/... && godep update DEP/..."),
        new Recipe(
            "godep has no pins. Check out VERSION in GOPATH, then:", "godep update DEP/..."));
  }

  /** A file of that name with anything but JSON in it is GPM's. */
  public static boolean oldest(Path dir) {
    return TextFile.read(dir.resolve(OLDEST)).text().stripLeading().startsWith("{");
  }
}
