package vendorscope.internal.tool.gb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.LegacyFormat;
import vendorscope.internal.tool.legacy.ToolFiles;

/**
 * Recognises gb, whose code lies in src/ and vendor/src/, and gvt, which has gb's file in Go's
 * layout.
 */
public final class GbFormat implements LegacyFormat {
  static final String MANIFEST = "vendor/manifest";
  static final String DEPFILE = "depfile";

  private static final List<String> KEYS =
      List.of(
          "importpath", "repository", "vcs", "revision", "branch", "path", "notests", "allfiles");
  private static final String EMPTY = "{\n\t\"version\": 0,\n\t\"dependencies\": []\n}\n";

  @Override
  public String tool() {
    return "gb";
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(MANIFEST)) || ownLayout(dir);
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    TextFile file = files.get(root.resolve(MANIFEST));
    return new GbLedger(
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
