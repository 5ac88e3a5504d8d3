package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Sample;
import vendorscope.internal.view.paint.Marks;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** The walk of docs/getting-started.md, which also takes its pictures. */
class GettingStartedTest extends WindowTestCase {
  @Test
  void fromADuplicateToASavedFix() throws IOException {
    Needs.program("go");
    Path root = open(Sample.GARAGE.install(sandbox.environment()));
    Map<String, String> before = Sandbox.snapshot(root);
    awaitChecks();
    awaitText("#inspector", "NEEDS ATTENTION\nPanics at start\n");
    picture("overview");

    menu("Check build");
    awaitText("#verdict", "does not build");
    awaitText("#inspector", "Type clash\npaint/colors: two copies are mixed");
    click("Show paths");
    settle();
    picture("garage");

    click("#compare");
    awaitText("#comparison", "Exported API: 1 difference");
    picture("compare");
    click("#close");

    click("#flatten");
    click("#keep");
    awaitText("#preview", "After saving");
    awaitChecks();
    click("#check-build");
    awaitText("#verdict", "With the unsaved changes, the project builds.");
    assertEquals(
        List.of("panics at start"),
        ask(
            () ->
                session().findings().marks().getValue().flags().stream()
                    .map(Marks.Flag::text)
                    .toList()));
    assertEquals(before, Sandbox.snapshot(root));

    click("#review-and-save");
    awaitText("#changes", "vendorscope.yaml");
    picture("review");
    save();
    click("#tab-findings");
    awaitText("#findings", "Unused");
    assertFalse(textOf("#findings").contains("Exposed type"));
    assertEquals(
        0, sandbox.goRunInGopath(root, session().opened().project().name(), "cmd/garage").status());
  }
}
