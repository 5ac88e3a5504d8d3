package vendorscope.app.inspector;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.layout.HBox;
import vendorscope.app.controls.Controls;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * What the inspector says about a name that stands for several dependencies, modules or packages.
 */
record GroupPage(Page page, ImportGraph graph, Project project, Subject subject) {
  void write() {
    if (subject.own() && !graph.shipping().shipsAny(subject.packages())) {
      page.title(subject.name(), Words.count(subject.packages().size(), "package"));
      new ShippingRows(page, graph).reasons(subject.packages());
      return;
    }
    if (subject.own() && subject.packages().size() < graph.ownCode().packages().size()) {
      page.title(subject.name(), Words.count(subject.packages().size(), "package"));
      page.links(
          subject.packages(), each -> page.link(graph.ownCode().name(each), Subject.of(each)));
      return;
    }
    Map<String, Long> sizes =
        subject.packages().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.copy().name(), TreeMap::new, Collectors.counting()));
    page.title(
        subject.name(),
        Words.count(sizes.size(), subject.own() ? "module" : "dependency")
            + ", "
            + Words.count(subject.packages().size(), "package"));

    Map<String, String> labels = Labels.distinct(sizes.keySet());
    Map<String, List<GoPackage>> byName =
        project.packages().values().stream()
            .collect(Collectors.groupingBy(each -> each.copy().name()));
    List<String> largest =
        sizes.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(Page.LISTED)
            .map(Map.Entry::getKey)
            .toList();
    for (String name : largest) {
      Subject member =
          new Subject(Subject.Kind.DEPENDENCY, name, null, byName.getOrDefault(name, List.of()));
      page.add(row(labels.getOrDefault(name, ""), member, sizes.getOrDefault(name, 0L)));
    }
    if (sizes.size() > Page.LISTED) {
      page.text("and " + (sizes.size() - Page.LISTED) + " more", "muted");
    }
  }

  private HBox row(String label, Subject member, long packages) {
    HBox row = Controls.row(6, page.link(label, member), Controls.spacer());
    graph
        .duplicates()
        .firstAmong(member.packages())
        .ifPresent(
            duplicate ->
                row.getChildren().add(Controls.chip(duplicate.count(), Tone.of(duplicate))));
    row.getChildren()
        .add(Controls.rigid(Controls.label(String.valueOf(packages), "muted", "fine")));
    return row;
  }
}
