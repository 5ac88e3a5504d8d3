package vendorscope.internal.source.names;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;

/**
 * A package's files in the chosen build, and what they export.
 *
 * @param files by name, the tests last
 * @param exported by name, each type followed by its methods; without what tests declare
 */
public record Contents(List<Path> files, List<Definition> exported) {
  /** As the files are on disk now. */
  public static Contents of(Project project, GoPackage any) {
    NameIndex index = new NameIndex(project);
    Map<String, Definition> exported = new TreeMap<>();
    for (Path file : any.files()) {
      index.definitions(any, file).stream()
          .filter(Definition::exported)
          .forEach(each -> exported.putIfAbsent(each.fullName(), each));
    }
    return new Contents(
        Stream.concat(any.files().stream().sorted(), index.files(any).stream()).distinct().toList(),
        List.copyOf(exported.values()));
  }
}
