package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.WEB;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Sandbox;

/** Dependencies' own manifests, and what each tool does when they disagree. */
class SolvingTest extends ProjectTestCase {
  private static final String ALSO_LOG = "\"fmt\"; _ \"" + LOG + "\"";

  /** Gives versions of web a manifest each. */
  private void start(String kind, String file, String atFirst, String later) throws IOException {
    root =
        sandbox.install(
            LegacyRecipes.project(kind)
                + "-- "
                + WEB
                + "@v1.0.0/"
                + file
                + " --\n"
                + atFirst
                + "-- "
                + WEB
                + "@v1.1.0/"
                + file
                + " --\n"
                + later);
    run("install");
  }

  private static String glide(String version) {
    return "package: " + WEB + "\nimport:\n- package: " + LOG + "\n  version: " + version + "\n";
  }

  private static String dep(String table, String version) {
    return "\n[[" + table + "]]\n  name = \"" + LOG + "\"\n  version = \"" + version + "\"\n";
  }

  @Test
  void glideFollowsADependencysManifest() throws IOException {
    start("glide", "glide.yaml", glide("^1.0.0"), glide("~1.0.0"));
    run("update");
    assertEquals("web 1.1+, log 1.0", prints());
  }

  @Test
  void inGlideTheProjectWinsAConflictAndAPinIsOffered() throws IOException {
    start("glide", "glide.yaml", glide("^1.0.0"), glide("~1.0.0"));
    Sandbox.edit(
        root.resolve("glide.yaml"), text -> text + "- package: " + LOG + "\n  version: ^1.1.0\n");
    assertHas(
        run("update"),
        "the project asks for ^1.1.0; " + WEB + " v1.1.0 asks for ~1.0.0",
        "vendorscope pin " + LOG + "@v1.1.0");
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @Test
  void depGoesBackToAnOlderVersionThatFits() throws IOException {
    start("dep", "Gopkg.toml", dep("constraint", "1.0.0"), dep("constraint", "~1.0.0"));
    edit("main.go", "\"fmt\"", ALSO_LOG);
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("constraint", "1.1.0"));
    run("update");
    assertEquals("web 1.0, log 1.1", prints());
    assertHas(
        read("Gopkg.lock"), "input-imports = [\n    \"" + LOG + "\",\n    \"" + WEB + "\",\n  ]");
  }

  @Test
  void depRefusesWhatNothingFitsUntilAPinOverridesIt() throws IOException {
    start("dep", "Gopkg.toml", dep("constraint", "~1.0.0"), dep("constraint", "~1.0.0"));
    edit("main.go", "\"fmt\"", ALSO_LOG);
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("constraint", "1.1.0"));
    assertHas(
        refused("No version of " + LOG + " fits", "update"),
        "the project asks for 1.1.0",
        "asks for ~1.0.0",
        "vendorscope pin " + LOG + "@v1.1.0");
    run("pin", "log@v1.1.0");
    run("update");
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @Test
  void depIgnoresAConstraintOnWhatIsNotImportedAndADependencysOverride() throws IOException {
    start("dep", "Gopkg.toml", "", dep("override", "=1.0.0"));
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("constraint", "=1.0.0"));
    run("update");
    assertEquals("web 1.1+, log 1.1", prints());
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("override", "=1.0.0"));
    run("update", "log");
    assertEquals("web 1.1+, log 1.0", prints());
    String manifest = read("Gopkg.toml");
    run("pin", "log");
    run("unpin", "log");
    assertEquals(manifest, read("Gopkg.toml"));
  }

  @Test
  void aRangeThatNothingFitsNamesTheVersionsThereAre() throws IOException {
    start("glide");
    refused("no version that fits ^3.0", "use", "web@^3.0");
    assertHas(run("use", "web@~1.1"), "Ask for ~1.1");
    assertEquals("~1.1", dependency(WEB).constraint());
    assertEquals("web 1.1+, log 1.0", prints());
    refused("it is imported by " + WEB, "remove", "log");
    run("use", "web@v1.0.0");
    assertEquals("^1.0.0", dependency(WEB).constraint());
    assertHas(run("update", "web", "--dry-run"), "+  version: " + revision(WEB, "v1.1.0"));
    assertEquals("web 1.0, log 1.0", prints());
  }

  @Test
  void anUpdateDropsWhatNothingImportsAnyMore() throws IOException {
    start("dep");
    run("update");
    edit("Gopkg.toml", "\"1.0.0\"", "\"=1.0.0\"");
    assertHas(run("update"), "Drop " + LegacyRecipes.TEXT);
    assertFalse(
        exists("vendor/" + LegacyRecipes.TEXT) || read("Gopkg.lock").contains(LegacyRecipes.TEXT));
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
