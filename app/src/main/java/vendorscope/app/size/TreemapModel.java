package vendorscope.app.size;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.map.ChartModel;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.Messages;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.size.Saving;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.size.Treemap;

/** The treemap, laid out for the room that it has. */
public final class TreemapModel extends ChartModel<Treemap> {
  /** All that a treemap depends on. */
  private record Input(Sizes sizes, boolean standard, Optional<Copy> only, Room room) {}

  private final SizeModel size;
  private Optional<Boolean> standard = Optional.empty();
  private Optional<Copy> only = Optional.empty();

  public TreemapModel(SizeModel size, NavigationModel navigation, Messages messages, Jobs jobs) {
    super(navigation, messages, jobs);
    this.size = size;
    size.shown().addListener((property, old, now) -> refresh());
    navigation.selection().lit().addListener((property, old, now) -> foldAll());
  }

  /** Whether the standard library has a tile. */
  ObservableValue<Boolean> standard() {
    return chart().map(now -> now.filter(Treemap::standard).isPresent());
  }

  void showStandard(boolean show) {
    standard = Optional.of(show);
    refresh();
  }

  @Override
  public void open(Card card) {
    if (closes(card)) {
      navigation().focus(Focus.around(card.subject(), 1, 1));
    } else {
      only = Optional.ofNullable(card.subject().copy());
      refresh();
    }
  }

  @Override
  public String doubleClick(Card card) {
    return closes(card) ? super.doubleClick(card) : "Double-click to zoom in.";
  }

  @Override
  public boolean closes(Card card) {
    return chart().get().filter(Treemap::zoomed).isPresent();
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
    Sizes sizes = chart().get().orElseThrow().sizes();
    Saving saving = Saving.of(sizes, subject.get().packages());
    long extra = subject.get().kind().insideCopy() ? 0 : sizes.extra(subject.get().packages());
    return subject.get().label()
        + ": "
        + sizes.unit().describe(saving.itself())
        + "."
        + (saving.inAll() > saving.itself()
            ? " With the packages that only it needs: "
                + sizes.unit().describe(saving.inAll())
                + "."
            : "")
        + (extra > 0 ? " Its extra copies cost " + sizes.unit().describe(extra) + "." : "");
  }

  @Override
  protected List<Lens.Key> keysOfSubject(MapEmphasis emphasis, Palette palette) {
    return emphasis.way().isEmpty() ? List.of() : List.of(Treemap.goesWithIt(palette));
  }

  @Override
  protected void update(Room room) {
    Optional<Sizes> sizes = size.shown().get();
    if (sizes.isEmpty()) {
      clear();
      return;
    }
    Input input =
        new Input(
            sizes.get(),
            standard.orElseGet(() -> Treemap.hasRoomForStandard(sizes.get())),
            only,
            room);
    layOut(
        "Laying out the treemap",
        input,
        progress ->
            new Treemap(input.sizes(), input.standard(), input.only(), room.width(), room.height()),
        () -> {});
  }
}
