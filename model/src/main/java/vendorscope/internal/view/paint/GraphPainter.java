package vendorscope.internal.view.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Card.Badge;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Link;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.paint.Surface.Lettering;
import vendorscope.internal.view.paint.Surface.Pen;

/** Paints cards and links. */
public record GraphPainter(
    Surface surface, Palette palette, Colouring lens, Emphasis emphasis, Marks marks) {
  private static final Lettering TITLE = new Lettering(13, true);
  private static final Lettering ROW = new Lettering(13, false);
  private static final Lettering DETAIL = new Lettering(11, false);
  private static final Lettering BADGE = new Lettering(10, true);
  private static final Lettering COUNT = new Lettering(9.5, false);
  private static final double RADIUS = 8;
  private static final double PADDING = 11;
  private static final double BADGE_HEIGHT = 17;

  /** Of more lines than this, those from dependencies are drawn only if they end in sight. */
  public static final int CROWD = 1500;

  /** Paints the part of a drawing that lies in {@code visible}. */
  public void paint(Drawing drawing, Box visible, double zoom) {
    boolean detailed = zoom >= Drawing.READABLE;
    // Thousands of lines are one grey patch: keep those that end in sight, and from afar none.
    boolean crowded = drawing.routes().size() > CROWD;
    Predicate<Link> worthDrawing =
        link ->
            !crowded
                || prominence(link) > 0
                || link.from().tone() == Tone.OWN
                || (detailed
                    && (drawing.box(link.from()).intersects(visible)
                        || drawing.box(link.to()).intersects(visible)));
    List<Link> links =
        emphasis.links(drawing).stream()
            .filter(worthDrawing)
            .filter(link -> drawing.route(link).bounds().intersects(visible))
            .sorted(Comparator.comparingInt(this::prominence))
            .toList();
    for (Link link : links) {
      link(drawing.route(link), visible, pen(link, zoom), detailed);
    }
    List<Card> cards =
        drawing.view().cards().stream()
            .filter(card -> drawing.box(card).grown(BADGE_HEIGHT).intersects(visible))
            .toList();
    if (detailed && !crowded) {
      counts(drawing, links, cards);
    }
    FlagPlaces flags = new FlagPlaces(drawing, detailed ? marks.flags() : List.of());
    flags.bridges().forEach(this::bridge);
    if (detailed) {
      cards.forEach(card -> surface.group(card, () -> card(card, drawing, flags.badge(card))));
    } else {
      new FarLabels(surface, palette, lens, emphasis.cards()).paint(drawing, visible, zoom);
    }
  }

  private int prominence(Link link) {
    if (emphasis.chains().contains(link)) {
      return 2;
    }
    return emphasis.near().contains(link) ? 1 : 0;
  }

  private Pen pen(Link link, double zoom) {
    double thinnest = 0.5 / zoom;
    if (marks.faults().on(link)) {
      return new Pen(
          Faults.colour(palette), Math.max(prominence(link) == 2 ? 3 : 1.6, 2 * thinnest), false);
    }
    return switch (prominence(link)) {
      case 2 -> new Pen(palette.accent(), Math.max(2.4, 3 * thinnest), false);
      case 1 -> new Pen(palette.accent(), Math.max(1.1, thinnest), false);
      default ->
          new Pen(
              emphasis.near().size() > 3 ? palette.faded(palette.line(), 0.4) : palette.line(),
              Math.max(1.1, thinnest),
              false);
    };
  }

  private void link(Route route, Box visible, Pen pen, boolean arrow) {
    route.within(visible).ifPresent(part -> surface.line(part, pen));
    if (arrow && visible.grown(8).contains(route.points().get(route.points().size() - 1))) {
      Point tip = route.points().get(route.points().size() - 1);
      Point start = route.points().get(0);
      double dx = route.downwards() ? 0 : Math.signum(tip.x() - start.x());
      double dy = route.downwards() ? Math.signum(tip.y() - start.y()) : 0;
      Point base = new Point(tip.x() - 8 * dx, tip.y() - 8 * dy);
      surface.polygon(
          List.of(
              tip,
              new Point(base.x() + 4.5 * dy, base.y() + 4.5 * dx),
              new Point(base.x() - 4.5 * dy, base.y() - 4.5 * dx)),
          pen.colour());
    }
  }

  /** Writes each line's count on it, wherever it covers neither a card nor another count. */
  private void counts(Drawing drawing, List<Link> links, List<Card> cards) {
    List<Box> taken =
        new ArrayList<>(cards.stream().map(card -> withBadges(drawing.box(card))).toList());
    for (Link link :
        links.stream()
            .filter(
                link -> !link.label().isEmpty() && (link.back() > 0 || !betweenRows(link, drawing)))
            .sorted(
                Comparator.comparingInt((Link link) -> -prominence(link))
                    .thenComparing(link -> -link.count()))
            .toList()) {
      String text = link.label();
      double width = surface.width(text, COUNT) + 6;
      for (Point at : drawing.route(link).labelPlaces()) {
        Box label = new Box(at.x() - width / 2, at.y() - 6.5, width, 13);
        if (taken.stream().noneMatch(label::intersects)) {
          taken.add(label);
          surface.box(label, 6, palette.background(), null);
          surface.text(
              text,
              new Point(label.x() + 3, label.y() + 10),
              COUNT,
              prominence(link) > 0 ? pen(link, 1).colour() : palette.muted());
          break;
        }
      }
    }
  }

  /** Such lines lie too close together for a count to be told from the next. */
  private static boolean betweenRows(Link link, Drawing drawing) {
    return isRow(drawing.box(link.from())) || isRow(drawing.box(link.to()));
  }

  private static boolean isRow(Box card) {
    return card.height() < Drawing.CARD_HEIGHT;
  }

  private static Box withBadges(Box card) {
    return card.grown(5)
        .union(
            new Box(
                card.x(),
                card.y() - BADGE_HEIGHT / 2 - 1,
                card.width(),
                card.height() + BADGE_HEIGHT + 5));
  }

  private void bridge(FlagPlaces.Bridge bridge) {
    Badge badge = new Badge(bridge.flag().text(), bridge.flag().tone());
    double x = bridge.from().x();
    for (double y = bridge.from().y(); y < bridge.to().y(); y += 8) {
      surface.box(
          new Box(x - 1, y, 2, Math.min(4.5, bridge.to().y() - y)),
          0,
          palette.of(badge.tone()).outline(),
          null);
    }
    badge(
        badge, x - badgeWidth(badge) / 2, (bridge.from().y() + bridge.to().y() - BADGE_HEIGHT) / 2);
  }

  private void card(Card card, Drawing drawing, Optional<Badge> flag) {
    Box box = drawing.box(card);

    Lens.Key colours = lens.colours(card, palette);
    boolean occasional = card.occasional();
    Pen outline =
        new Pen(
            occasional && !card.duplicate() ? palette.muted() : colours.outline().colour(),
            1,
            occasional);
    if (card.folded()) {
      double offset = isRow(box) ? 3 : 4;
      surface.box(box.moved(offset, offset), RADIUS, colours.fill(), colours.outline());
    }
    surface.box(
        box,
        RADIUS,
        colours.fill(),
        emphasis.cards().contains(card) ? new Pen(palette.accent(), 2.6, occasional) : outline);
    List<Badge> badges = new ArrayList<>(card.badges());
    badges.addAll(marks.faults().badges(card));
    flag.ifPresent(badges::add);
    Optional<Badge> change = marks.changeOf(card, drawing.view());
    if (change.isPresent()) {
      String text = (marks.unsaved() ? "unsaved: " : "") + change.get().text();
      badges.add(new Badge(fitted(text, BADGE, false, room(box)), change.get().tone()));
    }
    if (isRow(box)) {
      oneLine(card, box, badges);
    } else {
      twoLines(card, box, badges);
    }
  }

  /** The name, and after it what there is room for: badges, or else the detail. */
  private void oneLine(Card card, Box box, List<Badge> badges) {
    Lettering type = card.folded() ? TITLE : ROW;
    double start = box.x() + PADDING;
    double right = box.right() - 5;
    double least = start + Math.min(surface.width(card.title(), type), room(box) * 0.6) + 6;
    for (Badge badge : badges) {
      if (right - badgeWidth(badge) >= least) {
        right -= badge(badge, right - badgeWidth(badge), box.centre().y() - BADGE_HEIGHT / 2) + 3;
      }
    }
    double baseline = box.centre().y() + 4.5;
    String title = fitted(card.title(), type, true, right - start - 2);
    surface.text(title, new Point(start, baseline), type, palette.text());
    double detail = right - 4 - surface.width(card.detail(), DETAIL);
    if (detail >= start + surface.width(title, type) + 8) {
      surface.text(card.detail(), new Point(detail, baseline), DETAIL, palette.muted());
    }
  }

  private void twoLines(Card card, Box box, List<Badge> badges) {
    surface.text(
        fitted(card.title(), TITLE, true, room(box)),
        new Point(box.x() + PADDING, box.y() + 24),
        TITLE,
        palette.text());
    surface.text(
        fitted(card.detail(), DETAIL, false, room(box)),
        new Point(box.x() + PADDING, box.y() + 40.5),
        DETAIL,
        palette.muted());
    // Badges keep to the upper edge, and spill over to the lower one.
    double lower = box.bottom() - BADGE_HEIGHT / 2 + 3.5;
    double right = box.right() - 6;
    double top = box.y() - BADGE_HEIGHT / 2;
    for (Badge badge : badges) {
      if (right - badgeWidth(badge) < box.x() - 4) {
        right = box.right() - 6;
        top = lower;
      }
      right -= badge(badge, right - badgeWidth(badge), top) + 3;
    }
  }

  private double badgeWidth(Badge badge) {
    return surface.width(badge.text(), BADGE) + 14;
  }

  private double badge(Badge badge, double left, double top) {
    Box pill = new Box(left, top, badgeWidth(badge), BADGE_HEIGHT);
    surface.box(pill, BADGE_HEIGHT / 2, palette.of(badge.tone()).badge(), null);
    surface.text(badge.text(), new Point(left + 7, top + 12), BADGE, "#ffffff");
    return pill.width();
  }

  private static double room(Box card) {
    return card.width() - 2 * PADDING + 4;
  }

  /** Cuts text to a width: a name in the middle, since both its ends tell it apart. */
  private String fitted(String text, Lettering type, boolean middle, double width) {
    String shown = text;
    for (int kept = Math.min(70, text.length() - 1);
        kept > 0 && surface.width(shown, type) > width;
        kept--) {
      int head = middle ? kept / 2 : kept;
      shown = text.substring(0, head) + "…" + text.substring(text.length() - (kept - head));
    }
    return shown;
  }
}
