package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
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
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.sample.Archive;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Pins in module projects, judged by the real go command. */
class ModulePinTest {
  private static final String LOG = "x.test/log";

  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
  }

  private String run() throws IOException {
    return sandbox.go(root, "run", ".");
  }

  private String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  private void assertRefused(String cause, Change change) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    String message =
        assertThrows(ChangeException.class, () -> sandbox.save(root, change)).getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(before, Sandbox.snapshot(root));
  }

  private void assertVendorIsAsGoWritesIt(String kind) throws IOException {
    Map<String, String> ours = Sandbox.snapshot(root.resolve("vendor"));
    sandbox.go(root, kind, "vendor");
    assertEquals(Sandbox.snapshot(root.resolve("vendor")), ours);
  }

  @Test
  void aPinHoldsThroughGoGetAndUnpinningStaysPut() throws IOException {
    assertTrue(
        sandbox
            .save(root, new Pin(LOG, "v1.1.0", "1.2 is slow"))
            .contains("go install x.test/app@version"));
    assertTrue(
        read("go.mod").endsWith(")\n\nreplace x.test/log => x.test/log v1.1.0 // 1.2 is slow\n"));
    sandbox.go(root, "mod", "tidy", "-diff");
    sandbox.go(root, "get", "-u", "./...");
    assertEquals("1.1", run());
    sandbox.go(root, "get", "x.test/log@v1.3.0");
    assertEquals("1.1", run());
    assertEquals(
        new Dependency(
            LOG, "v1.3.0", "v1.1.0", null, true, new Dependency.Pin("1.2 is slow", null), null),
        sandbox.open(root).dependency(LOG).orElseThrow());

    sandbox.save(root, new Unpin(LOG));
    assertEquals("1.1", run());
    assertTrue(
        read("go.mod").contains("x.test/log v1.1.0 // for output\n")
            && !read("go.mod").contains("replace"));
  }

  @Test
  void aPinBelowADependentIsAnnouncedAndSoIsTheMoveOnUnpinning() throws IOException {
    assertTrue(
        sandbox.save(root, new Pin(LOG, "v1.0.0", null)).contains("x.test/web requires v1.1.0"));
    assertEquals("1.0", run());
    assertTrue(sandbox.save(root, new Unpin(LOG)).contains("moves from v1.0.0 to v1.1.0"));
    assertEquals("1.1", run());
  }

  @Test
  void goModGoSumAndVendorChangeTogetherAndOnlyOnSave() throws IOException {
    sandbox.go(root, "mod", "vendor");
    Map<String, String> before = Sandbox.snapshot(root);
    try (SavePlan plan = sandbox.plan(root, new Pin(LOG, "v1.3.0", null))) {
      assertEquals(before, Sandbox.snapshot(root));
      assertEquals(
          List.of("go.mod", "go.sum", "vendor/modules.txt"),
          plan.texts().stream().map(TextEdit::name).toList());
      assertEquals(
          List.of("1 file added", "1 file changed"),
          plan.vendorEdits().stream().map(VendorEdit::summary).toList());
      new Saver(sandbox.environment()).save(plan, false);
    }
    assertEquals("1.3 tinted", run());
    sandbox.go(root, "mod", "tidy", "-diff");
    assertVendorIsAsGoWritesIt("mod");
    sandbox.save(root, new Pin(LOG, "v1.2.0", null));
    assertVendorIsAsGoWritesIt("mod");
  }

  @Test
  void pinningInPlaceNeedsNoGoAndUnpinningUndoesIt() throws IOException {
    sandbox.go(root, "mod", "vendor");
    Map<String, String> before = Sandbox.snapshot(root);
    String path = System.getenv("PATH");
    sandbox.set("PATH", "").save(root, new Pin(LOG, null, "works"));
    assertRefused("Go is not installed", new Pin(LOG, "v1.0.0", null));
    sandbox.set("PATH", path);
    assertVendorIsAsGoWritesIt("mod");
    sandbox.set("PATH", "").save(root, new Unpin(LOG));
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void unpinningRestoresSumsThatTidyDroppedMeanwhile() throws IOException {
    Sandbox.edit(root.resolve("go.mod"), text -> text.replace("go 1.21", "go 1.16"));
    sandbox.go(root, "mod", "tidy");
    Map<String, String> before = Sandbox.snapshot(root);
    sandbox.save(root, new Pin(LOG, null, null));
    sandbox.go(root, "mod", "tidy");
    sandbox.save(root, new Unpin(LOG));
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void anUntidyFileKeepsItsOddities() throws IOException {
    String odd =
        "module x.test/app\r\ngo 1.21\r\n"
            + "require x.test/log   v1.2.0\r\n"
            + "require x.test/web v1.0.0\r\n"
            + "require x.test/Tint v1.0.0 // unused\r\n";
    Files.writeString(root.resolve("go.mod"), odd);
    sandbox.go(root, "mod", "download", "x.test/Tint", "x.test/log@v1.1.0");
    Files.writeString(root.resolve("go.mod"), odd);
    sandbox.save(root, new Pin(LOG, "v1.1", null));
    assertEquals(odd + "\r\nreplace x.test/log => x.test/log v1.1.0\r\n", read("go.mod"));
    assertEquals("1.1", run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.test/fork v1.0.0", "../local"})
  void aForkOrFolderIsReplacedOnlyWithConsent(String target) throws IOException {
    Archive.write(
        Map.of(
            "go.mod", "module x.test/log\n", "log.go", "package log\nconst Version = \"local\"\n"),
        root.resolveSibling("local"));
    Sandbox.edit(root.resolve("go.mod"), text -> text + "\nreplace x.test/log => " + target + "\n");
    sandbox.go(root, "mod", "tidy");
    assertRefused(target, new Pin(LOG, null, null));
    try (SavePlan plan = sandbox.plan(root, new Pin(LOG, null, null))) {
      new Saver(sandbox.environment()).save(plan, true);
    }
    assertEquals("1.2", run());
  }

  @Test
  void handEditsAreKeptOrAskedAbout() throws IOException {
    sandbox.go(root, "mod", "vendor");
    Sandbox.edit(root.resolve("vendor/x.test/web/web.go"), text -> text + "// mine\n");
    sandbox.save(root, new Pin(LOG, "v1.1.0", null));
    assertTrue(read("vendor/x.test/web/web.go").endsWith("// mine\n"));
    Sandbox.edit(root.resolve("vendor/x.test/log/log.go"), text -> text + "// mine\n");
    assertRefused("vendor/x.test/log/log.go", new Pin(LOG, "v1.2.0", null));
  }

  @Test
  void whatCannotBeDoneWritesNothing() throws IOException {
    assertRefused(
        "Cannot find x.test/log at v9.0.0. It has v1.3.0, v1.2.0", new Pin(LOG, "9.0.0", null));
    assertRefused("has no package x.test/log", new Pin(LOG, "v0.9.0", null));
    assertRefused("is not pinned", new Unpin(LOG));
    Sandbox.edit(root.resolve("go.mod"), text -> text + "exclude x.test/log v1.0.0\n");
    assertRefused("is excluded", new Pin(LOG, "v1.0.0", null));
    Sandbox.edit(root.resolve("go.mod"), text -> text.replace("go 1.21", "go 1.99"));
    assertRefused("needs Go 1.99", new Pin(LOG, "v1.1.0", null));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWorkspaceIsPinnedInGoWork(boolean vendored) throws IOException {
    Archive.write(
        Archive.parse(
                """
                -- go.work --
                go 1.22

                use (
                \t.
                \t"./my tool"
                )

                replace x.test/near => ./near
                -- my tool/go.mod --
                module x.test/tool
                go 1.21
                require x.test/near v1.0.0
                require x.test/far v1.0.0
                replace x.test/far => ../far
                -- my tool/tool.go --
                package tool
                import (_ "x.test/near"; _ "x.test/far")
                -- near/go.mod --
                module x.test/near
                -- near/near.go --
                package near
                -- far/go.mod --
                module x.test/far
                -- far/far.go --
                package far
                """)
            .files(),
        root);
    if (vendored) {
      sandbox.go(root, "work", "vendor");
      sandbox.save(root, new Pin("x.test/web", null, null));
      assertVendorIsAsGoWritesIt("work");
    }
    String goMod = read("go.mod");
    sandbox.save(root, new Pin(LOG, "v1.3.0", "new"));
    assertEquals(goMod, read("go.mod"));
    assertTrue(
        read("go.work").contains("\t\"./my tool\"\n")
            && read("go.work").endsWith("replace x.test/log => x.test/log v1.3.0 // new\n"));
    Map<String, String> saved = Sandbox.snapshot(root);
    assertEquals("1.3 tinted", run());
    assertEquals(saved, Sandbox.snapshot(root));
    sandbox.save(root, new Unpin(LOG));
    assertEquals("1.3 tinted", run());
    if (vendored) {
      assertVendorIsAsGoWritesIt("work");
    }
  }

  @Test
  void listsVersionsWithDatesOfflineToo() {
    sandbox.goOffline();
    Project project = sandbox.open(root);
    List<Release> releases;
    try (VersionCatalog catalog =
        new VersionCatalog(project, sandbox.environment(), Progress.NONE)) {
      releases =
          catalog.versions(project.dependency(LOG).orElseThrow()).rows().stream()
              .map(VersionList.Row::release)
              .toList();
    }
    assertEquals(
        List.of("v1.3.0", "v1.2.0", "v1.1.0", "v1.0.0", "v0.9.0"),
        releases.stream().map(Release::name).toList());
    assertEquals(Instant.parse("2020-04-01T12:00:00Z"), releases.get(0).date());
  }

  @Test
  void downloadFillsAnEmptyCacheAndLeavesTheProjectAlone() throws IOException {
    sandbox.go(root, "clean", "-modcache");
    Map<String, String> before = Sandbox.snapshot(root);
    Project cold = sandbox.open(root);
    assertTrue(cold.needsDownload());
    assertEquals(Origin.MISSING, cold.packages().get(LOG).origin());
    new ProjectEditor(cold, sandbox.environment()).download(Progress.NONE);
    assertEquals(Origin.EXTERNAL, sandbox.open(root).packages().get(LOG).origin());
    assertFalse(sandbox.open(root).needsDownload());
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void whatOnlyTestsImportAsksForNoDownload() throws IOException {
    Files.writeString(root.resolve("main_test.go"), "package main\nimport _ \"x.test/Tint\"\n");
    sandbox.go(root, "mod", "tidy");
    FileTrees.delete(root.resolveSibling("module-cache/x.test/!tint@v1.0.0"));
    assertFalse(sandbox.open(root).needsDownload());
  }

  @Test
  void aPinInPlaceThatLowersAnotherModuleGoesThroughGo() throws IOException {
    root =
        sandbox.install(
            """
            module x.test/low v1.0.0 2020-01-01
            module x.test/low v1.5.0 2020-01-02
            module x.test/lib v1.0.0 2020-01-01
            module x.test/lib v1.1.0 2020-01-02
            module x.test/old v1.0.0 2020-01-01
            project app
            -- x.test/low@v1.0.0/a.go --
            package low
            -- x.test/lib@v1.0.0/go.mod --
            module x.test/lib
            require x.test/low v1.5.0
            -- x.test/lib@v1.1.0/go.mod --
            module x.test/lib
            require x.test/low v1.0.0
            -- x.test/lib@v1.1.0/a.go --
            package lib
            import _ "x.test/low"
            -- x.test/old@v1.0.0/go.mod --
            module x.test/old
            require x.test/lib v1.0.0
            -- x.test/old@v1.0.0/a.go --
            package old
            -- app/go.mod --
            module x.test/app
            go 1.16
            require x.test/lib v1.1.0
            require x.test/old v1.0.0
            -- app/main.go --
            package main
            import (_ "x.test/lib"; _ "x.test/old")
            func main() {}
            """);
    sandbox.go(root, "mod", "tidy");
    assertTrue(
        sandbox
            .save(root, new Pin("x.test/lib", null, null))
            .contains("x.test/low moves from v1.5.0 to v1.0.0"));
    assertEquals("", run());
  }
}
