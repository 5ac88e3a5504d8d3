package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Json;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Recipes;

/** {@code check} as a gate, {@code accept}, and what {@code fix} chooses. */
class CheckTest extends FindingTestCase {

  @Test
  void gatesOnSeverityUntilAFindingIsAccepted() throws IOException {
    inGopath(Recipes.TWO_COPIES);
    run("check");
    assertEquals(1, Commands.run(sandbox, root, "check", "--fail-on", "warning").status());
    run("accept", "duplicate", "x.test/lib", "--reason", "private: to mid");
    run("check", "--fail-on", "note");
    assertEquals(List.of(), found());
    Json result =
        Json.parse(Commands.output(sandbox, root, "check", "--sarif"))
            .get(0)
            .get("runs")
            .items()
            .get(0)
            .get("results")
            .items()
            .get(0);
    assertEquals("duplicate", result.get("ruleId").text());
    assertEquals(
        "private: to mid", result.get("suppressions").items().get(0).get("justification").text());
    run("accept", "duplicate", "x.test/lib", "--undo");
    assertEquals(List.of("warning duplicate x.test/lib"), found());
    assertFalse(exists("vendorscope.yaml"));
  }

  @Test
  void aFixWritesTheManifestThatItNeeds() throws IOException {
    String lib = "package r\ntype T struct{}\n";
    Path outside = sandbox.write("gopath/src/x.test/r", "-- r.go --\n" + lib);
    sandbox.git(outside, "init", "-q");
    sandbox.git(outside, "add", ".");
    sandbox.git(outside, "commit", "-qm", "first");
    sandbox.git(outside, "remote", "add", "origin", outside.toUri().toString());
    inGopath(
        "-- doc.go --\npackage app\n-- cmd/x/vendor/x.test/r/r.go --\n"
            + lib
            + "-- y/y.go --\n"
            + "package y\n"
            + "import \"x.test/r\"\n"
            + "func Use(t r.T) {}\n"
            + "-- cmd/x/main.go --\n"
            + "package main\n"
            + "import (\"x.test/r\"; \"x.test/app/y\")\n"
            + "func main() { y.Use(r.T{}) }\n");
    assertEquals(1, goInGopath("build", "./...").status());
    fixes("duplicate", "duplicate");
    assertEquals(0, goInGopath("build", "./...").status());
  }

  @Test
  void acceptsByAnEndingKeepsCommentsAndWarnsOfWhatMatchesNothing() throws IOException {
    inGopath(Recipes.TWO_COPIES);
    String mine =
        "format: 1\n"
            + "accepted:\n"
            + "  # See the wiki.\n"
            + "  - kind: cycle\n"
            + "    subject: x.test/old # For now.\n"
            + "    reason: known\n";
    Files.writeString(root.resolve("vendorscope.yaml"), mine);
    run("accept", "duplicate", "lib", "--reason", "one");
    run("accept", "duplicate", "lib", "--reason", "two");
    assertEquals(
        mine + "  - kind: duplicate\n    subject: x.test/lib\n    reason: two\n",
        read("vendorscope.yaml"));
    run("accept", "duplicate", "lib", "--undo");
    assertEquals(mine, read("vendorscope.yaml"));
    assertHas(
        run("accept", "duplicate", "nope", "--reason", "typo"), "check finds no duplicate of nope");
  }

  @Test
  void anEditIsPrintedWithItsDiffAndItsFixTakesForce() throws IOException {
    start("glide");
    edit("vendor/" + LegacyRecipes.LOG + "/log.go", "log 1.0", "mine");
    assertHas(only("modified"), "log.go:2", "+const Version = \"mine\"");
    assertHas(run("fix"), "is not automatic");
    refused("would be lost", "fix", "modified");
    fixes("modified", "modified", "--force");
  }

  @Test
  void buildAndTestAddFindings() throws IOException {
    inGopath(
        """
        -- main.go --
        package main
        func main() {}
        -- main_test.go --
        package main
        import _ "x.test/absent"
        """);
    assertHas(run("check", "--build"), "The project builds.");
    assertHas(only("missing", "--test"), "error", "main_test.go:2");
    edit("main.go", "{}", "{ undeclared() }");
    assertHas(only("build-error", "--build"), "undefined: undeclared", "main.go:2");
  }
}
