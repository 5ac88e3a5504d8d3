package vendorscope.internal.tool.govendor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

/** Recognises a govendor project. */
public final class GovendorAdapter implements LegacyAdapter {
  private static final List<String> PLACES =
      List.of("vendor/vendor.json", "internal/vendor.json", "vendor.json");

  @Override
  public Tool tool() {
    return Tool.GOVENDOR;
  }

  @Override
  public List<String> fileNames() {
    return List.of(ImportPaths.last(PLACES.get(0)));
  }

  @Override
  public boolean detects(Path dir) {
    return place(dir).isPresent();
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    TextFile file = files.get(place(root).orElse(root.resolve(PLACES.get(0))));
    return new GovendorFiles(
        root,
        files,
        roots,
        new EntryList(file.path(), file.text(), List.of("package", "Package"), List.of()));
  }

  @Override
  public ToolGuide guide(Project project) {
    String file = ToolGuide.present(project, PLACES.get(0));
    return new ToolGuide(
        "govendor",
        file,
        file,
        Recipe.run("govendor fetch IMPORT/PATH"),
        Recipe.run("govendor fetch DEP/..."),
        Recipe.run("govendor fetch DEP/...@VERSION"));
  }

  /**
   * The file in a vendor folder belongs to the folder above, and other programs use the name too.
   */
  private static Optional<Path> place(Path dir) {
    return PLACES.stream()
        .filter(name -> name.contains("/") || !(dir.endsWith("vendor") || dir.endsWith("internal")))
        .map(dir::resolve)
        .filter(Files::isRegularFile)
        .filter(
            file ->
                file.endsWith(PLACES.get(0))
                    || TextFile.read(file).text().toLowerCase(Locale.ROOT).contains("\"package\""))
        .findFirst();
  }
}
