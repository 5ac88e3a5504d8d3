package vendorscope.app.inspector;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** What the inspector says while nothing is selected. */
final class ProjectPage {
  private ProjectPage() {}

  static void write(Page page, ImportGraph graph) {
    Project project = graph.project();
    Map<Origin, Long> counts =
        project.packages().values().stream()
            .collect(Collectors.groupingBy(GoPackage::origin, Collectors.counting()));
    Function<Origin, Long> count = origin -> counts.getOrDefault(origin, 0L);
    page.title(Labels.brief(project.name()), project.name());
    page.fact("Read for", project.target().describe());
    page.fact(
        "Your code",
        Words.count(count.apply(Origin.LOCAL), "package")
            + (graph.programs().isEmpty()
                ? ""
                : ", " + Words.count(graph.programs().size(), "program")));
    page.fact("Dependencies", String.valueOf(project.dependencies().size()));
    page.fact(
        "Their code",
        Words.count(count.apply(Origin.VENDOR) + count.apply(Origin.EXTERNAL), "package")
            + " in use");
    page.fact("Duplicated", Words.count(graph.duplicates().duplicatedPackages(), "package"));
    page.fact("Missing", Words.count(count.apply(Origin.MISSING), "package"));
    List<Dependency> pinned = project.dependencies().stream().filter(Dependency::pinned).toList();
    if (!pinned.isEmpty()) {
      page.section("Pinned");
    }
    for (Dependency dependency : pinned.stream().limit(8).toList()) {
      page.add(
          page.link(
              Labels.brief(dependency.name())
                  + " "
                  + Versions.shorten(requireNonNullElse(dependency.shortVersion(), "")),
              Subject.dependency(project, dependency.name())));
    }
    if (pinned.size() > 8) {
      page.text("and " + (pinned.size() - 8) + " more", "muted");
    }
    page.section("Finding your way");
    page.text(
        "Click a card to see its version and why it is here, and to pin it. Double-click to open"
            + " it. Drag to pan and scroll to zoom.",
        "muted");
  }
}
