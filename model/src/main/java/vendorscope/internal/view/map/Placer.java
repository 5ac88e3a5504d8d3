package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.map.DependencyMap.Heading;
import vendorscope.internal.view.map.DependencyMap.Line;
import vendorscope.internal.view.map.DependencyMap.Panel;
import vendorscope.internal.view.map.DependencyMap.Placed;

/**
 * Gives everything in a shape its place. Each lane has a band of its own across the map, and its
 * lines stay inside that, so that none can cross.
 */
final class Placer {
  private static final double WIDEST_GAP = 22;

  private final Shape shape;
  private final Columns columns;
  private final Map<Card, Placed> chips = new LinkedHashMap<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  Placer(Shape shape, Columns columns) {
    this.shape = shape;
    this.columns = columns;
  }

  /** {@code room} is the height in sight, over which the lanes may spread out. */
  DependencyMap place(MapContent content, double room) {
    double lanesHeight = columns.lanesHeight(shape);
    double spare =
        Double.isFinite(room)
            ? room
                - Columns.TOP
                - Block.GAP
                - lanesHeight
                - Columns.asideHeight(shape, columns.aside())
            : 0;
    double gap =
        Math.min(WIDEST_GAP, Block.GAP + Math.max(0, spare) / Math.max(1, shape.lanes.size()));
    double tall =
        Math.max(MapStyle.CARD_HEIGHT, lanesHeight + (gap - Block.GAP) * (shape.lanes.size() - 1));
    Box own =
        new Box(
            Columns.MARGIN,
            Columns.TOP
                + (Math.min(tall, Math.max(MapStyle.CARD_HEIGHT, room - Columns.TOP))
                        - MapStyle.CARD_HEIGHT)
                    / 2,
            shape.own.width(),
            MapStyle.CARD_HEIGHT);
    chips.put(shape.own.card(), new Placed(shape.own, own, Group.OWN));
    double top = Columns.TOP;
    for (Block lane : shape.lanes) {
      double band = lane.band(columns.direct(), columns.brought());
      Box box =
          block(lane, new Box(columns.left(), top, columns.direct(), band), columns.brought());
      line(
          Group.OWN,
          lane.group.key(),
          lane.group.imports(),
          new Point(own.right(), own.centre().y()),
          new Point(box.x(), box.centre().y()));
      if (lane.group.toShared() > 0) {
        toShared(lane, box, top + band);
      }
      top += band + gap;
    }
    double bottom = Columns.TOP + tall;
    if (shape.shared.isPresent()) {
      Block shared = shape.shared.get();
      double width = shared.ownWidth(columns.shared());
      Box box =
          new Box(
              columns.sharedLeft(),
              Columns.TOP,
              width,
              Math.max(tall, shared.band(columns.shared())));
      block(shared, box, columns.shared() - width - Block.LINE_ROOM);
      bottom = box.bottom();
    }
    if (shape.aside.isPresent()) {
      Block aside = shape.aside.get();
      Box box =
          new Box(
              columns.left(),
              shape.lanes.isEmpty() ? Columns.TOP : bottom + Columns.ASIDE_GAP,
              columns.aside(),
              aside.height(columns.aside()));
      block(aside, box, 0);
      line(
          Group.OWN,
          Group.ASIDE,
          aside.group.imports(),
          new Point(own.right(), own.centre().y()),
          new Point(box.x(), box.centre().y()));
      bottom = Math.max(bottom, box.bottom());
    }
    return new DependencyMap(
        content.graph,
        content.bringers,
        GraphView.of(content.graph, List.copyOf(chips.keySet())),
        shape.style,
        shape.owners(),
        headings(),
        panels,
        chips,
        lines,
        shape.openedFolds(),
        shape.faults(),
        new Box(0, 0, columns.width(), bottom + Block.GAP));
  }

  /** Places a block in its band, and what is behind it in the width beside that. */
  private Box block(Block block, Box band, double beside) {
    Box box = band;
    if (block.group.card()) {
      double first =
          block.behind.isEmpty()
              ? 0
              : block.behind.get(0).height(block.behind.get(0).ownWidth(beside));
      box =
          new Box(
              band.x(),
              band.y() + Math.max(0, first - MapStyle.CARD_HEIGHT) / 2,
              band.width(),
              MapStyle.CARD_HEIGHT);
      chips.put(block.chips.get(0).card(), new Placed(block.chips.get(0), box, block.group.key()));
    } else {
      panels.add(new Panel(band, block.group.heading(), block.group.note()));
      List<Box> places = block.places(band.width());
      for (int i = 0; i < places.size(); i++) {
        chips.put(
            block.chips.get(i).card(),
            new Placed(
                block.chips.get(i), places.get(i).moved(band.x(), band.y()), block.group.key()));
      }
    }
    double top = band.y();
    if (block.group.card() && block.behind.size() == 1 && block.group.toShared() == 0) {
      top += (band.height() - block.behind.get(0).band(beside)) / 2;
    }
    for (Block next : block.behind) {
      double width = next.ownWidth(beside);
      double height = next.band(beside);
      Box placed =
          block(
              next,
              new Box(band.right() + Block.LINE_ROOM, top, next.trimmed(width), height),
              beside - width - Block.LINE_ROOM);
      double y = placed.centre().y();
      line(
          block.group.key(),
          next.group.key(),
          next.group.imports(),
          new Point(box.right(), block.group.card() ? box.centre().y() : y),
          new Point(placed.x(), y));
      top += height + Block.GAP;
    }
    return box;
  }

  /** The line passes under whatever stands behind the lane. */
  private void toShared(Block lane, Box box, double bottom) {
    double y = lane.behind.isEmpty() ? box.centre().y() : bottom - Block.UNDERPASS / 2 + 1;
    Point start = new Point(box.right(), lane.group.card() ? box.centre().y() : y);
    Point end = new Point(columns.sharedLeft(), y);
    if (lane.group.card() && !lane.behind.isEmpty()) {
      line(
          lane.group.key(),
          Group.SHARED,
          lane.group.toShared(),
          start,
          new Point(columns.broughtLeft(), y),
          end);
    } else {
      line(lane.group.key(), Group.SHARED, lane.group.toShared(), start, end);
    }
  }

  private void line(String from, String to, int imports, Point... points) {
    lines.add(new Line(from, to, imports, Route.through(List.of(points), false)));
  }

  /**
   * Which dependencies are shared depends on the lanes, and so on the room. They are not counted
   * apart.
   */
  private List<Heading> headings() {
    long direct = shape.lanes.stream().mapToLong(lane -> lane.group.members().size()).sum();
    long brought =
        shape.lanes.stream().mapToLong(lane -> lane.group.allMembers().count()).sum() - direct;
    long shared = shape.shared.map(block -> block.group.allMembers().count()).orElse(0L);
    List<Heading> headings = new ArrayList<>();
    if (direct > 0) {
      headings.add(new Heading("YOUR CODE IMPORTS " + direct, columns.left()));
    }
    if (brought + shared > 0) {
      headings.add(new Heading("THEY IMPORT " + (brought + shared), columns.broughtLeft()));
    }
    if (brought > 0 && shared > 0) {
      headings.add(new Heading("OF THESE, SHARED", columns.sharedLeft()));
    }
    return headings;
  }
}
