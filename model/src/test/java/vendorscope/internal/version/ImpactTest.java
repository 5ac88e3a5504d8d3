package vendorscope.internal.version;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.change.Change.Install;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** What a version will do, for modules and for repositories. The real compiler is the judge. */
class ImpactTest extends ProjectFixture {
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
      Impact impact = impact("x.test/lib", "v1.1.0", true);
      List<String> broken = line == 0 ? List.of() : List.of("main.go:" + line);
      assertEquals(
          broken,
          impact.breaking().stream().map(error -> place(error.file(), error.line())).toList(),
          what);
      List<ApiHint.Item> items = impact.hint().items();
      assertEquals(symbol, items.isEmpty() ? "" : items.get(0).change().name());
      assertEquals(
          broken,
          items.stream()
              .filter(item -> item.change().breaks())
              .flatMap(item -> item.uses().stream())
              .map(use -> place(use.file(), use.line()))
              .toList());
      assertEquals(before, Sandbox.snapshot(root));
      save(new Use("x.test/lib", "v1.1.0"));
      assertEquals(line != 0, prints().contains("main.go:" + line + ":"));
    }
  }

  @Test
  void errorsThatWereThereAlreadyAreNotBreaking() throws IOException {
    start(true, LIB + "func More() {}\n");
    edit("main.go", "lib.Used(\"a\")", "undeclared()");
    Impact impact = impact("x.test/lib", "v1.1.0", true);
    assertEquals(List.of(), impact.breaking());
    assertHas(impact.existing().get(0).message(), "undefined: undeclared");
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
    Impact impact = impact("x.test/a", "v1.1.0", true);
    assertEquals(List.of(), impact.breaking());
    assertHas(impact.existing().get(0).message(), "undeclared");
    assertHas(impact.notes().get(0).text(), "after any change x.test/b is added");
    assertEquals(List.of(), impact.knockOn());
  }

  @Test
  void theProjectsTestsAreCompiledToo() throws IOException {
    start(true, LIB.replace("Spare", "Other"));
    Files.writeString(
        root.resolve("main_test.go"), "package main\nimport \"x.test/lib\"\nvar _ = lib.Spare\n");
    CompileError error = impact("x.test/lib", "v1.1.0", true).breaking().get(0);
    assertEquals("main_test.go:3", place(error.file(), error.line()));
  }

  @Test
  void aFailedLookUpOrBuildIsNeverSafe() throws IOException {
    start(false, LIB + "func More() {}\n");
    assertHas(
        assertThrows(ChangeException.class, () -> impact("x.test/lib", "v9.0.0", true))
            .getMessage(),
        "v9.0.0");
    sandbox.set("PATH", "");
    assertEquals(
        "More", impact("x.test/lib", "v1.1.0", false).hint().items().get(0).change().name());
    assertHas(
        assertThrows(ChangeException.class, () -> impact("x.test/lib", "v1.1.0", true))
            .getMessage(),
        "go");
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
      save(new Install(false));
    }
  }

  private Impact impact(String name, String version, boolean build) {
    try (VersionCatalog catalog =
        new VersionCatalog(
            open(usual -> usual.withTests(true)).model(), sandbox.environment(), Progress.NONE)) {
      return Impact.of(catalog, dependency(name), version, build);
    }
  }

  private String place(Path file, int line) {
    return ImportPaths.of(root.relativize(file)) + ":" + line;
  }
}
