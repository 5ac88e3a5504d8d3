package vendorscope.app.cli;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.testing.Json;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** The other kinds of finding, and {@code check} as a gate. */
class CheckTest extends FindingTestCase {
  private static final String COPIES =
      """
      -- main.go --
      package main
      import (_ "x.test/lib"; _ "x.test/mid")
      -- vendor/x.test/lib/lib.go --
      package lib
      -- vendor/x.test/mid/mid.go --
      package mid
      import _ "x.test/lib"
      -- vendor/x.test/mid/vendor/x.test/lib/lib.go --
      package lib
      """;

  @Test
  void saysHowCopiesDiffer() throws IOException {
    inGopath(COPIES);
    assertHas(only("duplicate"), "warning", "identical");
    edit("vendor/x.test/lib/lib.go", "\n", "\r\n");
    assertHas(only("duplicate"), "line endings");
    edit("vendor/x.test/lib/lib.go", "\r\n", "\nvar X int\n");
    assertFalse(only("duplicate").matches("(?s).*(identical|line endings).*"));
    edit("main.go", "; _ \"x.test/mid\"", "");
    assertHas(only("duplicate"), "note", "no harm yet");
  }

  @Test
  void gatesOnSeverityUntilAFindingIsAccepted() throws IOException {
    inGopath(COPIES);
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
  void findsWhatStopsABuild() throws IOException {
    inGopath(
        """
        -- main.go --
        package main
        import (_ "x.test/Lib"; _ "x.test/lib"; _ "x.test/gone"; _ "x.test/app/a"; _ "x.test/loose")
        -- w_plan9.go --
        package main
        import _ "x.test/rare"
        -- a/a.go --
        package a
        import _ "x.test/app/b"
        -- b/b.go --
        package b
        import _ "x.test/app/a"
        -- vendor/x.test/Lib/a.go --
        package lib
        -- vendor/x.test/lib/a.go --
        package lib
        -- vendor/x.test/spare/a.go --
        package spare
        """);
    sandbox.write("gopath/src/x.test/loose", "-- a.go --\npackage loose\n");
    assertEquals(
        List.of(
            "error case-collision x.test/Lib",
            "error cycle x.test/app/a",
            "error missing x.test/gone",
            "warning missing x.test/rare",
            "warning unvendored x.test/loose",
            "note unused x.test/spare"),
        found());
  }

  @Test
  void tellsMajorsAndWhatCrossesBetweenThem() throws IOException {
    String yaml =
        "package yaml\n"
            + "func Marshal(v any) ([]byte, error) { return nil, nil }\n"
            + "func Unmarshal(in []byte, out any) error { return nil }\n";
    inGopath(
        """
        -- main.go --
        package main
        import (old "gopkg.in/yaml.v2"; "gopkg.in/yaml.v3")
        func main() {
          data, _ := old.Marshal(1)
          yaml.Unmarshal(data, nil)
        }
        -- vendor/gopkg.in/yaml.v2/a.go --
        """
            + yaml
            + "-- vendor/gopkg.in/yaml.v3/a.go --\n"
            + yaml);
    assertHas(only("major-versions"), "note");
    assertHas(only("untyped-crossing"), "note", "hint", "main.go:5");
    edit("main.go", "yaml.Unmarshal(data, nil)", "old.Unmarshal(data, nil); yaml.Marshal(2)");
    assertEquals(List.of(), ofKind("untyped-crossing"));
  }

  @Test
  void findsTheSameCodeUnderAnotherPath() throws IOException {
    String code =
        "package lib\n"
            + IntStream.range(0, 60)
                .mapToObj(i -> "func Step" + i + "(n int) int { return n + " + i + " }\n")
                .collect(Collectors.joining());
    inGopath(
        "-- main.go --\n"
            + "package main\n"
            + "import (_ \"github.com/a/lib\"; _ \"github.com/b/lib\")\n"
            + "-- vendor/github.com/a/lib/a.go --\n"
            + code
            + "-- vendor/github.com/b/lib/a.go --\n"
            + code);
    assertHas(only("renamed-copy"), "note", "github.com/a/lib", "github.com/b/lib");
  }

  @Test
  void findsTwoModulesWithOnePackage() throws IOException {
    root =
        sandbox.install(
            """
            module x.test/a v1.0.0 2020-01-01
            module x.test/a/b v1.0.0 2020-01-01
            project app
            -- x.test/a@v1.0.0/b/b.go --
            package b
            -- x.test/a/b@v1.0.0/b.go --
            package b
            -- app/go.mod --
            module x.test/app
            go 1.21
            require (
            x.test/a v1.0.0
            x.test/a/b v1.0.0
            )
            -- app/main.go --
            package main
            import _ "x.test/a/b"
            """);
    sandbox.go(root, "mod", "download", "x.test/a", "x.test/a/b");
    assertHas(prints(), "ambiguous import");
    assertHas(only("ambiguous-import"), "error", "x.test/a/b");
  }

  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void aFreshInstallIsCleanAndAnEditShowsWithItsDiff(String kind) throws IOException {
    start(kind);
    assertEquals(List.of(), found().stream().filter(each -> !each.startsWith("note")).toList());

    Path file =
        requireNonNull(
                sandbox.open(root).packages().values().stream()
                    .filter(each -> each.path().endsWith(LegacyRecipes.LOG))
                    .findFirst()
                    .orElseThrow()
                    .dir())
            .resolve("log.go");
    Sandbox.edit(file, text -> text.replace("log 1.0", "mine"));
    assertHas(only("modified"), "-const Version = \"log 1.0\"", "+const Version = \"mine\"");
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
    fix(Rules.DUPLICATE);
    assertEquals(0, goInGopath("build", "./...").status());
  }

  @Test
  void namesALockThatFellBehind() throws IOException {
    start("dep");
    edit("Gopkg.toml", "version = \"1.0.0\"", "version = \"1.1.0\"");
    assertHas(only("stale-lock"), "warning", LegacyRecipes.WEB, "1.1.0");
    fix(Rules.kind("stale-lock"));
    assertEquals(List.of(), found());
    assertEquals("web 1.1+, log 1.0", prints());
  }

  @Test
  void inconsistentVendoringIsAnErrorAsItIsToGo() throws IOException {
    startModules();
    sandbox.go(root, "mod", "vendor");
    assertEquals(List.of(), found());
    edit("go.mod", "log v1.2.0", "log v1.1.0");
    assertHas(prints(), "inconsistent vendoring");
    assertEquals(Set.of("error stale-lock x.test/log"), Set.copyOf(found()));
    fix(Rules.kind("stale-lock"));
    assertEquals("1.1", prints());
  }

  @Test
  void findsAPinBelowWhatIsRequired() throws IOException {
    startModules();
    run("pin", "log@v1.0.0");
    assertHas(only("pin-conflict"), "warning", "x.test/web", "v1.1.0");
    assertHas(run("fix"), "is not automatic");
    fix(Rules.kind("pin-conflict"));
  }

  @Test
  void aByteOrderMarkInGoModIsRefusedAsGoRefusesIt() throws IOException {
    startModules();
    Sandbox.edit(root.resolve("go.mod"), text -> "\uFEFF" + text);
    assertHas(prints(), "go.mod:1");
    assertHas(only("tool-refuses"), "error", "byte-order mark");
  }

  @Test
  void curesWhatIsMissingUnusedOrModified() throws IOException {
    start("glide");
    edit("vendor/" + LegacyRecipes.LOG + "/log.go", "log 1.0", "mine");
    refused("would be lost", "fix", "modified");
    fixes("modified", "modified", "--force");
    assertEquals("web 1.0, log 1.0", prints());
    String main = read("main.go");
    edit("main.go", "\"fmt\"", "\"fmt\"; _ \"" + LegacyRecipes.TEXT + "/sign\"");
    fix(Rules.kind("missing"));
    assertEquals("web 1.0, log 1.0", prints());
    Files.writeString(root.resolve("main.go"), main);
    fix(Rules.kind("unused"));
    assertEquals(List.of(), found());
  }

  private void startModules() throws IOException {
    root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
  }

  private void fix(FindingKind kind) throws IOException {
    fixes(kind.word(), kind.word());
  }

  @Test
  void acceptsByAnEndingKeepsCommentsAndWarnsOfWhatMatchesNothing() throws IOException {
    inGopath(COPIES);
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "go 1.22",
        "require x.test/z v2.0.0",
        "require x.test/z/v3 v2.0.0",
        "require gopkg.in/z.v2 v1.0.0"
      })
  void aGoModThatGoRefusesIsAnError(String line) throws IOException {
    root =
        sandbox.write(
            "app",
            "-- go.mod --\nmodule x.test/app\ngo 1.21\n" + line + "\n-- a.go --\npackage a\n");
    assertHas(sandbox.run(root, Map.of(), Needs.program("go"), "list").err(), "go.mod:3");
    assertHas(only("tool-refuses"), "error", "Line 3");
  }

  @Test
  void aCycleThroughATestCountsWhenTestsDo() throws IOException {
    root =
        sandbox.write(
            "app",
            """
            -- go.mod --
            module x.test/app
            -- a/a.go --
            package a
            -- a/a_test.go --
            package a
            import _ "x.test/app/b"
            -- b/b.go --
            package b
            import _ "x.test/app/a"
            -- b/b_test.go --
            package b_test
            import _ "x.test/app/b"
            """);
    assertHas(
        sandbox.run(root, Map.of(), Needs.program("go"), "vet", "./...").err(),
        "import cycle not allowed in test");
    assertEquals(List.of(), found());
    assertHas(only("cycle", "--test"), "a/a_test.go:2", "b/b.go:2");
  }
}
