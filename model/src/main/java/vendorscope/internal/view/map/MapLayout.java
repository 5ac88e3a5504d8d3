package vendorscope.internal.view.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;

/** Chooses the roomiest way in which a project's map fits, and folds owners only if none does. */
public final class MapLayout {
  /** With more direct dependencies than this, a card for each would be a list. */
  private static final int FEW_DIRECT = 10;

  private static final int MOST_OWNERS = 8;
  private static final List<Integer> OWNERS_WHEN_FOLDED = List.of(5, 3, 2);

  /** A map that has to scroll anyway folds nothing, unless it would be this many windows high. */
  private static final double LONGEST_UNFOLDED = 2;

  /** How many folds are tried for whether the map would be any higher without them. */
  private static final int FOLDS_RETRIED = 60;

  /** If the tightest map is this many windows high, no other is tried for whether it fits. */
  private static final double HOPELESS = 1.5;

  private static final double PAGE_WIDTH = 1400;
  private static final double PAGE_HEIGHT = 900;

  private record Choice(MapStyle style, int owners) {}

  private static final List<Choice> CHOICES =
      List.of(
          new Choice(MapStyle.WITH_VERSIONS, Lanes.ONE_EACH),
          new Choice(MapStyle.ROOMY, Lanes.ONE_EACH),
          new Choice(MapStyle.WITH_VERSIONS, MOST_OWNERS),
          new Choice(MapStyle.ROOMY, MOST_OWNERS),
          new Choice(MapStyle.ROOMY, 6),
          new Choice(MapStyle.TIGHT, Lanes.ONE_EACH),
          new Choice(MapStyle.TIGHT, MOST_OWNERS),
          new Choice(MapStyle.TIGHT, 6),
          new Choice(MapStyle.TIGHT, 4),
          new Choice(MapStyle.TIGHT, 3),
          new Choice(MapStyle.TIGHT, 2));

  private final ImportGraph graph;
  private final Scope scope;
  private final Marks marks;
  private final Measure measure;
  private final Map<Integer, Lanes> lanes = new HashMap<>();
  private final Map<Choice, Shape> shapes = new HashMap<>();
  private @Nullable MapContent content;

  /** Does no work yet. Of the scope, only the program counts. */
  public MapLayout(ImportGraph graph, Scope scope, Marks marks, Measure measure) {
    this.graph = graph;
    this.scope = scope;
    this.marks = marks;
    this.measure = measure;
  }

  /**
   * The map for a window. It is higher than that only if folding is not enough, or for the folds
   * whose keys are in {@code opened}, which move nothing sideways.
   */
  public synchronized DependencyMap within(
      double width, double height, Set<String> opened, Progress progress) {
    return narrow(
        width,
        layout ->
            layout
                .fitting(width, height, MapStyle.TIGHT, progress)
                .orElseGet(() -> layout.folded(width, height, opened, progress)));
  }

  /**
   * The map with the lanes and the style of an earlier one, even if that takes scrolling, so that
   * names stay where the user has found them.
   */
  public synchronized DependencyMap like(
      DependencyMap earlier, double width, double height, Set<String> opened, Progress progress) {
    return narrow(
        width,
        layout -> {
          if (!earlier.openedFolds().isEmpty()
              || earlier.view().cards().stream().anyMatch(Card::folded)) {
            return layout.folded(width, height, opened, progress);
          }
          Shape shape = layout.shape(new Choice(earlier.style(), earlier.owners()));
          return new Placer(shape, Columns.lowest(shape, width)).place(layout.content(), height);
        });
  }

  /** Changes lose their words rather than make the map scroll sideways. */
  private DependencyMap narrow(double width, Function<MapLayout, DependencyMap> way) {
    DependencyMap worded = way.apply(this);
    return worded.bounds().width() <= width + 1 || marks.changes().isEmpty()
        ? worded
        : way.apply(new MapLayout(graph, scope, marks.brief(), measure));
  }

  /** The map for a file, which is as high as it takes to name everything. */
  public synchronized DependencyMap page() {
    return fitting(PAGE_WIDTH, PAGE_HEIGHT, MapStyle.ROOMY, Progress.NONE)
        .orElseGet(
            () -> {
              Shape shape = shape(new Choice(MapStyle.ROOMY, MOST_OWNERS));
              return new Placer(shape, Columns.lowest(shape, PAGE_WIDTH))
                  .place(content(), Double.POSITIVE_INFINITY);
            });
  }

  private Optional<DependencyMap> fitting(
      double width, double height, MapStyle tightest, Progress progress) {
    // Not even names of four letters would fit, or the real ones are far from it.
    boolean hopeless =
        content().cards.size() * 40 * MapStyle.TIGHT.height > width * height
            || tightest().stream()
                .map(shape -> Columns.lowest(shape, width))
                .allMatch(columns -> columns.height() > HOPELESS * height);
    for (Choice choice : hopeless ? List.<Choice>of() : CHOICES) {
      progress.checkCancelled();
      if (choice.style().size >= tightest.size
          && (choice.owners() != Lanes.ONE_EACH
              || content().inLanes.direct().size() <= FEW_DIRECT)) {
        Shape shape = shape(choice);
        Columns columns = Columns.lowest(shape, width);
        if (columns.fits(width, height)) {
          return Optional.of(new Placer(shape, columns).place(content(), height));
        }
      }
    }
    return Optional.empty();
  }

  private DependencyMap folded(double width, double height, Set<String> opened, Progress progress) {
    List<Shape> tight = tightest();
    Optional<Shape> fitting =
        tight.stream()
            .filter(
                shape ->
                    Columns.lowest(shape.folding(shape.foldable(), Set.of()), width).height()
                        <= height)
            .findFirst();
    Shape whole = fitting.orElse(tight.get(0));
    boolean scrolls =
        fitting.isEmpty() && Columns.lowest(whole, width).height() <= LONGEST_UNFOLDED * height;
    List<Shape.OwnerFold> folds =
        scrolls ? new ArrayList<>() : enoughFolds(whole, width, height, progress);
    Columns columns = Columns.lowest(whole.folding(folds, Set.of()), width);
    // A fold in a box that is not the highest of its lane hides names and gains nothing.
    for (int i = folds.size() - 1, last = Math.max(0, folds.size() - FOLDS_RETRIED);
        i >= last;
        i--) {
      progress.checkCancelled();
      Shape.OwnerFold fold = folds.remove(i);
      if (columns.holding(whole.folding(folds, Set.of())).height()
          > Math.max(height, columns.height())) {
        folds.add(i, fold);
      }
    }
    return new Placer(whole.folding(folds, opened), columns).place(content(), height);
  }

  /** The first few of a shape's folds that make it fit, or else all. */
  private static List<Shape.OwnerFold> enoughFolds(
      Shape whole, double width, double height, Progress progress) {
    List<Shape.OwnerFold> foldable = whole.foldable();
    int tooFew = -1;
    int enough = foldable.size();
    while (enough - tooFew > 1) {
      progress.checkCancelled();
      int middle = (tooFew + enough) / 2;
      if (Columns.lowest(whole.folding(foldable.subList(0, middle), Set.of()), width).height()
          <= height) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return new ArrayList<>(foldable.subList(0, enough));
  }

  private List<Shape> tightest() {
    return OWNERS_WHEN_FOLDED.stream()
        .map(owners -> shape(new Choice(MapStyle.TIGHT, owners)))
        .toList();
  }

  private MapContent content() {
    if (content == null) {
      content = new MapContent(graph, scope);
    }
    return content;
  }

  private Shape shape(Choice choice) {
    Lanes sorted = lanes.computeIfAbsent(choice.owners(), owners -> new Lanes(content(), owners));
    return shapes.computeIfAbsent(
        choice, key -> new Shape(content(), sorted, key.style(), marks, measure));
  }
}
