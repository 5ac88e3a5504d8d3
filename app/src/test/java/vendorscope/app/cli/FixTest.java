package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Needs;

/** Which fixes {@code fix} makes, and what it says of the others. The real go is the judge. */
class FixTest extends ModuleTestCase {

  @Test
  void aWrongSumIsOneFindingAndIsNeverRewritten() throws IOException {
    module("", "app log@v1.0.0");
    write("go.sum", read("go.sum").replaceFirst("(v1.0.0 h1:).*", "$1" + "A".repeat(43) + "="));
    assertHas(
        sandbox.run(root, Map.of(), Needs.program("go"), "build", "./...").err(),
        "checksum mismatch");
    assertEquals(List.of("error checksum-mismatch x.test/log"), found());
    assertEquals(found(), found("--build"));
    refused("It has no fix", "fix");
    refused("Do not just rewrite the sum", "fix");
  }

  @Test
  void tidiesOnlyWhenAskedByName() throws IOException {
    proxy.publish("uuid v1.0.0");
    module("", "app log@v1.0.0");
    assertEquals(List.of(), found());
    go("", "get", "x.test/uuid@v1.0.0");
    edit("go.mod", "x.test/log v1.0.0", "x.test/log v1.0.0 // indirect");
    assertHas(
        only("untidy"),
        "note",
        "x.test/log is imported, but marked // indirect",
        "x.test/uuid is not needed");
    assertHas(run("fix"), "nothing to fix");
    fixes("untidy", "untidy");
    assertSound("log", "v1.0.0", "");
  }

  @Test
  void removesWhatNothingImports() throws IOException {
    proxy.publish("uuid v1.0.0");
    module("", "app log@v1.0.0 uuid@v1.0.0");
    edit("code.go", "import _ \"x.test/uuid\"", "");
    fixes("unused", "unused", "uuid");
    assertSound("log", "v1.0.0", "");
  }

  @Test
  void refusesAnUnknownKindOrSubject() throws IOException {
    module("", "app log@v1.0.0");
    assertEquals(2, Commands.run(sandbox, root, "fix", "nonsense").status());
    refused("finds no missing of log", "fix", "missing", "log");
  }

  @Test
  void adviceKeepsTheOptionsThatChoseTheBuild() throws IOException {
    proxy.publish("kit v1.0.0");
    module("", "app kit@v1.0.0");
    edit("go.mod", "x.test/kit v1.0.0", "x.test/kit v1.0.0\nreplace x.test/kit => ./gone");
    assertHas(
        Commands.run(sandbox, root, "check", "--goos", "plan9", "--test").out(),
        "vendorscope fix broken-replace x.test/kit --goos=plan9 --test\n");
    assertHas(run("fix", "cycle"), "nothing of that kind to fix", "1 error");
  }

  @Test
  void aBuildErrorThatOnlyTestsHaveIsFixedByName() throws IOException {
    proxy.publish("kit v1.0.0", Map.of("more.go", "package code\nvar _ [-1]int\n"));
    proxy.publish("kit v1.0.1");
    module("", "app kit@v1.0.0");
    write("code_test.go", read("code.go"));
    edit("code.go", "import _ \"x.test/kit\"", "");
    run("fix", "build-error");
    assertSound("kit", "v1.0.1", "");
  }

  @Test
  void aMergeThatDoesNotBuildIsSavedAndReported() throws IOException {
    proxy.publish("kit v1.0.0");
    proxy.publish("kit v1.1.0", Map.of("more.go", "package code\nvar _ [-1]int\n"));
    module("", "app kit@v1.0.0");
    write(
        "go.mod",
        "module x.test/app\n\n"
            + "go 1.21\n\n"
            + "<<<<<<< HEAD\n"
            + "require x.test/kit v1.0.0\n"
            + "=======\n"
            + "require x.test/kit v1.1.0\n"
            + ">>>>>>> side\n");
    var result = Commands.run(sandbox, root, "fix", "merge-conflict");
    assertEquals(1, result.status());
    assertHas(result.err(), "Not fixed: build-error x.test/kit");
    assertHas(read("go.mod"), "go 1.21\n\nrequire x.test/kit v1.1.0\n");
  }
}
