package vendorscope.internal.finding.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.proposal.Proposal;
import vendorscope.testing.Checked;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Whatever go refuses in a package is one error, at its line. The real go is asked each time. */
class PackageErrorsTest extends ModuleFixture {
  private static final String GO_MOD = "module x.test/app\n\ngo 1.24\n";

  /**
   * Writes files such as {@code a.go=package a~import "b" && b.go=package a}, with ~ for a new
   * line.
   */
  private void files(String all) throws IOException {
    for (String file : all.split(" && ", -1)) {
      String[] parts = file.strip().split("=", 2);
      FileTrees.write(root.resolve(parts[0]), parts[1].replace('~', '\n') + "\n");
    }
  }

  private void inModule(String all) throws IOException {
    sandbox.set("CGO_ENABLED", "1").set("GODEBUG", "goindex=0");
    write("go.mod", GO_MOD);
    files(all);
  }

  private Sandbox.Result goList() throws IOException {
    return sandbox.run(root, Map.of(), Needs.program("go"), "list", "-deps", "./...");
  }

  private List<String> errors(Checked checked) {
    return checked.findings().stream()
        .filter(each -> each.severity() == Severity.ERROR)
        .map(each -> each.title() + " at " + each.sites().get(0).describe(checked.project()))
        .toList();
  }

  private void assertRefused(String... errors) throws IOException {
    assertNotEquals(0, goList().status());
    assertEquals(List.of(errors), errors(check()));
  }

  private void assertLoads() throws IOException {
    Sandbox.Result go = goList();
    assertEquals(0, go.status(), go.err());
    assertEquals(List.of(), errors(check()));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          Two packages at a.go:2      | a.go=// A.~package a && b.go=package b && c.go=package c
          Two packages at p/a.go:1    | a.go=package a~import _ "x.test/app/p" && p/a.go=package main && p/b.go=package p
          Broken header at b.go:3     | a.go=package a && b.go=/*~*/~pakage a
          Broken header at a.go:1     | a.go=package func
          Broken header at a.go:3     | a.go=package a~import (~<<<<<<< HEAD~"os"~)
          Broken header at a_test.go:2 | a.go=package a && a_test.go=package a~import "os
          Broken header at a.go:2     | a.go=// A.~//go:build linux &~~package a
          Broken header at a.go:2     | a.go=//go:build a~//go:build b~~package a
          Cannot embed at a.go:3      | a.go=package a~import _ "embed"~//go:embed gone.txt~var s string
          Cannot embed at a.go:4      | a.go=package a~import _ "embed"~var c = '`'~//go:embed a.go [a~var s string
          Cannot embed at p/a.go:3    | x.txt=x && p/a.go=package a~import _ "embed"~//go:embed ../x.txt~var s string
          Cannot embed at a.go:3      | d/.keep= && a.go=package a~import _ "embed"~//go:embed d~var s string
          Cannot embed at a.go:3      | d/go.mod=module d && d/x=x && a.go=package a~import _ "embed"~//go:embed d/x~var s string
          Cannot embed at a.go:3      | d/it's=x && a.go=package a~import _ "embed"~//go:embed d~var s string
          Imports a program at a.go:2 | a.go=package a~import _ "x.test/app/p" && p/p.go=package main
          Internal package at a.go:2  | a.go=package a~import _ "x.test/app/p/internal" && p/internal/i.go=package internal
          Internal package at a.go:2  | a.go=package a~import _ "internal/abi"
          Missing at a.go:2           | a.go=package a~import _ "./p" && p/p.go=package p
          Missing at a.go:2           | a.go=package a~import _ "x.test//p"
          Nothing to build at a.go:2  | a.go=package a~import _ "x.test/app/p" && p/p_plan9.go=package p
          Nothing to build at a.go:2  | a.go=package a~import _ "syscall/js"
          C without cgo at x.c:1      | a.go=package a && x.c=int x;
          Cgo in a test at a_test.go:2 | a.go=package a && a_test.go=package a~import "C"
          Broken #cgo line at a.go:3  | a.go=package a~/*~#cgo CFLAG: -x~*/~import "C"
          Broken #cgo line at a.go:2  | a.go=package a~// #cgo LDFLAGS: $(pwd)~import "C"
          File name at -b.go:1        | a.go=package a && -b.go=package a
          Malformed path at a b/a.go:1 | a b/a.go=package a
          """)
  void oneCauseIsOneErrorAtItsLine(String error, String all) throws IOException {
    inModule(all);
    assertRefused(error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.go=package a~import _ \"embed\"~var t = `~//go:embed gone~`~/*~//go:embed gone~*/",
        "a.go=package a~//go:embed gone~var s string",
        "d/.keep= && e/a b=x && a.go=package a~import _ \"embed\"~//go:embed all:d \"e/a b\""
            + " `e/[^b-z]?*`~var s string",
        "a.go=package a && a_test.go=package a~import _ \"embed\"~//go:embed gone~var s string",
        "a.go=package a && gen.go=//go:build ignore~~package main && x.c=//go:build ignore~~int x;",
        "a.go=package a && p/p_plan9.go=package p && a b/g.go=//go:build ignore~~package g &&"
            + " _x/x.go=no && testdata/x.go=no",
        "a.go=package a // import \"y.test/a\"",
        "a.go=package a~// #cgo nonsense~~// #cgo plan9 WHAT: (~// #cgo CFLAGS: -I${SRCDIR}/x"
            + " \"-DA=b c\"~// #cgo noescape f~import \"C\""
      })
  void whatGoLoadsHasNoError(String all) throws IOException {
    inModule(all);
    assertLoads();
  }

  @Test
  void aPackageWithSeveralFaultsHasThemAll() throws IOException {
    inModule(
        "a.go=package a~import _ \"x.test/app/p\"~import _ \"internal/abi\" && b.go=no &&"
            + " p/p.go=package main");
    assertRefused(
        "Broken header at b.go:1", "Internal package at a.go:3", "Imports a program at a.go:2");
  }

  @Test
  void aCommentThatIsNotUtf8BreaksTheHeader() throws IOException {
    inModule("a.go=// né à Zürich~package a");
    assertLoads();
    Files.writeString(root.resolve("a.go"), "// A.\r\n// né\r\npackage a\r\n", ISO_8859_1);
    assertRefused("Broken header at a.go:2");
  }

  @Test
  void aFolderNamedAsADeviceIsMalformed() throws IOException {
    Needs.unix("folders named aux");
    inModule("aux/a.go=package a");
    assertRefused("Malformed path at aux/a.go:1");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesThatDifferInCaseCollideEvenOutsideTheBuild() throws IOException {
    inModule("a.go=package a && A.go=//go:build ignore~~package a");
    assertRefused("File name at A.go:1");
  }

  /** Go indexes a folder once its files are two seconds old. */
  @Test
  void goReadsTheHeadersOfOtherBuildsThroughItsIndex() throws IOException {
    inModule("a.go=package a && b_plan9.go=package {{.Name}}");
    for (String file : List.of("go.mod", "a.go", "b_plan9.go")) {
      Files.setLastModifiedTime(root.resolve(file), FileTime.fromMillis(0));
    }
    assertLoads();
    sandbox.set("GODEBUG", "");
    assertRefused("Broken header at b_plan9.go:1");
  }

  @Test
  void testsAndOtherPlatformsCountWhenTheyAreChosen() throws IOException {
    inModule(
        "a.go=package a && a_plan9.go=package b && a_test.go=package a~import _ \"embed\"~import _"
            + " \"internal/abi\"~//go:embed gone~var s string");
    assertLoads();
    assertEquals(
        List.of("Internal package at a_test.go:3", "Cannot embed at a_test.go:4"),
        errors(check(open(usual -> usual.withTests(true)))));
    assertEquals(List.of("Two packages at a.go:1"), errors(check(open(Target::withEveryPlatform))));
  }

  @Test
  void anImportedPackageWithOnlyTestsDoesNotBuild() throws IOException {
    inModule("a.go=package a~import _ \"x.test/app/p\" && p/p_test.go=package p");
    assertHas(
        sandbox.run(root, Map.of(), Needs.program("go"), "build", ".").err(),
        "no non-test Go files");
    assertEquals(List.of("Nothing to build at a.go:2"), errors(check()));
  }

  @Test
  void aFaultInADependencyIsOneErrorWithAndWithoutVendor() throws IOException {
    proxy.publish(
        "lib v1.0.0",
        Map.of(
            "e.go",
            "package code\nimport _ \"embed\"\n//go:embed x.txt\nvar s string\n",
            "x.txt",
            "x"));
    module("", "app lib@v1.0.0");
    go("", "mod", "vendor");
    assertLoads();
    Files.delete(root.resolve("vendor/x.test/lib/x.txt"));
    assertRefused("Partly vendored at vendor/x.test/lib/e.go:3");
    FileTrees.delete(root.resolve("vendor"));
    FileTrees.delete(sandbox.dir().resolve("gopath/pkg/mod/x.test/lib@v1.0.0/x.txt"));
    assertNotEquals(0, goList().status());
    assertEquals(List.of("error package-error x.test/lib"), check().lines());
  }

  @Test
  void ownCodeThatADependencyHasTooIsAmbiguous() throws IOException {
    proxy.publish("app/p v1.0.0");
    module("", "app app/p@v1.0.0");
    files("code.go=package code && p/p.go=package p");
    assertNotEquals(0, goList().status());
    assertHas(check().lines().toString(), "error ambiguous-import x.test/app/p");
  }

  @Test
  void inGopathImportCommentsAndRelativeImportsCount() throws IOException {
    sandbox.set("GO111MODULE", "off");
    inGopath("-- a.go --\npackage a\nimport _ \"y.test/v\"\n");
    files(
        "vendor/y.test/v/v.go=package v // import \"y.test/v\" && p/p.go=package p // import"
            + " \"x.test/app/p\"");
    assertLoads();
    files("p/p.go=// P.~package p // import \"z.test/p\"");
    assertRefused("Import comment at p/p.go:2");
    files("p/p.go=package p && q/q.go=package q~import _ \"../p\"");
    assertRefused("Wrong import path at q/q.go:2");
    root =
        sandbox.write(
            "outside", "-- a.go --\npackage a\nimport _ \"./p\"\n-- p/p.go --\npackage p\n");
    assertLoads();
  }

  /** A kind that is added later is tried here without a word of its own. */
  @Test
  void noKindOfErrorIsPassedOver() throws IOException {
    inModule("a.go=package a");
    Project sound = open().model();
    GoPackage own = sound.packages().get("x.test/app");
    List<Rule> last = Rules.ALL.stream().filter(rule -> rule.needs(Rule.Need.FINDINGS)).toList();
    for (PackageError.Kind kind : PackageError.Kind.values()) {
      GoPackage faulty =
          new GoPackage(
              own.id(),
              own.path(),
              own.dir(),
              own.name(),
              false,
              own.copy(),
              own.module(),
              own.goFiles(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              true,
              List.of(kind.saying("it is odd")));
      ImportGraph graph =
          new ImportGraph(sound.with(Map.of(own.id(), faulty), Map.of(), List.of()));
      List<Finding> alone =
          Checker.check(last, graph, sandbox.environment(), Progress.NONE, soFar -> {}).findings();
      assertHas(new Checked(sound, alone).describe("package-error"), "error: ", "it is odd");
      List<Finding> all =
          Checker.check(graph, sandbox.environment(), Progress.NONE, soFar -> {}).findings();
      assertTrue(all.stream().anyMatch(each -> each.severity() == Severity.ERROR), kind.name());
    }
  }

  @Test
  void aChangeBringsNoErrorOfEmbeddedFiles() throws IOException {
    module("", "app log@v1.0.0");
    files("d/x.txt=x && e.go=package code~import \"embed\"~//go:embed d~var f embed.FS");
    try (Proposal proposal =
        new Proposal(
            open().model(),
            sandbox.environment(),
            List.of(new Change.Use("x.test/log", "v1.1.0")))) {
      assertEquals(List.of(), proposal.findings(Progress.NONE).findings());
    }
  }
}
