package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.LegacyRecipes.APP;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.WEB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.app.project.Sample;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Dependency;
import vendorscope.testing.LegacyRecipes;

/** init and migrate, judged by the real go. */
class MigrationTest extends ProjectTestCase {
  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void toModulesKeepsRevisionsAndPins(String kind) throws IOException {
    start(kind);
    run("pin", "log", "--reason", "quiet");
    assertHas(
        run("migrate", "--to", "modules"),
        "Keep 2 dependencies at the locked revision",
        "The result builds");
    assertEquals(
        List.of("go.mod", "go.sum", "main.go", "vendor"),
        FileTrees.children(root, "*").stream().map(each -> each.getFileName().toString()).toList());
    assertEquals("web 1.0, log 1.0", prints());
    assertEquals(new Dependency.Pin("quiet", null), dependency(LOG).pin());
    assertEquals(List.of(), sandbox.open(root).notices());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dep", "govendor", "godep", "rewritten", "gb", "gpm", "gom"})
  void toGlideKeepsRevisionsAndPins(String kind) throws IOException {
    start(kind);
    run("pin", "web", "--reason", "quiet");
    assertHas(run("migrate", "--to", "glide"), "The result builds");

    assertEquals(
        List.of("glide.lock", "glide.yaml", "main.go", "vendor", "vendorscope.yaml"),
        FileTrees.children(root, "*").stream().map(each -> each.getFileName().toString()).toList());
    assertEquals(List.of(), sandbox.open(root).notices());
    assertEquals("web 1.0, log 1.0", prints());
    assertEquals("quiet", dependency(WEB).pin().reason());
    run("unpin", "web");
    assertEquals(
        Map.of("dep", "^1.0.0", "govendor", "~1", "gb", "master", "gom", "master").get(kind),
        dependency(WEB).constraint());
  }

  @Test
  void theSampleBuildsAfterwardsFromTheSameRevisions() throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    List<String> before =
        sandbox.open(root).dependencies().stream()
            .filter(each -> !each.name().endsWith("retry"))
            .map(each -> each.name() + " " + each.version())
            .toList();
    assertHas(
        run("migrate", "--to", "modules"),
        "the copy of example.test/paint/colors in vehicles/vendor from v1.0.0 to v1.2.0",
        "Nothing imports example.test/acme/retry");
    assertEquals(
        before,
        sandbox.open(root).dependencies().stream()
            .map(each -> each.name() + " " + each.version().replace("+incompatible", ""))
            .toList());
    sandbox.go(root, "run", "./cmd/garage");
    sandbox.go(root, "run", "./cmd/inventory");
  }

  @Test
  void aVersionThatHasToMoveIsListedWithItsReason() throws IOException {
    root =
        sandbox.install(
            LegacyRecipes.project("glide")
                + "-- "
                + WEB
                + "@v1.0.0/go.mod --\nmodule "
                + WEB
                + "\nrequire "
                + LOG
                + " v1.1.0\n");
    assertHas(
        run("migrate", "--to", "modules"),
        "Move " + LOG + " from v1.0.0",
        "to v1.1.0: " + WEB + " requires v1.1.0");
    assertEquals("web 1.0, log 1.1", prints());
  }

  @Test
  void forksBecomeReplacementsAndOneInALocalFolderIsCopied() throws IOException {
    root =
        sandbox.install(
            "repository github.com/fork/log v1.0.1 2020-03-01\n"
                + LegacyRecipes.project("glide")
                + "-- github.com/fork/log@v1.0.1/log.go --\n"
                + "package log\n"
                + "const Version = \"fork\"\n");
    edit(
        "glide.lock",
        revision(LOG, "v1.0.0"),
        revision("github.com/fork/log", "v1.0.1") + "\n  repo: https://github.com/fork/log");
    edit(
        "glide.lock",
        revision(WEB, "v1.0.0"),
        revision(WEB, "v1.0.0") + "\n  repo: " + upstream(WEB));
    run("install");
    assertHas(run("migrate", "--to", "modules"), "copied to third_party/" + WEB);
    assertHas(
        read("go.mod"),
        "replace " + LOG + " => github.com/fork/log v1.0.1",
        "replace " + WEB + " => ./third_party/" + WEB);
    assertEquals("web 1.0, fork", prints());
  }

  /** Without a proxy, go reads the git repositories itself. */
  @Test
  void anUntaggedRevisionAndADeclaredMajorCarryOver() throws IOException {
    root =
        sandbox.write(
            "app",
            "-- Godeps --\n"
                + LOG
                + " $REV\n-- main.go --\npackage main\nimport (\"fmt\"; \""
                + LOG
                + "\")\nfunc main() { fmt.Print(log.Version) }\n");
    Path log =
        sandbox.write(
            "hub/acme/log",
            "-- go.mod --\nmodule "
                + LOG
                + "/v3\n-- log.go --\npackage log\nconst Version = \"three\"\n");
    sandbox.git(log, "init", "-q");
    sandbox.git(log, "add", ".");
    sandbox.git(log, "commit", "-qm", "Three");
    String revision = sandbox.git(log, "rev-parse", "HEAD");
    edit("Godeps", "$REV", revision);
    sandbox.git(
        log,
        "config",
        "--global",
        "url." + sandbox.dir().resolve("hub").toUri() + ".insteadOf",
        "https://github.com/");
    sandbox.set("GOPROXY", "direct").set("GIT_ALLOW_PROTOCOL", "file");
    assertHas(
        run("migrate", "--to", "modules"),
        "Import " + LOG + " as " + LOG + "/v3",
        "The result builds");
    assertEquals(revision.substring(0, 12), dependency(LOG + "/v3").revision());
    assertEquals("three", prints());
  }

  @Test
  void aBrokenResultAndEditedCodeAreReported() throws IOException {
    start("godep");
    edit("vendor/" + LOG + "/log.go", "1.0", "mine");
    edit("main.go", "web.Version", "web.Absent");
    assertHas(
        refused("vendor/" + LOG + "/log.go", "migrate", "--to", "modules"),
        "The result does not build",
        "undefined: web.Absent");
  }

  @Test
  void initGuessesFromImportsAndOffersRanges() throws IOException {
    root =
        sandbox.install(
            LegacyRecipes.project("gpm")
                + "-- app/main_test.go --\npackage main\nimport _ \""
                + LegacyRecipes.TEXT
                + "/sign\"\n");
    Files.delete(root.resolve("Godeps"));
    refused("vendorscope init", "update");
    run("init");
    assertEquals(
        "package: app\nimport:\n- package: "
            + WEB
            + "\n  version: ^1.1.0\ntestImport:\n- package: "
            + LegacyRecipes.TEXT
            + "\n  version: ^1.0.0\n  subpackages:\n  - sign\n",
        read("glide.yaml"));
    refused("has a glide.yaml already", "init");
    run("install");
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @Test
  void initTakesVersionsFromAnotherToolAndLeavesItsFiles() throws IOException {
    start("godep");
    assertHas(
        run("init", "--no-ranges", "--dry-run"),
        "+package: " + APP,
        "+  version: " + revision(WEB, "v1.0.0"));
    run("init");
    assertEquals(
        List.of("^1.0.0", revision(WEB, "v1.0.0")),
        List.of(dependency(WEB).constraint(), dependency(WEB).revision()));
    assertEquals(List.of(), sandbox.open(root).notices());
    assertTrue(exists("Godeps/Godeps.json"));
  }

  @Test
  void initCanMakeAModule() throws IOException {
    root = sandbox.install(LegacyRecipes.project("gpm"));
    Files.delete(root.resolve("Godeps"));
    run("init", "--tool", "modules");
    assertEquals("web 1.1+, log 1.1", prints());
  }
}
