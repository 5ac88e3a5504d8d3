package vendorscope.internal.view.size;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.graph.Extent;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.size.Saving;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Point;
import vendorscope.testing.Graphs;

/** That a treemap's areas are true. */
class TreemapTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 300})
  void areasAreInProportionAndDoNotOverlap(int count) {
    Random random = new Random(count);
    List<Long> sizes =
        LongStream.range(0, count)
            .mapToObj(i -> 1 + (long) Math.pow(10, 6 * random.nextDouble()))
            .sorted(Comparator.reverseOrder())
            .toList();
    long total = sizes.stream().mapToLong(size -> size).sum();
    Box whole = new Box(10, 20, 900, 400);
    List<Box> boxes = Squarified.divide(whole, sizes);
    for (int i = 0; i < count; i++) {
      Box box = boxes.get(i);
      assertEquals(900.0 * 400 * sizes.get(i) / total, box.width() * box.height(), 1e-3);
      assertTrue(whole.grown(1e-6).contains(new Point(box.right(), box.bottom())));
      assertEquals(1, boxes.stream().filter(box.grown(-1e-6)::intersects).count());
    }
  }

  @Test
  void aSelectionLightsWhatWouldGoWithItAndADuplicateHasACost() {
    ImportGraph graph = Graphs.parse("app -> a b\na -> onlya both\nb -> both");
    Map<GoPackage, Long> each =
        graph.project().packages().values().stream()
            .collect(Collectors.toMap(one -> one, one -> 10L));
    Sizes sizes = new Sizes(graph, Sizes.Unit.BYTES, Extent.whole(graph), each, 50, 0);
    Subject a = Subject.dependency(graph.project(), "h.io/me/a");
    Saving saving = Saving.of(sizes, a.packages());
    assertEquals(20, saving.inAll());
    assertEquals(
        List.of(new Saving.Import(Graphs.find(graph, "app"), Graphs.find(graph, "a"))),
        saving.holders());
    assertEquals(2, Saving.of(sizes, List.of(Graphs.find(graph, "both"))).holders().size());
    Treemap map = new Treemap(sizes, true, Optional.empty(), 900, 500);
    assertEquals(List.of("onlya"), map.emphasis(a).way().stream().map(Card::title).toList());
    assertTrue(map.rule().contains("what belongs to no package"));
    assertEquals(
        1, new Treemap(sizes, true, Optional.of(a.copies().get(0)), 900, 500).frames().size());

    ImportGraph copies = Graphs.dependencies(20, 1);
    Map<GoPackage, Long> all =
        copies.project().packages().values().stream()
            .collect(Collectors.toMap(one -> one, one -> one.copy().managed() ? 10L : 3L));
    assertEquals(
        6,
        new Sizes(copies, Sizes.Unit.BYTES, Extent.whole(copies), all, 0, 0)
            .extra(copies.duplicates().all().get(0)));
  }
}
