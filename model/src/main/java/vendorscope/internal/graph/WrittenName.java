package vendorscope.internal.graph;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.settings.StoredName;

/** A name in vendorscope.yaml, looked up in a project. */
public record WrittenName(ImportGraph graph, StoredName name) {
  /** What it means in this build: a package, those below a folder, or else a dependency. */
  public Optional<Subject> subject() {
    String path = name.path();
    OwnCode code = graph.ownCode();
    List<GoPackage> found =
        code.packages().stream().filter(each -> name.covers(code.folder(each))).toList();
    if (found.isEmpty() && !path.isEmpty()) {
      Subject dependency = Subject.dependency(graph.project(), path);
      if (!dependency.packages().isEmpty() && !dependency.own()) {
        return Optional.of(dependency);
      }
      found =
          graph.project().packages().values().stream()
              .filter(each -> name.covers(each.path()))
              .toList();
    }
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            found.size() == 1
                ? Subject.of(found.get(0))
                : new Subject(Subject.Kind.GROUP, name.written(), null, found));
  }

  /** Whether no build can have it. What only another platform or a test loads is not gone. */
  public boolean gone() {
    return subject().isEmpty() && noFiles();
  }

  /** Whether the folders that it may mean are known to hold no Go file. */
  public boolean noFiles() {
    Project project = graph.project();
    String path = name.path();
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
                    name.all() ? GoFiles.folders(dir, skipped -> false).stream() : Stream.of(dir))
            .allMatch(dir -> GoFiles.in(dir).isEmpty());
  }
}
