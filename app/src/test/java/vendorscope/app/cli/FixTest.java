package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
}
