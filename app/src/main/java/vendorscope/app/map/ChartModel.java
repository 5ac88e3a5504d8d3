package vendorscope.app.map;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.Messages;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/**
 * What a {@link MapCanvas} shows: a chart that is laid out in the background, for the room that it
 * has.
 */
public abstract class ChartModel<C extends Chart> {
  /** The space for a chart, and how wide the window's text is. */
  protected record Room(double width, double height, Measure text) {}

  private final NavigationModel navigation;
  private final Messages messages;
  private final JobSlot layout;
  private final ReadOnlyObjectWrapper<Optional<C>> chart =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Set<String> opened = new HashSet<>();
  private Room room = new Room(0, 0, Measure.WIDE);
  private @Nullable Record last;

  protected ChartModel(NavigationModel navigation, Messages messages, Jobs jobs) {
    this.navigation = navigation;
    this.messages = messages;
    layout = jobs.slot();
  }

  /** Empty until the first layout has ended. */
  public final ReadOnlyObjectProperty<Optional<C>> chart() {
    return chart.getReadOnlyProperty();
  }

  public final JobSlot layout() {
    return layout;
  }

  final void resize(double width, double height, Measure text) {
    room = new Room(width, height, text);
    refresh();
  }

  /** Opens a card in place, or else the graph around it. */
  public void open(Card card) {
    if (card.folded()) {
      opened.add(card.key());
      refresh();
    } else {
      navigation.focus(Focus.around(card.subject(), 1, 1));
    }
  }

  /** What a double click does to a card that is not folded, as a sentence. */
  public String doubleClick(Card card) {
    return "Double-click for the graph around it.";
  }

  /** Finds a sentence about a card for its tooltip, if the chart has one. */
  public void introduce(Card card, Consumer<String> found) {}

  /** Whether a card is in sight because something has been opened. */
  public abstract boolean closes(Card card);

  public abstract void close(Card card);

  public abstract void unfoldAll();

  public abstract void foldAll();

  /** Whether the lenses apply to it. */
  public boolean coloured() {
    return true;
  }

  /** The line under the chart. {@code subject} is what is pointed at or selected. */
  public abstract String explain(Chart shown, Optional<Subject> subject, MapEmphasis emphasis);

  /** What stands out while nothing is selected, pointed at or lit. */
  ObservableValue<Optional<MapEmphasis>> atRest() {
    return new SimpleObjectProperty<>(Optional.empty());
  }

  /** The colours that stand out, with their words. */
  public List<Lens.Key> keys(Optional<Subject> subject, MapEmphasis emphasis, Palette palette) {
    return subject.isEmpty() || emphasis.chosen().isEmpty()
        ? List.of()
        : keysOfSubject(emphasis, palette);
  }

  protected List<Lens.Key> keysOfSubject(MapEmphasis emphasis, Palette palette) {
    return List.of(
        new Lens.Key(
            "imports it", palette.background(), new Surface.Pen(palette.importer(), 1.8, false)),
        new Lens.Key(
            "it imports", palette.background(), new Surface.Pen(palette.imported(), 1.8, false)));
  }

  /** Calls {@link #layOut} with what the chart now depends on, if it is on show. */
  protected abstract void update(Room room);

  protected final void refresh() {
    if (room.width() > 0 && room.height() > 0) {
      update(room);
    }
  }

  /** Starts a layout, unless the last one had the same input. {@code then} runs once it shows. */
  protected final void layOut(
      String title, Record input, Function<Progress, C> work, Runnable then) {
    if (!input.equals(last)) {
      last = input;
      layout.start(
          title,
          work,
          done -> {
            chart.set(Optional.of(done));
            then.run();
          },
          messages::fail);
    }
  }

  protected final void clear() {
    layout.cancel();
    last = null;
    chart.set(Optional.empty());
  }

  protected final NavigationModel navigation() {
    return navigation;
  }

  /** The keys of the folded cards that have been opened. */
  protected final Set<String> opened() {
    return opened;
  }
}
