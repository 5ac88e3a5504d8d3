package vendorscope.internal.view.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Link;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.ChipPainter;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.map.MapStyle;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** A code map with a place for everything. */
public final class CodeMap implements Chart {
  /** The strip that one layer takes. */
  record Layer(String title, Box box) {}

  /** More red arrows than this pass under the names, which they would hide. */
  private static final int FEW_ARROWS = 6;

  private final ImportGraph graph;
  private final Layers layers;
  private final Faults faults;
  private final MapStyle style;
  private final List<Layer> strips;
  private final Box bounds;
  private final List<Card> frames = new ArrayList<>();
  private final Map<Card, CodeChips.Entry> entries = new LinkedHashMap<>();
  private final Map<Card, Box> boxes = new HashMap<>();
  private final GraphView view;

  CodeMap(
      ImportGraph graph,
      Layers layers,
      Faults faults,
      MapStyle style,
      List<Layer> strips,
      Map<Bundle, Box> bundles,
      Box bounds) {
    this.graph = graph;
    this.layers = layers;
    this.faults = faults;
    this.style = style;
    this.strips = strips;
    this.bounds = bounds;
    bundles.forEach(
        (bundle, box) -> {
          Card frame = bundle.frame();
          if (frame != null) {
            frames.add(frame);
            boxes.put(frame, box);
          }
          List<Box> places = bundle.flow(box.width() + 0.01);
          for (int i = 0; i < places.size(); i++) {
            CodeChips.Entry entry = bundle.entries().get(i);
            entries.put(entry.chip().card(), entry);
            boxes.put(entry.chip().card(), places.get(i).moved(box.x(), box.y()));
          }
        });
    view = GraphView.of(graph, List.copyOf(entries.keySet()));
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public GraphView view() {
    return view;
  }

  @Override
  public List<Card> frames() {
    return frames;
  }

  @Override
  public Box box(Card card) {
    return requireNonNull(boxes.get(card));
  }

  /** A box is pointed at by its heading. */
  @Override
  public Optional<Card> cardAt(Point point) {
    return Stream.concat(
            view.cards().stream().filter(card -> box(card).grown(style.gap / 2).contains(point)),
            frames.stream()
                .filter(frame -> box(frame).contains(point))
                .filter(
                    frame -> point.y() < box(frame).y() + Bundle.PADDING + MapStyle.HEADING_HEIGHT))
        .findFirst();
  }

  /** The key of the opened folder that a card lies in. */
  public Optional<String> foldOf(Card card) {
    return Optional.ofNullable(entries.get(card))
        .map(CodeChips.Entry::fold)
        .filter(key -> !key.isEmpty());
  }

  @Override
  public String rule() {
    return "A package imports from its own layer and those below."
        + faults.rule()
        + (view.cardOf().keySet().stream().anyMatch(each -> !layers.upwardFrom(each).isEmpty())
            ? " ↑ marks an import from a higher layer."
            : "")
        + (view.cards().stream().anyMatch(Card::folded) ? " A name with /… is a folder." : "");
  }

  @Override
  public MapEmphasis emphasis(Subject subject) {
    return neighbours(subject)
        .withAffected(view.cardsOf(Affected.by(graph, subject.packages(), List.of()).packages()));
  }

  /** The packages that have changed, and those that this reaches. */
  public MapEmphasis emphasis(Affected affected) {
    return MapEmphasis.of(view, view.cardsOf(affected.changed()))
        .withAffected(view.cardsOf(affected.packages()));
  }

  private MapEmphasis neighbours(Subject subject) {
    Set<Card> chosen = cardsOf(subject);
    if (chosen.isEmpty()) {
      // A dependency is not on this map, but the packages that import it are.
      return MapEmphasis.of(view, Set.of())
          .withImporters(
              view.cardsOf(
                  subject.packages().stream()
                      .flatMap(each -> graph.importersOf(each).stream())
                      .toList()));
    }
    return MapEmphasis.of(view, chosen)
        .withNeighbours(graph, view, subject)
        .withWay(
            subject
                .single()
                .filter(GoPackage::program)
                .map(graph::linkedInto)
                .map(view::cardsOf)
                .orElse(Set.of()));
  }

  @Override
  public List<Lens.Key> legend(Palette palette, Lens lens) {
    return faults.explainedIn(
        List.of(
            Lens.Key.of("program", Tone.OWN, palette),
            Lens.Key.of("package", Tone.DEPENDENCY, palette)),
        palette);
  }

  /** The lenses are about dependencies, so they change nothing here. */
  @Override
  public void paint(
      Surface surface, Palette palette, Colouring lens, MapEmphasis emphasis, Box visible) {
    ChipPainter painter = new ChipPainter(surface, palette, emphasis);
    for (Layer layer : strips) {
      Box box = layer.box();
      surface.text(
          layer.title(),
          new Point(box.x(), box.y() + 14),
          new Surface.Lettering(10, true),
          palette.muted());
      if (!layer.equals(strips.get(strips.size() - 1))) {
        surface.box(
            new Box(box.x(), box.bottom() - 0.5, box.width(), 1), 0, palette.faintLine(), null);
      }
    }
    for (Card frame : frames) {
      surface.group(
          frame,
          () ->
              painter.panel(
                  box(frame), frame.title(), frame.detail(), emphasis.outline(frame, palette)));
    }
    List<Link> atFault = atFault();
    boolean few = atFault.size() <= FEW_ARROWS;
    if (!few) {
      atFault.forEach(link -> fault(surface, palette, emphasis, link));
    }
    entries.forEach(
        (card, entry) -> {
          if (box(card).intersects(visible)) {
            painter.chip(
                entry.chip(),
                box(card),
                style,
                emphasis.affected().contains(card) && !emphasis.chosen().contains(card)
                    ? MapEmphasis.tint("", palette)
                    : Lens.Key.of("", card.tone(), palette));
          }
        });
    if (few) {
      atFault.forEach(link -> fault(surface, palette, emphasis, link));
    }
    for (Card chosen : emphasis.imports().isEmpty() ? Set.<Card>of() : emphasis.chosen()) {
      for (GoPackage importer : chosen.packages()) {
        view.cardsOf(
                layers.upwardFrom(importer).stream()
                    .filter(imported -> !faults.importsOf(importer).contains(imported))
                    .toList())
            .forEach(
                target ->
                    arrow(
                        surface,
                        palette.of(Tone.WARNING).outline(),
                        box(requireNonNull(view.cardOf().get(importer))),
                        box(target)));
      }
    }
  }

  /** The links that stand for an import which breaks a rule. */
  public List<Link> atFault() {
    return view.links().stream().filter(faults::on).toList();
  }

  private void fault(Surface surface, Palette palette, MapEmphasis emphasis, Link link) {
    boolean faint = !emphasis.chosen().isEmpty() && !link.touches(emphasis.chosen());
    arrow(
        surface,
        palette.faded(Faults.colour(palette), faint ? 0.6 : 0),
        box(link.from()),
        box(link.to()));
  }

  /** Between two names of one row it bends below them. */
  private static void arrow(Surface surface, String colour, Box from, Box to) {
    boolean up = to.bottom() <= from.y();
    boolean down = to.y() >= from.bottom();
    double back = down ? -1 : 1;
    Point start = new Point(from.right() - 10, up ? from.y() : from.bottom());
    Point tip = new Point(to.centre().x(), down ? to.y() : to.bottom());
    Point end = new Point(tip.x(), tip.y() + 6 * back);
    Point below = new Point(start.x(), Math.max(start.y(), end.y()) + 3);
    surface.line(
        up || down
            ? Route.through(List.of(start, end), true)
            : Route.through(List.of(start, below, end), false),
        new Surface.Pen(colour, 1.6, false));
    surface.polygon(
        List.of(
            tip,
            new Point(tip.x() - 4, tip.y() + 7 * back),
            new Point(tip.x() + 4, tip.y() + 7 * back)),
        colour);
  }
}
