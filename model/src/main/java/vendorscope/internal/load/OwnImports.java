package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.ToolFiles;

/**
 * What a project's own code imports from outside, on any platform and with any tags.
 *
 * @param tests those that only its tests import
 * @param prefix what its imports carry before a vendored package's path, if they were rewritten; or
 *     ""
 * @param files its Go files
 */
public record OwnImports(
    Set<String> code, Set<String> tests, String prefix, List<Path> files, Predicate<String> own) {
  public static OwnImports of(Project project, ToolFiles toolFiles) {
    Path root = project.root();
    Path vendor = toolFiles.vendoring().folder();
    boolean gb = toolFiles.ownGopath();
    Path top = gb ? root.resolve("src") : root;
    String name = gb ? "" : project.name();
    String prefix = name + "/" + ImportPaths.of(root.relativize(vendor)) + "/";
    Predicate<String> own =
        path -> gb ? !GoFiles.in(top.resolve(path)).isEmpty() : ImportPaths.within(path, name);
    List<Path> visible =
        GoFiles.folders(
            top,
            dir ->
                toolFiles.excludes(ImportPaths.of(root.relativize(dir)))
                    || (vendor.equals(dir.getParent())
                        && ImportPaths.hasHost(String.valueOf(dir.getFileName()))));
    Set<String> code = new TreeSet<>();
    Set<String> tests = new TreeSet<>();
    List<Path> files = new ArrayList<>();
    Set<String> rewritten = new HashSet<>();
    BreadthFirst.reachable(
        visible,
        folder -> {
          List<Path> imported = new ArrayList<>();
          if (toolFiles.ignores(ImportPaths.join(name, ImportPaths.of(top.relativize(folder))))) {
            return imported;
          }
          for (Path file : GoFiles.in(folder)) {
            files.add(file);

            for (String written :
                toolFiles.policy().readsIgnoredFiles() || !GoFiles.needsAny(file, List.of())
                    ? GoFiles.imports(file)
                    : List.<String>of()) {
              String path = without(prefix, written);
              if (!path.equals(written)) {
                rewritten.add(written);
              }
              if (!ImportPaths.wellFormed(path) || toolFiles.ignores(path)) {
                continue;
              }
              if (own.test(path)) {
                // A hidden folder counts once a visible one imports it.
                Path dir = top.resolve(ImportPaths.below(path, name));
                if (!dir.startsWith(root.resolve("vendor"))) {
                  imported.add(dir);
                }
              } else if (ImportPaths.hasHost(path)) {
                (FileKinds.test(file.toString()) ? tests : code).add(path);
              }
            }
          }
          return imported;
        });
    tests.removeAll(code);
    return new OwnImports(code, tests, rewritten.isEmpty() ? "" : prefix, files, own);
  }

  public Set<String> all() {
    return Stream.concat(code.stream(), tests.stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether the project's own code imports a package of a repository. */
  public boolean reaches(String name) {
    return Stream.concat(code.stream(), tests.stream())
        .anyMatch(path -> ImportPaths.within(path, name));
  }

  /** An import without the prefix that leads into the project's vendor folder. */
  public String real(String written) {
    return prefix.isEmpty() ? written : without(prefix, written);
  }

  private static String without(String prefix, String written) {
    return written.startsWith(prefix) && ImportPaths.hasHost(written.substring(prefix.length()))
        ? written.substring(prefix.length())
        : written;
  }
}
