package vendorscope.internal.view.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Role;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Measure;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Where the code map puts a project's packages. */
class CodeMapTest {
  private Sandbox sandbox;

  @BeforeEach
  void makeSandbox(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  @Test
  void examplesTestsAndToolingStandAside() throws IOException {
    OwnCode code = open(Recipes.LAYERED).ownCode();
    assertEquals(List.of("checks", "store/storetest"), names(code, code.packages(Role.TEST)));
    assertEquals(List.of("internal/words", "tools/seed"), names(code, code.packages(Role.TOOLING)));
    assertEquals(List.of("examples/hello"), names(code, code.packages(Role.EXAMPLE)));
    assertEquals(
        List.of("cmd/shop", "cmd/admin", "tools/seed", "examples/hello"),
        names(code, code.programs()));
  }

  @Test
  void whatAProgramLinksShipsWhateverItIsCalled() throws IOException {
    OwnCode code =
        open(Recipes.LAYERED
                + "-- log/more.go --\n"
                + "package log\n"
                + "import _ \"x.test/shop/tools/text\"\n"
                + "-- tools/text/text.go --\n"
                + "package text\n")
            .ownCode();
    assertTrue(names(code, code.packages(Role.SHIPS)).contains("tools/text"));
  }

  @Test
  void aProjectOfNothingButToolsShipsThem() throws IOException {
    OwnCode code =
        open("-- go.mod --\nmodule x.test/kit\n-- tools/a/main.go --\npackage main\n").ownCode();
    assertEquals(Optional.of("tools/a"), code.mainProgram().map(code::name));
  }

  @Test
  void theFewerImportsOfACircleOfFoldersRunUpwards() throws IOException {
    ImportGraph graph = open(Recipes.LAYERED);
    OwnCode code = graph.ownCode();
    Layers layers = new Layers(code);
    assertEquals(
        List.of(List.of("web"), List.of("store"), List.of("log")),
        layers.all().stream().map(layer -> layer.stream().map(CodeFolder::path).toList()).toList());
    assertEquals(
        List.of("store/index [web/form]"),
        code.packages().stream()
            .filter(each -> !layers.upwardFrom(each).isEmpty())
            .map(each -> code.name(each) + " " + names(code, layers.upwardFrom(each)))
            .toList());
    assertTrue(new CodeLayout(graph, Faults.NONE, Measure.WIDE).page().rule().contains("↑"));
  }

  @Test
  void aFolderThatHoldsMuchOfTheProjectShowsItsLayers() throws IOException {
    StringBuilder files = new StringBuilder("-- go.mod --\nmodule x.test/p\n");
    for (String folder : List.of("a", "b", "c", "d", "modules/http")) {
      files.append("-- " + folder + "/a.go --\npackage a\n");
    }
    for (int i = 0; i < 14; i++) {
      files.append(
          "-- modules/http/p" + i + "/a.go --\npackage a\nimport _ \"x.test/p/modules/http\"\n");
    }
    ImportGraph graph = open(files.toString());
    assertEquals(
        List.of(14, 5), new Layers(graph.ownCode()).all().stream().map(List::size).toList());
    assertEquals(
        List.of("modules/http"),
        new CodeLayout(graph, Faults.NONE, Measure.WIDE)
            .page().frames().stream().map(Card::title).toList());
  }

  @Test
  void eachModuleOfAWorkspaceIsABox() throws IOException {
    ImportGraph graph =
        open(
            """
            -- go.work --
            go 1.22
            use (
              ./api
              ./client/v3
            )
            -- api/go.mod --
            module x.test/api
            -- api/a/a.go --
            package a
            -- api/b/b.go --
            package b
            -- client/v3/go.mod --
            module x.test/client/v3
            -- client/v3/c.go --
            package client
            import _ "x.test/api/a"
            -- client/v3/retry/r.go --
            package retry
            """);
    assertEquals(
        List.of("client/v3 module", "api module"),
        new CodeLayout(graph, Faults.NONE, Measure.WIDE)
            .page().frames().stream().map(frame -> frame.title() + " " + frame.detail()).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 12, 90, 400})
  void everyPackageHasOnePlaceAndOnlyMarkedImportsRunUpwards(int count) throws IOException {
    Random random = new Random(count);
    List<String> folders = new ArrayList<>();
    StringBuilder files = new StringBuilder("-- go.mod --\nmodule x.test/p\n");
    for (int i = 0; i < count; i++) {
      String folder =
          List.of("", "pkg/", "internal/").get(i % 3)
              + "f"
              + random.nextInt(9)
              + "/g"
              + random.nextInt(3)
              + "/p"
              + i;
      files.append("-- " + folder + "/a.go --\npackage a\n");
      random
          .ints(Math.min(i, 3), 0, Math.max(1, i))
          .distinct()
          .forEach(other -> files.append("import _ \"x.test/p/" + folders.get(other) + "\"\n"));
      folders.add(folder);
    }
    ImportGraph graph = open(files.toString());
    OwnCode code = graph.ownCode();
    Layers layers = new Layers(code);
    GoPackage named = code.packages().get(count / 2);
    CodeMap map =
        new CodeLayout(graph, Faults.NONE, Measure.WIDE).within(900, 500, Set.of(), Set.of(named));
    List<Card> cards = map.view().cards();
    assertEquals(count, cards.stream().mapToInt(card -> card.packages().size()).sum());
    assertEquals(Subject.of(named), map.view().cardOf().get(named).subject());
    for (Card card : cards) {
      assertEquals(map.bounds(), map.bounds().union(map.box(card)));
      assertEquals(Optional.of(card), map.cardAt(map.box(card).centre()));
      assertEquals(
          1, cards.stream().filter(other -> map.box(other).intersects(map.box(card))).count());
    }
    for (GoPackage each : code.packages(Role.SHIPS)) {
      for (GoPackage imported : code.importsOf(each)) {
        if (layers.depth(imported) != layers.depth(each)) {
          assertEquals(
              map.box(map.view().cardOf().get(imported)).y()
                  < map.box(map.view().cardOf().get(each)).y(),
              layers.upwardFrom(each).contains(imported));
        }
      }
    }
    assertEquals(
        count, new CodeLayout(graph, Faults.NONE, Measure.WIDE).page().view().cards().size());
  }

  private ImportGraph open(String files) throws IOException {
    return new ImportGraph(sandbox.open(sandbox.write("p", files)));
  }

  private static List<String> names(OwnCode code, List<GoPackage> packages) {
    return packages.stream().map(code::name).toList();
  }
}
