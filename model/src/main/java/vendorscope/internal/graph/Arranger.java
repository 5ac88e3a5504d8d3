package vendorscope.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.LayeredLayout.Shape;
import vendorscope.internal.project.Progress;

/** Chooses how much to show, and in which shape, for the room that there is. */
public record Arranger(Folding folding, double width, double height, Progress progress) {
  private static final int MOST_CARDS = 40;
  private static final int FEWEST_CARDS = 6;
  private static final int WORTH_SHAPING = 80;

  /** A drawing, and the keys of the folds that it shows. */
  public record Arrangement(Set<String> shown, Drawing drawing) {}

  /** The first view: as many cards as fit with legible labels. */
  public Arrangement overview() {
    double area = width * height / (Drawing.LEGIBLE * Drawing.LEGIBLE);
    int budget =
        (int)
            Math.max(
                FEWEST_CARDS,
                Math.min(MOST_CARDS, area / (Drawing.CARD_WIDTH * Drawing.CARD_HEIGHT * 2.6)));
    while (true) {
      Set<String> shown = folding.overview(budget);
      Drawing drawing = best(folding.view(shown), null);
      int cards = drawing.view().cards().size();
      if (zoom(drawing) >= Drawing.LEGIBLE || budget <= FEWEST_CARDS) {
        return new Arrangement(shown, drawing);
      }
      budget = Math.max(FEWEST_CARDS, Math.min(budget, cards) - 1 - cards / 8);
    }
  }

  /** A given view; after an earlier drawing, in its direction and order. */
  public Arrangement arrange(Set<String> shown, @Nullable Drawing earlier) {
    return new Arrangement(shown, best(folding.view(shown), earlier));
  }

  /** Left to right and roomy if that is legible; else whichever shape allows the largest zoom. */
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
    for (Shape shape :
        List.of(
            new Shape(false, 0),
            new Shape(false, rows + extra),
            new Shape(true, 0),
            new Shape(true, columns + extra / 2))) {
      if (earlier == null || earlier.downwards() == shape.downwards()) {
        Drawing drawing = LayeredLayout.of(view, backbone, shape, earlier, progress);
        if (zoom(drawing) >= Drawing.LEGIBLE) {
          return drawing;
        }
        best = best == null || zoom(drawing) > zoom(best) ? drawing : best;
      }
    }
    return requireNonNull(best);
  }

  private double zoom(Drawing drawing) {
    return drawing.zoomToFit(width, height);
  }
}
