package vendorscope.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.testing.Needs;
import vendorscope.testing.Repaired;

/** The cause of a build error, and its cure. The real go is the judge. */
class BuildRepairTest extends RepairTestCase {

  private void raiseUnderItsUser() throws IOException {
    publish("schema v0.1.0", "func Parse() {}");
    publish("schema v0.2.0", "func Parse(int) {}");
    publish("client v1.0.0 schema@v0.1.0", "func Dial() { schema.Parse() }");
  }

  @Test
  void aModuleThatWasRaisedUnderItsUserIsNamedAndLowered() throws IOException {
    raiseUnderItsUser();
    app("client@v1.0.0", "");
    go("", "get", "x.test/schema@v0.2.0");
    go("", "mod", "tidy");
    assertHas(
        buildError(),
        "x.test/client v1.0.0 asks for x.test/schema v0.1.0, but the build has v0.2.0",
        "fix build-error x.test/client");
    assertMended(repair());
    assertSound("schema", "v0.1.0", "");
  }

  @Test
  void itsUserIsRaisedIfTheProjectNeedsTheNewVersion() throws IOException {
    raiseUnderItsUser();
    publish("client v1.1.0 schema@v0.1.0", "func Dial() { schema.Parse() }");
    publish("client v1.2.0 schema@v0.2.0", "func Dial() { schema.Parse(1) }");
    publish("client v1.3.0 schema@v0.2.0", "func Dial() { schema.Parse(1) }");
    app("client@v1.0.0 schema@v0.2.0", "func F() { schema.Parse(2) }");
    assertMended(repair());
    assertSound("client", "v1.2.0", "");
    assertSound("schema", "v0.2.0", "");
  }

  @Test
  void aRaisedModuleThatTheErrorDoesNotNameIsNotBlamed() throws IOException {
    publish("kit v1.0.0 log@v1.0.0", BROKEN);
    app("kit@v1.0.0 log@v1.1.0", "");
    String message = buildError();
    assertFalse(message.contains("x.test/log") || message.contains("too old"), message);
    assertLeft(repair(), "To search for versions that build");
  }

  @Test
  void dependenciesThatAreTooOldGetTheLowestReleasesThatBuild() throws IOException {
    for (int minor = 0; minor < 6; minor++) {
      publish("kit v1." + minor + ".0", minor < 3 ? BROKEN : "");
    }
    publish("web v1.0.0 kit@v1.0.0", BROKEN);
    publish("web v1.0.1 kit@v1.0.0", "");
    app("web@v1.0.0", "");
    assertHas(buildError(), "x.test/kit v1.0.0 is probably too old for this Go");
    assertMended(repair("build-error", "kit"));
    assertSound("kit", "v1.3.0", "");
    assertSound("web", "v1.0.1", "");
  }

  @Test
  void whatTheLinkerRefusesIsBlamedOnTheDependency() throws IOException {
    proxy.publish(
        "kit v1.0.0",
        Map.of(
            "more.go",
            """
            package code
            import _ "unsafe"
            //go:linkname gone runtime.noSuchFunction
            func gone()
            func init() { gone() }
            """,
            "empty.s",
            ""));
    proxy.publish("kit v1.0.1 go1.99.0", "kit v1.0.2");
    module("", "gen kit@v1.0.0");
    commit();
    assertHas(buildError(), "x.test/kit v1.0.0 is probably too old");
    assertMended(repair());
    assertSound("kit", "v1.0.2", "");
  }

  @Test
  void aCureThatBreaksOtherCodeIsNotWritten() throws IOException {
    publish("kit v1.0.0", "func Load() {}\n" + BROKEN);
    publish("kit v1.1.0", "");
    app("kit@v1.0.0", "var _ = kit.Load");
    assertLeft(repair(), "With x.test/kit v1.1.0: more.go:3: undefined: kit.Load");
  }

  @Test
  void aFaultOfTheProjectsOwnDoesNotStopTheCureOfAnother() throws IOException {
    publish("kit v1.0.0", BROKEN);
    publish("kit v1.1.0", "");
    app("kit@v1.0.0", "var _ = typo");
    Repaired repaired = repair();
    assertTrue(repaired.wrote() && repaired.fails(), repaired.said());
    assertHas(
        repaired.said(), "build-error x.test/app: The build fails: undefined: typo. It has no fix");
    assertEquals("v1.1.0", dependency("x.test/kit").version());
  }

  @Test
  void aPinIsMovedOnlyByTheUser() throws IOException {
    publish("kit v1.0.0", BROKEN);
    publish("kit v1.1.0", "");
    app("kit@v1.0.0", "");
    save(new Change.Pin("x.test/kit", null, "audited"));
    Repaired repaired = repair("build-error");
    assertLeft(repaired, "vendorscope pin x.test/kit@v1.1.0");
    save((Change) repaired.advice().get(0).step());
    assertSound("kit", "v1.1.0", "");
  }

  @Test
  void theGoLineRisesToWhatVendoredOrOwnCodeNeeds() throws IOException {
    publish("keys v1.0.0 go1.18", "func First[T any](s []T) T { return s[0] }");
    app("go1.14 keys@v1.0.0", "");
    go("", "mod", "vendor");
    assertMended(repair());
    assertHas(read("go.mod"), "go 1.17");
    write("more.go", source("func F() { for range 3 {} }"));
    assertHas(buildError(), "To raise it to 1.22");
    assertMended(repair());
    assertSound("keys", "v1.0.0", "");
  }

  @Test
  void theSearchTakesBackOnlyTheMoveThatBrokeTheLastCommit() throws IOException {
    publish("db v1.0.0", "type Conn struct{}\nfunc (Conn) Do() {}");
    publish("db v1.1.0", "type Conn struct{}");
    app("db@v1.0.0 log@v1.0.0", "var c db.Conn\nvar _ = c.\nDo");
    commit();
    go("", "get", "-u", "./...");
    go("", "mod", "tidy");
    commit();
    assertLeft(repair(), "fix build-error x.test/app");
    assertMended(repair("build-error"));
    assertSound("db", "v1.0.0", "");
    assertSound("log", "v1.2.0", "");
  }

  @Test
  void withoutACommitItSearchesTheModulesThatTheErrorNames() throws IOException {
    for (int minor = 0; minor < 6; minor++) {
      publish("db v1." + minor + ".0", minor == 2 || minor == 3 ? "func Open() {}" : "");
    }
    app("db@v1.4.0", "var _ = db.Open");
    assertMended(repair("build-error"));
    assertSound("db", "v1.3.0", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"go1.21", "go1.16"})
  void aVersionThatUpstreamHasDeletedGivesWayToOneThatExists(String goLine) throws IOException {
    proxy.publish("bin v1.0.1", "ui v1.0.0 bin@v1.0.1 " + goLine, "ui v1.1.0 bin@v1.0.2 " + goLine);
    app("ui@v1.0.0", "");
    proxy.withdraw("bin", sandbox);
    proxy.publish("bin v1.0.0", "bin v1.0.2", "bin v1.0.3");
    assertHas(buildError(), "Upstream does not have x.test/bin v1.0.1");
    assertMended(repair());
    assertSound("bin", "v1.0.2", "");
  }

  @Test
  void aModuleThatCannotBeReachedAtAllIsNotCalledDeleted() throws IOException {
    proxy.publish("bin v1.0.1");
    app("bin@v1.0.1", "");
    proxy.withdraw("bin", sandbox);
    assertEquals(
        ChangeException.Kind.NOT_ON_PROXY,
        assertThrows(ChangeException.class, this::repair).kind());
  }

  @Test
  void whatIsUndefinedWithCgoOffIsPutDownToThat() throws IOException {
    proxy.publish("db v1.0.0", Map.of("c.go", "package code\nimport \"C\"\nfunc Open() {}\n"));
    proxy.publish("db v1.1.0");
    app("db@v1.0.0", "var _ = db.Open");
    sandbox.set("CGO_ENABLED", "0");
    assertHas(
        buildError(),
        "x.test/db needs cgo, which is off because CGO_ENABLED is 0. It is imported by"
            + " x.test/app.");
    assertLeft(repair("build-error"), "Build with CGO_ENABLED=1");
  }

  @Test
  void aVersionThatDeclaresAnotherPathIsLeftForTheLastOneBefore() throws IOException {
    proxy.publish("gauges v1.0.0", "gauges v1.1.0");
    proxy.publish("gauges v1.2.0", Map.of("go.mod", "module x.test/firm/gauges\n"));
    app("gauges@v1.0.0", "");
    edit("go.mod", "gauges v1.0.0", "gauges v1.2.0");
    go("", "mod", "download", "x.test/gauges");
    assertEquals(List.of("error renamed-module x.test/gauges"), check().lines());
    assertMended(repair("build-error"));
    assertEquals("v1.1.0", dependency("x.test/gauges").version());
  }

  @Test
  void aForkThatADependencyReplacesIsCopiedOnRequest() throws IOException {
    publish("store v1.0.0", "");
    proxy.publish(
        "fork v1.0.1",
        Map.of("go.mod", "module x.test/store\n", "more.go", source("func Snap() {}")));
    proxy.publish(
        "db v1.0.0",
        Map.of(
            "more.go",
            source("var _ = store.Snap"),
            "go.mod",
            "module x.test/db\n"
                + "go 1.21\n"
                + "require x.test/store v1.0.0\n"
                + "replace x.test/store => x.test/fork v1.0.1\n"));
    app("db@v1.0.0", "");
    assertLeft(repair(), "x.test/db v1.0.0 replaces x.test/store with x.test/fork v1.0.1");
    assertMended(repair("build-error", "db"));
    assertSound("store", "v1.0.1", "");
  }

  @Test
  void twoCopiesOfOneCLibraryAreNamed() throws IOException {
    Needs.program("gcc");
    sandbox.set("CGO_ENABLED", "1");
    Map<String, String> engine =
        Map.of("c.go", "package code\nimport \"C\"\n", "e.c", "int engine(void) { return 1; }\n");
    proxy.publish("lite v1.0.0", engine);
    proxy.publish("edge v1.0.0", engine);
    module("", "gen lite@v1.0.0 edge@v1.0.0");
    String message = buildError();
    assertHas(message, "x.test/edge, x.test/lite each bring C code");
    assertFalse(message.contains("go-link-"), message);
  }

  @Test
  void aCureSaysWhatWasWrong() throws IOException {
    raiseUnderItsUser();
    app("client@v1.0.0 schema@v0.2.0", "");
    assertHas(
        repair().said(),
        "The build failed at x.test/client. x.test/client v1.0.0 asks for x.test/schema v0.1.0");
  }

  @Test
  void noSearchIsOfferedForAnErrorInAReplacingFolder() throws IOException {
    publish("kit v1.0.0", "");
    app("kit@v1.0.0", "");
    write("kit/go.mod", "module x.test/kit\n");
    write("kit/code.go", source(BROKEN));
    go("", "mod", "edit", "-replace=x.test/kit=./kit");
    Repaired repaired = repair();
    assertLeft(repaired, "x.test/kit is replaced by ./kit");
    assertEquals(List.of(), repaired.advice());
  }

  @Test
  void aPinnedVersionThatIsGoneIsOfferedAnotherPin() throws IOException {
    proxy.publish("bin v1.0.0", "bin v1.0.1");
    app("bin@v1.0.0", "");
    go("", "mod", "edit", "-replace=x.test/bin=x.test/bin@v1.0.1");
    go("", "mod", "tidy");
    proxy.withdraw("bin", sandbox);
    proxy.publish("bin v1.0.0", "bin v1.0.2");
    Repaired repaired = repair();
    assertLeft(repaired, "Upstream does not have x.test/bin v1.0.1");
    assertEquals(1, repaired.advice().size(), repaired.said());
    save((Change) repaired.advice().get(0).step());
    assertEquals("v1.0.2", dependency("x.test/bin").version());
    go("", "build", "./...");
  }

  @Test
  void aForkWhoseVersionIsGoneIsToldTheNearest() throws IOException {
    Map<String, String> fork = Map.of("go.mod", "module x.test/log\n");
    proxy.publish("fork v1.0.1", fork);
    app("log@v1.0.0", "");
    go("", "mod", "edit", "-replace=x.test/log=x.test/fork@v1.0.1");
    go("", "mod", "tidy");
    proxy.withdraw("fork", sandbox);
    proxy.publish("fork v1.0.2", fork);
    assertLeft(repair(), "It replaces x.test/log", "The nearest is v1.0.2");
  }

  @Test
  void aFixThatStopsAtAVersionThatIsGoneOffersTheNext() throws IOException {
    proxy.publish("bin v1.0.1");
    app("bin@v1.0.1", "");
    go("", "mod", "vendor");
    proxy.withdraw("bin", sandbox);
    proxy.publish("bin v1.0.2");
    ChangeException refusal = assertThrows(ChangeException.class, () -> repair("untidy"));
    save((Change) refusal.advice().get(0).step());
    assertSound("bin", "v1.0.2", "");
  }

  @Test
  void goIsQuotedWithTheProjectsFileAndNotItsCopy() throws IOException {
    app("log@v1.0.0", "");
    write("go.mod", read("go.mod") + "godebug nope=1\nreplace x.test/log => ./gone\n");
    assertLeft(repair(), "\ngo.mod:", "unknown godebug");
  }
}
