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
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.ChipPainter;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.map.MapStyle;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** A code map with a place for everything. */
public final class CodeMap implements Chart {
  /** The strip that one layer takes. */
  record Layer(String title, Box box) {}

  private final ImportGraph graph;
  private final Layers layers;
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
      MapStyle style,
      List<Layer> strips,
      Map<Bundle, Box> bundles,
      Box bounds) {
    this.graph = graph;
    this.layers = layers;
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
    return List.of(
        Lens.Key.of("program", Tone.OWN, palette),
        Lens.Key.of("package", Tone.DEPENDENCY, palette));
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
    for (Card chosen : emphasis.imports().isEmpty() ? Set.<Card>of() : emphasis.chosen()) {
      for (GoPackage importer : chosen.packages()) {
        view.cardsOf(layers.upwardFrom(importer))
            .forEach(
                target ->
                    upward(
                        surface,
                        palette,
                        box(requireNonNull(view.cardOf().get(importer))),
                        box(target)));
      }
    }
  }

  private static void upward(Surface surface, Palette palette, Box from, Box to) {
    String colour = palette.of(Tone.WARNING).outline();
    Point tip = new Point(to.centre().x(), to.bottom());
    surface.line(
        Route.through(
            List.of(new Point(from.right() - 10, from.y()), new Point(tip.x(), tip.y() + 6)), true),
        new Surface.Pen(colour, 1.6, false));
    surface.polygon(
        List.of(tip, new Point(tip.x() - 4, tip.y() + 7), new Point(tip.x() + 4, tip.y() + 7)),
        colour);
  }
}
