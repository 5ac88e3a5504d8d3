package vendorscope.internal.finding.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Needs;

/** What looks like a fault and is none, and what would drown the faults that there are. */
class NoFalseAlarmTest extends ModuleFixture {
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
    try (VersionCatalog catalog =
        new VersionCatalog(open().model(), sandbox.environment(), Progress.NONE)) {
      ApiHint found = ApiHint.of(catalog, dependency("x.test/cli"), "v1.1.0");
      assertHas(
          found.summary().text() + found.items().stream().map(ApiHint.Item::describe).toList(),
          hint);
    }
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
    Needs.link(
        Files.createDirectories(root.resolve("cmd/vendor/x.test")).resolve("app"),
        Path.of("../../.."));
    assertEquals(0, goInGopath("build", "./...").status());
    assertEquals(List.of(), check().all("duplicate"));
  }

  @Test
  void aForkThatTheUserCannotChooseIsNoNote() throws IOException {
    Map<String, String> files =
        Map.of("one/o.go", "package one\nfunc A() int { return 1 }\nfunc B() int { return 2 }\n");
    proxy.publish("lib v1.0.0", files);
    proxy.publish("fork v1.0.0", files);
    proxy.publish("web v1.0.0 lib@v1.0.0+one fork@v1.0.0+one");
    module("", "app web@v1.0.0");
    assertEquals(List.of(), check().lines());
  }

  @Test
  void aStrayByteIsAWarningAndGarblesNothingElse() throws IOException {
    module("", "app log@v1.0.0");
    save(new Pin("x.test/log", null, "née à Zürich"));
    assertEquals(List.of(), check().lines());
    Files.write(
        root.resolve("go.mod"), "\n// café\n".getBytes(ISO_8859_1), StandardOpenOption.APPEND);
    assertEquals(List.of("warning encoding go.mod"), check().lines());
    assertEquals("née à Zürich", dependency("x.test/log").pin().reason());
    save(new Unpin("x.test/log"));
    assertHas(Files.readString(root.resolve("go.mod"), ISO_8859_1), "// café");
  }
}
