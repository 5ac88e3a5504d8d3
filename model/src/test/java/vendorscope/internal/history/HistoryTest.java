package vendorscope.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change.Flatten;
import vendorscope.internal.change.Change.Migrate;
import vendorscope.internal.change.Change.Update;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Sides;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Tool;
import vendorscope.internal.view.report.PullRequestComment;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** What real git repositories remember of a project's dependencies. */
class HistoryTest extends ProjectFixture {
  @ParameterizedTest
  @ValueSource(strings = {"glide", "dep", "govendor", "godep", "gb", "gpm", "gom"})
  void saysWhatABranchChangedAndWhoChangedIt(String kind) throws IOException {
    start(kind);
    commit("Start");
    sandbox.git(root, "checkout", "-qb", "work");
    assertNoChange(since("main"));
    save(new Update(LegacyRecipes.WEB));
    commit("Take a newer web");
    Map<String, String> before = Sandbox.snapshot(root);
    assertHas(comment("main"), "| `" + LegacyRecipes.WEB + "` | ", "1 dependency ");
    assertEquals(
        List.of("Last changed: Take a newer web", "Added: Start"), history(LegacyRecipes.WEB));
    assertEquals(List.of("Added: Start"), history(LegacyRecipes.LOG));
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void followsAModuleInASubfolderThroughAMerge() throws IOException {
    root =
        sandbox.write(
            "repository/service",
            "-- go.mod --\n"
                + "module x.test/app\n"
                + "require x.test/a v1.0.0\n\n"
                + "// Others:\n"
                + "require x.test/b v1.0.0\n"
                + "-- main.go --\n"
                + "package main\n");
    sandbox.git(root.getParent(), "init", "-qb", "main");
    commit("Start");
    sandbox.git(root, "checkout", "-qb", "work");
    edit("go.mod", "x.test/b v1.0.0", "x.test/c v1.0.0");
    commit("Swap b for c");
    sandbox.git(root, "checkout", "-q", "main");
    edit("go.mod", "a v1.0.0", "a v1.1.0");
    commit("Raise a");
    sandbox.git(root, "checkout", "-q", "work");
    assertEquals(
        List.of(
            new Delta.Move("x.test/a", "v1.1.0", "v1.0.0"),
            new Delta.Move("x.test/b", "v1.0.0", null),
            new Delta.Move("x.test/c", null, "v1.0.0")),
        since("main").delta().moves());
    assertHas(
        comment("main"),
        "`x.test/a` | lowered | `v1.1.0` | `v1.0.0`",
        "`x.test/b` | removed",
        "`x.test/c` | added");
    assertEquals(
        List.of("x.test/b", "x.test/c"),
        since("main...").delta().moves().stream().map(Delta.Move::name).toList());
    sandbox.git(root, "merge", "-q", "main");
    assertEquals(List.of("Last changed: Raise a", "Added: Start"), history("x.test/a"));
    assertEquals(List.of("Added: Swap b for c"), history("x.test/c"));

    sandbox.git(
        sandbox.dir(), "clone", "-q", "--depth=1", root.getParent().toUri().toString(), "shallow");
    root = sandbox.dir().resolve("shallow/service");
    assertHas(history("x.test/c").get(0), "shallow clone");
  }

  @Test
  void tellsDuplicatesLostButClaimsNoneForCodeThatWasNeverCommitted() throws IOException {
    startGarage();
    Files.writeString(root.resolve(".gitignore"), "/vendor/\n");
    commit("Without vendor");
    assertNoChange(since("HEAD"));
    assertHas(comment("HEAD"), "Gained duplicates are not known");
    Files.delete(root.resolve(".gitignore"));
    commit("With vendor");
    save(new Flatten("example.test/db/pq", KeepRule.USUAL, null));
    assertHas(comment("HEAD"), "removes a duplicate: example.test/db/pq had 2 copies");
  }

  @Test
  void comparesAcrossAMigration() throws IOException {
    start("dep");
    commit("Start");
    save(new Migrate(Tool.GLIDE));
    assertNoChange(since("HEAD"));
  }

  @Test
  void refusesWhatIsNoRevision() throws IOException {
    start("glide");
    assertHas(
        assertThrows(InputException.class, () -> since("main")).getMessage(),
        "not in a git repository");
    assertEquals(List.of(), history(LegacyRecipes.WEB));
    commit("Start");
    for (String revision : List.of("absent", "HEAD~9", "a b^{", "0".repeat(40))) {
      assertThrows(InputException.class, () -> since(revision), revision);
    }
  }

  private List<String> history(String name) {
    return EntryHistory.of(open().model(), name, sandbox.environment(), Progress.NONE).stream()
        .map(event -> event.what() + ": " + event.subject())
        .toList();
  }

  private void commit(String message) throws IOException {
    if (!exists(".git") && !exists("../.git")) {
      sandbox.git(root, "init", "-qb", "main");
    }
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", message);
  }

  @Test
  void tellsAManifestThatVendorDidNotFollowAndClaimsNoMoveFromNoManifest() throws IOException {
    root =
        sandbox.write(
            "app",
            "-- main.go --\n"
                + "package main\n"
                + "import _ \"github.com/x/a\"\n"
                + "-- vendor/github.com/x/a/a.go --\n"
                + "package a\n"
                + "-- vendor/github.com/x/w/w.go --\n"
                + "package w\n");
    commit("No manifest");
    sandbox.write(
        "app",
        """
        -- go.mod --
        module x.test/app
        go 1.21
        require github.com/x/a v1.0.0
        require github.com/x/w v1.0.0
        -- vendor/modules.txt --
        # github.com/x/a v1.0.0
        ## explicit
        github.com/x/a
        # github.com/x/w v1.0.0
        ## explicit
        github.com/x/w
        """);
    commit("A module");
    assertHas(comment("HEAD~1"), "Moves are not known");
    assertEquals(List.of(), since("HEAD~1").delta().moves());
    edit("go.mod", "a v1.0.0", "a v1.1.0");
    assertHas(
        comment("HEAD"), "`github.com/x/a`", "the manifest asks for v1.1.0 in place of v1.0.0");
  }

  private Revision since(String revision) {
    try (Revision read =
        Revision.with(revision, open().model(), sandbox.environment(), Progress.NONE)) {
      return read;
    }
  }

  private String comment(String revision) {
    try (Sides sides =
        Sides.since(revision, open().model(), sandbox.environment(), Progress.NONE)) {
      return PullRequestComment.of(Comparison.of(sides));
    }
  }

  private static void assertNoChange(Revision comparison) {
    assertTrue(comparison.delta().empty());
    assertEquals(List.of(), comparison.askedAnew());
  }
}
