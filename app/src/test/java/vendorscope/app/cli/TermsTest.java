package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Sample;
import vendorscope.testing.Json;
import vendorscope.testing.Sandbox;
import vendorscope.testing.VulnerabilityData;

/** Updates on the user's terms, and families. The real go is the judge. */
class TermsTest extends ModuleTestCase {
  private static final String COLORS = "example.test/paint/colors";

  private String allowed(String name, String... options) throws IOException {
    return Json.parse(
            Commands.output(
                sandbox,
                root,
                Stream.concat(Stream.of("outdated", "--json", name), Stream.of(options))
                    .toArray(String[]::new)))
        .get(0)
        .items()
        .get(0)
        .get("allowed")
        .text();
  }

  private void assertAt(String... modules) throws IOException {
    go("", "build", "./...");
    go("", "mod", "tidy", "-diff");
    for (String module : modules) {
      assertEquals(
          module.split(" ")[1], dependency("x.test/" + module.split(" ")[0]).version(), module);
    }
  }

  /** Each member compiles only with the others at its own version. */
  private void publishFamily(int minor, String go, String... members) throws IOException {
    String version = "v0." + minor + ".0";
    for (String member : members) {
      String needs =
          switch (member) {
            case "client" -> "api";
            case "api" -> "base";
            default -> "";
          };
      proxy.publish(
          member
              + " "
              + version
              + (member.equals("client") ? " " + go : "")
              + (needs.isEmpty() ? "" : " " + needs + "@" + version),
          Map.of(
              "own.go",
              "package code\n"
                  + (needs.isEmpty()
                      ? ""
                      : "import other \"x.test/" + needs + "\"\nconst _ = other.V" + minor + "\n")
                  + "const V"
                  + minor
                  + " = 1\n"));
    }
  }

  private void startFamily() throws IOException {
    publishFamily(1, "go1.21", "base", "api", "client");
    module("", "app client@v0.1.0 api@v0.1.0 base@v0.1.0");
    publishFamily(2, "go1.21", "base", "api", "client");
  }

  @Test
  void keepsTheGoLineAlsoThroughAnotherModule() throws IOException {
    proxy.publish(
        "lib v1.0.0",
        "lib v1.1.0",
        "lib v1.2.0 go1.24.0",
        "web v1.0.0",
        "web v1.1.0",
        "web v1.2.0 lib@v1.2.0");
    module("", "app lib@v1.0.0 web@v1.0.0");
    assertHas(run("versions", "lib"), "raises go to 1.24.0");
    assertHas(
        run("update", "--dry-run"),
        "The go line rises from 1.21 to 1.24.0. x.test/lib v1.2.0 needs it.",
        "loop variables change");
    assertEquals("v1.1.0", allowed("web", "--keep-go"));
    assertHas(
        run("update", "--keep-go"),
        "x.test/lib: v1.2.0 needs Go 1.24.0",
        "x.test/web: v1.2.0 requires x.test/lib v1.2.0, which needs Go 1.24.0");
    assertAt("lib v1.1.0", "web v1.1.0");
    assertHas(read("go.mod"), "go 1.21\n");
  }

  @Test
  void holdsBackWhatOnlyGoFindsToBreakTheTerms() throws IOException {
    proxy.publish(
        "new v1.0.0 go1.24.0",
        "fresh v1.0.0",
        "web v1.0.0",
        "web v1.1.0 new",
        "kit v1.0.0",
        "kit v1.1.0 fresh");
    proxy.young("fresh", "v1.0.0");
    module("", "app web@v1.0.0 kit@v1.0.0 log@v1.0.0");
    assertHas(
        run("update", "--keep-go", "--min-age", "1w"),
        "x.test/web: v1.1.0 would raise the go line of go.mod to 1.24.0",
        "x.test/kit: v1.1.0 brings x.test/fresh v1.0.0, which is too young");
    assertAt("web v1.0.0", "kit v1.0.0", "log v1.2.0");
  }

  @Test
  void passesOverYoungVersionsUnlessTheyFixAVulnerability() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0", "web v1.2.0 log@v1.2.0");
    proxy.young("log", "v1.2.0");
    module("", "app log@v1.0.0 web@v1.0.0");
    assertHas(
        run("update", "--min-age", "14d"),
        "x.test/log: v1.2.0 is too young: 0 days old, not 14d",
        "x.test/web: v1.2.0 requires x.test/log v1.2.0");
    assertAt("log v1.1.0", "web v1.1.0");
    new VulnerabilityData().add("GO-1", "x.test/log 0..1.2.0").install(sandbox);
    assertHas(run("update", "log", "--min-age", "14d"), "Fixes 1 vulnerability");
    assertAt("log v1.2.0");
  }

  @Test
  void takesOnlyPatchesOrOnlyDirectOnes() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", "web v1.0.1 log@v1.0.0", "web v1.1.0 log@v1.0.0");
    module("", "app web@v1.0.0");
    String table = run("outdated");
    assertTrue(table.indexOf("x.test/web") < table.indexOf("x.test/log"), table);
    assertHas(table, "AGE IN USE", "indirect");
    assertFalse(run("outdated", "--direct").contains("x.test/log"));
    assertHas(
        run("update", "--patch", "--direct"),
        "Move x.test/web from v1.0.0 to v1.0.1",
        "v1.1.0 is not a patch release");
    assertAt("web v1.0.1", "log v1.0.0");
    run("upgrade", "--verify", "build", "--patch");
    assertAt("web v1.0.1", "log v1.0.1");
  }

  @Test
  void storedTermsHoldUntilAnOptionOverrulesThem() throws IOException {
    module("", "app log@v1.0.0");
    run("update", "--patch", "--min-age", "2w", "--store");
    assertHas(read("vendorscope.yaml"), "updates:\n  patch: true\n  min-age: 14d\n");
    run("update");
    assertAt("log v1.0.1");
    assertEquals("", allowed("log"));
    write("vendorscope.yaml", read("vendorscope.yaml") + "  # ours\n  apart: [x.test/log]\n");
    run("update", "--no-patch", "--store");
    assertAt("log v1.2.0");
    assertHas(
        read("vendorscope.yaml"), "updates:\n  min-age: 14d\n  # ours\n  apart: [x.test/log]\n");
    edit("vendorscope.yaml", "min-age", "minage");
    Sandbox.Result misspelt = Commands.run(sandbox, root, "update");
    assertEquals(2, misspelt.status());
    assertHas(misspelt.err(), "vendorscope.yaml:4", "no key \"minage\"");
    run("status");
  }

  @Test
  void aFamilyStaysTogetherUnderTermsAndOneMemberOffersTheRest() throws IOException {
    startFamily();
    publishFamily(3, "go1.24.0", "base", "api", "client");
    assertHas(
        run("use", "api@v0.2.0", "--dry-run"),
        "To change the rest: vendorscope use x.test/client@v0.2.0");
    assertHas(
        run("update", "--keep-go"),
        "x.test/api: v0.3.0 would leave its family behind: x.test/client cannot go there");
    assertAt("base v0.2.0", "api v0.2.0", "client v0.2.0");
  }

  @Test
  void onlyAStoredFamilyHoldsAPlainUpdateBack() throws IOException {
    startFamily();
    publishFamily(3, "go1.21", "base");
    assertHas(run("update", "--dry-run"), "Move x.test/base from v0.1.0 to v0.3.0");
    write("vendorscope.yaml", "format: 1\nupdates:\n  families:\n    - [x.test/...]\n");
    run("pin", "client");
    assertHas(run("update"), "x.test/client (pinned) cannot go there");
    run("unpin", "client");
    assertHas(
        run("update", "base"),
        "Move x.test/client from v0.1.0 to v0.2.0",
        "v0.3.0 would leave its family behind");
    assertAt("base v0.2.0", "api v0.2.0", "client v0.2.0");
  }

  @Test
  void theUpgradeSearchTriesAFamilyAsOneUnlessItIsBrokenUp() throws IOException {
    startFamily();
    publishFamily(3, "go1.21", "base", "api");
    write("vendorscope.yaml", "format: 1\nupdates:\n  apart: [x.test/api]\n");
    assertFalse(run("use", "base@v0.2.0", "--dry-run").contains("family"));
    write("vendorscope.yaml", "format: 1\n");
    assertHas(
        run("upgrade", "--verify", "build"),
        "Hold x.test/api at v0.2.0. With v0.3.0",
        "That took 3 builds");
    assertAt("base v0.2.0", "api v0.2.0", "client v0.2.0");
  }

  @Test
  void modulesThatSharedAVersionByChanceAreNotHeldTogether() throws IOException {
    proxy.publish("ink v1.0.0", "pen v1.0.0 ink@v1.0.0", "pen v1.1.0 ink@v1.0.0");
    module("", "app pen@v1.0.0 ink@v1.0.0");
    proxy.publish("ink v1.1.0", Map.of("own.go", "package code\nvar _ = gone\n"));
    assertHas(run("upgrade", "--verify", "build"), "Hold x.test/ink at v1.0.0. With v1.1.0");
    assertAt("pen v1.1.0", "ink v1.0.0");
  }

  @Test
  void tellsWhatIsKnownOfAVersion() throws IOException {
    proxy.publish("old v1.0.0", "old v1.1.0", "kit v1.0.0");
    proxy.publish(
        "old v1.2.0",
        Map.of(
            "go.mod",
            "// Deprecated: use kit.\nmodule x.test/old\nretract v1.1.0\n",
            "run.go",
            "package code\nimport _ \"os/exec\"\nimport _ \"unsafe\"\n"));
    proxy.publish("kit v1.1.0", Map.of("go.mod", "module x.test/tools/kit\n"));
    module("", "app old@v1.0.0 kit@v1.0.0");
    assertHas(run("outdated"), "deprecated: use kit.", "moved to x.test/tools/kit@v1.1.0");
    assertEquals("", allowed("kit"));
    assertTrue(
        run("versions", "old")
            .lines()
            .anyMatch(line -> line.contains("retracted") && !line.contains("allowed")));
    assertHas(run("impact", "old@v1.2.0", "--no-build"), "- newly imports os/exec, unsafe");
    assertHas(run("use", "old@v1.2.0"), "x.test/old newly imports os/exec, unsafe.");
  }

  @Test
  void storedTermsHoldInAGlideProject() throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    assertHas(run("update", "colors", "--dry-run"), "to v1.3.0");
    Files.writeString(root.resolve("vendorscope.yaml"), "format: 1\nupdates:\n  patch: true\n");
    assertHas(run("update"), COLORS + ": v1.3.0 is not a patch release");
    assertEquals("v1.2.0", dependency(COLORS).version());
    assertEquals("", allowed("colors"));
    assertHas(run("update", "--no-patch", "--min-age", "99999d"), COLORS + ": v1.3.0 is too young");
    assertEquals("v1.2.0", dependency(COLORS).version());
    run("update", "--no-patch", "--min-age", "14d");
    assertEquals("v1.3.0", dependency(COLORS).version());
  }

  @Test
  void aStoredFamilyMovesTogetherInAGlideProject() throws IOException {
    root =
        sandbox.install(
            """
            repository x.test/a v1.0.0 2020-01-01
            repository x.test/a v1.1.0 2020-02-01
            repository x.test/a v1.2.0 2020-03-01
            repository x.test/b v1.0.0 2020-01-01
            repository x.test/b v1.1.0 2020-02-01
            project app x.test/a@v1.0.0 x.test/b@v1.0.0
            -- x.test/a@v1.0.0/a.go --
            package a
            -- x.test/b@v1.0.0/b.go --
            package b
            -- app/main.go --
            package main
            import _ "x.test/a"
            import _ "x.test/b"
            -- app/glide.yaml --
            package: x.test/app
            import:
            - package: x.test/a
            - package: x.test/b
              version: ^1.0.0
            -- app/glide.lock --
            imports:
            - name: x.test/a
              version: {{x.test/a@v1.0.0}}
            - name: x.test/b
              version: {{x.test/b@v1.0.0}}
            -- app/vendorscope.yaml --
            format: 1
            updates:
              families:
                - [x.test/a, x.test/b]
            """);
    assertHas(run("update", "a"), "x.test/a: v1.2.0 would leave its family behind");
    assertEquals(
        List.of("v1.1.0", "v1.1.0"),
        Stream.of("a", "b").map(name -> dependency("x.test/" + name).version()).toList());
  }
}
