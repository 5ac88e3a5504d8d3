package vendorscope.internal.tool.gb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.machine.FileTrees;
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

/**
 * Recognises gb, whose code lies in src/ and vendor/src/, and gvt, which has gb's file in Go's
 * layout.
 */
public final class GbAdapter implements LegacyAdapter {
  static final String MANIFEST = "vendor/manifest";
  static final String DEPFILE = "depfile";

  private static final List<String> KEYS =
      List.of(
          "importpath", "repository", "vcs", "revision", "branch", "path", "notests", "allfiles");
  private static final String EMPTY = "{\n\t\"version\": 0,\n\t\"dependencies\": []\n}\n";

  @Override
  public Tool tool() {
    return Tool.GB;
  }

  @Override
  public List<String> fileNames() {
    return List.of(ImportPaths.last(MANIFEST), DEPFILE);
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(MANIFEST)) || ownLayout(dir);
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    TextFile file = files.get(root.resolve(MANIFEST));
    return new GbFiles(
        root,
        files,
        roots,
        new EntryList(
            file.path(),
            file.text().isBlank() ? EMPTY : file.text(),
            List.of("dependencies"),
            KEYS));
  }

  @Override
  public ToolGuide guide(Project project) {
    String program = project.vendorFolder().endsWith("src") ? "gb vendor" : "gvt";
    String file = ToolGuide.present(project, MANIFEST);
    return new ToolGuide(
        project.toolName(),
        file,
        file,
        Recipe.run(program + " fetch IMPORT/PATH"),
        Recipe.run(program + " update DEP"),
        Recipe.run(program + " delete DEP && " + program + " fetch -revision VERSION DEP"));
  }

  @Override
  public boolean skipsByteOrderMark(Path file) {
    return file.endsWith(DEPFILE);
  }

  @Override
  public List<Path> ownGopath(Path root) {
    return ownLayout(root) ? List.of(root, root.resolve("vendor")) : List.of();
  }

  /** With vendor/src deleted, a src folder and no Go file beside it still tell gb from gvt. */
  static boolean ownLayout(Path dir) {
    Path manifest = dir.resolve(MANIFEST);
    return Files.isDirectory(dir.resolve("src"))
        && (Files.isDirectory(dir.resolve("vendor/src"))
            || Files.isRegularFile(dir.resolve(DEPFILE))
            || (Files.isRegularFile(manifest)
                && FileTrees.children(dir, "*.go").isEmpty()
                && FileTrees.children(dir.resolve("vendor"), "*.*").stream()
                    .noneMatch(Files::isDirectory)));
  }
}
