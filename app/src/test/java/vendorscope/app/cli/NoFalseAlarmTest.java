package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.testing.Json;
import vendorscope.testing.Sandbox;

/** What looks like a fault and is none, and what would drown the faults that there are. */
class NoFalseAlarmTest extends ModuleTestCase {
  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          func F(f func(w string) []string) {} | type C = string; type D = func(p string) []C; func F(f D) {} | no used API breaks
          func F(v []interface{}) {}           | func F(v []any) {}                                          | no API changes
          type E interface{}; func F(v E) {}   | type E any; func F(v E) {}                                  | no API changes
          type E any; func F(v E) {}           | type E interface{}; func F(v E) {}                          | no API changes
          type E interface{ M() }; func F(v E) {} | type E any; func F(v E) {}                               | cli.E changed
          func F(v map[byte]rune) {}           | func F(v map[uint8]int32) {}                                | no API changes
          import "io"; func F(r io.Reader) {}  | import stdio "io"; func F(r stdio.Reader) {}                | no API changes
          func F(v []string) {}                | import "x.test/cli/words"; func F(v []words.Word) {}        | no API changes
          func F(v []string) {}                | func F(v []string, n int) {}                                | breaks 1 use
          func F(v []string) {}                | type C string; func F(v []C) {}                             | may break 1 use
          func F(v []string) {}                | var Limit = new(30); func F(v []string, n int) {}           | breaks 1 use
          """)
  void theHintSeesThroughOtherSpellings(String was, String is, String hint) throws IOException {
    String words = "package words\ntype Word = string\n";
    proxy.publish("cli v1.0.0", Map.of("f.go", "package code\n" + was + "\n", "words/w.go", words));
    proxy.publish("cli v1.1.0", Map.of("f.go", "package code\n" + is + "\n", "words/w.go", words));
    module("", "app cli@v1.0.0");
    write("use.go", "package code\nimport cli \"x.test/cli\"\nfunc use() { cli.F(nil) }\n");
    Sandbox.Result result = Commands.run(sandbox, root, "impact", "cli@v1.1.0", "--no-build");
    assertHas(result.out(), hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c_plan9.go | // No tags.      | plan9
          c_tag.go   | //go:build extra | other tags
          c_test.go  | // No tags.      | tests of a dependency
          """)
  void whyAnswersWhereverGoDoes(String file, String header, String where) throws IOException {
    proxy.publish("rare v1.0.0");
    proxy.publish(
        "cli v1.0.0",
        Map.of(
            "go.mod",
            "module x.test/cli\ngo 1.21\nrequire x.test/rare v1.0.0\n",
            file,
            header + "\n\npackage code\nimport _ \"x.test/rare\"\n"));
    module("", "app cli@v1.0.0");
    assertHas(go("", "mod", "why", "-m", "x.test/rare"), "x.test/cli");
    go("", "clean", "-modcache");
    go("", "build", "./...");
    assertEquals(List.of(), found());
    assertHas(run("why", "x.test/rare"), where, "x.test/app\nx.test/cli");
  }

  @Test
  void aLinkToTheProjectIsNoCopy() throws IOException {
    inGopath(
        "-- doc.go --\n"
            + "package app\n"
            + "-- core/c.go --\n"
            + "package core\n"
            + "-- cmd/x/main.go --\n"
            + "package main\n"
            + "import _ \"x.test/app/core\"\n"
            + "func main() {}\n");
    Files.createSymbolicLink(
        Files.createDirectories(root.resolve("cmd/vendor/x.test")).resolve("app"),
        Path.of("../../.."));
    assertEquals(0, goInGopath("build", "./...").status());
    assertEquals(List.of(), ofKind("duplicate"));
  }

  @Test
  void aForkIsOneFoldedNoteThatAnEarlierAcceptanceStillSilences() throws IOException {
    String code =
        "func A() int { return 1 }\nfunc B() int { return 2 }\nfunc C() int { return 3 }\n";
    Map<String, String> files =
        Map.of("one/o.go", "package one\n" + code, "two/t.go", "package two\n" + code);
    proxy.publish("lib v1.0.0", files);
    proxy.publish("fork v1.0.0", files);
    write("more.go", "package code\nimport (_ \"x.test/lib/two\"; _ \"x.test/fork/two\")\n");
    module("", "app lib@v1.0.0+one fork@v1.0.0+one");
    assertHas(only("renamed-copy"), "1 more pair");
    assertHas(run("check"), "note renamed-copy (1)");
    assertFalse(run("check").contains("more pair"));
    assertHas(run("check", "--notes"), "more pair");
    write(
        "vendorscope.yaml",
        "format: 1\n"
            + "accepted:\n"
            + "- kind: renamed-copy\n"
            + "  subject: x.test/lib/two\n"
            + "  reason: on purpose\n");
    assertEquals(List.of(), found());
  }

  @Test
  void aForkThatTheUserCannotChooseIsNoNote() throws IOException {
    Map<String, String> files =
        Map.of("one/o.go", "package one\nfunc A() int { return 1 }\nfunc B() int { return 2 }\n");
    proxy.publish("lib v1.0.0", files);
    proxy.publish("fork v1.0.0", files);
    proxy.publish("web v1.0.0 lib@v1.0.0+one fork@v1.0.0+one");
    module("", "app web@v1.0.0");
    assertEquals(List.of(), found());
  }

  @Test
  void readsTheLicenceOfAForkThatOnlyTestsLoad() throws IOException {
    proxy.publish("assert v1.0.0");
    proxy.publish(
        "fork v1.0.0",
        Map.of(
            "go.mod",
            "module x.test/assert\ngo 1.21\n",
            "LICENSE",
            "SPDX-License-Identifier: MPL-2.0\n"));
    module("", "app");
    write("code_test.go", "package code\nimport _ \"x.test/assert\"\n");
    go(
        "",
        "mod",
        "edit",
        "-require=x.test/assert@v1.0.0",
        "-replace=x.test/assert=x.test/fork@v1.0.0");
    go("", "mod", "tidy");
    assertHas(run("licenses"), "MPL-2.0");
  }

  @Test
  void sarifPlacesEveryResultInTheRepository() throws IOException {
    root = module("services/api", "app log@v1.0.0");
    write("services/api/more.go", "package code\nimport _ \"x.test/absent\"\n");
    Json run =
        Json.parse(Commands.run(sandbox, root, "check", "--sarif").out())
            .get(0)
            .get("runs")
            .items()
            .get(0);
    assertEquals("services/api/more.go", place(run));
    for (Json rule : run.get("tool").get("driver").get("rules").items()) {
      assertFalse(rule.get("shortDescription").get("text").text().isEmpty());
      assertFalse(rule.get("help").get("text").text().isEmpty());
    }
    run("accept", "missing", "x.test/absent", "--reason", "generated");
    assertHas(run("check", "--sarif"), "\"justification\": \"generated\"");
    assertFalse(run("check", "--sarif", "--omit-accepted").contains("x.test/absent"));
  }

  @Test
  void aStrayByteIsAWarningAndGarblesNothingElse() throws IOException {
    module("", "app log@v1.0.0");
    run("pin", "log", "--reason", "née à Zürich");
    assertEquals(List.of(), found());
    Files.write(
        root.resolve("go.mod"), "\n// café\n".getBytes(ISO_8859_1), StandardOpenOption.APPEND);
    assertEquals(List.of("warning encoding go.mod"), found());
    assertHas(run("status", "--json"), "née à Zürich");
    run("unpin", "log");
    assertHas(Files.readString(root.resolve("go.mod"), ISO_8859_1), "// café");
  }

  private static String place(Json run) {
    return run.get("results")
        .items()
        .get(0)
        .get("locations")
        .items()
        .get(0)
        .get("physicalLocation")
        .get("artifactLocation")
        .get("uri")
        .text();
  }
}
