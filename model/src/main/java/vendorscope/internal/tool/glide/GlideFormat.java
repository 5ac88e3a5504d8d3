package vendorscope.internal.tool.glide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.tool.legacy.LegacyFormat;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a glide project. */
public final class GlideFormat implements LegacyFormat {
  public static final String TOOL = "glide";

  @Override
  public String tool() {
    return TOOL;
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(GlideManifest.NAME));
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new GlideLedger(root, files, files.get(root.resolve(GlideManifest.NAME)).text());
  }

  /** The files of a project that is about to get a manifest. */
  public static ToolFiles create(
      Path root, FileSet files, String importPath, List<String> ignored) {
    return new GlideLedger(
        root,
        files,
        GoYaml.line("package: ", importPath, 2)
            + (ignored.isEmpty()
                ? ""
                : ignored.stream()
                    .map(path -> GoYaml.line("- ", path, 2))
                    .collect(Collectors.joining("", "ignore:\n", ""))));
  }
}
