package vendorscope.internal.version;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.LackingException;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.proposal.Proposal;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** What this computer lacks is no verdict on a version. */
class UnjudgedBuildsTest {
  private static final String CGO = "import \"C\"\nfunc F() {}";

  private static final String ALSO_PLAIN_GO = "\n-- x.test/native@v1.2.0/doc.go --\npackage native";

  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void makeSandbox(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  /** The project calls native.F, whose last version has some code, and imports plain. */
  private void start(String code) throws IOException {
    root =
        sandbox.install(
            """
            module x.test/native v1.0.0 2020-01-01
            module x.test/native v1.1.0 2020-02-01
            module x.test/native v1.2.0 2020-03-01
            module x.test/plain v1.0.0 2020-01-01
            module x.test/plain v1.1.0 2020-02-01
            project app
            -- x.test/plain@v1.0.0/p.go --
            package plain
            -- x.test/plain@v1.1.0/p.go --
            package plain
            -- app/go.mod --
            module x.test/app
            go 1.21
            require x.test/native v1.0.0
            require x.test/plain v1.0.0
            -- app/main.go --
            package main
            import "x.test/native"
            import _ "x.test/plain"
            func main() { native.F() }
            -- x.test/native@v1.0.0/n.go --
            package native
            func F() {}
            -- x.test/native@v1.1.0/n.go --
            package native
            func F() {}
            -- x.test/native@v1.2.0/n.go --
            package native
            """
                + code
                + "\n");
    sandbox.go(root, "mod", "tidy");
  }

  private VersionCatalog catalog() {
    return new VersionCatalog(sandbox.open(root), sandbox.environment(), Progress.NONE);
  }

  private Upgrade upgrade(Upgrade.Verify verify) {
    try (VersionCatalog catalog = catalog()) {
      return Upgrade.search(catalog, List.of(), Set.of(), Terms.NONE, verify);
    }
  }

  private Impact impact() {
    try (VersionCatalog catalog = catalog()) {
      return Impact.of(
          catalog, catalog.project().dependency("x.test/native").orElseThrow(), "v1.2.0", true);
    }
  }

  private BuildCheck checkBuild() {
    return checkBuild(sandbox.open(root), new Change.Use("x.test/native", "v1.2.0"));
  }

  private BuildCheck checkBuild(Project project, Change... changes) {
    try (Proposal proposal = new Proposal(project, sandbox.environment(), List.of(changes))) {
      return proposal.checkBuild(List.of(), Progress.NONE);
    }
  }

  private void assertNotHeld(Upgrade upgrade, String named) {
    assertEquals(List.of(), upgrade.held());
    assertEquals(
        List.of(
            new Change.Use("x.test/native", "v1.1.0"), new Change.Use("x.test/plain", "v1.1.0")),
        upgrade.changes(true));
    String why = requireNonNull(upgrade.failures().get("x.test/native")).text();
    assertTrue(why.contains(named), why);
  }

  private void assertNoVerdict(String named) {
    for (Executable asked : List.<Executable>of(this::impact, this::checkBuild)) {
      LackingException failure = assertThrows(LackingException.class, asked);
      assertTrue(failure.getMessage().contains(named), failure.getMessage());
    }
  }

  private void leaveOnlyGoOnThePath() throws IOException {
    sandbox.set("PATH", Path.of(sandbox.go(sandbox.dir(), "env", "GOROOT"), "bin").toString());
  }

  @Test
  void upgradeMovesTheRestAndPinsNothing() throws IOException {
    Needs.program("gcc");
    start("// #cgo pkg-config: gadget\n" + CGO);
    sandbox.set("PKG_CONFIG", sandbox.dir().resolve("no-pkg-config").toString());
    assertNotHeld(upgrade(Upgrade.Verify.BUILD), "no-pkg-config");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#cgo pkg-config: gadget", "#include <gadget.h>", "#cgo LDFLAGS: -lgadget"})
  void aLibraryOfTheSystem(String preamble) throws IOException {
    Needs.program("gcc");
    Needs.program("pkg-config");
    start("// " + preamble + "\n" + CGO);
    assertNoVerdict("gadget");
  }

  @Test
  void aCompilerForAnotherLanguage() throws IOException {
    Needs.program("gcc");
    start(CGO + "\n-- x.test/native@v1.2.0/more.cc --\nint more() { return 1; }");
    sandbox.set("CXX", "no-such-c++");
    assertNoVerdict("no-such-c++");
  }

  @Test
  void withNoCCompilerAPackageOfCgoAloneIsNoBuildError() throws IOException {
    start(CGO);
    sandbox.go(root, "get", "x.test/native@v1.2.0");
    leaveOnlyGoOnThePath();
    Project project = sandbox.open(root);
    assertThrows(LackingException.class, () -> checkBuild(project));
  }

  @Test
  void withNoCCompilerAVersionOfCgoAloneIsPlannedAndNotJudged() throws IOException {
    start(CGO);
    leaveOnlyGoOnThePath();
    assertNoVerdict("cgo needs a C compiler");
    sandbox.save(root, new Change.Use("x.test/native", "v1.2.0"));
    assertEquals("x.test/native v1.2.0", sandbox.go(root, "list", "-m", "x.test/native"));
  }

  @Test
  void withNoCCompilerGoTurnsCgoOffAndBlamesTheCode() throws IOException {
    start(CGO + ALSO_PLAIN_GO);
    leaveOnlyGoOnThePath();
    assertNoVerdict("cgo needs a C compiler");
  }

  @Test
  void withNoCCompilerOtherErrorsStillCount() throws IOException {
    start("func G() {}");
    leaveOnlyGoOnThePath();
    assertEquals("undefined: native.F", impact().breaking().get(0).message());
  }

  @Test
  void cgoThatTheUserTurnedOffIsPartOfTheBuild() throws IOException {
    start(CGO + ALSO_PLAIN_GO);
    sandbox.set("CGO_ENABLED", "0");
    assertFalse(impact().breaking().isEmpty());
  }

  @Test
  void aHeaderOfItsOwnIsTheVersionsToBring() throws IOException {
    Needs.program("gcc");
    start("// #include \"own.h\"\n" + CGO);
    assertTrue(impact().breaking().get(0).message().contains("own.h"));
  }

  @Test
  void aProgramThatOnlyTheTestsRun() throws IOException {
    start(
        "import \"os/exec\"\n"
            + "func F() { if e := exec.Command(\"no-gadget\").Run(); e != nil { panic(e) } }");
    Files.writeString(
        root.resolve("main_test.go"),
        "package main\nimport \"testing\"\nfunc TestMainRuns(t *testing.T) { main() }\n");
    assertNotHeld(upgrade(Upgrade.Verify.TEST), "no-gadget");
  }
}
