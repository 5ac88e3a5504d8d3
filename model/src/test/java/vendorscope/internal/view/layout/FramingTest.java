package vendorscope.internal.view.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Graphs;

/** What the window draws of a focus that is too large for it. */
class FramingTest {
  private static final Room ROOM = new Room(940, 540);

  private static Framing frame(ImportGraph graph, Scope scope, String... opened) {
    Folding folding = new Folding(graph, scope);
    Set<String> shown = new HashSet<>(Framing.first(folding));
    shown.addAll(List.of(opened));
    return Framing.of(folding, shown, ROOM, null, Progress.NONE);
  }

  private static Scope around(GoPackage single) {
    return Scope.WHOLE.withPackages(true).withFocus(Focus.around(Subject.of(single), 1, 1));
  }

  private static List<String> titles(Framing framing) {
    return framing.drawing().view().cards().stream().map(Card::title).toList();
  }

  /** Forty of the project's packages and eighty of forty libraries import app/hub. */
  private static ImportGraph busy() {
    return Graphs.parse(
        IntStream.range(0, 40)
                .mapToObj(
                    i ->
                        "lib%1$d/a -> app/hub\nlib%1$d/b -> app/hub lib%1$d/a\napp/p%1$d -> app/hub lib%1$d/b\n"
                            .formatted(i))
                .collect(Collectors.joining())
            + "app/hub -> app/util log/core");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyNeighbourIsNamedOrCountedAndOnlyTheSubjectHasEdges(boolean packages) {
    ImportGraph graph = Graphs.random(300, 1);
    for (GoPackage each : graph.project().packages().values()) {
      Framing framing = frame(graph, around(each).withPackages(packages));
      Drawing drawing = framing.drawing();
      Card centre = drawing.view().cards().get(0);
      assertEquals(List.of(each), centre.packages());
      assertTrue(drawing.zoomToFit(ROOM.width(), ROOM.height()) > 0.99);
      assertTrue(
          drawing.view().cardOf().keySet().containsAll(graph.importersOf(each))
              && drawing.view().cardOf().keySet().containsAll(graph.importsOf(each)));
      assertTrue(drawing.view().links().stream().allMatch(link -> link.touches(Set.of(centre))));
      assertEquals(drawing.boxes().size() - 1, drawing.routes().size());
      assertEquals(drawing.boxes().size() - 1, framing.counts().size() + framing.steps().size());
      GeometryTest.assertNothingCollides(drawing, drawing.routes().keySet());
    }
  }

  @Test
  void countsOpenUntilEveryImporterHasItsName() {
    ImportGraph graph = busy();
    Scope scope = around(Graphs.find(graph, "app/hub"));
    Framing framing = frame(graph, scope);
    assertEquals(
        "120 importers, 2 imports. Hides the edges between them, and the standard library. Counts"
            + " hold what does not fit.",
        framing.rule());
    assertTrue(
        titles(framing).containsAll(List.of("32 more of your code", "33 more from outside")),
        titles(framing).toString());
    assertEquals(123, framing.complete().get().boxes().size());
    List<String> opened = new ArrayList<>();
    while (!framing.counts().isEmpty()) {
      framing.counts().forEach(count -> opened.add(count.key()));
      framing = frame(graph, scope, opened.toArray(String[]::new));
    }
    assertEquals(122, framing.steps().size());
    assertTrue(GeometryTest.texts(framing.drawing(), 1).containsAll(titles(framing)));
    assertEquals(titles(framing), titles(frame(graph, scope, Framing.EVERYTHING)));
  }

  @Test
  void ownCodeOnlyKeepsTheSubject() {
    ImportGraph graph = busy();
    Framing framing = frame(graph, around(Graphs.find(graph, "lib3/b")).withOwnOnly(true));
    assertEquals(List.of("lib3/b", "p3", "hub"), titles(framing));
    assertEquals(
        "1 importer, 1 import. Hides the edges between them, and all but your code.",
        framing.rule());
  }

  @Test
  void aSubjectThatIsHiddenLeavesNothing() {
    ImportGraph graph = busy();
    GoPackage hub = Graphs.find(graph, "app/hub");
    assertEquals(List.of(), titles(frame(graph, around(hub).withHidden(List.of(Subject.of(hub))))));
  }

  @Test
  void tooManyPathsKeepTheShortestAndCountTheRest() {
    ImportGraph graph = Graphs.random(300, 1);
    GoPackage last = List.copyOf(graph.project().packages().values()).get(299);
    for (Focus focus :
        List.of(
            Focus.pathsTo(Subject.of(last)),
            Focus.between(
                Subject.of(graph.shortestChainTo(List.of(last)).get(0)), Subject.of(last)),
            Focus.around(Subject.of(last), 4, 1))) {
      Scope scope = Scope.WHOLE.withPackages(true).withFocus(focus);
      Framing framing = frame(graph, scope);
      assertTrue(framing.drawing().zoomToFit(ROOM.width(), ROOM.height()) >= Drawing.READABLE);
      assertEquals(Set.copyOf(scope.visible(graph)), framing.drawing().view().cardOf().keySet());
      assertFalse(framing.counts().contains(framing.drawing().view().cardOf().get(last)));
      Framing opened =
          frame(graph, scope, framing.counts().stream().map(Card::key).toArray(String[]::new));
      assertEquals(Set.of(), opened.counts());
      assertEquals(framing.complete().get().view().cards(), opened.drawing().view().cards());
    }
    Framing paths = frame(graph, Scope.WHOLE.withFocus(Focus.pathsTo(Subject.of(last))));
    assertEquals(1, paths.counts().size());
    assertTrue(
        Collections.disjoint(
            paths.counts(), paths.drawing().view().cardsOf(graph.shortestChainTo(List.of(last)))));
  }

  @Test
  void aLibraryStartsAtThePackageThatReachesMost() {
    ImportGraph graph = Graphs.parse("app/a -> app/b\napp/top -> app/a\napp/z -> log");
    assertEquals(Optional.of(Graphs.find(graph, "app/top")), Scope.WHOLE.start(graph));
  }
}
