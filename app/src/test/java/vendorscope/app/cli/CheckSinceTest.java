package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.testing.VulnerabilityData;

/** What {@code check --since} counts as new. */
class CheckSinceTest extends ModuleTestCase {
  private static final String GONE = "package code\n\nimport _ \"x.test/app/gone\"\n";

  @Test
  void aFaultThatMovesIsOldAndASecondCopyIsNew() throws IOException {
    module("", "app log@v1.0.0");
    write("a.go", GONE);
    commit();
    write("a.go", "// Moved.\n\n" + GONE);
    String goroot = go("", "env", "GOROOT");
    sandbox.set("PATH", "").set("GOROOT", goroot);
    assertEquals(
        "No new findings since HEAD. Left out: 1 old finding.\n", run("check", "--since", "HEAD"));
    assertEquals(List.of(), found("--since", "HEAD"));
    assertFalse(run("check", "--since", "HEAD", "--sarif").contains("app/gone"));

    write("b.go", GONE);
    assertHas(failing("check", "--since", "HEAD"), "b.go:3", "New since HEAD: 1 error.");
    assertEquals(2, Commands.run(sandbox, root, "check", "--since", "absent").status());
  }

  @Test
  void aVulnerabilityIsNewOnceItIsImportedWhateverTheCacheHas() throws IOException {
    proxy.publish("zip v1.0.0");
    new VulnerabilityData()
        .add("OLD", "x.test/log 0.. x.test/log")
        .add("WORSE", "x.test/zip 0.. x.test/zip")
        .install(sandbox);
    module("", "app log@v1.0.0");
    go("", "get", "x.test/zip@v1.0.0");
    commit();
    go("", "get", "x.test/log@v1.1.0");
    assertHas(run("check", "--vulns", "--since", "HEAD"), "No new findings");

    write("a.go", "package code\n\nimport _ \"x.test/zip\"\n");
    go("", "mod", "tidy");
    assertEquals(List.of("error vulnerability WORSE"), found("--vulns", "--since", "HEAD"));

    proxy.withdraw("log", sandbox);
    proxy.publish("log v1.1.0");
    go("", "mod", "download");
    assertEquals(List.of("error vulnerability WORSE"), found("--vulns", "--since", "HEAD"));
    assertHas(
        failing("check", "--vulns", "--since", "HEAD"),
        "At HEAD, the module cache lacks x.test/log v1.0.0",
        "may be old");
  }

  @Test
  void theCompilersErrorsAreComparedOneByOne() throws IOException {
    module("", "app");
    write("a.go", "package code\n\nvar _ = one\n");
    commit();
    write("a.go", "package code\n\n\n\nvar _ = one\n");
    assertHas(
        run("check", "--build", "--since", "HEAD"),
        "Left out: 1 old finding. The project does not build.",
        "new errors may be hidden");
    write("b.go", "package code\n\nvar _ = two\n");
    assertHas(failing("check", "--build", "--since", "HEAD"), "undefined: two");
  }

  @Test
  void theSameFaultInAnotherModuleIsNew() throws IOException {
    String missing = "package code\n\nimport _ \"x.test/absent\"\n";
    module("one", "one");
    write("one/a.go", missing);
    commit();
    module("two", "two");
    assertHas(run("check", "--all-modules", "--since", "HEAD"), "No new findings", "1 old finding");
    write("two/a.go", missing);
    assertHas(failing("check", "--all-modules", "--since", "HEAD"), "two/a.go:3");
  }

  @Test
  void filesThatDoNotParseAreNamed() throws IOException {
    module("", "app log@v1.0.0");
    String sound = Files.readString(root.resolve("go.mod"));
    write("go.mod", sound + "nonsense\n");
    write("a.go", GONE);
    commit();
    assertHas(run("check", "--since", "HEAD"), "it may hide new findings", "nonsense");
    write("go.mod", sound);
    write("b.go", GONE);
    assertHas(
        failing("check", "--since", "HEAD"),
        "At HEAD, a file cannot be read: go.mod",
        "may be old");
  }

  private void commit() throws IOException {
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Start");
  }
}
