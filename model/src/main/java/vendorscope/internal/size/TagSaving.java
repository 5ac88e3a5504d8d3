package vendorscope.internal.size;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.Weight;

/**
 * A build tag with which a program would do without some of its dependencies.
 *
 * @param dropped their names
 * @param lines how many fewer lines are compiled
 */
public record TagSaving(String tag, List<String> dropped, long lines) {

  /**
   * Reads the project again for each tag that takes a file out of the program. Builds nothing. The
   * greatest saving comes first.
   */
  public static List<TagSaving> find(
      ImportGraph graph, GoPackage program, Environment environment, Progress progress) {
    Project project = graph.project();
    Set<GoPackage> linked = graph.linkedInto(program);
    Set<String> tags = new TreeSet<>();
    for (GoPackage each : linked) {
      if (!each.standard()) {
        each.files().stream()
            .filter(file -> importsDependency(file, each))
            .forEach(file -> tags.addAll(GoFiles.excludingTags(file, project.target())));
      }
    }
    List<String> before = GoPackage.dependencyNames(linked);
    List<TagSaving> found = new ArrayList<>();
    for (String tag : tags) {
      progress.report("Reading the build with the tag " + tag);
      Project with = read(project, tag, environment, progress);
      GoPackage main = with.packages().get(program.id());
      Set<GoPackage> left = main == null ? linked : new ImportGraph(with).linkedInto(main);
      List<String> dropped = new ArrayList<>(before);
      dropped.removeAll(GoPackage.dependencyNames(left));
      // With a tag that leaves a package no files, or needs a module that is not there, go would
      // not load it.
      if (!dropped.isEmpty() && broken(linked).containsAll(broken(left))) {
        found.add(
            new TagSaving(
                tag,
                List.copyOf(dropped),
                Weight.of(linked, progress).lines() - Weight.of(left, progress).lines()));
      }
    }
    return found.stream().sorted(Comparator.comparingLong(each -> -each.lines())).toList();
  }

  /**
   * The size of a program's file with the tag. Builds it, and does not run it.
   *
   * @throws ChangeException if it does not build
   */
  public long measure(
      Project project, GoPackage program, Environment environment, Progress progress) {
    progress.announce("Building with the tag " + tag);
    return Programs.fileSize(
        read(project, tag, environment, progress), program, environment, progress.quiet());
  }

  /** Such as "drops 2 dependencies and 12,000 lines: a, b". */
  public String describe() {
    return "drops "
        + Words.count(dropped.size(), "dependency")
        + (lines > 0 ? " and " + Words.count(lines, "line") : "")
        + ": "
        + Words.some(dropped.stream().map(Labels::brief).toList());
  }

  private static Project read(
      Project project, String tag, Environment environment, Progress progress) {
    return new ProjectLoader(environment, Location.of(project))
        .load(project.target().withTag(tag).withTests(false), progress.quiet());
  }

  /** A file that imports only the standard library keeps no dependency in the build. */
  private static boolean importsDependency(Path file, GoPackage holder) {
    return GoFiles.imports(file).stream()
        .anyMatch(
            path -> ImportPaths.hasHost(path) || ImportPaths.within(path, holder.copy().name()));
  }

  private static Set<GoPackage> broken(Set<GoPackage> linked) {
    return linked.stream().filter(each -> each.error() != null).collect(Collectors.toSet());
  }
}
