package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;

/**
 * Finds the siblings that a module requires at a version which does not exist, such as v0.0.0, and
 * replaces with a folder. Go heeds a replace only in the main module, so no one else can build
 * that.
 */
public final class Placeholders {
  private static final Pattern VERSION =
      Pattern.compile("v0\\.0\\.0|v\\d+\\.0\\.0-0001010100\\d+-0+");

  private Placeholders() {}

  public static boolean is(String version) {
    return VERSION.matcher(version).matches();
  }

  /** Those of a module whose go.mod is in the cache, unless the project replaces them itself. */
  public static List<ModuleVersion> of(ModuleVersion module, ModuleCache cache, Workspace project) {
    Path file =
        cache.goMod(
            project
                .replacement(module)
                .map(Workspace.Replacement::to)
                .filter(ModuleVersion::versioned)
                .orElse(module));
    try {
      ModFile goMod = new ModFile(file, TextFile.read(file).text(), ModFile.Kind.MAIN);
      Set<String> inFolders = goMod.folderReplacements().keySet();
      return goMod.requires().stream()
          .map(ModFile.Require::module)
          .filter(
              sibling ->
                  is(sibling.version())
                      && inFolders.contains(sibling.path())
                      && project.replacement(sibling).isEmpty()
                      && project.member(sibling.path()).isEmpty())
          .toList();
    } catch (InputException e) {
      return List.of();
    }
  }
}
