package vendorscope.internal.size;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.source.Weight;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Recipes;

class LossTest extends ProjectFixture {
  private ImportGraph graph;

  @BeforeEach
  void openShop() throws IOException {
    root =
        sandbox.write(
            "shop",
            Recipes.PARTLY_SHIPPED
                + """
                -- cmd/shop/more.go --
                package main
                import _ "x.test/shop/latest"
                -- _deps/web/b.go --
                package web
                import _ "container/ring"
                -- shoptest/b.go --
                package shoptest
                import _ "x.test/web"
                """);
    graph = open().graph();
  }

  private String withoutImport(String from, String to) {
    GoPackage importer = graph.project().packages().get("x.test/" + from);
    return Loss.ofImports(
            graph,
            List.of(importer),
            (one, other) -> one.equals(importer) && other.id().equals("x.test/" + to),
            Progress.NONE)
        .describe("Without it");
  }

  @Test
  void aProgramLosesWhatOtherModulesCanStillImport() {
    assertEquals(
        "Without it, cmd/shop would lose 1 package, 1 line.",
        withoutImport("shop/cmd/shop", "shop/latest"));
  }

  @Test
  void anImportThatDoesNotShipIsWeighedInTheWholeBuild() {
    assertEquals(
        "Without it, the whole build would lose 1 package, 1 line.",
        withoutImport("shop/shoptest", "mock"));
    assertEquals(
        "Without it, the whole build would lose no package: all of it is also needed in other"
            + " ways.",
        withoutImport("shop/shoptest", "web"));
  }

  @Test
  void aTestHelperKeepsNothingInWhatShips() {
    assertHas(withoutImport("shop/internal/store", "web"), "what ships would lose 2 packages");
  }

  @Test
  void itIsTheFigureThatTheSizeViewGives() {
    List<GoPackage> web = Subject.dependency(graph.project(), "x.test/web").packages();
    Saving saving = Saving.of(Sizes.lines(graph, Progress.NONE).shipped(), web);
    assertEquals(List.of("container/ring"), saving.others().stream().map(GoPackage::id).toList());
    assertEquals(
        List.of("x.test/shop/internal/store"),
        saving.holders().stream().map(each -> each.importer().id()).toList());
    assertEquals(
        new Weight(2, saving.inAll()),
        Loss.of(graph, Optional.empty(), web, Progress.NONE).weight());
  }
}
