package vendorscope.internal.view.size;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Origin;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.map.MapStyle;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;
import vendorscope.internal.view.paint.Surface.Lettering;
import vendorscope.internal.view.paint.Surface.Pen;

/** Paints a treemap, below a bar that divides the whole by where the code comes from. */
record TreemapPainter(
    Treemap map, Surface surface, Palette palette, Colouring lens, MapEmphasis emphasis) {
  private static final double FADE = 0.4;
  private static final double LINE = 12;
  private static final Lettering TITLE = new Lettering(11, true);
  private static final Lettering SMALL = new Lettering(10, false);

  private record Share(String name, long amount, String colour) {}

  void paint() {
    bar();
    map.frames().forEach(frame -> surface.group(frame, () -> frame(frame)));
    for (Card card : emphasis.chosen()) {
      surface.outline(map.box(card), new Pen(palette.accent(), 2.6, false));
    }
  }

  private void bar() {
    Sizes sizes = map.sizes();
    List<Share> shares =
        Stream.of(
                new Share(
                    "Your code",
                    sizes.of(origin -> origin == Origin.LOCAL),
                    palette.of(Tone.OWN).outline()),
                new Share("Dependencies", sizes.of(Origin::foreign), palette.line()),
                new Share(
                    "Standard library",
                    sizes.of(origin -> origin == Origin.STANDARD),
                    palette.of(Tone.STANDARD).outline()),
                new Share("Debug information", sizes.debug(), palette.faintLine()),
                new Share("Not attributed", sizes.unexplained(), palette.panel()))
            .filter(share -> share.amount() > 0)
            .toList();
    double x = Treemap.MARGIN + 1;
    double words = x;
    for (Share share : shares) {
      double width =
          (map.bounds().width() - 2 * Treemap.MARGIN - 2) * share.amount() / sizes.total();
      surface.box(new Box(x, Treemap.MARGIN, width, 12), 0, share.colour(), null);
      x += width;
      String amount = sizes.unit().describe(share.amount()) + ", " + sizes.share(share.amount());
      surface.box(new Box(words, Treemap.MARGIN + 21, 10, 10), 2, share.colour(), null);
      surface.text(share.name(), new Point(words + 15, Treemap.MARGIN + 30), TITLE, palette.text());
      words += 20 + surface.width(share.name(), TITLE);
      surface.text(amount, new Point(words, Treemap.MARGIN + 30), MapStyle.NOTE, palette.muted());
      words += 20 + surface.width(amount, MapStyle.NOTE);
    }
  }

  private void frame(Card frame) {
    Box box = map.box(frame);
    Lens.Key colours =
        lens.lens() == CardLens.STATUS && frame.tone() == Tone.DEPENDENCY && frame.has(Tone.PINNED)
            ? Lens.Key.of("", Tone.PINNED, palette)
            : lens.colours(frame, palette);
    boolean faded = map.packagesIn(frame).stream().allMatch(emphasis::fades);
    List<Card> tiles = map.packagesOn(frame);
    String edge = shade(colours.outline().colour(), faded);
    boolean goes = tiles.isEmpty() && emphasis.way().containsAll(map.packagesIn(frame));
    surface.box(
        box,
        0,
        tiles.isEmpty() ? fill(colours, goes, faded) : palette.faded(edge, 0.68),
        new Pen(edge, 1, false));
    if (tiles.isEmpty()) {
      label(frame, box, faded);
      return;
    }
    String title = fitted(frame.title(), "…/", TITLE, box.width() - 8);
    surface.text(
        title, new Point(box.x() + 4, box.y() + 12.5), TITLE, shade(palette.text(), faded));
    String note =
        Stream.concat(Stream.of(frame.detail()), frame.badges().stream().map(Card.Badge::text))
            .collect(Collectors.joining(" · "));
    double start = box.x() + 9 + surface.width(title, TITLE);
    Stream.of(note, frame.detail())
        .filter(text -> start + surface.width(text, SMALL) < box.right() - 2)
        .findFirst()
        .ifPresent(
            text ->
                surface.text(
                    text, new Point(start, box.y() + 12.5), SMALL, shade(palette.text(), faded)));
    for (Card tile : tiles) {
      surface.box(
          map.box(tile),
          0,
          fill(colours, emphasis.way().contains(tile), emphasis.fades(tile)),
          new Pen(palette.faded(edge, 0.5), 0.7, false));
      label(tile, map.box(tile), emphasis.fades(tile));
    }
    surface.outline(box, new Pen(edge, 1, false));
  }

  private String fill(Lens.Key colours, boolean goes, boolean faded) {
    return goes ? Treemap.goesWithIt(palette).fill() : shade(colours.fill(), faded);
  }

  private void label(Card card, Box box, boolean faded) {
    double room = box.width() - 6;
    int rows = (int) ((box.height() - 2) / LINE);
    String mark = card.subject().kind() == Subject.Kind.PACKAGE ? "" : "…/";
    List<String> lines = wrapped(card.title(), room, rows);
    if (lines.isEmpty() && !mark.isEmpty() && !Labels.shortest(card.title()).equals(card.title())) {
      lines = wrapped(mark + Labels.shortest(card.title()), room, rows);
    }
    if (lines.isEmpty() && rows > 0) {
      lines = List.of(fitted(card.title(), mark, SMALL, room));
    }
    for (int i = 0; i < lines.size(); i++) {
      surface.text(
          lines.get(i),
          new Point(box.x() + 3, box.y() + (i + 1) * LINE - 1),
          SMALL,
          shade(palette.text(), faded));
    }
    if (rows > lines.size() && !lines.contains("") && surface.width(card.detail(), SMALL) <= room) {
      surface.text(
          card.detail(),
          new Point(box.x() + 3, box.y() + (lines.size() + 1) * LINE - 1),
          SMALL,
          shade(palette.muted(), faded));
    }
  }

  /** A name broken after its slashes and dashes; no lines if it does not fit that way. */
  private List<String> wrapped(String name, double room, int rows) {
    List<String> lines = new ArrayList<>();
    for (String part : name.split("(?<=[/_-])")) {
      int last = lines.size() - 1;
      if (last >= 0 && surface.width(lines.get(last) + part, SMALL) <= room) {
        lines.set(last, lines.get(last) + part);
      } else {
        lines.add(part);
      }
    }
    return lines.size() <= Math.min(3, rows)
            && lines.stream().allMatch(line -> surface.width(line, SMALL) <= room)
        ? lines
        : List.of();
  }

  /** The name, or its last element, or the start of that; "" if too little of it would show. */
  private String fitted(String name, String mark, Lettering lettering, double room) {
    if (surface.width(name, lettering) <= room) {
      return name;
    }
    String last = Labels.shortest(name);
    if (last.length() <= 3 && !mark.isEmpty()) {
      last = name;
    } else if (surface.width(mark + last, lettering) <= room) {
      return mark + last;
    }
    for (int end = last.length() - 1; end >= 4; end--) {
      if (surface.width(last.substring(0, end) + "…", lettering) <= room) {
        return last.substring(0, end) + "…";
      }
    }
    return "";
  }

  private String shade(String colour, boolean faded) {
    return faded ? palette.faded(colour, FADE) : colour;
  }
}
