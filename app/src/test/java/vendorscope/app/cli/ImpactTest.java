package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.testing.Json;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** What a version will do, for modules and for repositories. The real compiler is the judge. */
class ImpactTest extends ProjectTestCase {
  private static final String LIB =
      """
      package lib
      func Used(name string) {}
      func Spare() {}
      type Box struct{ Size int }
      type Shape interface{ Area() int }
      func Same[T any](v T) {}
      """;

  private static final String MAIN =
      """
      package main
      import "x.test/lib"
      // A shape that the library has to accept.
      func (square) Area() int { return 0 }
      type square struct{}; var _ lib.Shape = square{}
      func main() {
        lib.Used("a")
        _ = lib.Box{Size: 1}
        lib.Same("text")
      }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          removed function        | func Used(name string) {} | //                     | Used       | 7
          new parameter           | name string               | name string, n int     | Used       | 7
          renamed field           | Size int                  | Length int             | Box.Size   | 8
          grown interface         | Area() int                | Area() int; Side() int | Shape.Side | 5
          narrowed type parameter | T any                     | T ~int                 | Same       | 9
          unused symbol removed   | func Spare() {}           | //                     | Spare      | 0
          parameter renamed       | name string               | label string           | ''         | 0
          variadic added          | name string               | name string, n ...int  | Used       | 0
          """)
  void hintAndVerdictAgreeWithTheCompiler(
      String what, String old, String changed, String symbol, int line) throws IOException {
    for (boolean modules : List.of(true, false)) {
      start(modules, LIB.replace(old, changed));
      Map<String, String> before = Sandbox.snapshot(root);
      Sandbox.Result result = Commands.run(sandbox, root, "impact", "lib@v1.1.0", "--json");
      assertEquals(line == 0 ? 0 : 1, result.status(), what + result.err());
      Json impact = Json.parse(result.out()).get(0);
      assertEquals(
          line == 0 ? List.of() : List.of("main.go:" + line),
          impact.get("breaking").items().stream().map(ImpactTest::place).toList());
      List<Json> changes = impact.get("changes").items();
      assertEquals(symbol, changes.isEmpty() ? "" : changes.get(0).get("name").text());
      List<String> hinted =
          changes.stream()
              .filter(each -> each.get("compatible").text().equals("false"))
              .flatMap(each -> each.get("uses").items().stream())
              .map(ImpactTest::place)
              .toList();
      assertEquals(line == 0 ? List.of() : List.of("main.go:" + line), hinted);
      assertEquals(before, Sandbox.snapshot(root));
      run("use", "lib@v1.1.0");
      assertEquals(line != 0, prints().contains("main.go:" + line + ":"));
    }
  }

  @Test
  void errorsThatWereThereAlreadyAreNotBreaking() throws IOException {
    start(true, LIB + "func More() {}\n");
    edit("main.go", "lib.Used(\"a\")", "undeclared()");
    assertHas(
        run("impact", "lib@v1.1.0"),
        "Errors that the project already has",
        "undefined: undeclared");
  }

  @Test
  void whatAMissingImportHidIsNotBlamedOnTheVersion() throws IOException {
    root =
        sandbox.install(
            """
            module x.test/a v1.0.0 2020-01-01
            module x.test/a v1.1.0 2020-02-01
            module x.test/b v1.0.0 2020-01-01
            project app
            -- x.test/a@v1.0.0/a.go --
            package a
            -- x.test/a@v1.1.0/a.go --
            package a
            -- x.test/b@v1.0.0/b.go --
            package b
            -- app/go.mod --
            module x.test/app
            go 1.21
            require x.test/a v1.0.0
            -- app/main.go --
            package main
            import _ "x.test/a"
            func main() {}
            """);
    sandbox.go(root, "mod", "tidy");
    edit("main.go", "func main() {}", "import _ \"x.test/b\"\nfunc main() { undeclared() }");
    String said = run("impact", "a@v1.1.0");
    assertHas(
        said,
        "Errors that the project already has",
        "undeclared",
        "after any change x.test/b is added");
    assertFalse(said.contains("Knock-on"), said);
  }

  @Test
  void theProjectsTestsAreCompiledToo() throws IOException {
    start(true, LIB.replace("Spare", "Other"));
    Files.writeString(
        root.resolve("main_test.go"), "package main\nimport \"x.test/lib\"\nvar _ = lib.Spare\n");
    Sandbox.Result result = Commands.run(sandbox, root, "impact", "lib@v1.1.0");
    assertEquals(1, result.status());
    assertHas(result.out(), "New errors", "main_test.go:3");
  }

  @Test
  void aFailedLookUpOrBuildIsNeverSafe() throws IOException {
    start(false, LIB + "func More() {}\n");
    refused("v9.0.0", "impact", "lib@v9.0.0");
    sandbox.set("PATH", "");
    assertHas(run("impact", "lib@v1.1.0", "--no-build"), "More");
    refused("go", "impact", "lib@v1.1.0");
  }

  @Test
  void listsKnockOnChanges() throws IOException {
    root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    assertHas(run("impact", "log@v1.3.0"), "Other dependencies that change", "x.test/Tint");
    start("dep");
    assertHas(run("impact", "web@v1.1.0"), "Other dependencies that change", LegacyRecipes.TEXT);
  }

  private static String place(Json at) {
    return at.get("file").text() + ":" + at.get("line").text();
  }

  private void start(boolean modules, String next) throws IOException {
    root =
        sandbox.install(
            "KIND x.test/lib v1.0.0 2020-01-01\nKIND x.test/lib v1.1.0 2020-02-01\nproject app\n"
                    .replace("KIND", modules ? "module" : "repository")
                + "-- x.test/lib@v1.0.0/go.mod --\n"
                + "module x.test/lib\n"
                + "go 1.21\n"
                + "-- x.test/lib@v1.0.0/lib.go --\n"
                + LIB
                + "-- x.test/lib@v1.1.0/lib.go --\n"
                + next
                + "-- app/main.go --\n"
                + MAIN
                + (modules
                    ? "-- app/go.mod --\nmodule x.test/app\ngo 1.21\nrequire x.test/lib v1.0.0\n"
                    : "-- app/glide.yaml --\npackage: "
                        + LegacyRecipes.APP
                        + "\nimport:\n- package: x.test/lib\n  version: v1.0.0\n"));
    if (modules) {
      sandbox.go(root, "mod", "tidy");
    } else {
      run("install");
    }
  }
}
