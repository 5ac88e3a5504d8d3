package vendorscope.internal.view.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Holders;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.map.DependencyMap.Line;
import vendorscope.internal.view.map.DependencyMap.Placed;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;
import vendorscope.testing.Graphs;

/** What makes a map true and readable, on generated projects. */
class MapGeometryTest {
  /** What a window of 1440 by 900 leaves for the map. */
  private static final double WIDTH = 1108;

  private static final double HEIGHT = 725;

  /** A little wider than the window's font. */
  private static final Measure TEXT = (text, type) -> text.length() * type.size() * 0.56;

  private static DependencyMap map(
      ImportGraph graph, Marks marks, double width, double height, Set<String> opened) {
    return new MapLayout(graph, Scope.WHOLE, marks, TEXT)
        .within(width, height, opened, Progress.NONE);
  }

  private static DependencyMap map(ImportGraph graph) {
    return map(graph, Marks.NONE, WIDTH, HEIGHT, Set.of());
  }

  private static List<Card> folds(DependencyMap map) {
    return map.view().cards().stream().filter(Card::folded).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "10,1108,725,8",
    "150,1108,725,8",
    "150,948,545,4",
    "2000,1108,725,1",
    "40,400,300,3"
  })
  void eachIsNamedOrCountedOnceAndNothingCollides(int size, int width, int height, int seeds) {
    for (long seed = 1; seed <= seeds; seed++) {
      ImportGraph graph = Graphs.dependencies(size, seed);
      DependencyMap map = map(graph, Marks.NONE, width, height, Set.of());
      int copies = Census.of(graph.project()).copies();
      assertEquals(size + 4, copies);
      assertEquals(
          graph.project().packages().keySet().stream().sorted().toList(),
          map.view().cards().stream()
              .flatMap(card -> card.packages().stream())
              .map(GoPackage::id)
              .sorted()
              .toList());
      assertEquals(
          copies + 1,
          map.chips().values().stream()
              .map(Placed::chip)
              .mapToInt(chip -> chip.card().folded() ? Integer.parseInt(chip.note()) : 1)
              .sum());
      int direct = Math.max(3, size / 3);
      assertEquals(
          List.of("YOUR CODE IMPORTS " + direct, "THEY IMPORT " + (copies - direct)),
          headings(map).subList(0, 2));
      graph
          .duplicates()
          .all()
          .forEach(
              duplicate ->
                  duplicate
                      .packages()
                      .forEach(
                          each -> assertFalse(map.view().cardOf().get(each).folded(), each.id())));
      assertEquals(
          graph.project().dependencies().stream().filter(Dependency::pinned).count(),
          map.view().cards().stream().filter(card -> card.has(Tone.PINNED)).count());
      assertNothingCollides(map);
    }
  }

  @Test
  void aHundredAndFiftyFitAWindowByName() {
    for (long seed = 1; seed <= 8; seed++) {
      DependencyMap map = map(Graphs.dependencies(150, seed));
      assertEquals(List.of(), folds(map));
      assertTrue(map.style().lettering().size() >= 11);
      assertTrue(
          map.bounds().width() <= WIDTH && map.bounds().height() <= HEIGHT + 0.5,
          map.bounds().toString());
    }
  }

  @Test
  void anOwnerOpensInPlaceAndAFindingKeepsItsName() {
    ImportGraph graph = Graphs.dependencies(600, 1);
    DependencyMap closed = map(graph);
    Card fold = folds(closed).get(0);
    DependencyMap open = map(graph, Marks.NONE, WIDTH, HEIGHT, Set.of(fold.key()));
    assertEquals(
        Set.of(closed.chips().get(fold).group()),
        open.view().cardsOf(fold.subject()).stream()
            .map(card -> open.chips().get(card).group())
            .collect(Collectors.toSet()));
    assertEquals(folds(closed).size() - 1, folds(open).size());
    assertEquals(closed.headings(), open.headings());
    assertNothingCollides(open);
    GoPackage hidden = fold.packages().get(0);
    assertFalse(
        map(
                graph,
                new Marks(Map.of(), false, List.of(), Set.of(hidden.copy().name()), Faults.NONE),
                WIDTH,
                HEIGHT,
                Set.of())
            .view()
            .cardOf()
            .get(hidden)
            .folded());
  }

  @Test
  void aCopyLightsItsTwinsAndTheWayToEach() {
    ImportGraph graph = Graphs.dependencies(150, 2);
    DependencyMap map = map(graph);
    Duplicate duplicate = graph.duplicates().all().get(0);
    Copy nested = duplicate.copies().get(1);
    MapEmphasis emphasis = MapEmphasis.of(map, Subject.of(graph.project(), nested));
    assertEquals(map.view().cardsOf(duplicate.packages()), emphasis.chosen());
    assertEquals(3, emphasis.chosen().size());
    Card holder = emphasis.importers().iterator().next();
    assertEquals(
        new Holders(graph.project().packages().values()).of(nested),
        Optional.of(holder.subject().copy()));
    Card copy = map.view().cardOf().get(duplicate.packagesIn(nested).get(0));
    assertTrue(map.box(copy).x() > map.box(holder).right());
    assertTrue(
        map.panels().stream()
            .anyMatch(
                panel ->
                    panel.heading().equals(nested.place())
                        && panel.box().contains(map.box(copy).centre())));
    for (Card twin : emphasis.chosen()) {
      assertTrue(map.wayTo(twin).stream().anyMatch(line -> line.from().equals(Group.OWN)));
    }
  }

  @Test
  void whatOneLaneBringsStandsBesideItAndWhatSeveralDoIsShared() {
    ImportGraph graph = Graphs.parse("app -> a b\na -> onlya both\nb -> both");
    DependencyMap map = map(graph);
    assertEquals(
        List.of("YOUR CODE IMPORTS 2", "THEY IMPORT 2", "OF THESE, SHARED"), headings(map));
    Function<String, Card> card = name -> map.view().cardOf().get(Graphs.find(graph, name));
    assertEquals(2, map.wayTo(card.apply("onlya")).size());
    assertEquals(4, map.wayTo(card.apply("both")).size());
    MapEmphasis emphasis = MapEmphasis.of(map, card.apply("a").subject());
    assertEquals(Set.of(card.apply("app")), emphasis.importers());
    assertEquals(Set.of(card.apply("onlya"), card.apply("both")), emphasis.imports());
  }

  @Test
  void aProjectWithoutDependenciesHasOnlyItsOwnCard() {
    assertEquals(1, map(Graphs.parse("app")).chips().size());
  }

  @Test
  void whatDoesNotShipHasALabelledLaneAndNoCountDependsOnTheRoom() {
    StringBuilder lines =
        new StringBuilder("app -> web\nweb -> both\napp/e2e -> mock both\napp/tools -> lint\n");
    IntStream.range(0, 60).forEach(i -> lines.append("mock/p" + i + " -> onlymock" + i + "\n"));
    lines.append(
        "mock ->"
            + IntStream.range(0, 60).mapToObj(i -> " mock/p" + i).collect(Collectors.joining()));
    ImportGraph graph = Graphs.parse(lines.toString());
    for (int width : List.of(600, 1000, 1900)) {
      DependencyMap map =
          new MapLayout(graph, Scope.WHOLE, Marks.NONE, Measure.WIDE)
              .within(width, width / 2.0, Set.of(), Progress.NONE);
      assertEquals(List.of("YOUR CODE IMPORTS 1", "THEY IMPORT 1"), headings(map));
      DependencyMap.Panel lane = map.panels().get(map.panels().size() - 1);
      assertEquals("Not shipped 62, only for tests, tooling", lane.heading() + " " + lane.note());
      for (String name : List.of("web", "both", "mock", "lint", "onlymock7")) {
        GoPackage each = Graphs.find(graph, name);
        assertEquals(
            !graph.shipping().ships(each),
            inside(map.box(map.view().cardOf().get(each)), lane.box()),
            name);
      }
      assertNothingCollides(map);
    }
    assertNothingCollides(map(Graphs.parse("app\napp/e2e -> mock")));
  }

  private static List<String> headings(DependencyMap map) {
    return map.headings().stream().map(DependencyMap.Heading::text).toList();
  }

  private static void assertNothingCollides(DependencyMap map) {
    List<Box> names = map.chips().values().stream().map(Placed::box).toList();
    List<Box> boxes =
        Stream.concat(
                map.panels().stream().map(DependencyMap.Panel::box),
                map.chips().values().stream()
                    .filter(placed -> placed.chip().large())
                    .map(Placed::box))
            .toList();
    for (List<Box> some : List.of(names, boxes)) {
      for (int i = 0; i < some.size(); i++) {
        assertTrue(
            some.subList(0, i).stream().noneMatch(some.get(i).grown(1)::intersects),
            "overlap at " + some.get(i));
      }
    }
    names.forEach(
        name ->
            assertTrue(
                boxes.stream().anyMatch(box -> inside(name, box)), "outside its box: " + name));
    boxes.forEach(box -> assertTrue(inside(box, map.bounds()), "outside the map: " + box));
    List<Line> lines = map.lines();
    for (int i = 0; i < lines.size(); i++) {
      List<Line2D> steps = steps(lines.get(i));
      for (Box box : boxes) {
        assertTrue(
            steps.stream()
                .noneMatch(
                    step -> step.intersects(box.x() + 0.5, box.y(), box.width() - 1, box.height())),
            "a line crosses " + box);
      }
      for (Line other : lines.subList(0, i)) {
        // Lines from one card start in one point.
        assertTrue(
            steps.stream()
                .skip(1)
                .noneMatch(step -> steps(other).stream().anyMatch(step::intersectsLine)),
            "two lines cross");
      }
    }
  }

  private static boolean inside(Box inner, Box outer) {
    return outer.grown(0.01).union(inner).width() < outer.width() + 0.03
        && outer.grown(0.01).union(inner).height() < outer.height() + 0.03;
  }

  private static List<Line2D> steps(Line line) {
    List<Point> points = line.route().samples();
    return IntStream.range(1, points.size())
        .<Line2D>mapToObj(
            i ->
                new Line2D.Double(
                    points.get(i - 1).x(),
                    points.get(i - 1).y(),
                    points.get(i).x(),
                    points.get(i).y()))
        .toList();
  }

  @Test
  void changesLoseTheirWordsBeforeTheMapScrollsSideways() {
    ImportGraph graph = Graphs.dependencies(90, 1);
    Map<String, Card.Badge> changes =
        graph.project().dependencies().stream()
            .collect(
                Collectors.toMap(
                    Dependency::name,
                    each -> new Card.Badge("was v0.0.0-20240101000000", Tone.PENDING)));
    Marks marks = new Marks(changes, true, List.of(), Set.of(), Faults.NONE);
    Function<DependencyMap, Set<String>> words =
        map ->
            map.chips().values().stream()
                .flatMap(placed -> placed.chip().badges().stream())
                .filter(badge -> badge.tone() == Tone.PENDING)
                .map(Card.Badge::text)
                .collect(Collectors.toSet());
    DependencyMap tight = map(graph, marks, 948, 545, Set.of());
    assertTrue(tight.bounds().width() <= 949, tight.bounds().toString());
    assertEquals(Set.of(""), words.apply(tight));
    assertEquals(
        Set.of("was v0.0.0-20240101000000"), words.apply(map(graph, marks, 2400, 1400, Set.of())));
  }
}
