package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.ChangeException;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Sandbox;

/** A change is right for every platform, tag, test and tool, and not only for the open build. */
class EveryBuildTest extends ModuleFixture {
  private static final String SYS = "x.test/sys";
  private static final Map<String, String> WIN = Map.of("win/win.go", "package win\n");

  @BeforeEach
  void publish() throws IOException {
    proxy.publish("sys v1.0.0", WIN);
    proxy.publish("sys v1.1.0");
  }

  private static String importing(String constraint, String path) {
    return (constraint.isEmpty() ? "" : "//go:build " + constraint + "\n\n")
        + "package code\n\nimport _ \""
        + path
        + "\"\n";
  }

  private void makeUntidy(String folder) throws IOException {
    Sandbox.edit(
        repository.resolve(folder).resolve("go.sum"),
        text -> text + "x.test/old v1.0.0/go.mod h1:" + "A".repeat(43) + "=\n");
  }

  @ParameterizedTest
  @CsvSource({
    "svc_freebsd.go, '', true",
    "svc_plan9_test.go, '', true",
    "tools/tools.go, tools, true",
    "slow_test.go, slow, true",
    "svc_freebsd.go, '', false",
    "tools/tools.go, tools, false"
  })
  void aVersionThatLacksAPackageOfAnotherBuildIsRefused(
      String file, String constraint, boolean tidy) throws IOException {
    write(file, importing(constraint, SYS + "/win"));
    module(".", "app sys@v1.0.0");
    if (!tidy) {
      makeUntidy(".");
    }
    String cause = "x.test/sys v1.1.0 has no package x.test/sys/win, which x.test/app";
    assertEquals(
        ChangeException.Kind.MISSING_PACKAGE, refused(cause, new Change.Use(SYS, "v1.1.0")).kind());
    refused(cause, new Change.Pin(SYS, "v1.1.0", null));
    refused(cause, new Change.Update(SYS));
  }

  @Test
  void soIsOneThatLacksWhatADependencyImportsOnAnotherPlatform() throws IOException {
    proxy.publish("web v1.0.0 sys@v1.0.0", Map.of("web_freebsd.go", importing("", SYS + "/win")));
    module(".", "app web@v1.0.0 sys@v1.0.0");
    refused("has no package x.test/sys/win, which x.test/web needs", new Change.Use(SYS, "v1.1.0"));
  }

  @Test
  void soIsOneThatAnotherMemberOfTheWorkspaceCannotTake() throws IOException {
    module("api", "api sys@v1.0.0");
    write("agent/svc_freebsd.go", importing("", SYS + "/win"));
    module("agent", "agent sys@v1.0.0");
    proxy.publish("web v1.0.0", "web v1.1.0 sys@v1.1.0");
    module("site", "site web@v1.0.0");
    sandbox.go(repository, "work", "init", "api", "agent", "site");
    refused(
        "x.test/sys v1.1.0 has no package x.test/sys/win", new Change.Use("x.test/web", "v1.1.0"));
  }

  @Test
  void aLaterVersionThatHasThePackageAgainIsNotTakenInSilence() throws IOException {
    proxy.publish("sys v1.2.0", WIN);
    write("svc_freebsd.go", importing("", SYS + "/win"));
    module(".", "app sys@v1.0.0");
    refused("x.test/sys v1.1.0 has no package x.test/sys/win", new Change.Use(SYS, "v1.1.0"));
    save(new Change.Use(SYS, "v1.2.0"));
    assertSound("sys", "v1.2.0", ".");
  }

  @Test
  void aPackageThatBecomesAModuleIsAdded() throws IOException {
    proxy.publish("sys/win v0.1.0");
    write("svc_freebsd.go", importing("", SYS + "/win"));
    module(".", "app sys@v1.0.0");
    assertHas(said(save(new Change.Use(SYS, "v1.1.0"))), "x.test/sys/win is added at v0.1.0");
    assertSound("sys", "v1.1.0", ".");
  }

  @Test
  void anImportThatWasMissingAllAlongRefusesNothingAndTheOthersGetTheirChecksums()
      throws IOException {
    write("tools/tools.go", importing("tools", "x.test/log"));
    module(".", "app");
    go(".", "get", "x.test/log@v1.0.0");
    write("svc_freebsd.go", importing("", "x.test/nowhere"));
    save(new Change.Use("x.test/log", "v1.1.0"));
    assertEquals(
        "v1.1.0", go(".", "list", "-mod=readonly", "-f", "{{.Module.Version}}", "x.test/log"));
  }

  @Test
  void norDoesOneInAMemberThatLoadsOnlyInItsWorkspace() throws IOException {
    ModuleText.write(repository.resolve("api"), "api log@v1.0.0 sys@v1.1.0");
    write("api/svc_freebsd.go", importing("", SYS + "/win"));
    sandbox.go(repository, "work", "init", "api");
    sandbox.go(repository, "list", "-deps", "work");
    save(new Change.Use("x.test/log", "v1.1.0"));
    assertHas(read("api/go.mod"), "x.test/log v1.1.0");
  }

  @Test
  void loweringOneOfAFamilyIsRefusedForThePackageAndNotForTheGoOfALaterVersion()
      throws IOException {
    proxy.publish(
        "sys v1.3.0 go1.99.0", "client v1.0.0 sys@v1.0.0+win", "client v1.1.0 sys@v1.1.0");
    module(".", "app client@v1.1.0 sys@v1.1.0");
    ChangeException refusal =
        refused(
            "x.test/sys v1.1.0 has no package x.test/sys/win, which x.test/client needs",
            new Change.Use("x.test/client", "v1.0.0"));
    assertEquals(ChangeException.Kind.MISSING_PACKAGE, refusal.kind());
    Action.Together both = (Action.Together) refusal.advice().get(0).step();
    save(both.changes().toArray(Change[]::new));
    assertSound("client", "v1.0.0", ".");
  }

  @Test
  void loweringPastAllThatAnImportedModuleAllowsIsRefusedForThat() throws IOException {
    proxy.publish("web v1.0.0 log@v1.1.0", "web v1.1.0 go1.99.0 log@v1.1.0");
    module(".", "app web@v1.0.0 log@v1.1.0");
    ChangeException refusal =
        refused(
            "x.test/web v1.0.0 requires x.test/log v1.1.0, and no earlier version",
            new Change.Use("x.test/log", "v1.0.0"));
    assertEquals(ChangeException.Kind.REFUSED, refusal.kind());
  }

  @Test
  void loweringBothIsNotAdvisedIfAThirdModuleStandsInTheWay() throws IOException {
    proxy.publish(
        "client v1.0.0 sys@v1.0.0+win", "client v1.1.0 sys@v1.1.0", "web v1.0.0 sys@v1.1.0");
    module(".", "app client@v1.1.0 sys@v1.1.0 web@v1.0.0");
    assertEquals(
        List.of(),
        refused("has no package x.test/sys/win", new Change.Use("x.test/client", "v1.0.0"))
            .advice());
  }

  @Test
  void aVersionThatItselfNeedsANewerGoIsRefusedForThat() throws IOException {
    proxy.publish("sys v1.3.0 go1.99.0");
    module(".", "app sys@v1.0.0");
    assertEquals(
        ChangeException.Kind.NEEDS_GO, refused("1.99.0", new Change.Use(SYS, "v1.3.0")).kind());
  }
}
