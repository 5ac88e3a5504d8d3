package vendorscope.internal.view.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Emphasis;
import vendorscope.internal.view.paint.GraphPainter;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;
import vendorscope.testing.Cancelled;
import vendorscope.testing.Graphs;

/** What makes a graph true and readable, on generated projects. */
class GeometryTest {
  /** Keeps the place of every text. */
  private record Texts(Map<Box, String> written) implements Surface {
    @Override
    public void box(Box box, double radius, String fill, Pen outline) {}

    @Override
    public void line(Route route, Pen pen) {}

    @Override
    public void polygon(List<Point> corners, String fill) {}

    @Override
    public void text(String text, Point start, Lettering type, String colour) {
      Box box =
          new Box(start.x(), start.y() - type.size() * 0.75, width(text, type), type.size() * 0.9);
      assertTrue(
          written.keySet().stream().noneMatch(box::intersects),
          text + " is written over another text");
      written.put(box, text);
    }

    @Override
    public double width(String text, Lettering type) {
      return Measure.WIDE.width(text, type);
    }
  }

  private static Drawing draw(ImportGraph graph, Scope scope) {
    Folding folding = new Folding(graph, scope);
    return folding.draw(folding.unfolded(), null, Progress.NONE);
  }

  static Collection<String> texts(Drawing drawing, double zoom) {
    Texts texts = new Texts(new HashMap<>());
    new GraphPainter(texts, Palette.LIGHT, Colouring.STATUS, Emphasis.NONE, Marks.NONE)
        .paint(drawing, drawing.bounds().grown(1000), zoom);
    return texts.written().values();
  }

  static void assertNothingCollides(Drawing drawing, Collection<Link> links) {
    List<Box> boxes = List.copyOf(drawing.boxes().values());
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      assertTrue(boxes.subList(0, i).stream().noneMatch(box.grown(4)::intersects), "cards overlap");
      assertEquals(drawing.bounds().width(), drawing.bounds().union(box).width(), 1e-6);
    }
    for (Link link : links) {
      assertTrue(
          drawing.route(link).samples().stream()
              .noneMatch(point -> boxes.stream().anyMatch(box -> box.grown(-1).contains(point))),
          "a line runs through a card");
    }
  }

  @ParameterizedTest
  @CsvSource({"10,false", "10,true", "200,false", "200,true"})
  void noLineFromOwnCodeIsDroppedNoneDoublesBackAndNoTextsOverlap(int size, boolean packages) {
    for (long seed = 1; seed <= 2; seed++) {
      Drawing drawing = draw(Graphs.random(size, seed), Scope.WHOLE.withPackages(packages));
      List<Link> absent =
          drawing.view().links().stream()
              .filter(link -> !drawing.routes().containsKey(link))
              .toList();
      assertEquals(List.of(), absent.stream().filter(link -> link.from().subject().own()).toList());
      assertEquals(absent.size(), drawing.leftOut());
      for (Route route : drawing.routes().values()) {
        List<Double> along = route.points().stream().map(Point::x).toList();
        assertEquals(along.stream().sorted().toList(), along);
      }
      assertNothingCollides(drawing, drawing.view().links());
      assertTrue(texts(drawing, 1).size() >= 2 * drawing.boxes().size());
    }
  }

  @Test
  void aLineThatClosesACycleInOwnCodeIsStillDrawn() {
    Drawing drawing =
        draw(
            Graphs.parse("app -> app/a\napp/a -> app/b\napp/b -> app"),
            Scope.WHOLE.withPackages(true));
    assertEquals(3, drawing.routes().size());
    assertNothingCollides(drawing, drawing.routes().keySet());
  }

  @Test
  void aroundADependencyImportersAreLeftAndImportsRight() {
    ImportGraph graph = Graphs.random(200, 1);
    for (String name : Census.of(graph.project()).inBuild().subList(0, 12)) {
      Subject subject = Subject.dependency(graph.project(), name);
      Drawing drawing = draw(graph, Scope.WHOLE.withFocus(Focus.around(subject, 1, 1)));
      for (Link link : drawing.view().links()) {
        if (link.touches(drawing.view().cardsOf(subject))) {
          assertTrue(
              drawing.routes().containsKey(link)
                  && drawing.box(link.from()).right() < drawing.box(link.to()).x());
        }
      }
    }
  }

  @Test
  void aFocusKeepsTheLineFromOwnCodeToAnotherPackageOfANeighbour() {
    ImportGraph graph =
        Graphs.parse(
            "app -> log web/forms\nweb/forms -> other\nother -> web/router\nweb/router -> log");
    Drawing drawing =
        draw(
            graph,
            Scope.WHOLE.withFocus(
                Focus.around(Subject.dependency(graph.project(), "h.io/me/log"), 1, 1)));
    assertEquals(
        Set.of("me/log", "me/web"),
        drawing.routes().keySet().stream()
            .filter(link -> link.from().subject().own())
            .map(link -> link.to().title())
            .collect(Collectors.toSet()));
  }

  @Test
  void zoomedOutTheImportantNamesStayAndCountTheOthers() {
    Drawing drawing = draw(Graphs.dependencies(150, 1), Scope.WHOLE);
    List<String[]> labels =
        texts(drawing, drawing.zoomToFit(1100, 680)).stream()
            .map(text -> text.split(" \\+", -1))
            .toList();
    assertEquals(
        drawing.boxes().size(),
        labels.stream()
            .mapToInt(label -> label.length == 1 ? 1 : 1 + Integer.parseInt(label[1]))
            .sum());
    List<String> names = labels.stream().map(label -> label[0]).toList();
    assertTrue(
        names.contains("me/app") && names.size() > 20 && names.size() < drawing.boxes().size(),
        names.toString());
    assertTrue(
        names.contains(drawing.byImportance().get(1).title())
            && drawing.byImportance().get(1).notable());
  }

  @Test
  void openingCardAfterCardReachesEveryPackageAndClosingFoldsThemAgain() {
    Folding folding = new Folding(Graphs.random(200, 2), Scope.WHOLE);
    Set<String> shown = folding.first();
    for (Optional<Card> next = firstClosed(folding, shown);
        next.isPresent();
        next = firstClosed(folding, shown)) {
      int before = folding.view(shown).cards().size();
      shown = folding.open(shown, next.get());
      assertTrue(folding.view(shown).cards().size() > before);
    }
    assertEquals(200, folding.view(shown).cards().size());
    assertTrue(
        folding.view(folding.close(shown, folding.view(shown).cards().get(5))).cards().size()
            < 200);
  }

  private static Optional<Card> firstClosed(Folding folding, Set<String> shown) {
    return folding.view(shown).cards().stream().filter(Card::opens).findFirst();
  }

  @Test
  void aLayoutCanBeCancelled() {
    Folding folding = new Folding(Graphs.random(200, 1), Scope.WHOLE.withPackages(true));
    Progress cancelled = Cancelled.ALREADY;
    assertThrows(
        CancellationException.class, () -> folding.draw(folding.unfolded(), null, cancelled));
  }
}
