package vendorscope.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Recipes;

class ShippingTest extends ProjectFixture {
  private ImportGraph with(String roles) throws IOException {
    root =
        sandbox.write(
            "shop", Recipes.PARTLY_SHIPPED + "-- vendorscope.yaml --\nformat: 1\nroles:\n" + roles);
    return open().graph();
  }

  private static List<String> dependencies(ImportGraph graph) {
    return graph.shipping().dependencies().stream().map(Copy::name).toList();
  }

  private static List<String> aside(ImportGraph graph) {
    return graph.shipping().setAside().stream()
        .map(each -> graph.ownCode().name(each.own()) + " " + each.role() + " " + each.ground())
        .toList();
  }

  @Test
  void programsAndImportablePackagesShipWithWhatTheyNeed() throws IOException {
    ImportGraph graph = with("");
    assertEquals(List.of("x.test/docs", "x.test/web"), dependencies(graph));
    assertEquals(
        List.of("cmd/shop", "cmd/mkdocs"),
        graph.shipping().programs().stream().map(graph.ownCode()::name).toList());
    assertEquals(
        List.of(
            "helpers/release TOOLING FOLDER",
            "internal/old UNUSED UNREACHED",
            "internal/seed TEST IMPORTERS",
            "internal/testmocks TEST FOLDER",
            "shoptest TEST FOLDER"),
        aside(graph));
    assertEquals(
        Set.of(Role.TEST),
        graph.shipping().neededFor(Subject.dependency(graph.project(), "x.test/mock").packages()));
  }

  @Test
  void theClosestCorrectionCounts() throws IOException {
    ImportGraph graph =
        with("  tooling: [./cmd/...]\n  ships: [x.test/shop/cmd/shop, shoptest, internal/old]\n");
    assertEquals(List.of("x.test/mock", "x.test/web"), dependencies(graph));
    assertEquals(
        List.of(
            "cmd/mkdocs TOOLING STATED",
            "helpers/release TOOLING FOLDER",
            "internal/seed TEST IMPORTERS",
            "internal/testmocks TEST FOLDER"),
        aside(graph));
  }

  @Test
  void itsOwnTestsDoNotMakeUnusedCodeATestHelper() throws IOException {
    with("");
    sandbox.write(
        "shop",
        "-- internal/old/a_test.go --\n"
            + "package old\n"
            + "import _ \"x.test/shop/internal/old/part\"\n"
            + "-- internal/old/part/a.go --\n"
            + "package part\n");
    assertTrue(aside(open().graph()).contains("internal/old/part UNUSED UNREACHED"));
  }

  @Test
  void noCorrectionHidesWhatAProgramLinks() throws IOException {
    assertEquals(
        List.of("x.test/docs", "x.test/web"), dependencies(with("  tests: [internal/store]\n")));
  }

  @Test
  void aCorrectionWithoutEffectIsAFindingWithItsLine() throws IOException {
    with("  tests: [internal/store]\n  tooling: [cmd, gone/..., x.test/web, cmd/mkdocs]\n");
    assertEquals(
        List.of("cmd:4", "gone/...:4", "internal/store:3", "x.test/web:4"),
        check().all("wrong-role").stream()
            .map(each -> each.subject() + ":" + each.sites().get(0).line())
            .toList());
  }

  @Test
  void chainsStartFromWhatShipsThoughAHelperIsNearer() throws IOException {
    with("");
    sandbox.write("shop", "-- e2e/a.go --\npackage e2e\nimport _ \"x.test/web\"\n");
    ImportGraph graph = open().graph();
    List<GoPackage> web = Subject.dependency(graph.project(), "x.test/web").packages();
    assertEquals("x.test/shop/e2e", graph.chainsTo(web, 3).get(0).get(0).id());
    assertEquals(
        List.of("x.test/shop/internal/store"),
        graph.shipping().chainsFor(web).to(web, 3).stream()
            .map(chain -> chain.get(0).id())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tools: [cmd/mkdocs] | 4: roles has no key "tools"
          tooling: cmd/mkdocs | 4: tooling must be a list
          tooling: [[a]] | 4: each of tooling must be a folder
          tooling: [../other] | 4: "../other" is not a folder
          tooling: [/cmd] | 4: "/cmd" is not a folder
          tooling: [cmd/*] | 4: "cmd/*" is not a folder
          tooling: [./latest/] | 4: ./latest/ is under both ships and tooling
          """)
  void aFaultHasItsLineAndLeavesTheGuess(String line, String expected) throws IOException {
    ImportGraph graph = with("  ships: [latest]\n  " + line + "\n");
    assertHas(
        Failures.describe(assertThrows(InputException.class, graph.shipping()::checked)),
        "vendorscope.yaml:" + expected);
    assertEquals(
        List.of("ERROR 4"),
        check().all("wrong-role").stream()
            .map(each -> each.severity().name() + " " + each.sites().get(0).line())
            .toList());
    assertEquals(List.of("x.test/docs", "x.test/web"), dependencies(graph));
  }
}
