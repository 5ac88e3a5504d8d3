package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.testing.Json;
import vendorscope.testing.Sandbox;

/** Commands in a repository of several modules. */
class RepositoryTest extends ModuleTestCase {

  @Test
  void modulesAboveAndBesideFollowInOneSaveThatOneUndoTakesBack() throws IOException {
    root = module("core", "core log@v1.0.0");
    module("plugin", "plugin core=../core");
    module(".", "app core=./core");
    go("plugin", "mod", "vendor");
    Map<String, String> before = Sandbox.snapshot(repository);
    assertHas(run("use", "log@v1.1.0"), "../plugin/go.mod: written", "../go.mod: written");
    assertSound("log", "v1.1.0", "core", "plugin", ".");
    run("undo");
    assertEquals(before, Sandbox.snapshot(repository));
  }

  @Test
  void aTrialBuildSeesTheModuleAboveAsItWouldBe() throws IOException {
    module(".", "core log@v1.1.0");
    write("static/page", "hello");
    write("embed.go", "package code\nimport \"embed\"\n//go:embed static/*\nvar Files embed.FS\n");
    root = module("plugin", "plugin core=../ log@v1.1.0");
    assertHas(run("impact", "log@v1.0.0"), "The project and its tests compile.");
  }

  @Test
  void aModuleThatGoCannotFetchForDoesNotHoldUpTheOthers() throws IOException {
    module(".", "core log@v1.0.0");
    module("plugin", "plugin core=../");
    Sandbox.edit(
        repository.resolve("plugin/go.mod"), text -> text + "require x.test/gone v1.0.0\n");
    write("plugin/gone.go", "package code\nimport _ \"x.test/gone\"\n");
    String before = read("plugin/go.mod");
    assertHas(
        run("use", "log@v1.1.0"),
        "plugin/go.mod uses a changed module through a local replace and may need updating too");
    assertHas(failing("use", "log@v1.2.0", "--all-modules"), "plugin/go.mod is left out");
    assertSound("log", "v1.2.0", ".");
    assertEquals(before, read("plugin/go.mod"));
  }

  @Test
  void aRequirementOnAnOwnModuleMovesOnlyWhenAskedFor() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 sub@v1.6.0");
    module("sub", "sub");
    module(".", "app sub=./sub web@v1.0.0 log@v1.0.0");
    refused("vendorscope use x.test/web@v1.1.0 x.test/sub@v1.6.0", "use", "web@v1.1.0");
    assertHas(
        failing("update"), "x.test/web cannot be updated", "Move x.test/log from v1.0.0 to v1.2.0");
    run("use", "web@v1.1.0", "sub@v1.6.0");
    assertSound("web", "v1.1.0", ".");
  }

  @Test
  void aWorkspaceMayHaveAnyName() throws IOException {
    module("a", "a log@v1.0.0");
    module("b", "b log@v1.1.0");
    write("team.work", "go 1.22\n\nuse ./a\nuse " + repository.resolve("b") + "\n");
    sandbox.set("GOWORK", repository.resolve("team.work").toString());
    assertHas(
        run("check", "--notes"),
        "note version-skew x.test/log",
        "The workspace builds with x.test/log v1.1.0");
    assertHas(run("impact", "log@v1.2.0"), "The project and its tests compile.");
    run("use", "log@v1.2.0");
    assertSound("log", "v1.2.0", "a", "b");
  }

  @Test
  void allModulesAreToldApartAndChangedTogether() throws IOException {
    module("api", "api log@v1.0.0");
    module("worker", "worker log@v1.1.0");
    module("tools", "tools");
    Map<String, String> before = Sandbox.snapshot(root);
    assertHas(run("status", "--all-modules"), "v1.1.0 in worker; v1.0.0 in api");
    assertEquals(
        List.of("v1.0.0", "v1.1.0"),
        Json.parse(run("status", "--all-modules", "--json"))
            .get(0)
            .items()
            .get(0)
            .get("modules")
            .items()
            .stream()
            .map(each -> each.get("version").text())
            .toList());
    assertHas(run("outdated", "--all-modules"), "in api", "in worker");
    assertHas(
        run("check", "--all-modules", "--notes"),
        "note version-skew x.test/log",
        "vendorscope use x.test/log@v1.1.0 --all-modules");
    run("use", "x.test/log@v1.1.0", "--all-modules");
    assertSound("log", "v1.1.0", "api", "worker");
    assertFalse(read("tools/go.mod").contains("log"));
    assertFalse(run("check", "--all-modules").contains("version-skew"));
    run("undo");
    assertEquals(before, Sandbox.snapshot(root));
    run("use", "log@patch", "--all-modules");
    assertSound("log", "v1.0.1", "api");
    assertSound("log", "v1.1.0", "worker");
    run("pin", "log", "--all-modules");
    assertHas(read("api/go.mod"), "=> x.test/log v1.0.1");
    assertHas(read("worker/go.mod"), "=> x.test/log v1.1.0");
    run("unpin", "log", "--all-modules");
    root = repository.resolve("api");
    run("upgrade", "--verify", "build", "--all-modules");
    assertSound("log", "v1.2.0", "api", "worker");
    run("undo");
    assertSound("log", "v1.1.0", "worker");
  }

  @Test
  void majorsInDifferentModulesAreNoDuplicate() throws IOException {
    proxy.publish("log/v2 v2.0.0");
    module("a", "a log@v1.0.0");
    module("b", "b log/v2@v2.0.0");
    assertFalse(run("graph", "--all-modules", "--format", "json").contains("\"duplicate\": true"));
    assertHas(run("check", "--all-modules"), "No findings");
  }

  @Test
  void modulesThatOnlyWorkTogetherMoveInOneChange() throws IOException {
    proxy.publish("api v0.18.0", Map.of("old/a.go", "package old\n"));
    proxy.publish("api v0.19.0", Map.of("events/a.go", "package events\n"));
    proxy.publish("client v0.18.0 api@v0.18.0+old", "client v0.19.0 api@v0.19.0+events");
    module(".", "app api@v0.18.0 client@v0.18.0");
    refused("x.test/api v0.19.0 has no package x.test/api/old", "use", "api@v0.19.0");
    run("use", "api@v0.19.0", "client@v0.19.0");
    assertSound("api", "v0.19.0", ".");
    run("undo");
    assertFalse(run("upgrade", "--verify", "build", "--pin-held").contains("Hold"));
    assertSound("client", "v0.19.0", ".");
  }

  @Test
  void aToolLineIsAUse() throws IOException {
    proxy.publish("gen v1.0.0 log@v1.0.0", "gen v1.1.0 log@v1.0.0");
    module(".", "app go1.24.0 tool:gen@v1.0.0");
    assertHas(run("why", "gen"), "(a tool line in go.mod)\nx.test/gen\n");
    assertHas(run("why", "log"), "(a tool line in go.mod)\nx.test/gen\nx.test/log\n");
    refused("go get -tool x.test/gen@none", "remove", "gen");
    refused("imported by x.test/gen", "remove", "log");
    run("upgrade", "--verify", "build", "gen");
    assertSound("gen", "v1.1.0", ".");
    go(".", "get", "-tool", "x.test/gen@none");
    assertFalse(read("go.mod").contains("tool"));
  }

  @Test
  void theBuildThatJudgesHasTheUsersModfile() throws IOException {
    proxy.publish("web v1.0.0", Map.of("f.go", "package code\nfunc F() {}\n"));
    proxy.publish("web v1.1.0");
    write("f.go", "package code\nimport web \"x.test/web\"\nvar _ = web.F\n");
    module(".", "app web@v1.0.0");
    write("alt/alt.mod", read("go.mod"));
    write("alt/alt.sum", read("go.sum"));
    sandbox.set("GOFLAGS", "-modcacherw '-modfile=alt/alt.mod'");
    assertHas(failing("impact", "web@v1.1.0"), "undefined: web.F");
    run("use", "web@latest");
    assertHas(read("alt/alt.mod"), "v1.1.0");
    assertHas(read("go.mod"), "v1.0.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "GOFLAGS | '-tags=a b' | a",
        "GOARM64 | v9.0 | arm64.v8.5",
        "GOARM64 | v9.2,lse | arm64.v9.1",
        "GOFIPS140 | v1.0.0 | fips140v1.0",
        "GOFIPS140 | certified | fips140v1.0"
      })
  void settingsChooseFilesAsInGoList(String name, String value, String tag) throws IOException {
    module(".", "app");
    write("chosen.go", "//go:build " + tag + "\n\npackage code\n");
    sandbox
        .set("GOARCH", "arm64")
        .set(name, name.equals("GOFLAGS") ? "-modcacherw " + value : value);
    assertEquals(
        go(".", "list", "-f", "{{join .GoFiles \" \"}}").contains("chosen.go"),
        run("list", "--json", ".").contains("chosen.go"));
    assertHas(run("list", "--json", "."), "chosen.go");
  }

  @Test
  void aPinHasMovedOnlyIfItsOwnModuleHas() throws IOException {
    module("api", "api log@v1.0.0");
    run("pin", "log", "--no-replace", "--reason", "slow", "--all-modules");
    module("worker", "worker log@v1.2.0");
    assertFalse(run("status", "--all-modules").contains("moved"));
    go("api", "get", "x.test/log@v1.1.0");
    go("api", "mod", "tidy");
    assertHas(run("status", "--all-modules"), "moved, but pinned at v1.0.0: slow");
    assertHas(
        failing("check", "--all-modules"),
        "vendorscope fix moved-pin x.test/log --move-pins --all-modules");
    run("fix", "moved-pin", "x.test/log", "--move-pins", "--all-modules");
    assertHas(run("status", "--all-modules"), "pinned: slow", "v1.2.0 in worker; v1.1.0 in api");
  }
}
