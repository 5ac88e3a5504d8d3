package vendorscope.app.inspector;

import java.util.List;
import vendorscope.app.controls.AffectedLine;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;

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
    if (!subject.own() && !graph.project().target().tests()) {
      page.text(
          "A test that needs it only through another dependency counts once the build includes"
              + " tests.",
          "muted",
          "fine");
    }
  }
}
