package vendorscope.app.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Fonts;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.layout.Route;
import vendorscope.internal.view.paint.Surface;

/** Paints on a JavaFX canvas. */
public final class CanvasSurface implements Surface {

  private static final Map<String, Color> COLOURS = new HashMap<>();

  private static final double[] DASHES = {5, 4};
  private static final double[] SOLID = {};

  /** Zoomed text comes in these steps of a pixel, so that zooming needs few fonts. */
  private static final double SIZE_STEP = 0.125;

  private final GraphicsContext graphics;
  private final Affine transform;

  /** It keeps to the zoom and the origin that {@code graphics} has now. */
  public CanvasSurface(GraphicsContext graphics) {
    this.graphics = graphics;
    transform = graphics.getTransform();
  }

  static Color colour(String hex) {
    return COLOURS.computeIfAbsent(hex, Color::web);
  }

  @Override
  public void box(Box box, double radius, String fill, @Nullable Pen outline) {
    graphics.setFill(colour(fill));
    if (radius == 0) {
      graphics.fillRect(box.x(), box.y(), box.width(), box.height());
    } else {
      graphics.fillRoundRect(box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
    }
    if (outline != null) {
      use(outline);
      graphics.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
    }
  }

  @Override
  public void line(Route route, Pen pen) {
    use(pen);
    graphics.beginPath();
    graphics.moveTo(route.points().get(0).x(), route.points().get(0).y());
    for (Route.Curve curve : route.curves()) {
      graphics.bezierCurveTo(
          curve.first().x(),
          curve.first().y(),
          curve.second().x(),
          curve.second().y(),
          curve.end().x(),
          curve.end().y());
    }
    graphics.stroke();
  }

  @Override
  public void polygon(List<Point> corners, String fill) {
    graphics.setFill(colour(fill));
    graphics.fillPolygon(
        corners.stream().mapToDouble(Point::x).toArray(),
        corners.stream().mapToDouble(Point::y).toArray(),
        corners.size());
  }

  @Override
  public void text(String text, Point start, Lettering lettering, String colour) {
    graphics.setFill(colour(colour));
    double zoom = transform.getMxx();
    if (zoom == 1) {
      graphics.setFont(Fonts.of(lettering));
      graphics.fillText(text, start.x(), start.y());
      return;
    }
    // Without a graphics card, JavaFX draws scaled text from its outlines, which is several times
    // slower.
    double size = SIZE_STEP * Math.max(1, Math.round(lettering.size() * zoom / SIZE_STEP));
    Point2D place = transform.transform(start.x(), start.y());
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    graphics.setFont(Fonts.of(new Lettering(size, lettering.bold())));
    graphics.fillText(text, place.getX(), place.getY());
    graphics.setTransform(transform);
  }

  @Override
  public double width(String text, Lettering lettering) {
    return Fonts.measure().width(text, lettering);
  }

  private void use(Pen pen) {
    graphics.setStroke(colour(pen.colour()));
    graphics.setLineWidth(pen.width());
    graphics.setLineDashes(pen.dashed() ? DASHES : SOLID);
  }
}
