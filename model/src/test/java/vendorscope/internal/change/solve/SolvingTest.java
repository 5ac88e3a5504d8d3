package vendorscope.internal.change.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.WEB;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Change.Install;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Remove;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.change.Change.Update;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.save.SavePlan;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** Dependencies' own manifests, and what each tool does when they disagree. */
class SolvingTest extends ProjectFixture {
  private static final String ALSO_LOG = "\"fmt\"; _ \"" + LOG + "\"";

  private static final String REASON = "resolves conflicting constraints";
  private static final List<Change> PINS =
      List.of(new Pin(LOG, "v1.1.0", REASON), new Pin(LOG, "v1.0.0", REASON));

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
    save(new Install(false));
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
    save(Update.ALL);
    assertEquals("web 1.1+, log 1.0", prints());
  }

  @Test
  void inGlideTheProjectWinsAConflictAndAPinIsOffered() throws IOException {
    start("glide", "glide.yaml", glide("^1.0.0"), glide("~1.0.0"));
    Sandbox.edit(
        root.resolve("glide.yaml"), text -> text + "- package: " + LOG + "\n  version: ^1.1.0\n");
    SavePlan plan = save(Update.ALL);
    assertHas(said(plan), "the project asks for ^1.1.0; " + WEB + " v1.1.0 asks for ~1.0.0");
    assertEquals(PINS, plan.offers().stream().map(Advice::step).toList());
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @Test
  void depGoesBackToAnOlderVersionThatFits() throws IOException {
    start("dep", "Gopkg.toml", dep("constraint", "1.0.0"), dep("constraint", "~1.0.0"));
    edit("main.go", "\"fmt\"", ALSO_LOG);
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("constraint", "1.1.0"));
    save(Update.ALL);
    assertEquals("web 1.0, log 1.1", prints());
    assertHas(
        read("Gopkg.lock"), "input-imports = [\n    \"" + LOG + "\",\n    \"" + WEB + "\",\n  ]");
  }

  @Test
  void depRefusesWhatNothingFitsUntilAPinOverridesIt() throws IOException {
    start("dep", "Gopkg.toml", dep("constraint", "~1.0.0"), dep("constraint", "~1.0.0"));
    edit("main.go", "\"fmt\"", ALSO_LOG);
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("constraint", "1.1.0"));
    ChangeException refusal = refused("No version of " + LOG + " fits", Update.ALL);
    assertHas(Failures.describe(refusal), "the project asks for 1.1.0", "asks for ~1.0.0");
    assertEquals(PINS, refusal.advice().stream().map(Advice::step).toList());
    save(PINS.get(0));
    save(Update.ALL);
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @Test
  void depIgnoresAConstraintOnWhatIsNotImportedAndADependencysOverride() throws IOException {
    start("dep", "Gopkg.toml", "", dep("override", "=1.0.0"));
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("constraint", "=1.0.0"));
    save(Update.ALL);
    assertEquals("web 1.1+, log 1.1", prints());
    Sandbox.edit(root.resolve("Gopkg.toml"), text -> text + dep("override", "=1.0.0"));
    save(new Update(LOG));
    assertEquals("web 1.1+, log 1.0", prints());
    String manifest = read("Gopkg.toml");
    save(new Pin(LOG, null, null));
    save(new Unpin(LOG));
    assertEquals(manifest, read("Gopkg.toml"));
  }

  @Test
  void aRangeThatNothingFitsNamesTheVersionsThereAre() throws IOException {
    start("glide");
    refused("no version that fits ^3.0", new Use(WEB, "^3.0"));
    assertHas(said(save(new Use(WEB, "~1.1"))), "Ask for ~1.1");
    assertEquals("~1.1", dependency(WEB).constraint());
    assertEquals("web 1.1+, log 1.0", prints());
    refused("it is imported by " + WEB, new Remove(LOG));
    save(new Use(WEB, "v1.0.0"));
    assertEquals("^1.0.0", dependency(WEB).constraint());
    assertHas(
        plan(new Update(WEB)).textOf(root.resolve("glide.lock")),
        "  version: " + revision(WEB, "v1.1.0"));
    assertEquals("web 1.0, log 1.0", prints());
  }

  @Test
  void anUpdateDropsWhatNothingImportsAnyMore() throws IOException {
    start("dep");
    save(Update.ALL);
    edit("Gopkg.toml", "\"1.0.0\"", "\"=1.0.0\"");
    assertHas(said(save(Update.ALL)), "Drop " + LegacyRecipes.TEXT);
    assertFalse(
        exists("vendor/" + LegacyRecipes.TEXT) || read("Gopkg.lock").contains(LegacyRecipes.TEXT));
  }
}
