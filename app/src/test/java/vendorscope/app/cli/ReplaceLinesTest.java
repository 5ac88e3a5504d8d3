package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;

/** The findings about replace lines and their fixes, with the real go as the judge. */
class ReplaceLinesTest extends ModuleTestCase {
  private static final String LOG = "x.test/log";

  @Test
  void aFolderThatIsGoneGivesWayToThePublishedVersion() throws IOException {
    module(".", "app log@v1.1.0");
    String before = read("go.mod");
    append("go.mod", "// for debugging\nreplace x.test/log => ../desk/log");
    write("go.sum", "");
    assertFalse(loads());
    assertEquals(List.of("error broken-replace " + LOG), found());
    assertHas(only("broken-replace"), "../desk/log", "does not exist", "go.mod:8");
    assertHas(run("fix"), "Drop \"replace x.test/log => ../desk/log\"");
    assertEquals(before, read("go.mod"));
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void aFolderThatGoDoesNotOpenIsNoError() throws IOException {
    module(".", "app");
    append(
        "go.mod",
        "require x.test/log v1.0.0 // indirect\n"
            + "replace x.test/log => ./gone\n"
            + "replace x.test/no => ./FORBIDDEN");
    assertTrue(loads());
    assertEquals(List.of("warning broken-replace " + LOG), found());
    edit("go.mod", "go 1.21", "go 1.16");
    assertFalse(loads());
    assertEquals(List.of("error broken-replace " + LOG), found());
  }

  @Test
  void codeInAFolderWithNoGoModIsGivenUpOnlyByName() throws IOException {
    module(".", "app log@v1.1.0");
    write("_log/code.go", "package code\n");
    append("go.mod", "replace x.test/log => ./_log");
    assertFalse(loads());
    assertHas(only("broken-replace"), "error", "has no go.mod", "loses the code in that folder");
    refused("fix broken-replace " + LOG, "fix");
    run("fix", "broken-replace", "log");
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void aFolderThatHasMovedIsFoundAgain() throws IOException {
    module("libs/sub", "sub");
    module(".", "app sub=./libs/sub");
    edit("go.mod", "./libs/sub", "./sub // ours");
    write("go.mod", read("go.mod").replace("\n", "\r\n"));
    assertHas(only("broken-replace"), "That module is in libs/sub.");
    run("fix");
    assertHas(read("go.mod"), "=> ./libs/sub // ours\r\n");
    assertTrue(loads());
  }

  @Test
  void aVersionThatExistsNowhereIsReplacedOnlyByName() throws IOException {
    ModuleText.write(root, "app log@v0.0.0 own@v0.0.0");
    append("go.mod", "replace x.test/own => ../own");
    append("go.mod", "replace x.test/log => ../log");
    assertHas(refused("Not fixed", "fix"), "fix broken-replace x.test/own");
    refused("no published version was found", "fix", "broken-replace", "own");
    ModuleText.write(root, "app log@v0.0.0");
    append("go.mod", "replace x.test/log => ../log");
    assertHas(only("broken-replace"), "v0.0.0 exists nowhere");
    assertHas(run("fix", "broken-replace"), "v1.2.0");
    assertSound("log", "v1.2.0", ".");
  }

  @Test
  void aFolderOutsideTheRepositoryIsDroppedByNameAndVendorFollows() throws IOException {
    ModuleText.write(sandbox.dir().resolve("desk/log"), "log");
    module("sub", "sub");
    module(".", "app log@v1.1.0 sub=./sub");
    append("go.mod", "replace x.test/log => ../desk/log");
    go(".", "mod", "tidy");
    assertEquals(List.of("warning outside-replace " + LOG), found());
    assertHas(only("outside-replace"), "loses any edits", "published v1.1.0");
    assertHas(run("fix"), "Not fixed");
    go(".", "mod", "vendor");
    assertEquals(List.of("note outside-replace " + LOG), found());
    run("fix", "outside-replace");
    assertSound("log", "v1.1.0", ".");
    assertFalse(read("vendor/modules.txt").contains("desk"));
  }

  @Test
  void anIgnoredGoWorkAndASubmoduleMayReachOut() throws IOException {
    ModuleText.write(sandbox.dir().resolve("desk/log"), "log");
    module(".", "app log@v1.1.0");
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", ".");
    write("go.work", "go 1.21\n\nuse .\n\nreplace x.test/log => ../desk/log\n");
    assertHas(only("outside-replace"), "go.work:5");
    write(".gitignore", "go.work\n");
    assertEquals(List.of(), found());
    write(".gitignore", "");
    run("fix", "outside-replace");
    assertEquals("go 1.21\n\nuse .\n", read("go.work"));
    assertTrue(loads());

    Files.delete(root.resolve("go.work"));
    module("sub", "sub");
    root = module("part", "part sub=../sub");
    write("part/.git", "gitdir: ../.git/modules/part\n");
    assertEquals(List.of(), found());
  }

  @Test
  void linesThatTheBuildHasLeftBehindGoAndTheOthersStay() throws IOException {
    proxy.publish(
        "web v1.0.0",
        "web v1.1.0",
        "kit v1.0.0",
        "kit v1.1.0",
        "db v1.0.0",
        "db v1.1.0",
        "fork v1.0.0");
    module(".", "app log@v1.2.0 web@v1.1.0 kit@v1.1.0 db@v1.1.0");
    append(
        "go.mod",
        """
        replace (
        \tx.test/log => x.test/log v1.0.0
        \tx.test/web v1.0.0 => x.test/fork v1.0.0
        \tx.test/kit => x.test/kit v1.0.0 // v1.1.0 leaks
        \tx.test/db v1.0.0 => x.test/db v1.1.0
        \tx.test/db => x.test/db v1.1.0
        \tx.test/old => x.test/fork v1.0.0
        )\
        """);
    go(".", "mod", "tidy");
    assertEquals(
        List.of(
            "warning stale-replace x.test/web",
            "note stale-replace x.test/db",
            "note stale-replace " + LOG,
            "note stale-replace x.test/old"),
        found());
    assertHas(run("fix"), "Not fixed: stale-replace x.test/web");
    assertHas(run("fix", "stale-replace"), "x.test/log moves from v1.0.0 to v1.2.0");
    assertEquals(List.of(), found());
    assertHas(read("go.mod"), "x.test/kit v1.0.0 // v1.1.0 leaks", "x.test/db => x.test/db v1.1.0");
    assertSound("log", "v1.2.0", ".");
  }

  @Test
  void aLineThatATestOrAMemberAloneNeedsIsNotStale() throws IOException {
    module("sub", "sub");
    module(".", "app sub=./sub log@v1.0.0");
    append("go.mod", "replace x.test/log v1.0.0 => x.test/log v1.0.1");
    module("api", "api log@v1.1.0");
    module("mock", "mock");
    append("api/go.mod", "replace x.test/mock => ../mock");
    write("api/code_test.go", "package code\nimport _ \"x.test/mock\"\n");
    write("go.work", "go 1.21\n\nuse (\n\t.\n\t./api\n\t./sub\n)\n");
    assertTrue(loads());
    assertEquals(List.of(), ofKind("stale-replace"));
  }

  @Test
  void oneModuleUnderTwoPathsRaisesWhatImportsTheOldOne() throws IOException {
    proxy.publish(
        "old v1.0.0",
        "web v1.0.0 old@v1.0.0",
        "web v1.0.1 old@v1.0.0",
        "web v1.1.0 log@v1.1.0",
        "web v1.2.0 log@v1.2.0");
    module(".", "app log@v1.1.0 web@v1.0.0");
    append("go.mod", "replace x.test/old => x.test/log v1.0.0");
    go(".", "mod", "tidy");
    assertTrue(loads());
    assertEquals(List.of(), ofKind("broken-replace"));
    edit("go.mod", "=> x.test/log v1.0.0", "=> x.test/log v1.1.0");
    assertFalse(loads());
    assertHas(only("broken-replace"), "error", "two different module paths");
    run("fix");
    assertSound("web", "v1.1.0", ".");
    assertFalse(read("go.mod").contains("old"));
  }

  @Test
  void aWorkspaceMayHaveOneModuleUnderTwoPaths() throws IOException {
    proxy.publish("old v1.0.0");
    module(".", "app log@v1.1.0 old@v1.0.0");
    write("go.work", "go 1.21\n\nuse .\n\nreplace x.test/old => x.test/log v1.1.0\n");
    assertTrue(loads());
    assertEquals(List.of(), ofKind("broken-replace"));
    append("go.mod", "replace x.test/old => x.test/log v1.1.0");
    assertHas(only("broken-replace"), "warning", "go mod tidy refuses");
  }

  @Test
  void theLastCopyOfAFolderInVendorTakesForce() throws IOException {
    module("log", "log");
    module(".", "app log=./log");
    edit("go.mod", "v1.5.0", "v1.1.0");
    go(".", "mod", "vendor");
    FileTrees.delete(root.resolve("log"));
    assertTrue(loads());
    assertHas(only("broken-replace"), "warning", "fix broken-replace x.test/log --force");
    run("fix", "broken-replace", LOG, "--force");
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void ownImportsOfTheOldPathAreALoss() throws IOException {
    proxy.publish("old v1.0.0");
    module(".", "app log@v1.1.0 old@v1.0.0");
    append("go.mod", "replace x.test/old => x.test/log v1.1.0");
    assertHas(only("broken-replace"), "Your own code imports x.test/old");
    refused("Not fixed", "fix");
    run("fix", "broken-replace");
    assertSound("old", "v1.0.0", ".");
  }

  private void append(String file, String lines) throws IOException {
    write(file, Files.readString(repository.resolve(file)) + "\n" + lines + "\n");
  }

  private boolean loads() throws IOException {
    return sandbox.run(root, Map.of(), Needs.program("go"), "list", "-deps", "./...").status() == 0;
  }
}
