package vendorscope.internal.view.export;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Surface;

/** Paints as SVG, with labels as text. */
public final class SvgSurface implements Surface {
  private final StringBuilder out = new StringBuilder();

  private final Map<Card, String> ids;

  private SvgSurface(Map<Card, String> ids) {
    this.ids = ids;
  }

  static String render(Poster poster) {
    return render(poster.bounds(), Map.of(), poster::paint);
  }

  /** A card that has an id gets it as the attribute data-id, by which a script can find it. */
  public static String render(Box box, Map<Card, String> ids, Consumer<Surface> painting) {
    SvgSurface svg = new SvgSurface(ids);
    svg.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"%s %s %s"
            + " %s\" font-family=\"DejaVu Sans, Verdana, sans-serif\">",
        box.width(), box.height(), box.x(), box.y(), box.width(), box.height());
    painting.accept(svg);
    return svg.out + "</svg>\n";
  }

  @Override
  public void box(Box box, double radius, String fill, @Nullable Pen outline) {
    add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\" fill=\"%s\"%s/>",
        box.x(),
        box.y(),
        box.width(),
        box.height(),
        radius,
        fill,
        outline == null ? "" : stroke(outline));
  }

  @Override
  public void line(Route route, Pen pen) {
    String curves =
        route.curves().stream()
            .map(curve -> " C" + points(List.of(curve.first(), curve.second(), curve.end())))
            .collect(Collectors.joining());
    add(
        "<path d=\"M%s%s\" fill=\"none\"%s/>",
        points(route.points().subList(0, 1)), curves, stroke(pen));
  }

  @Override
  public void polygon(List<Point> corners, String fill) {
    add("<polygon points=\"%s\" fill=\"%s\"/>", points(corners), fill);
  }

  @Override
  public void text(String text, Point start, Lettering lettering, String colour) {
    add(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s fill=\"%s\">%s</text>",
        start.x(),
        start.y(),
        lettering.size(),
        lettering.bold() ? " font-weight=\"bold\"" : "",
        colour,
        escape(text));
  }

  @Override
  public void group(Card card, Runnable painting) {
    add(
        "<g%s><title>%s</title>",
        ids.containsKey(card) ? " data-id=\"" + ids.get(card) + "\"" : "", escape(card.describe()));
    painting.run();
    add("</g>");
  }

  @Override
  public double width(String text, Lettering lettering) {
    return Measure.WIDE.width(text, lettering);
  }

  private void add(String format, Object... values) {
    out.append(
            String.format(
                format,
                Arrays.stream(values)
                    .map(value -> value instanceof Double size ? number(size) : value)
                    .toArray()))
        .append('\n');
  }

  private static String stroke(Pen pen) {
    return " stroke=\""
        + pen.colour()
        + "\" stroke-width=\""
        + number(pen.width())
        + "\""
        + (pen.dashed() ? " stroke-dasharray=\"5 4\"" : "");
  }

  private static String points(List<Point> points) {
    return points.stream()
        .map(point -> number(point.x()) + "," + number(point.y()))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    return Words.visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
