package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.Needs;

/** What reaches a proxy, and what follows when it fails. */
class ModuleNetworkTest extends ModuleTestCase {
  @Test
  void aDroppedConnectionIsNoVerdict() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 log@v1.0.0");
    module(".", "app web@v1.0.0");
    proxy.drop(".*/log/.*zip");
    assertFalse(
        refused("x.test/log", "upgrade", "--verify", "build", "--pin-held").contains("breaks"));
  }

  @Test
  void aVersionThatNeedsWhatNoProxyHasIsNotPinned() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 gone@v1.0.0");
    module(".", "app web@v1.0.0 log@v1.0.0");
    assertHas(
        failing("upgrade", "--verify", "build", "--pin-held"), "x.test/web could not be tried");
    assertFalse(read("go.mod").contains("replace"));
    assertSound("log", "v1.2.0", ".");
  }

  @Test
  void aFailedLookUpOfMajorsIsReportedBesideTheVersions() throws IOException {
    proxy.publish("log/v2 v2.0.0");
    module(".", "app log@v1.0.0");
    proxy.drop(".*/v2/.*");
    assertHas(failing("outdated"), "newer major version could not be looked up", "v1.2.0");
    proxy.drop("");
    assertHas(run("outdated"), "newer major x.test/log/v2@v2.0.0");
  }

  @Test
  void modulesThatAreLookedUpTogetherKeepTheirOwnAnswersAndFailures() throws IOException {
    StringBuilder app = new StringBuilder("app");
    for (int i = 10; i < 34; i++) {
      proxy.publish("m" + i + " v1.0.0", "m" + i + " v1." + i + ".0");
      app.append(" m" + i + "@v1.0.0");
    }
    proxy.publish("m12/v2 v2.0.0");
    proxy.publish("m14 v1.99.0", Map.of("go.mod", "module x.test/m14\nretract v1.99.0\n"));
    module(".", app.toString());
    proxy.drop(".*/(m16/@(v/list|latest)|m18/v2/.*)");
    String said = failing("outdated");
    assertHas(
        said,
        "x.test/m16 could not be looked up",
        "x.test/m18: Whether there is a newer",
        "newer major x.test/m12/v2@v2.0.0");
    assertEquals(1, said.lines().filter(line -> line.contains("newer major x.test")).count());
    for (int i = 10; i < 34; i++) {
      assertEquals(i != 16, said.matches("(?s).*m" + i + " +v1.0.0 +v1." + i + ".0 .*"), said);
    }
  }

  @Test
  void aNameMayLeaveOutItsMajorVersion() throws IOException {
    proxy.publish("web/v2 v2.0.0", "web/v2 v2.1.0");
    module(".", "app web/v2@v2.0.0");
    assertHas(run("versions", "web"), "v2.1.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {".*/web/@(v/list|latest)", ".*/web/@v/v1.1.0.zip"})
  void updateSavesAllButTheUnreachableModule(String dropped) throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0");
    module(".", "app web@v1.0.0 log@v1.0.0");
    proxy.drop(dropped);
    assertHas(failing("update"), "vendorscope: x.test/web");
    proxy.drop("");
    assertSound("log", "v1.2.0", ".");
    assertSound("web", "v1.0.0", ".");
  }

  @Test
  void theNameOfAMemberNeverReachesTheProxy() throws IOException {
    module("a", "secret/a log@v1.0.0");
    module("b", "secret/b");
    write("a/more.go", "package code\nimport _ \"x.test/secret/b\"\n");
    write(
        "b/windows.go",
        "//go:build windows\n\npackage code\nimport _ \"x.test/secret/b/generated\"\n");
    write("go.work", "go 1.22\n\nuse ./a\nuse ./b\n");
    proxy.takeRequests();
    for (String command :
        List.of(
            "update",
            "use log@v1.1.0",
            "pin log@v1.0.1",
            "unpin log",
            "update --minimal",
            "outdated",
            "outdated --all-modules")) {
      run(command.split(" "));
      assertFalse(proxy.takeRequests().contains("secret"), command);
    }
    assertFalse(read("a/go.mod").contains("secret/b"));
    sandbox.go(root, "build", "./a");
  }

  @Test
  void theMajorsOfAPrivateModuleAreReadFromItsTags() throws IOException {
    Path upstream =
        sandbox.write(
            "up/x/lib", "-- go.mod --\nmodule github.com/x/lib/v2\n-- lib.go --\npackage lib\n");
    sandbox.git(upstream, "init", "-q");
    sandbox.git(upstream, "add", "-A");
    sandbox.git(upstream, "commit", "-qm", "Start");
    sandbox.git(upstream, "tag", "v2.0.0");
    sandbox.git(upstream, "tag", "v3.1.0");
    sandbox.git(
        upstream,
        "config",
        "--global",
        "url." + sandbox.dir().resolve("up").toUri() + ".insteadOf",
        "https://github.com/");
    sandbox
        .set("GOPRIVATE", "github.com/x/lib/v2")
        .set("GOVCS", "github.com:git")
        .set("GIT_ALLOW_PROTOCOL", "file");
    write("go.mod", "module x.test/app\n\ngo 1.21\n\nrequire github.com/x/lib/v2 v2.0.0\n");
    write("a.go", "package app\nimport _ \"github.com/x/lib/v2\"\n");
    go(".", "mod", "tidy");
    proxy.takeRequests();
    assertHas(run("outdated"), "newer major github.com/x/lib/v3@v3.1.0");
    assertEquals("", proxy.takeRequests());
  }

  @Test
  void lookingForMajorsNeverFallsThroughToARepository() throws IOException {
    Path log = sandbox.dir().resolve("go.log");
    Path shim =
        sandbox
            .write(
                "shims",
                "-- go --\n#!/bin/sh\necho \"$GOPROXY $*\" >>"
                    + log
                    + "\nGOPROXY=${GOPROXY%,direct} exec "
                    + Needs.program("go")
                    + " \"$@\"\n")
            .resolve("go");
    assertTrue(shim.toFile().setExecutable(true));
    module(".", "app log@v1.0.0");
    sandbox
        .set("GOPROXY", sandbox.environment().get("GOPROXY").orElseThrow() + ",direct")
        .set("PATH", shim.getParent() + ":" + System.getenv("PATH"));
    run("outdated");
    List<String> majors =
        Files.readAllLines(log).stream().filter(line -> line.contains("log/v2")).toList();
    assertEquals(1, majors.size());
    assertFalse(majors.get(0).contains("direct"));
  }

  @Test
  void eachProxyHasItsOwnCachedAnswers() throws IOException {
    module(".", "app log@v1.0.0");
    assertHas(run("versions", "log"), "v1.2.0");
    try (ModuleProxy other = new ModuleProxy(sandbox)) {
      other.drop(".*");
      assertFalse(failing("versions", "log").contains("v1.2.0"));
    }
  }

  @Test
  void offlineShowsWhatThisProxyAnsweredLastAndAsksNothing() throws IOException {
    module(".", "app log@v1.0.0");
    run("versions", "log");
    proxy.takeRequests();
    assertHas(
        run("versions", "log", "--offline"), "v1.2.0", "Offline: this is the list that was cached");
    assertEquals("", proxy.takeRequests());
  }

  @Test
  void aVersionWhoseRequirementsCannotBeHadIsRefused() throws IOException {
    proxy.publish(
        "log v1.3.0", Map.of("go.mod", "module x.test/log\nrequire x.test/gone v1.0.0\n"));
    module(".", "app log@v1.0.0");
    assertHas(failing("use", "log@v1.3.0"), "x.test/gone");
    assertSound("log", "v1.0.0", ".");
  }
}
