package vendorscope.app.inspector;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.Node;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;

/** What a package or folder of the project uses, and what uses it. */
record OwnCodeRows(Page page, ImportGraph graph, Subject subject) {
  /** What a program is built from. */
  void writeFacts() {

    subject
        .single()
        .filter(GoPackage::program)
        .ifPresent(
            main -> {
              Set<GoPackage> linked = graph.linkedInto(main);
              page.row(
                  "Built from",
                  Words.count(
                          linked.stream().filter(each -> each.origin() == Origin.LOCAL).count() - 1,
                          "own package")
                      + ", "
                      + Words.count(GoPackage.dependencyNames(linked).size(), "dependency"));
            });
  }

  void writeNeighbours() {
    OwnCode code = graph.ownCode();
    List<GoPackage> imports = neighbours(graph::importsOf);
    list(
        "Used by",
        own(neighbours(graph::importersOf)),
        each -> page.link(code.name(each), Subject.of(each)));
    list("Imports", own(imports), each -> page.link(code.name(each), Subject.of(each)));
    list(
        "Dependencies",
        GoPackage.dependencyNames(imports),
        name ->
            page.link(Labels.brief(name), name, () -> Subject.dependency(graph.project(), name)));
  }

  private List<GoPackage> neighbours(Function<GoPackage, List<GoPackage>> next) {
    Set<GoPackage> itself = Set.copyOf(subject.packages());
    return subject.packages().stream()
        .flatMap(each -> next.apply(each).stream())
        .filter(each -> !itself.contains(each))
        .distinct()
        .toList();
  }

  private List<GoPackage> own(List<GoPackage> packages) {
    OwnCode code = graph.ownCode();
    return packages.stream()
        .filter(each -> each.origin() == Origin.LOCAL)
        .sorted(Comparator.comparing(code::role).thenComparing(code::folder))
        .toList();
  }

  private <T> void list(String heading, List<T> all, Function<T, Node> link) {
    if (!all.isEmpty()) {
      page.section(heading + " " + all.size());
      page.links(all, link);
    }
  }
}
