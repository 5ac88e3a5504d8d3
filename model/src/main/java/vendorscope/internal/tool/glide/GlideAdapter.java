package vendorscope.internal.tool.glide;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.tool.ToolGuide;
import vendorscope.internal.tool.ToolGuide.Recipe;
import vendorscope.internal.tool.legacy.LegacyAdapter;
import vendorscope.internal.tool.legacy.ToolFiles;

/** Recognises a glide project. */
public final class GlideAdapter implements LegacyAdapter {

  @Override
  public Tool tool() {
    return Tool.GLIDE;
  }

  @Override
  public List<String> fileNames() {
    return List.of(GlideManifest.NAME, GlideLock.NAME);
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(GlideManifest.NAME));
  }

  @Override
  public ToolFiles open(Path root, FileSet files, KnownRoots roots) {
    return new GlideFiles(root, files, files.get(root.resolve(GlideManifest.NAME)).text());
  }

  @Override
  public ToolGuide guide(Project project) {
    return new ToolGuide(
        "glide",
        ToolGuide.present(project, GlideManifest.NAME),
        ToolGuide.present(project, GlideLock.NAME),
        Recipe.run("glide get IMPORT/PATH"),
        new Recipe(
            "glide moves every dependency at once, as far as glide.yaml allows:", "glide update"),
        new Recipe("In glide.yaml, give DEP the line \"version: VERSION\", then:", "glide update"));
  }

  @Override
  public String pinRule() {
    return "A pin is a commit id as its version in glide.yaml.";
  }

  /** glide's YAML library reads byte-order marks and UTF-16, but refuses invalid text. */
  @Override
  public Optional<String> encodingFault(TextFile file) {
    return file.charset().equals(ISO_8859_1) ? Optional.of("is not valid UTF-8") : Optional.empty();
  }

  /** The files of a project that is about to get a manifest. */
  public static ToolFiles create(
      Path root, FileSet files, String importPath, List<String> ignored) {
    return new GlideFiles(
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
