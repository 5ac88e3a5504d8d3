package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Needs;

/** The ways in which a module project breaks, and their fixes. The real go is the judge. */
class ModuleFixesTest extends ModuleFixture {
  private static final Map<String, String> EXTRA = Map.of("extra/e.go", "package extra\n");

  @ParameterizedTest
  @ValueSource(strings = {"v1.0.0 h1:", "v1.0.0/go.mod h1:"})
  void restoresALostSumAndMovesNothing(String line) throws IOException {
    module("", "app log@v1.0.0");
    String sums = read("go.sum");
    write("go.sum", sums.replaceAll(".*" + line + ".*\n", ""));
    assertBroken();
    assertHas(check().describe("missing"), "error", "go.sum lacks a line for x.test/log");
    fixEvident("missing");
    assertSound("log", "v1.0.0", "");
    assertEquals(sums, read("go.sum"));
  }

  @Test
  void raisesTheImporterOfADroppedPackageNoFurtherThanItMust() throws IOException {
    proxy.publish("api v0.18.0", EXTRA);
    proxy.publish(
        "api v0.19.0",
        "api v0.20.0",
        "client v0.18.0 api@v0.18.0+extra",
        "client v0.19.0 api@v0.19.0",
        "client v0.20.0 api@v0.20.0");
    module("", "app api@v0.18.0 client@v0.18.0");
    go("", "get", "x.test/api@v0.19.0");
    assertBroken();
    assertHas(check().describe("missing"), "x.test/client imports", "written for v0.18.0");
    fixEvident("missing");
    assertMended("client v0.19.0", "api v0.19.0");
  }

  @Test
  void takesTheLowestVersionThatHasAPackage() throws IOException {
    proxy.publish("kit v1.0.0", "kit v1.1.0");
    proxy.publish("kit v1.2.0", EXTRA);
    proxy.publish("kit v1.3.0", EXTRA);
    module("", "app kit@v1.0.0");
    write("more.go", "package code\nimport _ \"x.test/kit/extra\"\n");
    assertBroken();
    fixEvident("missing");
    assertMended("kit v1.2.0");
  }

  @Test
  void advisesNoCommandWhereAPinHoldsTheImporter() throws IOException {
    proxy.publish("api v0.18.0", EXTRA);
    proxy.publish("api v0.19.0", "client v0.18.0 api@v0.18.0+extra", "client v0.19.0 api@v0.19.0");
    module("", "app api@v0.18.0 client@v0.18.0");
    save(new Pin("x.test/client", null, null));
    go("", "get", "x.test/api@v0.19.0");
    assertEquals(List.of(), check().only("missing").fixes());
    assertEquals(List.of(), check().only("missing").whatToDo().advice());
  }

  @Test
  void pinsTheSiblingsThatADependencyRequiresAtAPlaceholder() throws IOException {
    proxy.publish("api v0.30.0", "api v0.31.0");
    proxy.publish(
        "kube v1.30.0 api",
        Map.of(
            "go.mod",
            "module x.test/kube\n"
                + "go 1.21\n"
                + "require x.test/api v0.0.0\n"
                + "replace x.test/api => ./staging/api\n"));
    write("go.mod", "module x.test/app\n\ngo 1.21\n\nrequire x.test/kube v1.30.0\n");
    write("code.go", "package code\nimport _ \"x.test/kube\"\n");
    go("", "mod", "download", "x.test/kube");
    assertBroken();
    assertHas(check().describe("missing"), "v0.0.0", "replace lines of its own");
    fixEvident("missing");
    assertSound("api", "v0.30.0", "");
  }

  @Test
  void raisesAnOuterModuleThatGoModLists() throws IOException {
    publishSplit();
    module("", "app cloud@v1.0.0");
    go("", "mod", "edit", "-require=x.test/cloud/extra@v1.0.0");
    go("", "mod", "download", "x.test/cloud/extra");
    write("more.go", "package code\nimport _ \"x.test/cloud/extra\"\n");
    assertBroken();
    fixEvident("ambiguous-import");
    assertMended("cloud v1.2.0");
  }

  @Test
  void replacesAnOuterModuleThatOnlyADependencyAsksFor() throws IOException {
    publishSplit();
    proxy.publish(
        "old v1.0.0",
        Map.of("go.mod", "module x.test/old\ngo 1.21\nrequire x.test/cloud v1.0.0\n"));
    module("a", "a old@v1.0.0");
    module("b", "b cloud/extra@v1.0.0");
    write("go.work", "go 1.21\n\nuse (\n\t./a\n\t./b\n)\n");
    assertHas(
        sandbox.run(root, Map.of(), Needs.program("go"), "build", "./b").err(), "ambiguous import");
    assertHas(
        check().describe("ambiguous-import"),
        "x.test/old",
        "x.test/cloud",
        "asks for that version");
    assertHas(said(fixEvident("ambiguous-import")), "go mod tidy would drop");
    assertHas(read("go.work"), "x.test/cloud v1.2.0");
    sandbox.go(root, "build", "./a", "./b");
    go("a", "mod", "tidy", "-diff");
    go("b", "mod", "tidy", "-diff");
  }

  @Test
  void aWrongSumOfAnUnusedVersionIsHarmless() throws IOException {
    module("", "app log@v1.1.0");
    go("", "mod", "download", "x.test/log@v1.0.0");
    write(
        "go.sum",
        "x.test/log v1.0.0 h1:"
            + "A".repeat(43)
            + "=\n"
            + read("go.sum").replaceAll(".*v1.0.0.*\n", ""));
    go("", "build", "./...");
    assertEquals(List.of(), check().lines());
  }

  @Test
  void copiesTheHeadersThatVendoringLeavesOut() throws IOException {
    publishGeo("v1.0.0", "geo.h");
    publishGeo("v1.1.0", "include/geo.h");
    sandbox.set("CGO_ENABLED", "1");
    module("", "app geo@v1.0.0");
    go("", "mod", "vendor");
    assertEquals(List.of(), check().lines());
    assertHas(said(save(new Use("x.test/geo", "v1.1.0"))), "Vendoring leaves out geo.h");
    assertHas(check().describe("vendor-incomplete"), "error", "include/geo.h");
    fixEvident("vendor-incomplete");
    assertHas(read("vendor/x.test/geo/include/geo.h"), "GEO_N");
  }

  @Test
  void copiesALostEmbeddedFileAndSeesWhatGitIgnores() throws IOException {
    Map<String, String> page =
        Map.of(
            "e.go",
            "package code\nimport _ \"embed\"\n//go:embed dist/page.html\nvar Page string\n",
            "dist/page.html",
            "hello");
    proxy.publish("site v1.0.0");
    proxy.publish("site v1.1.0", page);
    module("", "app site@v1.0.0");
    go("", "mod", "vendor");
    sandbox.git(root, "init", "-q");
    write(".gitignore", "dist/\n");
    assertEquals(List.of(), check().lines());
    assertHas(said(save(new Use("x.test/site", "v1.1.0"))), "ignores", "dist/page.html");
    assertHas(
        check().describe("vendor-incomplete"), "Git ignores vendor/x.test/site/dist/page.html");
    sandbox.git(root, "add", "--force", "vendor");
    assertEquals(List.of(), check().lines());
    FileTrees.delete(root.resolve("vendor/x.test/site/dist"));
    assertBroken();
    fixEvident("vendor-incomplete");
    go("", "build", "./...");
  }

  @Test
  void raisesAMemberThatAsksForLessThanItIsBuiltWith() throws IOException {
    module("a", "a log@v1.0.0");
    module("b", "b log@v1.1.0");
    write("go.work", "go 1.21\n\nuse (\n\t./a\n\t./b\n)\n");
    fix("version-skew");
    assertSound("log", "v1.1.0", "a", "b");
  }

  @Test
  void anEmptyCacheIsOneWarningThatAnEarlierAcceptanceStillSilences() throws IOException {
    proxy.publish("uuid v1.0.0");
    module("", "app log@v1.0.0 uuid@v1.0.0");
    go("", "clean", "-modcache");
    assertEquals(List.of("warning not-downloaded x.test/app"), check().lines());
    write(
        "vendorscope.yaml",
        "format: 1\naccepted:\n- kind: missing\n  subject: x.test/log\n  reason: fetched in CI\n");
    assertEquals(List.of(), check().lines());
    Files.delete(root.resolve("vendorscope.yaml"));
    fixEvident("not-downloaded");
    assertEquals(List.of(), check().lines());
  }

  private void publishSplit() throws IOException {
    proxy.publish("cloud v1.0.0", EXTRA);
    proxy.publish("cloud v1.1.0", EXTRA);
    proxy.publish("cloud v1.2.0", "cloud v1.3.0", "cloud/extra v1.0.0");
  }

  private void publishGeo(String version, String header) throws IOException {
    proxy.publish(
        "geo " + version,
        Map.of(
            "g.go",
            "package code\n"
                + "// #cgo CFLAGS: -I${SRCDIR}/include\n"
                + "// #include <stdio.h>\n"
                + "// #include \"geo.h\"\n"
                + "import \"C\"\n",
            header,
            "#define GEO_N 7\n"));
  }

  /** As after go get, a go.sum that was not tidy before may keep old lines. */
  private void assertMended(String... modules) throws IOException {
    go("", "build", "./...");
    String text = read("go.mod");
    assertHas(text, modules);
    go("", "mod", "tidy");
    assertEquals(text, read("go.mod"));
  }

  private void assertBroken() throws IOException {
    assertNotEquals(0, sandbox.run(root, Map.of(), Needs.program("go"), "build", "./...").status());
  }
}
