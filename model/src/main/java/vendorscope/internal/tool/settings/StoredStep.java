package vendorscope.internal.tool.settings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;

/**
 * A step of the tour that a team has written into vendorscope.yaml.
 *
 * @param packages each a folder of the project or an import path; {@code /...} takes all below it
 */
public record StoredStep(String title, String text, List<Name> packages) {
  static final String KEY = "tour";
  private static final List<String> KEYS = List.of("title", "text", "packages");

  /** A package as it is written, and the line that has it. */
  public record Name(String written, int line) {
    private String path() {
      return written
          .replaceFirst("/?\\.\\.\\.$", "")
          .replaceFirst("^\\.(/|$)", "")
          .replaceFirst("/$", "");
    }

    /** What it means in this build: a package, those below a folder, or else a dependency. */
    public Optional<Subject> in(ImportGraph graph) {
      String path = path();
      boolean all = written.endsWith("...");
      Predicate<String> named = name -> all ? ImportPaths.within(name, path) : name.equals(path);
      OwnCode code = graph.ownCode();
      List<GoPackage> found =
          code.packages().stream().filter(each -> named.test(code.folder(each))).toList();
      if (found.isEmpty() && !path.isEmpty()) {
        Subject dependency = Subject.dependency(graph.project(), path);
        if (!dependency.packages().isEmpty() && !dependency.own()) {
          return Optional.of(dependency);
        }
        found =
            graph.project().packages().values().stream()
                .filter(each -> named.test(each.path()))
                .toList();
      }
      return found.isEmpty()
          ? Optional.empty()
          : Optional.of(
              found.size() == 1
                  ? Subject.of(found.get(0))
                  : new Subject(Subject.Kind.GROUP, written, null, found));
    }

    /** Whether no build can have it. What only another platform or a test loads is not gone. */
    public boolean gone(ImportGraph graph) {
      Project project = graph.project();
      if (in(graph).isPresent()) {
        return false;
      }
      String path = path();
      if (!ImportPaths.wellFormed(path)) {
        return true;
      }
      List<Path> places = new ArrayList<>(List.of(project.root().resolve(path)));
      List<Copy> holders =
          project.packages().values().stream()
              .map(GoPackage::copy)
              .distinct()
              .filter(copy -> ImportPaths.within(path, copy.name()))
              .toList();
      holders.stream()
          .filter(copy -> copy.dir() != null)
          .forEach(
              copy ->
                  places.add(
                      requireNonNull(copy.dir()).resolve(ImportPaths.below(path, copy.name()))));
      boolean unread =
          holders.stream().allMatch(copy -> copy.dir() == null)
              && project.dependencies().stream()
                  .anyMatch(each -> ImportPaths.within(path, each.name()));
      return !unread
          && places.stream()
              .filter(Files::isDirectory)
              .flatMap(
                  dir ->
                      written.endsWith("...")
                          ? GoFiles.folders(dir, skipped -> false).stream()
                          : Stream.of(dir))
              .allMatch(dir -> GoFiles.in(dir).isEmpty());
    }
  }

  static List<StoredStep> read(YamlDocument document) {
    return document.mappings(document.root(), KEY).stream()
        .map(step -> read(document, step))
        .toList();
  }

  private static StoredStep read(YamlDocument document, YamlNode.Mapping step) {
    step.fields()
        .forEach(
            (key, field) -> {
              if (!KEYS.contains(key)) {
                throw document.error(
                    field.key(),
                    "a step of the tour has title, text and packages, but no \"" + key + "\"");
              }
            });
    String title = document.string(step, "title").strip();
    if (title.isEmpty()) {
      throw document.error(step, "a step of the tour needs a title");
    }
    List<Name> packages = new ArrayList<>();
    for (YamlNode item : document.items(step, "packages")) {
      if (!(item instanceof YamlNode.Scalar name)
          || requireNonNullElse(name.value(), "").isBlank()) {
        throw document.error(item, "each of packages must be a folder or an import path");
      }
      packages.add(
          new Name(
              requireNonNull(name.value()).strip(), Lines.number(document.text(), item.start())));
    }
    return new StoredStep(title, document.string(step, "text").strip(), packages);
  }
}
