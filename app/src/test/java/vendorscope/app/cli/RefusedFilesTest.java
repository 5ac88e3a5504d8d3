package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/**
 * What go refuses in the module files is an error with its file and line, and has a fix where one
 * is safe.
 */
class RefusedFilesTest extends ModuleTestCase {
  private static final String HEAD = "module x.test/app\n\ngo 1.21\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "godebug nosuch=1|tool-refuses|false",
        "godebug default=go1.999|tool-refuses|false",
        "godebug panicnil|tool-refuses|false",
        "godebug x509sha1=1|tool-refuses|true",
        "go 1.22|tool-refuses|true",
        "toolchain 1.21.3|tool-refuses|true",
        "exclude x.test/log v2.0.0|tool-refuses|false",
        "exclude x.test/log/v1 v1.0.0|tool-refuses|false",
        "replace x.test/a => x.test/b v2.0.0|tool-refuses|false",
        "retract [v1.0.0 v1.1.0]|tool-refuses|false",
        "tool x.test/gen/|tool-refuses|false",
        "exclude x.test/log@v1.0.0|tool-refuses|true",
        "exlcude x.test/log v1.0.0|tool-refuses|true",
        "exclude (|tool-refuses|true",
        ")|tool-refuses|true",
        "what is this|tool-refuses|false",
        "=======|tool-refuses|false",
        "toolchain go1.21|stale-lock|true"
      })
  void aLineThatGoRefusesIsOneError(String line, String kind, boolean fixable) throws IOException {
    write("go.mod", HEAD + line + "\n");
    write("a.go", "package a\n");
    assertFalse(loads());
    assertEquals(
        List.of("error " + kind + " x.test/app"),
        found().stream().filter(each -> each.startsWith("error")).toList());
    assertHas(only(kind), "go.mod:4\n");
    if (fixable) {
      run("fix");
      assertTrue(loads(), read("go.mod"));
    } else {
      refused("Not fixed", "fix");
    }
  }

  @Test
  void whatGoAcceptsIsNoFinding() throws IOException {
    write(
        "go.mod",
        HEAD
            + "toolchain go1.21.0\n"
            + "godebug (\n"
            + "\tpanicnil=1\n"
            + "\tdefault=go1.20\n"
            + ")\n"
            + "retract [v1.0.0, v1.1.0]\n"
            + "exclude gopkg.in/a.v1 v1.0.0\n"
            + "exclude x.test/a v2.0.0+incompatible\n");
    write("a.go", "package a\n");
    assertTrue(loads());
    assertEquals(List.of(), found());
  }

  @Test
  void severalFaultsAreAllListedAndNothingThatFollowsFromThem() throws IOException {
    module("", "app log@v1.1.0");
    String bad =
        "module x.test/app\r\n\r\n"
            + "go v1.21\r\n\r\n"
            + "require (\r\n"
            + "\tx.test/log@v1.1.0 // why\r\n\r\n"
            + "godebug nosuch=1\r\n"
            + "nonsense\r\n";
    write("go.mod", bad);
    assertEquals(Collections.nCopies(5, "error tool-refuses x.test/app"), found());
    assertHas(
        failing("check"),
        "go.mod:3",
        "go.mod:5",
        "go.mod:6",
        "go.mod:8",
        "go.mod:9",
        "Nothing else is checked");
    Sandbox.Result status = Commands.run(sandbox, root, "status");
    assertEquals(2, status.status());
    assertHas(status.err(), "go.mod:", "vendorscope fix tool-refuses");
    assertEquals(2, Commands.run(sandbox, root, "install").status());
    assertEquals(bad, read("go.mod"));

    assertHas(failing("fix"), "Not fixed", "nonsense");
    assertEquals(
        "module x.test/app\r\n\r\n"
            + "go 1.21\r\n\r\n"
            + "require (\r\n"
            + "\tx.test/log v1.1.0 // why\r\n"
            + ")\r\n\r\n"
            + "godebug nosuch=1\r\n"
            + "nonsense\r\n",
        read("go.mod"));
  }

  @Test
  void aWorkspaceIsMadeToFitItsMembers() throws IOException {
    module("a", "a go1.22.0 log@v1.1.0");
    write("go.work", "go 1.21\n\nuse (\n\t./a\n\t./gone\n\ta\n)\n");
    assertHas(failing("check"), "go.work:1", "needs go 1.22.0", "go.work:5", "go.work:6", "twice");
    run("fix", "tool-refuses", "repo");
    assertEquals("go 1.22.0\n\nuse (\n\t./a\n)\n", read("go.work"));
    assertTrue(loads("./a"));
  }

  @Test
  void membersWhoseReplacesConflictAreAnErrorUntilGoWorkDecides() throws IOException {
    module("a", "a log@v1.1.0");
    module("b", "b log@v1.1.0");
    write("go.work", "go 1.21\nuse ./a\nuse ./b\n");
    write("a/go.mod", read("a/go.mod") + "replace x.test/log => x.test/log v1.1.0\n");
    write("b/go.mod", read("b/go.mod") + "replace x.test/log => x.test/log v1.2.0\n");
    assertFalse(loads("./a"));
    assertHas(
        only("tool-refuses"), "b/go.mod:" + read("b/go.mod").lines().count(), "v1.1.0", "v1.2.0");
    write("go.work", read("go.work") + "replace x.test/log => x.test/log v1.1.0\n");
    assertTrue(loads("./a"));
    assertEquals(List.of(), ofKind("tool-refuses"));
  }

  @Test
  void aMalformedChecksumIsMadeAgainAndAByteOrderMarkGoes() throws IOException {
    module("", "app log@v1.1.0");
    String sums = read("go.sum");
    String goMod = read("go.mod");
    write("go.sum", sums.replaceFirst(" h1:.*", ""));
    assertFalse(loads());
    assertHas(only("tool-refuses"), "error", "go.sum:1");
    write("go.mod", "\uFEFF" + goMod);
    run("fix");
    assertEquals(sums, read("go.sum"));
    assertEquals(goMod, read("go.mod"));
  }

  @Test
  void aMalformedGoSumThatGoDoesNotReadIsOnlyAWarning() throws IOException {
    module("", "app");
    write("go.sum", "bad\n");
    assertTrue(loads());
    assertEquals(List.of("warning tool-refuses x.test/app"), found());
  }

  @Test
  void linesThatGoWouldRewriteAreUpdated() throws IOException {
    module("lib", "lib go1.22.0");
    module("", "app go1.22.0 log@v1.1.0 lib=./lib");
    edit("go.mod", "go 1.22.0", "go 1.21\nrequire x.test/log v1.0.0");
    assertFalse(loads());
    assertHas(failing("check"), "requires both x.test/log v1.0.0 and v1.1.0", "needs Go 1.22.0");
    run("fix");
    assertTrue(loads());
  }

  @ParameterizedTest
  @CsvSource({
    "local,error",
    "path,error",
    "go1.21.0,error",
    "auto,note",
    "local+auto,note",
    "go1.999.0,note"
  })
  void aGoLineAboveTheInstalledGoIsAnErrorUnlessGoMayDownload(String rule, String severity)
      throws IOException {
    write("go.mod", "module x.test/app\n\ngo 1.999\n");
    write("a.go", "package a\n");
    Opener opener = new Opener(sandbox.environment().with(Map.of("GOTOOLCHAIN", rule)));
    assertHas(
        check(opener.open(locate(opener), usual -> usual, Progress.NONE)).describe("newer-go"),
        severity + ": ",
        "go.mod:3");
  }

  @Test
  void aDependencyThatGoCannotReadOrBuildIsAnError() throws IOException {
    module("lib", "lib");
    module("", "app lib=./lib");
    edit("lib/go.mod", "go 1.21", "go 1.999");
    assertEquals(List.of("error newer-go x.test/lib"), found());
    edit("lib/go.mod", "go 1.999", "require x");
    assertFalse(loads());
    assertHas(only("tool-refuses"), "lib/go.mod:3");
    edit("lib/go.mod", "require x", "go one");
    assertFalse(loads());
    assertHas(only("tool-refuses"), "lib/go.mod:3");
    edit("lib/go.mod", "go one", "go v1.20.x");
    assertTrue(loads());
    assertEquals(List.of(), found());
  }

  @Test
  void anEmptyGoModThatKeepsAFolderOutIsNoErrorOfTheRepository() throws IOException {
    module("", "app");
    write("assets/go.mod", "// Keeps this folder out of the module.\n");
    assertEquals(List.of(), found("--all-modules"));
    assertHas(only("tool-refuses", "-C", "assets"), "no module line");
  }

  @Test
  void theRootModuleDecidesBetweenReplaces() throws IOException {
    module("", "app log@v1.1.0");
    module("b", "b log@v1.1.0");
    run("pin", "log");
    write("b/go.mod", read("b/go.mod") + "replace x.test/log => x.test/log v1.2.0\n");
    write("go.work", "go 1.21\nuse .\nuse ./b\n");
    assertFalse(loads());
    run("fix", "tool-refuses");
    assertHas(read("go.work"), "replace x.test/log => x.test/log v1.1.0");
    assertTrue(loads(".", "./b"));
  }

  @Test
  void aRequiredMajorGetsItsPathOnlyIfTheImportsHaveIt() throws IOException {
    proxy.publish("log/v2 v2.0.0");
    module("", "app log@v1.1.0");
    edit("go.mod", "v1.1.0", "v2.0.0");
    assertEquals(List.of("error tool-refuses x.test/app"), found());
    refused("does not fit its path", "fix");
    module("", "app log/v2@v2.0.0");
    edit("go.mod", "log/v2", "log");
    run("fix");
    assertSound("log/v2", "v2.0.0", "");
  }

  @Test
  void anOldModuleNeedsTheChecksumOfEveryGoMod() throws IOException {
    module("", "app go1.16");
    write("go.mod", read("go.mod") + "require x.test/log v1.1.0\n");
    assertFalse(loads());
    assertHas(only("stale-lock"), "error", "x.test/log v1.1.0");
    run("fix");
    assertTrue(loads());
  }

  /** Whether go itself loads the project. */
  private boolean loads(String... patterns) throws IOException {
    String[] command =
        Stream.concat(Stream.of("list", "-deps"), Stream.of(patterns)).toArray(String[]::new);
    return sandbox.run(root, Map.of(), Needs.program("go"), command).status() == 0;
  }
}
