package vendorscope.app.size;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.map.ChartModel;
import vendorscope.app.project.Messages;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.size.Saving;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.size.Treemap;

/** The treemap, laid out for the room that it has. */
public final class TreemapModel implements ChartModel {
  private final SizeModel size;
  private final GraphModel graph;
  private final Messages messages;
  private final JobSlot layout;
  private final ObjectProperty<Optional<Treemap>> map =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableValue<Optional<Chart>> chart = map.map(now -> now.map(Chart.class::cast));
  private Optional<Boolean> standard = Optional.empty();
  private Optional<Copy> only = Optional.empty();
  private double width;
  private double height;

  public TreemapModel(SizeModel size, GraphModel graph, Messages messages, Jobs jobs) {
    this.size = size;
    this.graph = graph;
    this.messages = messages;
    layout = jobs.slot();
    size.shown().addListener((property, old, now) -> refresh());
    graph.selection().lit().addListener((property, old, now) -> foldAll());
  }

  @Override
  public ObservableValue<Optional<Chart>> chart() {
    return chart;
  }

  @Override
  public JobSlot layout() {
    return layout;
  }

  /** Whether the standard library has a tile. */
  ObservableValue<Boolean> standard() {
    return map.map(now -> now.filter(Treemap::standard).isPresent());
  }

  void showStandard(boolean show) {
    standard = Optional.of(show);
    refresh();
  }

  @Override
  public void resize(double newWidth, double newHeight, Measure text) {
    width = newWidth;
    height = newHeight;
    refresh();
  }

  @Override
  public void open(Card card) {
    if (closes(card)) {
      graph.focus(Focus.around(card.subject(), 1, 1));
    } else {
      only = Optional.ofNullable(card.subject().copy());
      refresh();
    }
  }

  @Override
  public String doubleClick(Card card) {
    return closes(card) ? ChartModel.super.doubleClick(card) : "Double-click to zoom in.";
  }

  @Override
  public boolean closes(Card card) {
    return map.get().filter(Treemap::zoomed).isPresent();
  }

  @Override
  public void close(Card card) {
    foldAll();
  }

  /** Nothing is folded, so that is the whole picture too. */
  @Override
  public void unfoldAll() {
    foldAll();
  }

  @Override
  public void foldAll() {
    if (only.isPresent()) {
      only = Optional.empty();
      refresh();
    }
  }

  @Override
  public String explain(Chart shown, Optional<Subject> subject, MapEmphasis emphasis) {
    if (subject.isEmpty() || emphasis.chosen().isEmpty()) {
      return shown.rule() + (subject.isPresent() ? " The selection is not in this picture." : "");
    }
    Sizes sizes = map.get().orElseThrow().sizes();
    Saving saving = Saving.of(sizes, subject.get().packages());
    long extra = subject.get().kind().insideCopy() ? 0 : sizes.extra(subject.get().packages());
    return subject.get().label()
        + ": "
        + sizes.unit().describe(saving.itself())
        + "."
        + (saving.inAll() > saving.itself()
            ? " With what only it needs: " + sizes.unit().describe(saving.inAll()) + "."
            : "")
        + (extra > 0
            ? " Linking it more than once costs " + sizes.unit().describe(extra) + "."
            : "");
  }

  @Override
  public List<Lens.Key> keys(MapEmphasis emphasis, Palette palette) {
    return emphasis.way().isEmpty() ? List.of() : List.of(Treemap.goesWithIt(palette));
  }

  private void refresh() {
    Optional<Sizes> sizes = size.shown().get();
    if (sizes.isEmpty() || width <= 0 || height <= 0) {
      layout.cancel();
      map.set(Optional.empty());
      return;
    }
    boolean withStandard = standard.orElseGet(() -> Treemap.hasRoomForStandard(sizes.get()));
    Optional<Copy> one = only;
    Box room = new Box(0, 0, width, height);
    layout.start(
        "Laying out the treemap",
        progress -> new Treemap(sizes.get(), withStandard, one, room.width(), room.height()),
        done -> map.set(Optional.of(done)),
        messages.error()::set);
  }
}
