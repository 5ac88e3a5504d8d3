package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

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
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.finding.Fixes;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Needs;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** The kinds of finding that have no test class of their own. */
class CheckerTest extends ProjectFixture {

  @Test
  void saysHowCopiesDiffer() throws IOException {
    inGopath(Recipes.TWO_COPIES);
    assertHas(check().describe("duplicate"), "warning", "identical");
    edit("vendor/x.test/lib/lib.go", "\n", "\r\n");
    assertHas(check().describe("duplicate"), "line endings");
    edit("vendor/x.test/lib/lib.go", "\r\n", "\nvar X int\n");
    assertFalse(check().describe("duplicate").matches("(?s).*(identical|line endings).*"));
    edit("main.go", "; _ \"x.test/mid\"", "");
    assertHas(check().describe("duplicate"), "note", "no harm yet");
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
        check().lines());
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
    assertHas(check().describe("major-versions"), "note");
    assertHas(check().describe("untyped-crossing"), "note", "hint", "main.go:5");
    edit("main.go", "yaml.Unmarshal(data, nil)", "old.Unmarshal(data, nil); yaml.Marshal(2)");
    assertEquals(List.of(), check().all("untyped-crossing"));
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
    assertHas(check().describe("renamed-copy"), "note", "github.com/a/lib", "github.com/b/lib");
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
    assertHas(check().describe("ambiguous-import"), "error", "x.test/a/b");
  }

  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void aFreshInstallIsCleanAndAnEditShowsWithItsDiff(String kind) throws IOException {
    start(kind);
    assertEquals(
        List.of(), check().lines().stream().filter(each -> !each.startsWith("note")).toList());

    Path file =
        requireNonNull(
                open().model().packages().values().stream()
                    .filter(each -> each.path().endsWith(LegacyRecipes.LOG))
                    .findFirst()
                    .orElseThrow()
                    .dir())
            .resolve("log.go");
    Sandbox.edit(file, text -> text.replace("log 1.0", "mine"));
    assertHas(
        check().describe("modified"), "-const Version = \"log 1.0\"", "+const Version = \"mine\"");
  }

  @Test
  void namesALockThatFellBehind() throws IOException {
    start("dep");
    edit("Gopkg.toml", "version = \"1.0.0\"", "version = \"1.1.0\"");
    assertHas(check().describe("stale-lock"), "warning", LegacyRecipes.WEB, "1.1.0");
    fix("stale-lock");
    assertEquals(List.of(), check().lines());
    assertEquals("web 1.1+, log 1.0", prints());
  }

  @Test
  void inconsistentVendoringIsAnErrorAsItIsToGo() throws IOException {
    startModules();
    sandbox.go(root, "mod", "vendor");
    assertEquals(List.of(), check().lines());
    edit("go.mod", "log v1.2.0", "log v1.1.0");
    assertHas(prints(), "inconsistent vendoring");
    assertEquals(Set.of("error stale-lock x.test/log"), Set.copyOf(check().lines()));
    fix("stale-lock");
    assertEquals("1.1", prints());
  }

  @Test
  void findsAPinBelowWhatIsRequired() throws IOException {
    startModules();
    save(new Pin("x.test/log", "v1.0.0", null));
    assertHas(check().describe("pin-conflict"), "warning", "x.test/web", "v1.1.0");
    assertFalse(Fixes.evident(check().only("pin-conflict")));
    fix("pin-conflict");
  }

  @Test
  void aByteOrderMarkInGoModIsRefusedAsGoRefusesIt() throws IOException {
    startModules();
    Sandbox.edit(root.resolve("go.mod"), text -> "\uFEFF" + text);
    assertHas(prints(), "go.mod:1");
    assertHas(check().describe("tool-refuses"), "error", "byte-order mark");
  }

  @Test
  void curesWhatIsMissingUnusedOrModified() throws IOException {
    start("glide");
    edit("vendor/" + LegacyRecipes.LOG + "/log.go", "log 1.0", "mine");
    refused("would be lost", check().only("modified").fixes().get(0).change());
    fix("modified", each -> each.kind().word().equals("modified"), true);
    assertEquals("web 1.0, log 1.0", prints());
    String main = read("main.go");
    edit("main.go", "\"fmt\"", "\"fmt\"; _ \"" + LegacyRecipes.TEXT + "/sign\"");
    fix("missing");
    assertEquals("web 1.0, log 1.0", prints());
    Files.writeString(root.resolve("main.go"), main);
    fix("unused");
    assertEquals(List.of(), check().lines());
  }

  private void startModules() throws IOException {
    root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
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
    assertHas(check().describe("tool-refuses"), "error", "go.mod:3");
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
    assertEquals(List.of(), check().lines());
    assertHas(
        check(open(usual -> usual.withTests(true))).describe("cycle"), "a/a_test.go:2", "b/b.go:2");
  }
}
