package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** A fresh clone: code that is not downloaded, and a Go that is too old. */
class FirstMinuteWindowTest extends WindowTestCase {
  private ModuleProxy proxy;
  private Path root;

  @BeforeEach
  void freshClone() throws IOException {
    proxy = new ModuleProxy(sandbox).publish("log v1.0.0", "web v1.0.0 log@v1.0.0", "web v1.1.0");
    root = ModuleText.write(sandbox.dir().resolve("app"), "app web@v1.0.0");
    sandbox.go(root, "mod", "tidy");
    sandbox.go(root, "clean", "-modcache");
  }

  @AfterEach
  void stopProxy() {
    proxy.close();
  }

  @Test
  void codeThatIsNotDownloadedIsSaidOnceAndCountedAsItComes() throws IOException {
    FileTrees.write(root.resolve("more.go"), "package code\nimport _ \"y.test/typo\"\n");
    open(root);
    assertEquals(List.of(), card("x.test/web").badges());
    assertEquals(Tone.DEPENDENCY, card("x.test/web").tone());
    assertEquals(Tone.MISSING, card("y.test/typo").tone());
    List<String> said = new ArrayList<>();
    interact(
        () ->
            session()
                .opened()
                .loading()
                .message()
                .addListener((property, old, now) -> said.add(now)));
    click("#download");
    settle();
    assertTrue(said.contains("Downloading modules: 2 of 2"), said.toString());
    assertEquals("", textOf("#notices"));
  }

  @Test
  void aNewerGoIsUsedOnlyOnTheUsersWordAndTheDownloadGoesOn() throws IOException {
    Path ran = needNewerGo();
    open(root);
    click("#download");
    awaitText("#dialog", "This needs Go 1.24.0");
    click("#cancel");
    click("#download");
    awaitText("#dialog", "This needs Go 1.24.0");
    assertFalse(Files.exists(ran));
    click("#download-go");
    await("the modules", () -> !session().opened().project().needsDownload());
    assertTrue(Files.exists(ran));
    assertEquals("", textOf("#dialog"));
  }

  @Test
  void theFindingOffersItAndThenNoJobAsks() throws IOException {
    needNewerGo();
    open(root);
    pick("Needs a newer Go");
    click("Download the newer Go");
    settle();
    click("#download");
    await("the modules", () -> !session().opened().project().needsDownload());
  }

  @Test
  void theReviewStaysOpenAndPlansAgain() throws IOException {
    needNewerGo();
    open(root);
    interact(() -> session().pending().put(new Change.Use("x.test/web", "v1.1.0")));
    click("#review-and-save");
    click("#download-go");
    awaitText("#change-rows", "v1.0.0\n→\nv1.1.0");
  }

  /**
   * Makes the project ask for a Go that GOTOOLCHAIN does not let it switch to. Returns the file
   * that running that one leaves.
   */
  private Path needNewerGo() throws IOException {
    Sandbox.edit(root.resolve("go.mod"), text -> text.replace("go 1.21", "go 1.24.0"));
    sandbox.set("PATH", installGo("old", "1.21.0").resolve("bin").toString());
    return installGo("home/sdk/go1.24.0", "1.24.0").resolve("ran");
  }

  /** The real Go under another release's name. */
  private Path installGo(String folder, String version) throws IOException {
    Path home = sandbox.write(folder, "-- VERSION --\ngo" + version + "\n-- src/runtime/a.go --\n");
    Path script = home.resolve("bin/go");
    FileTrees.write(
        script,
        "#!/bin/sh\n: >"
            + home.resolve("ran")
            + "\nunset GOROOT\nexec "
            + Needs.program("go")
            + " \"$@\"\n");
    assertTrue(script.toFile().setExecutable(true));
    return home;
  }
}
