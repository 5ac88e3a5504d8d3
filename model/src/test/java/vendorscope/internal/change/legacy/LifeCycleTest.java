package vendorscope.internal.change.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.TEXT;
import static vendorscope.testing.LegacyRecipes.WEB;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change.Add;
import vendorscope.internal.change.Change.Install;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Remove;
import vendorscope.internal.change.Change.Repin;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.change.Change.Update;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Status;
import vendorscope.internal.tool.dep.DepDigest;
import vendorscope.internal.tool.glide.Mirrors;
import vendorscope.internal.tool.govendor.GovendorChecksum;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/**
 * A dependency's life in every older format, against local repositories and judged by the real go.
 */
class LifeCycleTest extends ProjectFixture {
  private static final String KINDS = "vendorscope.testing.LegacyRecipes#kinds";

  @ParameterizedTest
  @MethodSource(KINDS)
  void aPinHoldsThroughAnUpdateAndInstallRebuildsTheResult(String kind) throws IOException {
    start(kind);
    assertEquals("web 1.0, log 1.0", prints());
    Map<String, String> before = Sandbox.snapshot(root);
    save(new Pin(WEB, null, "it works"));
    assertEquals("it works", dependency(WEB).pin().reason());
    save(new Unpin(WEB));
    assertEquals(before, Sandbox.snapshot(root));

    save(new Pin(WEB, null, null));
    assertHas(said(save(Update.ALL)), "Held by pins: " + WEB);
    assertEquals("web 1.0, log 1.1", prints());

    save(BulkSelection.eachPin(open().model(), Unpin::new));
    assertHas(said(save(Update.ALL)), "Move " + WEB + " from v1.0.0", "Add " + TEXT + " at v1.0.0");
    assertEquals(revision(WEB, "v1.1.0"), dependency(WEB).revision());
    assertEquals(List.of(), open().model().notices());

    Map<String, String> updated = Sandbox.snapshot(root);
    assertTrue(plan(Update.ALL).empty());
    deleteVendored();
    save(new Install(false));
    assertEquals(updated, Sandbox.snapshot(root));
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void aPinThatMovesBringsItsNewImportsAndRepinMovesItOn(String kind) throws IOException {
    start(kind);
    save(new Pin(WEB, "v1.1.0", "needed"));
    assertEquals("web 1.1+, log 1.0", prints());
    save(new Pin(WEB, "v1.0.0", null));
    assertEquals("web 1.0, log 1.0", prints());
    refused("is pinned", new Use(WEB, "v1.1.0"));
    save(BulkSelection.eachPin(open().model(), Repin::new));
    assertEquals(revision(WEB, "v1.1.0"), dependency(WEB).revision());
    assertEquals("needed", dependency(WEB).pin().reason());
    save(new Use(LOG, "v1.1.0"));
    assertFalse(dependency(LOG).pinned());
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void whatIsAddedSurvivesAnUpdateAndRemovingItLeavesNoTrace(String kind) throws IOException {
    start(kind);
    save(BulkSelection.pinAll(open().model(), null, null));
    Map<String, String> before = Sandbox.snapshot(root);
    save(new Add(TEXT + "/sign", "", ""));
    save(Update.ALL);
    assertEquals(revision(TEXT, "v1.0.0"), dependency(TEXT).revision());
    assertTrue(Files.exists(open().model().vendorFolder().resolve(TEXT + "/sign/sign.go")));
    save(
        kind.equals("dep")
            ? List.of(new Remove(TEXT))
            : new BulkSelection(open().model(), sandbox.environment(), Progress.NONE)
                .remove(statuses -> statuses.contains(Status.UNUSED)));
    Map<String, String> after = Sandbox.snapshot(root);
    Stream.of(before, after)
        .forEach(
            files ->
                files.computeIfPresent(
                    "glide.lock", (name, text) -> text.replaceAll("updated: .*", "")));
    assertEquals(before, after);
    refused("still imports " + WEB, new Remove(WEB));
  }

  @Test
  void checksumsFollowTheRevisionOrGo() throws IOException {
    for (String kind : List.of("dep", "govendor")) {
      start(kind);
      String lock = kind.equals("dep") ? "Gopkg.lock" : "vendor/vendor.json";
      Path web = root.resolve("vendor/" + WEB);

      String old = kind.equals("dep") ? DepDigest.of(web) : GovendorChecksum.of(WEB, web, false);
      assertHas(read(lock), old);
      save(List.of(new Pin(WEB, "v1.1.0", null)), false, false);
      assertFalse(read(lock).contains(old));
      save(new Install(false));
      assertHas(
          read(lock),
          kind.equals("dep") ? DepDigest.of(web) : GovendorChecksum.of(WEB, web, false));
      assertFalse(exists("vendor/" + WEB + "/web_test.go") || exists("vendor/" + TEXT + "/spare"));
      assertEquals(kind.equals("govendor"), exists("vendor/" + WEB + "/notes.txt"));
      assertTrue(exists("vendor/" + TEXT + "/LICENSE"));
    }
    assertHas(
        read("vendor/vendor.json"),
        "\"version\": \"=v1.1.0\"",
        "\"revisionTime\": \"2020-02-01T12:00:00Z\"");
  }

  @Test
  void installAsksBeforeItLosesAnything() throws IOException {
    start("glide");
    Files.writeString(root.resolve("vendor/" + WEB + "/web.go"), "package web // mine\n");
    FileTrees.write(root.resolve("vendor/x.test/stray/a.go"), "package stray\n");
    assertHas(
        refused("vendor/" + WEB + "/web.go", new Install(false)).getMessage(), "x.test/stray");
    force(new Install(false));
    assertFalse(exists("vendor/x.test"));
    assertEquals("web 1.0, log 1.0", prints());
  }

  @Test
  void withNoLockInstallUpdatesFirst() throws IOException {
    for (Map.Entry<String, String> lock :
        Map.of("glide", "glide.lock", "dep", "Gopkg.lock", "gom", "Gomfile.lock").entrySet()) {
      root = sandbox.install(LegacyRecipes.project(lock.getKey()));
      Files.delete(root.resolve(lock.getValue()));
      save(new Install(false));
      assertEquals("web 1.1+, log 1.1", prints());
      assertEquals(List.of(), open().model().notices());
    }
  }

  @Test
  void earlyGlideFilesKeepTheirGeneration() throws IOException {
    root = sandbox.install(LegacyRecipes.project("glide"));
    String manifest =
        "package: github.com/acme/app\nimport:\n- package: "
            + WEB
            + "\n  version: v1.0.0\ndevimport:\n- package: "
            + TEXT
            + "\n";
    Files.writeString(root.resolve("glide.yaml"), manifest.replace("version", "ref"));
    Sandbox.edit(
        root.resolve("glide.lock"),
        text ->
            text.replace("testImports", "devImports")
                .replaceFirst("hash: .*", "hash: " + Hashes.sha256(manifest)));
    FileTrees.write(
        root.resolve("vendor/src/" + LOG + "/log.go"),
        "package log // import \"" + LOG + "\"\nconst Version = \"log 1.0\"\n");
    assertEquals(List.of(), open().model().notices());
    save(Update.ALL);
    assertHas(
        read("glide.lock"), "hash: " + Hashes.sha256(manifest), "devImports:\n- name: " + TEXT);
    assertEquals(root.resolve("vendor/src/" + WEB), open().model().packages().get(WEB).dir());
    save(new Pin(WEB, null, null));
    assertHas(read("glide.yaml"), "ref: " + revision(WEB, "v1.0.0"));
  }

  @Test
  void aTagInAGpmFileCanBePinnedWithoutItsRepository() throws IOException {
    root = sandbox.install(LegacyRecipes.project("gpm"));
    edit("Godeps", revision(WEB, "v1.0.0"), "v1.0.0");
    String before = read("Godeps");
    save(new Pin(WEB, null, null));
    assertHas(read("Godeps"), revision(WEB, "v1.0.0") + " # the server");
    assertFalse(exists("vendor"));
    save(new Unpin(WEB));
    FileTrees.delete(upstream(WEB));
    assertHas(said(save(new Pin(WEB, null, null))), "holds the tag v1.0.0");
    assertTrue(dependency(WEB).pinned());
    assertEquals(before, read("Godeps"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"glide", "dep", "gb"})
  void codeLeftBehindByNoVendorIsNotTakenForTheLockedRevision(String kind) throws IOException {
    start(kind);
    save(List.of(new Use(WEB, "v1.1.0")), false, false);
    save(new Update(LOG));
    assertEquals(revision(TEXT, "v1.0.0"), dependency(TEXT).revision());
    save(new Install(false));
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gom", "govendor", "godep", "glide"})
  void aMirrorTellsWhereAVanityPathsRepositoryBegins(String kind) throws IOException {
    start(kind);
    Mirrors.read(sandbox.environment().forProject(root))
        .with(new Mirrors.Mirror("x.test/words", upstream(TEXT).toString(), "", ""))
        .save();
    sandbox.goOffline();
    edit("main.go", "\"fmt\"", "\"fmt\"; _ \"x.test/words/sign\"");
    save(new Add("x.test/words/sign", "", ""));
    assertEquals("web 1.0, log 1.0", prints());
    deleteVendored();
    save(new Install(false));
    assertEquals("web 1.0, log 1.0", prints());
  }

  @Test
  void unpinningAGbEntryThatWasWrittenAsHeadFollowsTheDefaultBranch() throws IOException {
    start("gb");
    edit("vendor/manifest", "\"master\"", "\"HEAD\"");
    assertTrue(dependency(LOG).pinned());
    save(new Unpin(LOG));
    save(Update.ALL);
    assertEquals("web 1.0, log 1.1", prints());
  }
}
