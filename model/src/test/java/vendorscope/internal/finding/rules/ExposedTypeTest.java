package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Checked;
import vendorscope.testing.Needs;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** Each way in which a type can cross between copies. The real compiler is the judge. */
class ExposedTypeTest extends ProjectFixture {
  private static final String LIB =
      "package lib\n"
          + "type T struct{ N int }\n"
          + "type W struct{ F T }\n"
          + "type I interface{ Get() T }\n"
          + "func New() *T { return nil }\n";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameter       | true  | func F(lib.T) {}                                     | mid.F(lib.T{})
          result          | true  | func F() *lib.T { return nil }                       | var _ *lib.T = mid.F()
          variadic        | true  | func F(...lib.T) {}                                  | mid.F(lib.T{})
          field           | true  | type S struct{ X []lib.T }                           | _ = mid.S{X: []lib.T{}}
          embedded        | true  | type S struct{ *lib.T }                              | _ = mid.S{T: lib.New()}
          method          | true  | type S struct{}; func (*S) M(map[string]lib.T) {}    | new(mid.S).M(map[string]lib.T{})
          interface       | true  | type J interface{ Get() lib.T }                      | var i lib.I; var _ mid.J = i
          alias           | true  | type A = lib.T                                       | var _ lib.T = mid.A{}
          function type   | true  | type H func(chan lib.T)                              | var _ mid.H = func(chan lib.T) {}
          private result  | true  | type s struct{ X lib.T }; func F() s { return s{} }  | var _ lib.T = mid.F().X
          private embed   | true  | type s struct{ X lib.T }; type S struct{ s }         | var _ lib.T = mid.S{}.X
          variable        | true  | var V lib.T                                          | mid.V = lib.T{}
          literal         | true  | var V = &lib.T{}                                     | mid.V = lib.New()
          type argument   | true  | type B[X any] struct{ V X }; var V B[lib.T]          | mid.V.V = lib.T{}
          defined type    | true  | type S lib.W                                         | var _ lib.T = mid.S{}.F
          plain defined   | false | type S lib.T                                         | _ = lib.T{N: mid.S{}.N}
          in a body       | false | func F() int { return lib.T{}.N }                    | _ = lib.T{N: mid.F()}
          private field   | false | type S struct{ x lib.T }                             | _, _ = mid.S{}, lib.T{}
          private func    | false | func f(lib.T) {}; func F() {}                        | mid.F(); lib.New()
          private method  | false | type S struct{}; func (S) m(lib.T) {}                | _, _ = mid.S{}, lib.T{}
          unreachable     | false | type s struct{ X lib.T }; func F() {}                | mid.F(); lib.New()
          private var     | false | var v lib.T; var V int                               | _ = lib.T{N: mid.V}
          own type        | false | type T struct{}; func F(T) { lib.New() }             | mid.F(mid.T{}); lib.New()
          parameter name  | false | var _ lib.T; func F(lib int) {}                      | mid.F(lib.T{}.N)
          as any          | false | func F(any) any { return lib.T{} }                   | mid.F(lib.T{})
          blank check     | false | var _ lib.I = nil; const C = 1                       | _ = lib.T{N: mid.C}
          """)
  void agreesWithTheCompiler(String way, boolean crosses, String api, String use)
      throws IOException {
    write(api, use);
    Sandbox.Result compiled = goInGopath("build", "-gcflags=all=-lang=go1.21", "./use");
    assertEquals(crosses, compiled.status() != 0, way + ": " + compiled.err());
    assertEquals(crosses ? 1 : 0, check().all("exposed-type").size(), way);
    if (crosses) {
      assertHas(compiled.err(), "cannot use", "vendor/x.test/lib");
      assertHas(
          check().describe("exposed-type"),
          "warning",
          "vendor/x.test/mid/mid.go:3",
          "use/use.go:3");
    }
  }

  @Test
  void retellsAClashWithBothCopiesAndKeepsOtherErrorsApart() throws IOException {
    write("func F(lib.T) {}", "mid.F(lib.T{})\nundeclared()");
    assertEquals(List.of(), check().all("type-clash"));
    Needs.program("go");
    Map<String, String> before = Sandbox.snapshot(root);
    Checked built = checkWithBuild();
    assertHas(built.describe("type-clash"), "error", "mid/vendor", "use/use.go:3");
    assertHas(built.describe("build-error"), "undefined: undeclared", "use/use.go:4");
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void warnsALibraryThatExposesWhatItVendors() throws IOException {
    inGopath(
        "-- a.go --\n"
            + "package app\n"
            + "import \"x.test/lib\"\n"
            + "func F(lib.T) {}\n"
            + "-- vendor/x.test/lib/lib.go --\n"
            + LIB);
    assertHas(check().describe("exposed-type"), "a.go:3");
  }

  @Test
  void saysWhichFileGaveNoEvidence() throws IOException {
    write("func F(lib.T {{{ )", "mid.F(lib.T{})");
    assertHas(
        String.join("\n", open().check(Progress.NONE, soFar -> {}).gaps()),
        "vendor/x.test/mid/mid.go was not read in full");
  }

  private void write(String api, String use) throws IOException {
    inGopath(
        "-- main.go --\n"
            + "package main\n"
            + "import \"x.test/app/use\"\n"
            + "func main() { use.Use() }\n"
            + "-- use/use.go --\n"
            + "package use\n"
            + "import (\"x.test/lib\"; \"x.test/mid\")\n"
            + "func Use() { "
            + use
            + " }\n"
            + "-- vendor/x.test/lib/lib.go --\n"
            + LIB
            + "-- vendor/x.test/mid/vendor/x.test/lib/lib.go --\n"
            + LIB
            + "-- vendor/x.test/mid/mid.go --\npackage mid\nimport \"x.test/lib\"\n"
            + api
            + "\n");
  }
}
