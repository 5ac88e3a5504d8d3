package vendorscope.app.inspector;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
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
  private static final int LISTED = 6;

  private ProjectPage() {}

  static void write(Page page, ImportGraph graph) {
    Project project = graph.project();
    Map<Origin, Long> counts =
        project.packages().values().stream()
            .collect(Collectors.groupingBy(GoPackage::origin, Collectors.counting()));
    Function<Origin, Long> count = origin -> counts.getOrDefault(origin, 0L);
    page.title(Labels.brief(project.name()), project.name());
    page.row("Read for", project.target().describe());
    page.row(
        "Your code",
        Words.count(count.apply(Origin.LOCAL), "package")
            + (graph.programs().isEmpty()
                ? ""
                : ", " + Words.count(graph.programs().size(), "program")));
    page.row("Dependencies", String.format(Locale.ROOT, "%,d", project.dependencies().size()));
    page.row(
        "Their code",
        Words.count(count.apply(Origin.VENDOR) + count.apply(Origin.EXTERNAL), "package")
            + " in use");
    page.text(graph.duplicates().summary() + ".");
    List<GoPackage> broken =
        project.packages().values().stream().filter(each -> each.error() != null).toList();
    some(
        page,
        "Missing",
        broken.stream().filter(each -> each.origin() == Origin.MISSING).toList(),
        each -> page.link(Labels.within(each.copy().name(), each.path()), Subject.of(each)));
    some(
        page,
        "With errors",
        broken.stream().filter(each -> each.origin() != Origin.MISSING).toList(),
        each -> page.link(Labels.within(each.copy().name(), each.path()), Subject.of(each)));
    some(
        page,
        "Pinned",
        project.dependencies().stream().filter(Dependency::pinned).toList(),
        each ->
            page.link(
                Labels.brief(each.name())
                    + " "
                    + Versions.shorten(requireNonNullElse(each.shortVersion(), "")),
                Subject.dependency(project, each.name())));
    page.section("Finding your way");
    page.text(
        "New here? The Tour tab walks you through the project. Click a card to see its version and"
            + " why it is here, and to pin it. Double-click to open it. Drag to pan and scroll to"
            + " zoom.",
        "muted");
  }

  private static <T> void some(Page page, String heading, List<T> items, Function<T, Node> link) {
    if (!items.isEmpty()) {
      page.section(heading + (items.size() > LISTED ? ": " + LISTED + " of " + items.size() : ""));
    }
    items.stream().limit(LISTED).map(link).forEach(page::add);
  }
}
