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
import org.junit.jupiter.api.Test;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** The options and selectors of the commands that change an older project. */
class OlderToolCommandsTest extends ProjectTestCase {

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
  void allAndSelectorsStandForSeveralDependencies() throws IOException {
    start("glide");
    run("pin", "--all", "--reason", "frozen");
    assertHas(run("update"), "Held by pins: " + LOG + " at v1.0.0, " + WEB);
    run("add", TEXT + "/sign");
    run("remove", "+unused");
    assertFalse(exists("vendor/" + TEXT));
    run("repin", "--all");
    assertEquals("web 1.1+, log 1.1", prints());
    assertEquals("frozen", dependency(WEB).pin().reason());
    run("unpin", "--all");
    assertFalse(dependency(WEB).pinned() || dependency(LOG).pinned());
    assertHas(run("update"), "nothing to change");
  }

  @Test
  void noVendorDryRunAndForceDoAsTheySay() throws IOException {
    start("glide");
    assertHas(run("update", "web", "--dry-run"), "+  version: " + revision(WEB, "v1.1.0"));
    run("use", "log@v1.1.0", "--no-vendor");
    assertEquals("web 1.0, log 1.0", prints());
    edit("vendor/" + LOG + "/log.go", "log 1.0", "mine");
    refused("--force", "install");
    run("install", "--force");
    assertEquals("web 1.0, log 1.1", prints());
  }

  @Test
  void flattenKeepsTheCopyThatItsRuleNames() throws IOException {
    inGopath(Recipes.TWO_COPIES);
    edit("vendor/x.test/mid/vendor/x.test/lib/lib.go", "lib", "lib // nested");
    assertHas(run("check", "--notes"), "mid/vendor");
    run("flatten", "lib", "--keep", "longest");
    assertHas(read("vendor/x.test/lib/lib.go"), "nested");
    assertFalse(exists("vendor/x.test/mid/vendor"));
  }

  @Test
  void addTakesACheckoutFromGopathOnRequest() throws IOException {
    start("godep");
    Path checkout = sandbox.dir().resolve("gopath/src/" + TEXT);
    sandbox.git(sandbox.dir(), "clone", "-q", upstream(TEXT).toString(), checkout.toString());
    assertHas(run("add", "--from-gopath", TEXT + "/sign"), "Copy " + TEXT + " from GOPATH");
  }

  @Test
  void aPinThatSettlesAConflictIsOfferedAsACommand() throws IOException {
    root =
        sandbox.install(
            LegacyRecipes.project("glide")
                + ("-- " + WEB + "@v1.1.0/glide.yaml --\n")
                + ("import:\n- package: " + LOG + "\n  version: ~1.0.0\n"));
    Sandbox.edit(
        root.resolve("glide.yaml"), text -> text + "- package: " + LOG + "\n  version: ^1.1.0\n");
    assertHas(run("update"), "vendorscope pin " + LOG + "@v1.1.0");
  }

  @Test
  void aMirroredSubpackageLandsUnderItsBase() throws IOException {
    start("glide");
    run(
        "mirror",
        "set",
        "x.test/words/sign",
        upstream(LegacyRecipes.TEXT).toString(),
        "--base",
        "x.test/words");
    assertHas(run("mirror", "list"), "https://x.test/words/sign -> ", "base x.test/words");
    Sandbox.edit(root.resolve("glide.yaml"), text -> text + "- package: x.test/words/sign\n");
    run("update", "--offline");
    assertTrue(exists("vendor/x.test/words/sign/sign.go"));
    assertEquals(List.of(), sandbox.open(root).notices());
    run("mirror", "remove", "https://x.test/words/sign");
    assertHas(
        refused(
            "x.test/words would have to be fetched from https://x.test/words",
            "update",
            "--offline"),
        "mirror");
  }
}
