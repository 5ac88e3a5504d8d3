package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.api.VendorscopeException;
import vendorscope.internal.change.Change;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Conflicts that the real git leaves in the module files of two branches. */
class MergeConflictTest extends ModuleTestCase {
  private interface Work {
    void run() throws IOException;
  }

  @BeforeEach
  void publish() throws IOException {
    proxy.publish("kv v1.0.0", "kv v1.1.0", "kv v1.2.0", "net v1.0.0");
    sandbox.git(root, "init", "-q", "-b", "main");
  }

  @ParameterizedTest
  @ValueSource(strings = {"merge", "diff3"})
  void bothSidesChangesAreKeptAndGoMakesTheRest(String style) throws IOException {
    vendored("app kv@v1.0.0 log@v1.0.0");
    merge(
        style,
        () -> vendored("app kv@v1.1.0 log@v1.1.0"),
        () -> vendored("app kv@v1.2.0 log@v1.0.0 net@v1.0.0"));
    assertEquals(List.of("error merge-conflict x.test/app"), found());
    assertHas(only("merge-conflict"), "go.mod:", "go.sum:", "vendor/modules.txt:");
    Map<String, String> conflicted = Sandbox.snapshot(root);
    assertHas(run("fix", "--dry-run"), "-<<<<<<< HEAD", "x.test/kv v1.2.0 (higher than v1.1.0)");
    assertEquals(conflicted, Sandbox.snapshot(root));

    assertHas(failing("check", "--build"), "1 error. The project does not build.");

    byte[] index = Files.readAllBytes(root.resolve(".git/index"));
    run("fix");
    assertArrayEquals(index, Files.readAllBytes(root.resolve(".git/index")));
    assertSound("kv", "v1.2.0", "");
    assertHas(read("go.mod"), "x.test/log v1.1.0", "x.test/net v1.0.0");
    Map<String, String> vendor = Sandbox.snapshot(root.resolve("vendor"));
    go("", "mod", "vendor");
    assertEquals(vendor, Sandbox.snapshot(root.resolve("vendor")));
    run("undo");
    assertHas(read("go.mod"), "<<<<<<< HEAD");
  }

  @Test
  void theIndexTellsWhatWasRemovedAndWhatWasLowered() throws IOException {
    module("", "app kv@v1.2.0 log@v1.0.0");
    write(
        "go.mod",
        "module x.test/app\n"
            + "go 1.21\n"
            + "exclude x.test/net v1.0.0\n"
            + "require x.test/kv v1.2.0\n"
            + "require x.test/log v1.0.0\n");
    merge(
        "merge",
        () -> edit("go.mod", "log v1.0.0", "log v1.1.0"),
        () -> {
          edit("go.mod", "exclude x.test/net v1.0.0\n", "");
          edit("go.mod", "kv v1.2.0", "kv v1.1.0");
        });
    run("fix", "merge-conflict", "app");
    assertSound("kv", "v1.1.0", "");
    assertHas(read("go.mod"), "x.test/log v1.1.0");
    assertFalse(read("go.mod").contains("exclude"));
  }

  @ParameterizedTest
  @CsvSource({"ours,v1.1.0", "theirs,v1.2.0"})
  void whereTheSidesDisagreeTheUserChooses(String side, String version) throws IOException {
    module("", "app log@v1.0.0");
    merge(
        "merge",
        () -> run("pin", "log@v1.1.0", "--reason", "ours"),
        () -> run("pin", "log@v1.2.0", "--reason", "theirs"));
    for (String[] command : List.of(new String[] {"fix"}, new String[] {"fix", "merge-conflict"})) {
      assertHas(
          refused("disagree on the replace of x.test/log", command),
          "vendorscope fix merge-conflict --keep ours",
          "vendorscope fix merge-conflict --keep theirs");
    }
    run("fix", "merge-conflict", "--keep", side);
    go("", "mod", "tidy", "-diff");
    assertHas(read("go.mod"), "x.test/log => x.test/log " + version + " // " + side);
  }

  @Test
  void upgradeResolvesTheConflictAndGoesOn() throws IOException {
    vendored("app kv@v1.0.0 log@v1.0.0");
    merge(
        "merge",
        () -> vendored("app kv@v1.1.0 log@v1.0.0"),
        () -> vendored("app kv@v1.0.0 log@v1.1.0"));
    Map<String, String> conflicted = Sandbox.snapshot(root);
    assertHas(
        run("upgrade", "kv", "--verify", "build", "--dry-run"),
        "-<<<<<<< HEAD",
        "The rest can be planned only once that is saved.");
    assertEquals(conflicted, Sandbox.snapshot(root));

    run("upgrade", "kv", "--verify", "build");
    assertSound("kv", "v1.2.0", "");
    assertHas(read("go.mod"), "x.test/log v1.1.0");
  }

  @Test
  void upgradeCorrectsAFileThatDoesNotParse() throws IOException {
    module("", "app kv@v1.0.0 net@v1.0.0");
    write(
        "go.mod",
        "module x.test/app\n\ngo 1.21\n\nrequire (\n\tx.test/kv v1.0.0\n\tx.test/net v1.0.0\n");
    run("upgrade", "--verify", "build");
    assertSound("kv", "v1.2.0", "");
  }

  @Test
  void upgradeMakesNoChoiceBetweenTheSides() throws IOException {
    module("", "app log@v1.0.0");
    merge("merge", () -> run("pin", "log@v1.1.0"), () -> run("pin", "log@v1.2.0"));
    Map<String, String> conflicted = Sandbox.snapshot(root);
    Sandbox.Result upgrade = Commands.run(sandbox, root, "upgrade", "--verify", "build");
    assertEquals(2, upgrade.status());
    assertHas(upgrade.err(), "go.mod:", "vendorscope fix merge-conflict");
    assertEquals(conflicted, Sandbox.snapshot(root));
  }

  @Test
  void aConflictAmongTheImportsCostsNoRequirement() throws IOException {
    module("", "app log@v1.0.0");
    merge(
        "merge",
        () -> module("", "app log@v1.0.0 kv@v1.0.0"),
        () -> module("", "app log@v1.0.0 net@v1.0.0"));
    assertHas(Commands.run(sandbox, root, "fix", "merge-conflict").err(), "is not tidied");
    assertHas(read("go.mod"), "x.test/kv v1.0.0", "x.test/net v1.0.0");
  }

  @Test
  void aWorkspaceGetsTheMembersOfBothSides() throws IOException {
    module("a", "a log@v1.0.0");
    write("go.work", "go 1.21\n\nuse (\n\t./a\n)\n");
    merge("merge", () -> addMember("b", "v1.1.0"), () -> addMember("c", "v1.2.0"));
    assertEquals(List.of("error merge-conflict repo"), found("-C", "a"));
    run("fix");
    assertEquals("go 1.21\n\nuse (\n\t./a\n\t./b\n\t./c\n)\n", read("go.work"));
    assertSound("log", "v1.2.0", "a");
  }

  @Test
  void aModuleWithAConflictIsLeftAloneByChangesToTheOthers() throws IOException {
    module("a", "a log@v1.0.0");
    module("b", "b log@v1.0.0");
    merge("merge", () -> module("a", "a log@v1.0.1"), () -> module("a", "a log@v1.1.0"));
    String conflicted = read("a/go.mod");
    Opener opener = new Opener(sandbox.environment());
    OpenProject opened =
        opener.openWhatCanBeRead(opener.locateAllModules(root), usual -> usual, Progress.NONE);
    try (PreparedPlan plan =
        opened.plan(List.of(new Change.Use("x.test/log", "v1.2.0")), true, Progress.NONE)) {
      assertHas(said(plan.plan()), "A module is left out");
      plan.save(false);
    }
    assertEquals(conflicted, read("a/go.mod"));
    run("fix", "--all-modules");
    assertSound("log", "v1.1.0", "a");
    assertSound("log", "v1.2.0", "b");
  }

  @Test
  void otherCommandsRefuseWithTheWayOutAndInstallRewritesTheList() throws IOException {
    vendored("app log@v1.0.0");
    String list = read("vendor/modules.txt");
    write(
        "vendor/modules.txt",
        "<<<<<<< HEAD\n"
            + list
            + "=======\n"
            + list.replace("v1.0.0", "v1.1.0")
            + ">>>>>>> side\n");
    Sandbox.Result use = Commands.run(sandbox, root, "use", "log@v1.2.0");
    assertEquals(2, use.status());
    assertHas(use.err(), "modules.txt:1: ", "vendorscope fix merge-conflict");
    assertTrue(
        assertThrows(VendorscopeException.class, () -> new Opener(sandbox.environment()).open(root))
            .badInput());
    run("install");
    assertEquals(list, read("vendor/modules.txt"));
  }

  @Test
  void aConflictThatGoDoesNotReadIsAWarning() throws IOException {
    vendored("app log@v1.0.0");
    String sums = read("go.sum");
    write("go.sum", "<<<<<<< HEAD\n" + sums + "=======\n>>>>>>> side\n");
    go("", "build", "./...");
    assertEquals(List.of("warning merge-conflict x.test/app"), found());
    run("fix");
    assertEquals(sums, read("go.sum"));
  }

  private void addMember(String name, String version) throws IOException {
    module(name, name);
    module("a", "a log@" + version);
    edit("go.work", ")", "\t./" + name + "\n)");
  }

  private void vendored(String line) throws IOException {
    module("", line);
    go("", "mod", "vendor");
  }

  /** Commits the project, does some work on each of two branches, and merges them. */
  private void merge(String style, Work ours, Work theirs) throws IOException {
    commit();
    sandbox.git(root, "checkout", "-q", "-b", "side");
    theirs.run();
    commit();
    sandbox.git(root, "checkout", "-q", "main");
    ours.run();
    commit();
    Sandbox.Result result =
        sandbox.run(
            root,
            Map.of(),
            Needs.program("git"),
            "-c",
            "merge.conflictStyle=" + style,
            "-c",
            "user.name=t",
            "-c",
            "user.email=t@x.test",
            "merge",
            "side");
    assertHas(result.out(), "CONFLICT");
  }

  private void commit() throws IOException {
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-q", "-m", "change");
  }
}
