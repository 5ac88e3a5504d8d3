package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.app.cli.Commands;
import vendorscope.app.project.Sample;
import vendorscope.internal.change.Change;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** The tour, and the other things that explain a project, in the real window. */
class OnboardingWindowTest extends WindowTestCase {
  @Test
  void walksTheTourAndResumesWhereItWasLeft() throws IOException {
    openGarage();
    awaitChecks();
    click("#tab-tour");
    awaitText("#tour", "What this project is");
    next("It starts in cmd/garage");
    assertEquals(
        Set.of("cmd/garage", "cmd/inventory"), standingOut("#code-map", MapEmphasis::chosen));
    click(
        "main",
        () ->
            robot
                .lookup("#tour .hyperlink")
                .match(node -> ((Hyperlink) node).getText().contains("main.go:")));
    awaitText("#source-pane", "func main");
    click("cmd/inventory");
    awaitText("#inspector", "DEPENDENCIES");
    assertEquals(Set.of("cmd/inventory"), standingOut("#code-map", MapEmphasis::chosen));
    next("to read first");
    next("What it builds on");
    assertTrue(standingOut("#map", MapEmphasis::chosen).contains("acme/store"));
    click("#tour-leave");
    settle();
    assertEquals(List.of(), session().selection().lit().get());

    shortcut(KeyCode.W);
    click("#recent");
    settle();
    awaitChecks();
    click("#tab-tour");
    awaitText("#tour", "Step 4 of");
    next("What makes it large");
    assertFalse(standingOut("#treemap", MapEmphasis::chosen).isEmpty());
    next("careful with");
    awaitText("#tour", "Panics at start");
    next("glide get");
    assertEquals(Scope.WHOLE, session().navigation().scope().get());
    click("Finish");
    click("#tab-tour");
    awaitText("#tour", "Step 1 of");
  }

  @Test
  void theCodeMapOpensAFolderInPlaceAndSaysWhatUsesAPackage() throws IOException {
    StringBuilder files = new StringBuilder(Recipes.LAYERED);
    for (int i = 0; i < 70; i++) {
      files.append("-- web/pages/p" + i + "/p.go --\npackage p\n");
      files.append("-- store/tables/t" + i + "/t.go --\npackage t\n");
    }
    files.append(
        "-- vendorscope.yaml --\n"
            + "format: 1\n"
            + "tour:\n"
            + "- title: Hashes\n"
            + "  packages: [store, crypto/sha256]\n");
    open(sandbox.write("shop", files.toString()));
    click("#tab-code");
    settle();
    clickAt(() -> on("#code-map", "store"));
    awaitText("#inspector", "Package store keeps the orders.");
    awaitText("#inspector", "USED BY 3\ncmd/admin\nweb\ntools/seed\n");
    assertEquals(Set.of("store/index", "log"), standingOut("#code-map", MapEmphasis::imports));
    clickAt(() -> on("#code-map", "cmd/shop"));
    awaitText("#rule", "what it imports indirectly");
    assertEquals(
        Set.of("cmd/shop", "web", "web/form", "store", "store/index", "log"),
        standingOut("#code-map", MapEmphasis::way));
    clickAt(() -> on("#code-map", "web/pages/…"));
    await(
        "its packages",
        () -> session().code().chart().getValue().orElseThrow().view().cards().size() > 70);
    picked = sandbox.dir().resolve("code.svg");
    menu("Export as SVG…");
    awaitText("#news", "Exported");
    assertTrue(Files.readString(picked).contains("FOUNDATIONS"));
    click("#tab-tour");
    awaitText("#tour", "Step 1 of");
    next("It starts in");
    next("to read first");
    next("Hashes");
    assertEquals(List.of("crypto/sha256", "shop/store"), titles());
  }

  @Test
  void theSizeViewBuildsOnRequestAndAgainWithAChange() throws IOException {
    Path root = sandbox.install(Recipes.SIZES);
    sandbox.go(root, "mod", "tidy");
    open(root);
    click("#tab-size");
    settle();
    clickAt(() -> on("#treemap", "web"));
    awaitText("#inspector", "1 other package would go with it");
    awaitText("#inspector", "KEPT IN THE BUILD BY 1 IMPORT\nmain.go:2");
    click("#size-bytes");
    awaitText("#size-result", "app is ");
    awaitText("#inspector", "table.v1\n200 kB");
    interact(() -> session().pending().put(new Change.Use("x.test/table.v1", "v1.1.0")));
    click("#size-changes");
    awaitText("#size-result", "the unsaved changes add ");
    assertTrue(textOf("#size-result").matches("(?s).* add (29|30)\\d kB.*"));
    click("#tab-table");
    awaitText("#dependencies", "\n8\n1\n200 kB");

    Sandbox.edit(root.resolve("main.go"), text -> text + "var _ = absent\n");
    shortcut(KeyCode.R);
    await("the reload", () -> model().facts().get().column(Facts.BYTES).isEmpty());
    click("#tab-size");
    settle();
    click("#size-bytes");
    awaitText("#size-problem", "undefined: absent");
    assertEquals(Sizes.Unit.LINES, session().size().shown().get().orElseThrow().unit());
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
    clickAt(() -> at("acme/store"));
    click("#part-about");
    awaitText("#inspector", "Package store keeps records in a database.\nLicense: MPL-2.0");
    click("#part-versions");
    awaitText("#inspector", "Added by test on");
    awaitText("#inspector", "Sell <b>cars</b>");
    command("Compare with a git revision");
    fill("#revision", "nowhere");
    click("#start-comparing");
    awaitText("#dialog", "has no revision");
    fill("#revision", "main");
    click("#start-comparing");
    awaitText("#cards", "1 duplicate gone");
    awaitText("#row-pane", "v1.4.0 → v1.5.0");
    click("#back");
    awaitText("#preview", "Since main: 1 dependency raised.");
    assertEquals(
        Map.of("example.test/acme/vehicles", "was v1.4.0"), ask(() -> session().preview().marks()));
    command("Colour by license");
    await("licences", () -> model().facts().get().column(Facts.LICENCE).isPresent());
    click("Stop comparing");
    await("the plain graph", () -> session().preview().view().get().isEmpty());
  }

  @Test
  void exportsAReportAndExplainsWords() throws IOException {
    openGarage();
    picked = sandbox.dir().resolve("report.html");
    menu("Export a report (HTML)…");
    awaitText("#news", "Exported");
    assertTrue(Files.readString(picked).contains("Panics at start"));
    command("Glossary");
    awaitText("#dialog", "Here: example.test/yaml.v2, example.test/yaml.v3.");
  }

  private void next(String expected) {
    click("#tour-next");
    awaitText("#tour", expected);
    settle();
  }
}
