package vendorscope.internal.view.map;

import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Surface.Lettering;

/** How large a map's names are, from the roomiest to the tightest. */
public enum MapStyle {
  WITH_VERSIONS(12.5, 23, 7, 4),
  ROOMY(12, 21, 6, 4),
  TIGHT(11, 18, 5, 3);

  public static final Lettering BADGE = new Lettering(10, true);
  public static final Lettering NOTE = new Lettering(11, false);
  public static final Lettering HEADING = new Lettering(11, true);
  public static final Lettering CARD_TITLE = new Lettering(12, true);
  public static final double CARD_HEIGHT = 40;
  public static final double CARD_PADDING = 9;
  public static final double BADGE_HEIGHT = 14;
  public static final double HEADING_HEIGHT = 17;

  /** Between a name, its note and its badges. */
  public static final double SPACE = 4;

  public final double size;
  public final double height;
  public final double padding;
  public final double gap;

  MapStyle(double size, double height, double padding, double gap) {
    this.size = size;
    this.height = height;
    this.padding = padding;
    this.gap = gap;
  }

  public Lettering lettering() {
    return new Lettering(size, false);
  }

  static double badgeWidth(Card.Badge badge, Measure measure) {
    return Math.max(BADGE_HEIGHT, measure.width(badge.text(), BADGE) + 8);
  }
}
