package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import vendorscope.app.controls.AffectedLine;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;

/** What a change in a subject can reach of the project. */
record AffectedRows(Page page, InspectorModel model, Subject subject) {
  void write() {
    page.section("A change here affects");
    page.later(model.affected(subject), this::of);
  }

  private List<Node> of(Affected affected) {
    OwnCode code = model.graphOf(subject).ownCode();
    List<Node> nodes = new ArrayList<>(List.of(AffectedLine.of("", affected)));
    if (!affected.programs().isEmpty()) {
      nodes.add(
          page.flow(affected.programs(), each -> page.link(code.name(each), Subject.of(each))));
    }
    if (!subject.own() && testsImportMore(code, affected.project())) {
      nodes.add(
          Rows.note(
              "A test that needs it only through another dependency counts once the build includes"
                  + " tests."));
    }
    return nodes;
  }

  /** Whether the project's tests import packages that this build has not loaded. */
  private static boolean testsImportMore(OwnCode code, Project project) {
    return code.packages().stream()
        .flatMap(each -> Stream.concat(each.testImports().stream(), each.xTestImports().stream()))
        .anyMatch(id -> ImportPaths.hasHost(id) && !project.packages().containsKey(id));
  }
}
