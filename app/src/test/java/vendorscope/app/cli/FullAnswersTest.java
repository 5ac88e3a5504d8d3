package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.testing.Json;

/** What the commands print where a short or obvious answer would mislead. */
class FullAnswersTest extends ModuleTestCase {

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
