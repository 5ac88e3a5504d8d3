package vendorscope.internal.view.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Graphs;

/** What makes a view readable, on generated graphs. */
class GeometryTest {
  private static Arranger arranger(ImportGraph graph, boolean packages, int width, int height) {
    return new Arranger(
        new Folding(graph, Scope.WHOLE.withPackages(packages)), width, height, Progress.NONE);
  }

  private static void assertNothingCollides(Drawing drawing, Collection<Link> links) {
    List<Box> boxes = List.copyOf(drawing.boxes().values());
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      assertTrue(boxes.subList(0, i).stream().noneMatch(box.grown(4)::intersects), "cards overlap");
      assertEquals(drawing.bounds().width(), drawing.bounds().union(box).width(), 1e-6);
    }
    for (Link link : links) {
      Route route = drawing.route(link);
      assertTrue(
          route.samples().stream()
              .noneMatch(point -> boxes.stream().anyMatch(box -> box.grown(-1).contains(point))),
          "a line runs through a card");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10,800,660",
    "200,800,660",
    "3000,800,660",
    "10,640,500",
    "200,640,500",
    "3000,640,500",
    "3000,1900,1200"
  })
  void theFirstViewIsLegibleAndLosesNothing(int size, int width, int height) {
    for (long seed = 1; seed <= 3; seed++) {
      ImportGraph graph = Graphs.random(size, seed);
      for (boolean packages : List.of(false, true)) {
        Drawing drawing = arranger(graph, packages, width, height).overview(null).drawing();
        List<Card> cards = drawing.view().cards();
        assertTrue(cards.size() > 1 && cards.size() <= 40, cards.size() + " cards");
        assertTrue(
            13 * drawing.zoomToFit(width, height) >= 9.4,
            "titles are " + 13 * drawing.zoomToFit(width, height) + " pixels");
        assertEquals(size, cards.stream().mapToInt(card -> card.packages().size()).sum());
        assertEquals(
            cards.size(),
            cards.stream().map(card -> card.title() + card.detail()).distinct().count());
        assertNothingCollides(drawing, drawing.routes().keySet());
      }
    }
  }

  @Test
  void linesShownForASelectionGoRoundTheCards() {
    Drawing drawing = arranger(Graphs.random(200, 1), false, 1400, 1000).overview(null).drawing();
    List<Link> hidden =
        drawing.view().links().stream()
            .filter(link -> !drawing.routes().containsKey(link))
            .toList();
    assertFalse(hidden.isEmpty());
    assertNothingCollides(drawing, hidden);
  }

  @Test
  void everyPackageUnfoldedStillHasAPlaceOfItsOwn() {
    Arranger arranger = arranger(Graphs.random(200, 1), true, 800, 660);
    Drawing drawing = arranger.arrange(arranger.folding().unfolded(), null).drawing();
    assertEquals(200, drawing.boxes().size());
    assertNothingCollides(drawing, drawing.routes().keySet());
  }

  @Test
  void openingCardAfterCardReachesEveryPackageAndClosingFoldsThemAgain() {
    Folding folding = new Folding(Graphs.random(200, 2), Scope.WHOLE);
    Set<String> shown = folding.overview(8);
    for (Optional<Card> next = firstClosed(folding, shown);
        next.isPresent();
        next = firstClosed(folding, shown)) {
      int before = folding.view(shown).cards().size();
      shown = folding.open(shown, next.get());
      assertTrue(folding.view(shown).cards().size() > before);
    }
    assertEquals(200, folding.view(shown).cards().size());
    assertTrue(
        folding.view(folding.close(shown, folding.view(shown).cards().get(100))).cards().size()
            < 200);
  }

  private static Optional<Card> firstClosed(Folding folding, Set<String> shown) {
    return folding.view(shown).cards().stream().filter(Card::opens).findFirst();
  }

  @Test
  void aLayoutCanBeCancelled() {
    Folding folding = new Folding(Graphs.random(200, 1), Scope.WHOLE.withPackages(true));
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String message) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> new Arranger(folding, 800, 600, cancelled).arrange(folding.unfolded(), null));
  }
}
