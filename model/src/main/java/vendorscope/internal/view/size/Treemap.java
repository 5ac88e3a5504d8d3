package vendorscope.internal.view.size;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.ShortNames;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.size.Saving;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** A tile for each dependency, holding a tile for each of its packages. Area is size. */
public final class Treemap implements Chart {
  static final double MARGIN = 12;
  static final double HEADING = 17;

  /** The height of the bar that divides the whole, with its words. */
  static final double BAR = 46;

  private static final double GUTTER = 1.5;

  private final Sizes sizes;
  private final Box bounds;
  private final boolean standard;
  private final boolean zoomed;
  private final Map<Card, List<Card>> tiles = new LinkedHashMap<>();
  private final Map<Card, Box> boxes = new HashMap<>();
  private final GraphView view;

  /**
   * Lays it out.
   *
   * @param standard whether the standard library has a tile
   * @param only the copy that is to fill the picture, if the build has it
   */
  public Treemap(Sizes sizes, boolean standard, Optional<Copy> only, double width, double height) {
    this.sizes = sizes;
    this.standard = standard;
    bounds = new Box(0, 0, Math.max(200, width), Math.max(200, height));
    List<Card> all =
        largestFirst(
            new Folding(sizes.graph(), Scope.WHOLE.withStandard(standard))
                .view(Set.of()).cards().stream());
    List<Card> one =
        all.stream()
            .filter(card -> only.equals(Optional.ofNullable(card.subject().copy())))
            .toList();
    zoomed = !one.isEmpty();
    Map<String, String> names =
        ShortNames.of(all.stream().map(card -> card.subject().name()).toList());
    List<Card> copies = zoomed ? one : all;
    List<Box> places =
        divide(
            new Box(
                MARGIN,
                MARGIN + BAR,
                bounds.width() - 2 * MARGIN,
                bounds.height() - BAR - 1.5 * MARGIN),
            copies);
    for (int i = 0; i < copies.size(); i++) {
      Card copy = copies.get(i);
      Box box = inset(places.get(i), GUTTER);
      Card frame = frame(copy, names.getOrDefault(copy.subject().name(), ""));
      List<Card> held = largestFirst(copy.packages().stream().map(each -> tile(each, copy)));
      double top = headed(box) ? HEADING : 0;
      List<Box> inner =
          divide(new Box(box.x(), box.y() + top, box.width(), box.height() - top), held);
      tiles.put(frame, held);
      boxes.put(frame, box);
      for (int j = 0; j < held.size(); j++) {
        boxes.put(held.get(j), inner.get(j));
      }
    }
    view = GraphView.of(sizes.graph(), tiles.values().stream().flatMap(List::stream).toList());
  }

  /** Whether the standard library leaves room for the rest. In a small program it is nearly all. */
  public static boolean hasRoomForStandard(Sizes sizes) {
    return sizes.of(origin -> origin == Origin.STANDARD)
        <= sizes.of(origin -> origin != Origin.STANDARD);
  }

  /** The colour of what the build would lose together with the selection. */
  public static Lens.Key goesWithIt(Palette palette) {
    return new Lens.Key(
        "would go with it",
        palette.faded(palette.imported(), 0.72),
        new Surface.Pen(palette.imported(), 1, false));
  }

  public boolean standard() {
    return standard;
  }

  public Sizes sizes() {
    return sizes;
  }

  /** Whether one dependency fills it. */
  public boolean zoomed() {
    return zoomed;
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
    return List.copyOf(tiles.keySet());
  }

  @Override
  public List<Card> stops() {
    return zoomed ? view.cards() : frames();
  }

  @Override
  public Box box(Card card) {
    return requireNonNull(boxes.get(card));
  }

  /** A dependency is pointed at by its heading, or anywhere if it is too small for one. */
  @Override
  public Optional<Card> cardAt(Point point) {
    return tiles.keySet().stream()
        .filter(frame -> box(frame).grown(GUTTER).contains(point))
        .findFirst()
        .map(
            frame ->
                packagesOn(frame).stream()
                    .filter(tile -> box(tile).contains(point))
                    .findFirst()
                    .orElse(frame));
  }

  @Override
  public String rule() {
    String area =
        sizes.unit() == Sizes.Unit.LINES
            ? "Area is lines of Go, comments included; the linker drops what is never used."
            : "Area is the bytes of each package's code, data and tables.";
    List<String> omitted = new ArrayList<>();
    if (!standard && sizes.of(origin -> origin == Origin.STANDARD) > 0) {
      omitted.add("the standard library");
    }
    if (sizes.unattributed() > 0) {
      omitted.add("what belongs to no package");
    }
    return area
        + (zoomed
            ? " Only " + frames().get(0).title() + " is drawn."
            : omitted.isEmpty()
                ? ""
                : " Only the bar at the top includes " + String.join(" and ", omitted) + ".");
  }

  /** A dependency lights its twins, and what would go with it. */
  @Override
  public MapEmphasis emphasis(Subject subject) {
    Set<Card> chosen = new LinkedHashSet<>(cardsOf(subject));
    if (!subject.kind().insideCopy()) {
      for (Duplicate duplicate : sizes.graph().duplicates().among(subject.packages())) {
        tiles.keySet().stream()
            .filter(frame -> duplicate.copies().contains(frame.subject().copy()))
            .forEach(chosen::add);
      }
    }
    return chosen.isEmpty()
        ? MapEmphasis.NONE
        : MapEmphasis.of(view, chosen)
            .withWay(view.cardsOf(Saving.othersOf(sizes, subject.packages())));
  }

  @Override
  public List<Lens.Key> legend(Palette palette, Lens lens) {
    return lens.legend(palette, frames(), Set.of());
  }

  @Override
  public void paint(
      Surface surface, Palette palette, Colouring lens, MapEmphasis emphasis, Box visible) {
    new TreemapPainter(this, surface, palette, lens, emphasis).paint();
  }

  /** The tiles that show in a frame: none in one that is too small for a heading. */
  List<Card> packagesOn(Card frame) {
    return headed(box(frame)) ? packagesIn(frame) : List.of();
  }

  List<Card> packagesIn(Card frame) {
    return tiles.getOrDefault(frame, List.of());
  }

  private static boolean headed(Box box) {
    return box.width() >= 64 && box.height() >= 2 * HEADING + 8;
  }

  private Card frame(Card copy, String name) {
    long extra = sizes.extra(copy.packages());
    // A copy whose twin only another program links is no duplicate here.
    List<Card.Badge> badges =
        copy.badges().stream().filter(badge -> extra > 0 || !badge.tone().duplicate()).toList();
    return new Card(
        copy.key(),
        copy.subject(),
        name,
        sizes.unit().describe(sizes.of(copy.packages())),
        extra == 0 && copy.tone().duplicate() ? Tone.DEPENDENCY : copy.tone(),
        badges,
        false,
        false);
  }

  private Card tile(GoPackage each, Card copy) {
    String rest =
        ImportPaths.within(each.path(), each.copy().name())
            ? ImportPaths.below(each.path(), each.copy().name())
            : each.path();
    return new Card(
        "package " + each.id(),
        Subject.of(each),
        rest.isEmpty() ? Labels.last(each.path()) : rest,
        sizes.unit().describe(sizes.of(List.of(each))),
        copy.tone(),
        List.of(),
        false,
        false);
  }

  private List<Card> largestFirst(Stream<Card> cards) {
    Map<Card, Long> amounts = new LinkedHashMap<>();
    cards.forEach(card -> amounts.put(card, sizes.of(card.packages())));
    amounts.values().removeIf(amount -> amount == 0);
    return amounts.keySet().stream()
        .sorted(
            Comparator.comparing((Card card) -> -amounts.getOrDefault(card, 0L))
                .thenComparing(Card::key))
        .toList();
  }

  private List<Box> divide(Box box, List<Card> cards) {
    return Squarified.divide(box, cards.stream().map(card -> sizes.of(card.packages())).toList());
  }

  private static Box inset(Box box, double by) {
    return box.grown(-Math.min(by, Math.min(box.width(), box.height()) / 4));
  }
}
