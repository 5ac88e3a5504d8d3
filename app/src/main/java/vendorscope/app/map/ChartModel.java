package vendorscope.app.map;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import vendorscope.app.jobs.JobSlot;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** What a {@link MapCanvas} shows: a chart that is laid out for the room that it has. */
public interface ChartModel {
  /** Empty until the first layout has ended. */
  ObservableValue<Optional<Chart>> chart();

  JobSlot layout();

  /** Tells it how much room there is, and how wide the window's text is. */
  void resize(double width, double height, Measure text);

  /** Opens a card in place, or else the graph around it. */
  void open(Card card);

  /** What a double click does to a card that is not folded, as a sentence. */
  default String doubleClick(Card card) {
    return "Double-click for the graph around it.";
  }

  /** Whether a card is in sight because something has been opened. */
  boolean closes(Card card);

  void close(Card card);

  void unfoldAll();

  void foldAll();

  /** Whether the lenses apply to it. */
  default boolean coloured() {
    return true;
  }

  /** The line under the chart. {@code subject} is what is pointed at or selected. */
  String explain(Chart chart, Optional<Subject> subject, MapEmphasis emphasis);

  /** The colours that stand out for a subject, with their words. */
  default List<Lens.Key> keys(MapEmphasis emphasis, Palette palette) {
    return List.of(
        new Lens.Key(
            "imports it: " + emphasis.importers().size(),
            palette.background(),
            new Surface.Pen(palette.importer(), 1.8, false)),
        new Lens.Key(
            "it imports: " + emphasis.imports().size(),
            palette.background(),
            new Surface.Pen(palette.imported(), 1.8, false)));
  }
}
