package vendorscope.app.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.app.cli.UsesTest;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Link;
import vendorscope.testing.Sandbox;

/** The names that are used, in the inspector and the table. */
class UsesWindowTest extends WindowTestCase {
  private Path root;

  @BeforeEach
  void openProject() throws IOException {
    root = open(sandbox.set("GOOS", "linux").write("work", UsesTest.FILES).resolve("app"));
  }

  @Test
  void aNameOpensToItsPlacesAndFollowsAReload() throws IOException {
    select("y.test/kv");
    click("#part-uses");
    awaitText("#inspector", "2 NAMES IN 3 PLACES");
    awaitText("#inspector", "Methods and fields are not counted.");
    select("y.test/driver");
    awaitText("#inspector", "main.go:4\nblank import");
    select("y.test/deep");
    awaitText("#inspector", "Your code does not import it.");
    awaitText("#inspector", "kv.go:5");

    select("y.test/kv");
    Sandbox.edit(root.resolve("main.go"), text -> text + "var third = kv.Open\n");
    interact(() -> session().opened().reload());
    awaitText("#inspector", "2 NAMES IN 4 PLACES");
    awaitEquals(
        Optional.of(session().opened().current().names()), () -> session().names().filled().get());
    click("Open");
    click("main.go:11");
    awaitText(".root", "third");
  }

  @Test
  void anEdgeHasItsNames() {
    click("#tab-graph");
    settle();
    Link edge =
        drawing().view().links().stream()
            .filter(each -> each.to().title().endsWith("deep"))
            .findFirst()
            .orElseThrow();
    interact(() -> session().selection().selectLink(edge));
    awaitText("#inspector", "1 NAME IN 1 PLACE");
    awaitText("#inspector", "Page");
  }

  @Test
  void theTableCountsThem() {
    click("#tab-table");
    awaitText("#dependencies", "Names used");
    awaitText("#dependencies", "blank import");
  }

  private void select(String dependency) {
    interact(
        () ->
            session()
                .selection()
                .select(Subject.dependency(session().opened().project(), dependency)));
  }
}
