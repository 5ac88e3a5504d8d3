package vendorscope.internal.view.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.paint.Surface;

/** Paints a PNG with Java 2D, which needs no display. */
final class ImageSurface implements Surface {
  private static final double SHARP = 2;
  private static final double MOST_PIXELS = 48e6;

  private final Graphics2D graphics;

  private ImageSurface(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static byte[] render(Poster poster) {
    Box box = poster.bounds();
    double scale = Math.min(SHARP, Math.sqrt(MOST_PIXELS / (box.width() * box.height())));
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      BufferedImage image =
          new BufferedImage(
              (int) (box.width() * scale),
              (int) (box.height() * scale),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.scale(scale, scale);
      graphics.translate(-box.x(), -box.y());
      poster.paint(new ImageSurface(graphics));
      graphics.dispose();
      ImageIO.write(image, "png", png);
    } catch (IOException | LinkageError | InternalError e) {
      throw new ChangeException(
          "Cannot paint a PNG: "
              + Failures.describe(e)
              + ". It needs fontconfig and a font; SVG needs neither.",
          e);
    }
    return png.toByteArray();
  }

  @Override
  public void box(Box box, double radius, String fill, @Nullable Pen outline) {
    Shape shape =
        new RoundRectangle2D.Double(
            box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
    graphics.setColor(Color.decode(fill));
    graphics.fill(shape);
    if (outline != null) {
      draw(shape, outline);
    }
  }

  @Override
  public void line(Route route, Pen pen) {
    Path2D path = startingAt(route.points().get(0));
    for (Route.Curve curve : route.curves()) {
      path.curveTo(
          curve.first().x(),
          curve.first().y(),
          curve.second().x(),
          curve.second().y(),
          curve.end().x(),
          curve.end().y());
    }
    draw(path, pen);
  }

  @Override
  public void polygon(List<Point> corners, String fill) {
    Path2D path = startingAt(corners.get(0));
    corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
    graphics.setColor(Color.decode(fill));
    graphics.fill(path);
  }

  @Override
  public void text(String text, Point start, Lettering lettering, String colour) {
    graphics.setColor(Color.decode(colour));
    graphics.setFont(font(lettering));
    graphics.drawString(text, (float) start.x(), (float) start.y());
  }

  @Override
  public double width(String text, Lettering lettering) {
    return font(lettering).getStringBounds(text, graphics.getFontRenderContext()).getWidth();
  }

  private void draw(Shape shape, Pen pen) {
    graphics.setColor(Color.decode(pen.colour()));
    graphics.setStroke(
        pen.dashed()
            ? new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {5, 4},
                0)
            : new BasicStroke((float) pen.width()));
    graphics.draw(shape);
  }

  private static Path2D startingAt(Point point) {
    Path2D path = new Path2D.Double();
    path.moveTo(point.x(), point.y());
    return path;
  }

  private static Font font(Lettering lettering) {
    return new Font(Font.SANS_SERIF, lettering.bold() ? Font.BOLD : Font.PLAIN, 1)
        .deriveFont((float) lettering.size());
  }
}
