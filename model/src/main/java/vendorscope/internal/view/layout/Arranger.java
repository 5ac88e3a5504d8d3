package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.layout.LayeredLayout.Shape;

/** Chooses how much to show, and in which shape, for the room that there is. */
public record Arranger(Folding folding, double width, double height, Progress progress) {
  /** The most cards that an overview has. */
  public static final int MOST_CARDS = 40;

  private static final int FEWEST_CARDS = 6;
  private static final int WORTH_SHAPING = 80;

  /** A drawing, and the keys of the folds that it shows. */
  public record Arrangement(Set<String> shown, Drawing drawing) {}

  /**
   * The first view: as many cards as fit with legible labels; after a reload, like the last one.
   */
  public Arrangement overview(@Nullable Drawing earlier) {
    double area = width * height / (Drawing.LEGIBLE * Drawing.LEGIBLE);
    int budget =
        (int)
            Math.max(
                FEWEST_CARDS,
                Math.min(MOST_CARDS, area / (Drawing.CARD_WIDTH * Drawing.CARD_HEIGHT * 2.6)));
    while (true) {
      Set<String> shown = folding.overview(budget);
      Drawing drawing = best(folding.view(shown), earlier);
      int cards = drawing.view().cards().size();
      // A view that folds nothing is worth some tangle; one that folds anyway had better be calm.
      boolean calm =
          drawing.clutter() <= 3 + cards * (shown.equals(folding.unfolded()) ? 0.8 : 0.5);
      if ((zoom(drawing) >= Drawing.LEGIBLE && calm) || budget <= FEWEST_CARDS) {
        return new Arrangement(shown, drawing);
      }
      // Each try costs five layouts, so a view that is far off loses more cards at once.
      boolean far = drawing.clutter() > 3 + cards * 1.2 || zoom(drawing) < Drawing.LEGIBLE * 0.8;
      budget = Math.max(FEWEST_CARDS, Math.min(budget, cards) - 1 - cards / (far ? 5 : 14));
    }
  }

  /** A given view; after an earlier drawing, in its direction and order. */
  public Arrangement arrange(Set<String> shown, @Nullable Drawing earlier) {
    return new Arrangement(shown, best(folding.view(shown), earlier));
  }

  /** The shape that reads best: large, with few crossings, and left to right if that is as good. */
  private Drawing best(GraphView view, @Nullable Drawing earlier) {
    List<Link> backbone = view.backbone();
    int cards = view.cards().size();
    if (cards > WORTH_SHAPING) {
      return LayeredLayout.of(view, backbone, new Shape(false, 0), null, progress);
    }
    int rows = Math.max(3, (int) (height / Drawing.LEGIBLE / (Drawing.CARD_HEIGHT + 32)));
    int columns = Math.max(2, (int) (width / Drawing.LEGIBLE / (Drawing.CARD_WIDTH + 28)));
    int extra = cards * 2 / (rows * columns);
    Drawing best = null;
    double bestMerit = 0;
    for (Shape shape :
        List.of(
            new Shape(false, 0),
            new Shape(false, rows + extra),
            new Shape(true, 0),
            new Shape(true, columns + extra / 2),
            new Shape(true, Math.max(2, columns - 1)))) {
      if (earlier == null || earlier.downwards() == shape.downwards()) {
        Drawing drawing = LayeredLayout.of(view, backbone, shape, earlier, progress);
        double merit =
            Math.min(1, zoom(drawing))
                + (zoom(drawing) >= Drawing.LEGIBLE ? 1 : 0)
                + (shape.downwards() ? 0 : 0.12)
                - Math.min(0.6, 0.4 * drawing.clutter() / Math.max(1, cards));
        merit -= earlier == null ? 0 : drawing.distanceFrom(earlier) / 400;
        if (best == null || merit > bestMerit) {
          best = drawing;
          bestMerit = merit;
        }
      }
    }
    return requireNonNull(best);
  }

  private double zoom(Drawing drawing) {
    return drawing.zoomToFit(width, height);
  }
}
