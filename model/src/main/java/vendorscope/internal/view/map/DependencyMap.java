package vendorscope.internal.view.map;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.graph.Bringers;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/**
 * A map with a place for everything.
 *
 * @param view its names as cards, with every link between them
 * @param owners the most owners that could have a lane
 * @param lines those that are drawn at rest, between boxes
 * @param openedFolds for each card of an owner that has been opened, the key that folds it again
 */
public record DependencyMap(
    ImportGraph graph,
    Bringers bringers,
    GraphView view,
    MapStyle style,
    int owners,
    List<Heading> headings,
    List<Panel> panels,
    Map<Card, Placed> chips,
    List<Line> lines,
    Map<Card, String> openedFolds,
    Faults faults,
    Box bounds)
    implements Chart {
  /** A column's heading. */
  public record Heading(String text, double left) {}

  /** A box that holds names. */
  public record Panel(Box box, String heading, String note) {}

  /** A name in its place, and the key of the box or card that it stands in. */
  public record Placed(Chip chip, Box box, String group) {}

  /** A line between two boxes or cards, by their keys. */
  public record Line(String from, String to, int imports, Route route) {}

  @Override
  public Box box(Card card) {
    return requireNonNull(chips.get(card)).box();
  }

  /**
   * The gaps between names count too, so that the pointer is never on nothing as it crosses one.
   */
  @Override
  public Optional<Card> cardAt(Point point) {
    return chips.values().stream()
        .filter(placed -> placed.box().grown(style.gap / 2).contains(point))
        .map(placed -> placed.chip().card())
        .findFirst();
  }

  /** The lines that lead from the project's own code to a card. */
  public Set<Line> wayTo(Card card) {
    Placed placed = requireNonNull(chips.get(card));
    return new HashSet<>(wayTo(placed.group(), placed.chip().lanes()));
  }

  /**
   * The lines that stand for an import which breaks a rule. No other line takes the place of one
   * that is not drawn.
   */
  public Set<Line> atFault() {
    Set<Line> found = new HashSet<>();
    for (Faults.Step step : faults.steps()) {
      Placed from = chips.get(view.cardOf().get(step.importer()));
      Placed to = chips.get(view.cardOf().get(step.imported()));
      if (from != null && to != null) {
        // The line into the shared box is that of a whole lane.
        Set<String> starts = new HashSet<>(Set.of(from.group()));
        if (to.group().equals(Group.SHARED)) {
          wayTo(from.group(), Set.of()).forEach(line -> starts.add(line.to()));
        }
        lines.stream()
            .filter(line -> starts.contains(line.from()) && line.to().equals(to.group()))
            .forEach(found::add);
      }
    }
    return found;
  }

  @Override
  public MapEmphasis emphasis(Subject subject) {
    return MapEmphasis.of(this, subject);
  }

  @Override
  public void paint(
      Surface surface, Palette palette, Colouring lens, MapEmphasis emphasis, Box visible) {
    new MapPainter(surface, palette, lens, emphasis).paint(this, visible);
  }

  @Override
  public String rule() {
    return "Edges show what brings in each dependency, not every import."
        + faults.rule()
        + (view.cards().stream().anyMatch(Card::folded)
            ? " A name with /* groups one owner's dependencies."
            : "");
  }

  private List<Line> wayTo(String group, Set<String> lanes) {
    return lines.stream()
        .filter(
            line ->
                line.to().equals(group)
                    && (!group.equals(Group.SHARED) || lanes.contains(line.from())))
        .flatMap(line -> Stream.concat(Stream.of(line), wayTo(line.from(), lanes).stream()))
        .toList();
  }

  @Override
  public List<Lens.Key> legend(Palette palette, Lens lens) {
    Set<Tone> shown = EnumSet.noneOf(Tone.class);
    for (Placed placed : chips.values()) {
      placed.chip().badges().forEach(badge -> shown.add(badge.tone()));
    }
    return faults.explainedIn(lens.legend(palette, view().cards(), shown), palette);
  }
}
