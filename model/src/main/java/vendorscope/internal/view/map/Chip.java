package vendorscope.internal.view.map;

import java.util.List;
import java.util.Set;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.Measure;

/**
 * One name on the map: a dependency, an owner that is folded, or the project's own code.
 *
 * @param note what follows the name in grey; on a large one, its second line
 * @param large whether it is a card by itself, rather than a name in a box
 * @param lanes the keys of the lanes that bring it
 */
public record Chip(
    Card card,
    String name,
    String note,
    List<Card.Badge> badges,
    boolean large,
    double width,
    Set<String> lanes) {
  /** A name in a box. */
  public static Chip small(
      Card card,
      String name,
      String note,
      List<Card.Badge> badges,
      Set<String> lanes,
      MapStyle style,
      Measure measure) {
    double width =
        measure.width(name, style.lettering())
            + (note.isEmpty() ? 0 : MapStyle.SPACE + measure.width(note, MapStyle.NOTE))
            + widthOf(badges, measure)
            + 2 * style.padding;
    return new Chip(card, name, note, badges, false, Math.ceil(width), lanes);
  }

  /** A card of two lines, at least {@code least} wide. */
  public static Chip large(
      Card card,
      String name,
      String note,
      List<Card.Badge> badges,
      Set<String> lanes,
      double least,
      Measure measure) {
    double width =
        Math.max(
            measure.width(name, MapStyle.CARD_TITLE) + widthOf(badges, measure),
            measure.width(note, MapStyle.NOTE));
    return new Chip(
        card,
        name,
        note,
        badges,
        true,
        Math.max(least, Math.ceil(width + 2 * MapStyle.CARD_PADDING)),
        lanes);
  }

  private static double widthOf(List<Card.Badge> badges, Measure measure) {
    double sum = 0;
    for (Card.Badge badge : badges) {
      sum += MapStyle.SPACE + MapStyle.badgeWidth(badge, measure);
    }
    return sum;
  }
}
