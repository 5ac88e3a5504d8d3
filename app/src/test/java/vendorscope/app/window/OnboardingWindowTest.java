package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.app.cli.Commands;
import vendorscope.app.project.Sample;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.graph.Scope;
import vendorscope.testing.Needs;

/** The tour, and the other things that explain a project, in the real window. */
class OnboardingWindowTest extends WindowTestCase {
  @Test
  void walksTheTourAndResumesWhereItWasLeft() throws IOException {
    openGarage();
    awaitChecks();
    click("#tab-tour");
    awaitText("#tour", "managed with glide");
    next("Its 2 programs");
    assertFalse(
        titles().contains("db/pq") && titles().contains("paint/colors"), titles().toString());
    click("cmd/inventory");
    settle();
    assertTrue(titles().contains("db/pq"), titles().toString());
    next("where to start");
    assertTrue(drawing().view().cards().stream().allMatch(card -> card.subject().own()));
    next("matter most");
    click("#tour-back");
    awaitText("#tour", "Step 3 of");
    click("#tour-leave");
    settle();
    assertEquals(Scope.WHOLE, model().scope().get());

    shortcut(KeyCode.W);
    click("#recent");
    settle();
    click("#tab-tour");
    awaitText("#tour", "Step 3 of");
    next("matter most");
    next("careful with");
    awaitText("#tour", "panics at start");
    next("glide get");
    click("Finish");
    click("#tab-tour");
    awaitText("#tour", "Step 1 of");
  }

  @Test
  void saysWhatADependencyIsWhoAddedItAndWhatABranchChanged() throws IOException {
    Needs.program("git");
    Path root = Sample.GARAGE.install(sandbox.environment());
    sandbox.git(root, "init", "-q", "-b", "main");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Sell <b>cars</b>");
    Commands.output(sandbox, root, "use", "vehicles@v1.5.0");
    open(root);
    robot.clickOn(at("acme/store"));
    click("#part-about");
    awaitText("#inspector", "Package store keeps records in a database.\nLicence: MPL-2.0");
    click("#part-versions");
    awaitText("#inspector", "Added by test on");
    awaitText("#inspector", "Sell <b>cars</b>");
    command("Compare with a git revision");
    fill("#revision", "nowhere");
    click("#start-comparing");
    awaitText("#dialog", "has no revision");
    fill("#revision", "main");
    click("#start-comparing");
    awaitText("#preview", "Since main: 1 moved, 1 duplicate lost.");
    assertEquals(
        Map.of("example.test/acme/vehicles", "was v1.4.0"), ask(() -> session().preview().marks()));
    command("Colour by licence");
    await("licences", () -> model().facts().get().column(Facts.LICENCE).isPresent());
    click("Stop comparing");
    await("the plain graph", () -> session().preview().view().get().isEmpty());
  }

  @Test
  void exportsAReportAndExplainsWords() throws IOException {
    openGarage();
    picked = sandbox.dir().resolve("report.html");
    choose("#export", "Export a report (HTML)…");
    awaitText("#news", "Exported");
    assertTrue(Files.readString(picked).contains("Panics at start"));
    command("Words: manifest");
    awaitText("#dialog", "Here: example.test/yaml.v2, example.test/yaml.v3.");
  }

  private void next(String expected) {
    click("#tour-next");
    awaitText("#tour", expected);
    settle();
  }
}
