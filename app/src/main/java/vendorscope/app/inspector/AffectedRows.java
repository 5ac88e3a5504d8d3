package vendorscope.app.inspector;

import java.util.List;
import java.util.stream.Stream;
import vendorscope.app.controls.AffectedLine;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.ImportPaths;

/** What a change in a subject can reach of the project. */
record AffectedRows(Page page, ImportGraph graph, Subject subject) {
  void write() {
    Affected affected = Affected.by(graph, subject.packages(), List.of());
    page.section("A change here affects");
    page.add(AffectedLine.of("", affected));
    if (!affected.programs().isEmpty()) {
      page.links(
          affected.programs(), each -> page.link(graph.ownCode().name(each), Subject.of(each)));
    }
    if (!subject.own() && testsImportMore()) {
      page.text(
          "A test that needs it only through another dependency counts once the build includes"
              + " tests.",
          "muted",
          "fine");
    }
  }

  /** Whether the project's tests import packages that this build has not loaded. */
  private boolean testsImportMore() {
    return graph.ownCode().packages().stream()
        .flatMap(each -> Stream.concat(each.testImports().stream(), each.xTestImports().stream()))
        .anyMatch(id -> ImportPaths.hasHost(id) && !graph.project().packages().containsKey(id));
  }
}
