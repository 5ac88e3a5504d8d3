package vendorscope.internal.tool.godep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.LegacyFormat;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a godep project. */
public final class GodepFormat implements LegacyFormat {
  @Override
  public String tool() {
    return "godep";
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve("Godeps/Godeps.json")) || oldest(dir);
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    TextFile file = files.get(root.resolve(oldest(root) ? "Godeps" : "Godeps/Godeps.json"));
    return new GodepLedger(
        root,
        files,
        roots,
        new EntryList(
            file.path(), file.text(), List.of("Deps"), List.of("ImportPath", "Comment", "Rev")));
  }

  /** A file of that name with anything but JSON in it is GPM's. */
  public static boolean oldest(Path dir) {
    return TextFile.read(dir.resolve("Godeps")).text().stripLeading().startsWith("{");
  }
}
