package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.TEXT;
import static vendorscope.testing.LegacyRecipes.WEB;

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
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.tool.dep.DepDigest;
import vendorscope.internal.tool.govendor.GovendorChecksum;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/**
 * A dependency's life in every older format, against local repositories and judged by the real go.
 */
class LifeCycleTest extends ProjectTestCase {
  private static final String KINDS = "vendorscope.testing.LegacyRecipes#kinds";

  @ParameterizedTest
  @MethodSource(KINDS)
  void aPinHoldsThroughAnUpdateAndInstallRebuildsTheResult(String kind) throws IOException {
    start(kind);
    assertEquals("web 1.0, log 1.0", prints());
    Map<String, String> before = Sandbox.snapshot(root);
    run("pin", "web", "--reason", "it works");
    assertEquals("it works", dependency(WEB).pin().reason());
    run("unpin", "web");
    assertEquals(before, Sandbox.snapshot(root));

    run("pin", "web");
    assertHas(run("update"), "Held by pins: " + WEB);
    assertEquals("web 1.0, log 1.1", prints());

    run("unpin", "--all");
    assertHas(run("update"), "Move " + WEB + " from v1.0.0", "Add " + TEXT + " at v1.0.0");
    assertEquals(revision(WEB, "v1.1.0"), dependency(WEB).revision());
    assertEquals(List.of(), sandbox.open(root).notices());

    Map<String, String> updated = Sandbox.snapshot(root);
    assertHas(run("update"), "nothing to change");
    deleteVendored();
    run("install");
    assertEquals(updated, Sandbox.snapshot(root));
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void aPinThatMovesBringsItsNewImportsAndRepinMovesItOn(String kind) throws IOException {
    start(kind);
    run("pin", "web@v1.1.0", "--reason", "needed");
    assertEquals("web 1.1+, log 1.0", prints());
    run("pin", "web@v1.0.0");
    assertEquals("web 1.0, log 1.0", prints());
    refused("is pinned", "use", "web@v1.1.0");
    run("repin", "--all");
    assertEquals(revision(WEB, "v1.1.0"), dependency(WEB).revision());
    assertEquals("needed", dependency(WEB).pin().reason());
    run("use", "log@v1.1.0");
    assertFalse(dependency(LOG).pinned());
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void whatIsAddedSurvivesAnUpdateAndRemovingItLeavesNoTrace(String kind) throws IOException {
    start(kind);
    run("pin", "--all");
    Map<String, String> before = Sandbox.snapshot(root);
    run("add", TEXT + "/sign");
    run("update");
    assertEquals(revision(TEXT, "v1.0.0"), dependency(TEXT).revision());
    assertTrue(Files.exists(sandbox.open(root).vendorFolder().resolve(TEXT + "/sign/sign.go")));
    run("remove", kind.equals("dep") ? "text" : "+unused");
    Map<String, String> after = Sandbox.snapshot(root);
    Stream.of(before, after)
        .forEach(
            files ->
                files.computeIfPresent(
                    "glide.lock", (name, text) -> text.replaceAll("updated: .*", "")));
    assertEquals(before, after);
    refused("still imports " + WEB, "remove", "web");
  }

  @Test
  void checksumsFollowTheRevisionOrGo() throws IOException {
    for (String kind : List.of("dep", "govendor")) {
      start(kind);
      String lock = kind.equals("dep") ? "Gopkg.lock" : "vendor/vendor.json";
      Path web = root.resolve("vendor/" + WEB);

      String old = kind.equals("dep") ? DepDigest.of(web) : GovendorChecksum.of(WEB, web, false);
      assertHas(read(lock), old);
      run("pin", "web@v1.1.0", "--no-vendor");
      assertFalse(read(lock).contains(old));
      run("install");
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
    assertHas(refused("vendor/" + WEB + "/web.go", "install"), "x.test/stray");
    run("install", "--force");
    assertFalse(exists("vendor/x.test"));
    assertEquals("web 1.0, log 1.0", prints());
  }

  @Test
  void installHonoursPlatformsAndStripsOnRequest() throws IOException {
    root = sandbox.install(Recipes.GLIDE);
    edit("glide.lock", "- name: x.test/log\n", "- name: x.test/log\n  os: [plan9]\n");
    deleteVendored();
    assertHas(run("install"), "x.test/log is not installed");
    assertTrue(
        !exists("vendor/x.test/log") && exists("vendor/x.test/web/vendor/x.test/log/log.go"));
    run("install", "--strip-vendor");
    run("update");
    assertFalse(exists("vendor/x.test/web/vendor"));
  }

  @Test
  void withNoLockInstallUpdatesFirst() throws IOException {
    for (Map.Entry<String, String> lock :
        Map.of("glide", "glide.lock", "dep", "Gopkg.lock", "gom", "Gomfile.lock").entrySet()) {
      root = sandbox.install(LegacyRecipes.project(lock.getKey()));
      Files.delete(root.resolve(lock.getValue()));
      run("install");
      assertEquals("web 1.1+, log 1.1", prints());
      assertEquals(List.of(), sandbox.open(root).notices());
    }
  }

  @Test
  void aCheckoutInGopathIsCopiedOnlyIfItIsClean() throws IOException {
    start("godep");
    Path checkout = sandbox.dir().resolve("gopath/src/" + TEXT);
    sandbox.git(sandbox.dir(), "clone", "-q", upstream(TEXT).toString(), checkout.toString());
    FileTrees.delete(upstream(TEXT));
    edit("main.go", "\"fmt\"", "\"fmt\"; _ \"" + TEXT + "/sign\"");
    Files.writeString(checkout.resolve("sign/more.go"), "package sign\n");
    refused("uncommitted changes (sign/more.go)", "add", "+external");
    sandbox.git(checkout, "add", ".");
    sandbox.git(checkout, "commit", "-qm", "More");
    assertHas(run("add", "+external"), "Copy " + TEXT + " from GOPATH");
    assertEquals(sandbox.git(checkout, "rev-parse", "HEAD"), dependency(TEXT).revision());
    assertTrue(exists("vendor/" + TEXT + "/sign/more.go") && !exists("vendor/" + TEXT + "/spare"));
  }

  @Test
  void govendorKeepsPackagesAtTheirOwnRevisionsAndOrigins() throws IOException {
    start("govendor");
    edit(
        "vendor/vendor.json",
        "\"package\": [",
        "\"package\": [{\"path\": \"github.com/other/words/spare\", \"origin\": \""
            + TEXT
            + "/spare\", \"revision\": \""
            + revision(TEXT, "v1.0.0")
            + "\", \"mine\": 1},");
    run("install");
    assertTrue(exists("vendor/github.com/other/words/spare/spare.go"));
    assertEquals(TEXT, dependency("github.com/other/words").source());
    assertHas(read("vendor/vendor.json"), "\"mine\": 1");
    assertHas(run("list", "+unused"), "github.com/other/words/spare");
    edit("vendor/vendor.json", "\"ignore\": \"test\"", "\"ignore\": \"test " + LOG + "/\"");
    assertHas(run("list", "+excluded"), LOG);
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
    assertEquals(List.of(), sandbox.open(root).notices());
    run("update");
    assertHas(
        read("glide.lock"), "hash: " + Hashes.sha256(manifest), "devImports:\n- name: " + TEXT);
    assertEquals(root.resolve("vendor/src/" + WEB), sandbox.open(root).packages().get(WEB).dir());
    run("pin", "web");
    assertHas(read("glide.yaml"), "ref: " + revision(WEB, "v1.0.0"));
  }

  @Test
  void aTagInAGpmFileCanBePinnedWithoutItsRepository() throws IOException {
    root = sandbox.install(LegacyRecipes.project("gpm"));
    edit("Godeps", revision(WEB, "v1.0.0"), "v1.0.0");
    String before = read("Godeps");
    run("pin", "web");
    assertHas(read("Godeps"), revision(WEB, "v1.0.0") + " # the server");
    assertFalse(exists("vendor"));
    run("unpin", "web");
    FileTrees.delete(upstream(WEB));
    assertHas(run("pin", "web"), "holds the tag v1.0.0");
    assertTrue(dependency(WEB).pinned());
    assertEquals(before, read("Godeps"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"glide", "dep", "gb"})
  void codeLeftBehindByNoVendorIsNotTakenForTheLockedRevision(String kind) throws IOException {
    start(kind);
    run("use", "web@v1.1.0", "--no-vendor");
    run("update", "log");
    assertEquals(revision(TEXT, "v1.0.0"), dependency(TEXT).revision());
    run("install");
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gom", "govendor", "godep", "glide"})
  void aMirrorTellsWhereAVanityPathsRepositoryBegins(String kind) throws IOException {
    start(kind);
    run("mirror", "set", "x.test/words", upstream(TEXT).toString());
    edit("main.go", "\"fmt\"", "\"fmt\"; _ \"x.test/words/sign\"");
    run("add", "x.test/words/sign", "--offline");
    assertEquals("web 1.0, log 1.0", prints());
    deleteVendored();
    run("install", "--offline");
    assertEquals("web 1.0, log 1.0", prints());
  }

  @Test
  void unpinningAGbEntryThatWasWrittenAsHeadFollowsTheDefaultBranch() throws IOException {
    start("gb");
    edit("vendor/manifest", "\"master\"", "\"HEAD\"");
    assertTrue(dependency(LOG).pinned());
    run("unpin", "log");
    run("update");
    assertEquals("web 1.0, log 1.1", prints());
  }
}
