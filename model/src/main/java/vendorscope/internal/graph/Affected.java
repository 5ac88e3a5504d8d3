package vendorscope.internal.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * The project's packages whose code or tests a change can reach.
 *
 * @param changed the packages that the change is in, the project's or not
 * @param packages the project's, by id; those that are changed are among them
 * @param programs those of them that are built from changed code, and not merely tested with it
 */
public record Affected(
    Project project, Set<GoPackage> changed, List<GoPackage> packages, List<GoPackage> programs) {

  /**
   * Follows the imports upwards. Nothing imports a test, so the way ends at one.
   *
   * @param tests the packages of which only the tests have changed
   */
  public static Affected by(
      ImportGraph graph, Collection<GoPackage> code, Collection<GoPackage> tests) {
    Set<GoPackage> reached =
        BreadthFirst.reachable(
            code,
            imported ->
                graph.importersOf(imported).stream()
                    .filter(each -> each.imports().contains(imported.id()))
                    .toList());
    Set<String> ids = reached.stream().map(GoPackage::id).collect(Collectors.toSet());
    List<GoPackage> own =
        graph.ownCode().packages().stream()
            .filter(
                each ->
                    reached.contains(each)
                        || tests.contains(each)
                        || !Collections.disjoint(ids, each.testImports())
                        || !Collections.disjoint(ids, each.xTestImports()))
            .sorted(Comparator.comparing(GoPackage::id))
            .toList();
    Set<GoPackage> changed = new HashSet<>(code);
    changed.addAll(tests);
    return new Affected(
        graph.project(),
        changed,
        own,
        own.stream().filter(each -> each.program() && reached.contains(each)).toList());
  }

  /** Such as "14 packages, 1 of them a program". */
  public String describe() {
    return packages.isEmpty()
        ? "none of your packages"
        : Words.count(packages.size(), "package")
            + (programs.isEmpty()
                ? ""
                : ", "
                    + programs.size()
                    + (programs.size() == 1 ? " of them a program" : " of them programs"));
  }

  /** The command that tests them, from the project's root; "" if there are none. */
  public String testCommand() {
    String tags = project.target().tags().isEmpty() ? "" : " -tags " + project.target().tagList();
    Map<Path, List<String>> byBuild = new TreeMap<>();
    for (GoPackage each : packages) {
      Path root = project.partOf(each).root();
      Path dir = each.dir();
      byBuild
          .computeIfAbsent(root, key -> new ArrayList<>())
          .add(
              Words.forShell(
                  dir == null || !dir.startsWith(root)
                      ? each.id()
                      : dir.equals(root) ? "." : "./" + ImportPaths.of(root.relativize(dir))));
    }
    return byBuild.entrySet().stream()
        .map(
            build ->
                "go"
                    + (build.getKey().equals(project.root())
                        ? ""
                        : " -C " + Words.forShell(project.display(build.getKey())))
                    + " test"
                    + tags
                    + " "
                    + String.join(" ", build.getValue()))
        .collect(Collectors.joining(" && "));
  }
}
