package vendorscope.internal.change.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Pins in a glide project, against real git repositories and judged by the real go command. */
class GlidePinTest {
  private static final String WEB = "x.test/web";
  private static final String LOG = "x.test/log";

  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    root = sandbox.install(Recipes.GLIDE);
  }

  private String run() throws IOException {
    Sandbox.Result result = sandbox.goRunInGopath(root, "x.test/app", "");
    return result.out() + result.err();
  }

  private String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  private Path upstream(String name) {
    return root.resolveSibling("upstream/git/" + name + ".git");
  }

  private void assertRefused(String cause, Change change) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    String message =
        assertThrows(ChangeException.class, () -> sandbox.save(root, change)).getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void aPinWritesManifestLockAndVendor() throws IOException {
    String manifest = read("glide.yaml");
    String revision = sandbox.git(upstream(WEB), "rev-parse", "v2.0.0");
    sandbox.save(root, new Pin(WEB, "v2.0.0", "no nested copy"));
    assertEquals(manifest.replace("'^1.0.0'", revision), read("glide.yaml"));
    String hash =
        Hashes.sha256(
            "package: x.test/app\nimport:\n- package: x.test/web\n  version: " + revision + "\n");
    assertTrue(
        read("glide.lock").startsWith("hash: " + hash + "\nupdated: 20")
            && read("glide.lock").contains(revision)
            && !read("glide.lock").contains("2020-01-02"));
    assertFalse(Files.exists(root.resolve("vendor/x.test/web/vendor")));
    assertEquals("web 2.0, log 1.0", run());
    assertEquals(
        new Dependency(
            WEB,
            revision,
            "v2.0.0",
            revision,
            true,
            new Dependency.Pin("no nested copy", "^1.0.0"),
            null),
        sandbox.open(root).dependency(WEB).orElseThrow());

    sandbox.save(root, new Pin(LOG, "master", null));
    assertEquals("web 2.0, log 1.1", run());
    assertFalse(sandbox.open(root).dependency(LOG).orElseThrow().direct());

    sandbox.save(
        root, new Pin(WEB, sandbox.git(upstream(WEB), "rev-parse", "--short", "v1.1.0"), null));
    assertEquals(
        new Dependency.Pin("no nested copy", "^1.0.0"),
        sandbox.open(root).dependency(WEB).orElseThrow().pin());
    sandbox.save(root, new Unpin(WEB), new Unpin(LOG));
    assertEquals(manifest, read("glide.yaml"));
    assertFalse(Files.exists(root.resolve("vendorscope.yaml")));
    assertEquals(List.of(), sandbox.open(root).notices());
    assertEquals("web 1.1, log 1.0", run());
  }

  @Test
  void unpinningAndUpdatingDoesNotSayThatTheVersionStays() throws IOException {
    sandbox.save(root, new Pin(WEB, null, null));
    String said = sandbox.save(root, new Unpin(WEB, new Change.Update(WEB)));
    assertEquals("v1.1.0", sandbox.open(root).dependency(WEB).orElseThrow().version());
    assertFalse(said.contains("vendor/ keep"), said);
  }

  @Test
  void pinningInPlaceNeedsNoRepositoryAndUnpinningUndoesIt() throws IOException {
    FileTrees.delete(root.resolveSibling("upstream"));
    Sandbox.edit(root.resolve("glide.yaml"), text -> "\uFEFF" + text.strip().replace("\n", "\r\n"));
    Sandbox.edit(root.resolve("glide.lock"), text -> text.replace("\n", "\r\n"));
    Map<String, String> before = Sandbox.snapshot(root);
    assertTrue(
        sandbox
            .save(root, new Pin(WEB, null, "works"), new Pin(LOG, null, null))
            .contains("does not reach the nested x.test/log in web/vendor"));
    assertFalse(read("glide.yaml").replace("\r\n", "").contains("\n"));
    assertTrue(read("glide.lock").contains("updated: 2020-01-02T03:04:05.6+01:00\r\n"));
    sandbox.save(root, new Unpin(WEB));
    sandbox.save(root, new Unpin(LOG));
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void aStrippedVendorFolderStaysAway() throws IOException {
    FileTrees.delete(root.resolve("vendor/x.test/web/vendor"));
    assertTrue(sandbox.save(root, new Pin(WEB, "v1.1.0", null)).contains("glide install -v"));
    assertFalse(Files.exists(root.resolve("vendor/x.test/web/vendor")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"web.go", "mine.txt"})
  void handEditsAreReplacedOnlyWithConsent(String file) throws IOException {
    Files.writeString(root.resolve("vendor/x.test/web").resolve(file), "// mine\n");
    assertRefused("vendor/x.test/web/" + file, new Pin(WEB, "v1.1.0", null));
    try (SavePlan plan = sandbox.plan(root, new Pin(WEB, "v1.1.0", null))) {
      new Saver(sandbox.environment()).save(plan, true);
    }
    assertEquals("web 1.1, log 1.0", run());
  }

  @Test
  void whatCannotBeDoneWritesNothing() throws IOException {
    assertRefused("no tag, branch or commit \"v9\"", new Pin(WEB, "v9", null));
    FileTrees.delete(upstream(WEB));
    assertRefused("Cannot reach the repository of x.test/web", new Pin(WEB, "v1.1.0", null));
    FileTrees.delete(root.resolveSibling("glide"));
    sandbox.goOffline();
    assertRefused("is offline", new Pin(WEB, "v1.1.0", null));
  }

  @Test
  void aLinkOutOfTheProjectIsNotWrittenThrough() throws IOException {
    Path outside = Files.move(root.resolve("vendor/x.test/web"), sandbox.dir().resolve("checkout"));
    Needs.link(root.resolve("vendor/x.test/web"), outside);
    assertRefused("outside the project", new Pin(WEB, "v1.1.0", null));
  }

  @Test
  void annotatedTagsLinksAndExecutablesArrive() throws IOException {
    Needs.unix("file modes");
    Path work = sandbox.dir().resolve("work");
    sandbox.git(sandbox.dir(), "clone", "-q", upstream(LOG).toString(), work.toString());
    assertTrue(
        Files.writeString(work.resolve("make.sh"), "#!/bin/sh\n").toFile().setExecutable(true));
    Needs.link(work.resolve("link"), Path.of("log.go"));
    sandbox.git(work, "add", ".");
    sandbox.git(work, "commit", "-qm", "More");
    sandbox.git(work, "tag", "-am", "Release", "v1.2.0");
    sandbox.git(work, "push", "-q", "--tags");
    sandbox.save(root, new Pin(LOG, "v1.2.0", null));
    assertEquals(
        sandbox.git(work, "rev-parse", "HEAD"),
        sandbox.open(root).dependency(LOG).orElseThrow().revision());
    assertTrue(Files.isExecutable(root.resolve("vendor/x.test/log/make.sh")));
    assertEquals(Path.of("log.go"), Files.readSymbolicLink(root.resolve("vendor/x.test/log/link")));
  }
}
