package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Accept;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.finding.Finding;
import vendorscope.testing.CountedGo;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;

/** The preview, the review, Check build and the save all use one plan. */
class ProposalWindowTest extends WindowTestCase {
  private ModuleProxy proxy;
  private CountedGo go;
  private Path root;

  @BeforeEach
  void openModule() throws IOException {
    proxy =
        new ModuleProxy(sandbox).publish("log v1.0.0", "log v1.1.0", "old v1.0.0", "old/v2 v2.0.0");
    root =
        ModuleText.write(sandbox.dir().resolve("app"), "app log@v1.0.0 old@v1.0.0 old/v2@v2.0.0");
    sandbox.go(root, "mod", "tidy");
    go = new CountedGo(sandbox);
    open(root);
    assertEquals(List.of(), go.takeRuns());
  }

  @AfterEach
  void stopProxy() {
    proxy.close();
  }

  private void pinAndAwaitPreview() {
    clickAt(() -> at("x.test/log"));
    click("#change-version");
    fill("#version", "v1.1.0");
    click("#pin-version");
    await(
        "the preview",
        () ->
            session().preview().findingsAfter().get().isPresent()
                && session()
                    .preview()
                    .changes()
                    .comparison()
                    .get()
                    .filter(now -> now.looked(Look.Aspect.RETRACTIONS))
                    .isPresent());
  }

  @Test
  void fromAPinToItsSaveGoPlansOnce() throws IOException {
    pinAndAwaitPreview();
    // The form's look-up; the plan's; a tidy before and after; the check;
    // retractions.
    assertEquals(List.of("list", "list", "mod tidy", "mod tidy", "list", "list"), go.takeRuns());

    interact(() -> session().findings().checkBuild());
    await("the build", () -> session().findings().verdict().get().isPresent());
    assertEquals(List.of("list"), go.takeRuns());

    click("#review-and-save");
    awaitText("#changes", "x.test/log v1.1.0 // pinned at v1.1.0");
    await(
        "the APIs",
        () ->
            session().preview().changes().comparison().get().orElseThrow().looked(Look.Aspect.API));
    push(KeyCode.ESCAPE);
    click("#review-and-save");
    save();
    assertEquals(List.of(), go.takeRuns());
    assertEquals("", sandbox.go(root, "mod", "tidy", "-diff"));
  }

  @Test
  void acceptingAFindingShowsAtOnceAndPlansNothing() {
    Finding finding = ask(() -> session().findings().open().get(0));
    interact(
        () -> {
          session()
              .pending()
              .put(new Accept(finding.kind().word(), finding.subject(), "both are needed"));
          assertFalse(session().preview().job().running().get());
          assertEquals(List.of(), session().findings().open());
        });
    click("#review-and-save");
    save();
    assertTrue(Files.exists(root.resolve("vendorscope.yaml")));
  }

  @Test
  void aSaveThatNewImportsStopIsPlannedAgainAndCanThenBeMade() throws IOException {
    pinAndAwaitPreview();
    click("#review-and-save");
    awaitText("#changes", "x.test/log v1.1.0 // pinned at v1.1.0");
    Files.writeString(root.resolve("svc_windows.go"), "package code\n\nimport _ \"os\"\n");
    click("#save");
    awaitText("#changes", "changed after this change was checked");
    assertFalse(Files.readString(root.resolve("go.mod")).contains("pinned"));
    save();
    assertTrue(Files.readString(root.resolve("go.mod")).contains("pinned"));
  }

  @Test
  void aReviewThatOpensAfterTheImportsHaveChangedPlansAgain() throws IOException {
    pinAndAwaitPreview();
    Files.writeString(
        root.resolve("svc_windows.go"), "package code\n\nimport _ \"x.test/log/gone\"\n");
    go.takeRuns();
    click("#review-and-save");
    awaitText("#changes", "x.test/log v1.1.0 // pinned at v1.1.0");
    await("a plan to save", () -> session().save().canSave().getValue());
    assertTrue(go.takeRuns().contains("mod why"));
  }
}
