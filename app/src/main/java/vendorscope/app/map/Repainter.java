package vendorscope.app.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;
import vendorscope.app.graph.CanvasSurface;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Point;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Recording;

/** Brings a canvas from one picture to the next, by repainting only the areas that differ. */
final class Repainter {
  /** Where a picture lies on a canvas of some size. */
  private record Frame(double width, double height, double zoom, double x, double y) {
    /** The whole pixels that an area of the picture touches. */
    Box toPixels(Box area) {
      double left = Math.floor(area.x() * zoom + x);
      double top = Math.floor(area.y() * zoom + y);
      return new Box(
          left,
          top,
          Math.ceil(area.right() * zoom + x) - left,
          Math.ceil(area.bottom() * zoom + y) - top);
    }

    Box toPicture(Box pixels) {
      return new Box(
          (pixels.x() - x) / zoom,
          (pixels.y() - y) / zoom,
          pixels.width() / zoom,
          pixels.height() / zoom);
    }
  }

  private final Canvas canvas;
  private Recording shown = new Recording(Measure.WIDE);
  private @Nullable Frame frame;

  Repainter(Canvas canvas) {
    this.canvas = canvas;
  }

  /** {@code corner} is where the picture's origin lies on the canvas. */
  void show(Recording picture, double zoom, Point corner) {
    // Half a pixel puts outlines on pixels rather than between them.
    Frame next =
        new Frame(
            canvas.getWidth(),
            canvas.getHeight(),
            zoom,
            Math.round(corner.x()) + 0.5,
            Math.round(corner.y()) + 0.5);
    Optional<List<Box>> areas = next.equals(frame) ? changes(picture, next) : Optional.empty();
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    for (Box pixels : areas.orElse(List.of(new Box(0, 0, next.width(), next.height())))) {
      graphics.save();
      if (areas.isPresent()) {
        graphics.beginPath();
        graphics.rect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
        graphics.clip();
      }
      graphics.clearRect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
      graphics.setTransform(zoom, 0, 0, zoom, next.x(), next.y());
      picture.replay(new CanvasSurface(graphics), next.toPicture(pixels));
      graphics.restore();
    }
    shown = picture;
    frame = next;
  }

  /** Empty if repainting everything is less work. */
  private Optional<List<Box>> changes(Recording picture, Frame place) {
    List<Box> areas = new ArrayList<>();
    long work = 0;
    for (Box difference : picture.differencesFrom(shown)) {
      Box pixels = place.toPixels(difference);
      if (!covered(pixels, areas)) {
        areas.add(pixels);
        work += picture.sizeIn(place.toPicture(pixels));
        if (work > picture.size()) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(areas);
  }

  private static boolean covered(Box pixels, List<Box> areas) {
    for (Box larger : areas) {
      if (larger.contains(pixels)) {
        return true;
      }
    }
    return false;
  }
}
