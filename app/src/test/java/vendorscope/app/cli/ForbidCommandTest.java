package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Sandbox;

/** The command that writes a rule. */
class ForbidCommandTest extends ModuleTestCase {
  private static final String FILE = "vendorscope.yaml";

  @BeforeEach
  void project() throws IOException {
    module("", "app log@v1.0.0");
    write("old/o.go", "package old\n\nimport _ \"x.test/log\"\n");
  }

  @Test
  void saysWhatBreaksTheRuleAndThenListsThatAsExceptions() throws IOException {
    assertHas(
        run("forbid", "x.test/log", "--reason", "slow", "--dry-run"),
        "2 imports break it",
        "old/o.go:3: old → x.test/log",
        "--except . --except ./old",
        "+  - deny: x.test/log");
    assertFalse(exists(FILE));
    run("forbid", "x.test/log", "--reason", "slow", "--except", "./old");
    assertEquals(1, ofKind("broken-rule").size());
    assertHas(run("graph", "--view", "code"), "×1", "break a rule");
    assertHas(run("graph", "--view", "map"), "forbidden");

    assertHas(
        run("forbid", "x.test/log", "--reason", "slow", "--except-current"),
        "this rule already",
        "1 import breaks it");
    assertTrue(
        read(FILE)
            .endsWith("rules:\n  - deny: x.test/log\n    except: [./old, .]\n    reason: slow\n"),
        read(FILE));
    assertEquals(List.of(), found());
  }

  @Test
  void aRuleThatCannotWorkIsNotWritten() throws IOException {
    rejected("not a package pattern", "forbid", "x.test/log@v1", "--reason", "slow");
    rejected("./ol names none", "forbid", "x.test/log", "--from", "./ol", "--reason", "slow");
    rejected("needs a reason", "forbid", "x.test/log", "--reason", " ");
    assertHas(run("forbid", "x.test", "--reason", "slow", "--dry-run"), "x.test/... matches some");
    assertHas(run("forbid", "./...", "--reason", "all", "--dry-run"), "but those that it denies");
    write(FILE, "format: 1\nrules:\n  - deny: os\n    exept: [.]\n");
    rejected("exept", "forbid", "x.test/log", "--reason", "slow");
  }

  private void rejected(String cause, String... arguments) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    Sandbox.Result result = Commands.run(sandbox, root, arguments);
    assertEquals(2, result.status(), result.err());
    assertHas(result.err(), cause);
    assertEquals(before, Sandbox.snapshot(root));
  }
}
