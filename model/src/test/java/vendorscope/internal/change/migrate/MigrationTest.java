package vendorscope.internal.change.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import vendorscope.internal.change.Change.Init;
import vendorscope.internal.change.Change.Install;
import vendorscope.internal.change.Change.Migrate;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.change.Change.Update;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Tool;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;

/** init and migrate, judged by the real go. */
class MigrationTest extends ProjectFixture {
  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void toModulesKeepsRevisionsAndPins(String kind) throws IOException {
    start(kind);
    save(new Pin(LOG, null, "quiet"));
    assertHas(
        said(save(new Migrate(Tool.MODULES))),
        "Keep 2 dependencies at the locked revision",
        "The result builds");
    assertEquals(
        List.of("go.mod", "go.sum", "main.go", "vendor"),
        FileTrees.children(root, "*").stream().map(each -> each.getFileName().toString()).toList());
    assertEquals("web 1.0, log 1.0", prints());
    assertEquals(new Dependency.Pin("quiet", null), dependency(LOG).pin());
    assertEquals(List.of(), open().model().notices());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dep", "govendor", "godep", "rewritten", "gb", "gpm", "gom"})
  void toGlideKeepsRevisionsAndPins(String kind) throws IOException {
    start(kind);
    save(new Pin(WEB, null, "quiet"));
    assertHas(said(save(new Migrate(Tool.GLIDE))), "The result builds");

    assertEquals(
        List.of("glide.lock", "glide.yaml", "main.go", "vendor", "vendorscope.yaml"),
        FileTrees.children(root, "*").stream().map(each -> each.getFileName().toString()).toList());
    assertEquals(List.of(), open().model().notices());
    assertEquals("web 1.0, log 1.0", prints());
    assertEquals("quiet", dependency(WEB).pin().reason());
    save(new Unpin(WEB));
    assertEquals(
        Map.of("dep", "^1.0.0", "govendor", "~1", "gb", "master", "gom", "master").get(kind),
        dependency(WEB).constraint());
  }

  @Test
  void theSampleBuildsAfterwardsFromTheSameRevisions() throws IOException {
    startGarage();
    List<String> before =
        open().model().dependencies().stream()
            .filter(each -> !each.name().endsWith("retry"))
            .map(each -> each.name() + " " + each.version())
            .toList();
    assertHas(
        said(save(new Migrate(Tool.MODULES))),
        "the copy of example.test/paint/colors in vehicles/vendor from v1.0.0 to v1.2.0",
        "Nothing imports example.test/acme/retry");
    assertEquals(
        before,
        open().model().dependencies().stream()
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
        said(save(new Migrate(Tool.MODULES))),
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
    save(new Install(false));
    assertHas(said(save(new Migrate(Tool.MODULES))), "copied to third_party/" + WEB);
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
        said(save(new Migrate(Tool.MODULES))),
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
    refused("vendor/" + LOG + "/log.go", new Migrate(Tool.MODULES));
    assertHas(
        said(plan(new Migrate(Tool.MODULES))),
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
    assertEquals(
        List.of(new Init(Tool.GLIDE, true)),
        refused("manifest", Update.ALL).advice().stream().map(Advice::step).toList());
    save(new Init(Tool.GLIDE, true));
    assertEquals(
        "package: app\nimport:\n- package: "
            + WEB
            + "\n  version: ^1.1.0\ntestImport:\n- package: "
            + LegacyRecipes.TEXT
            + "\n  version: ^1.0.0\n  subpackages:\n  - sign\n",
        read("glide.yaml"));
    refused("has a glide.yaml already", new Init(Tool.GLIDE, true));
    save(new Install(false));
    assertEquals("web 1.1+, log 1.1", prints());
  }
}
