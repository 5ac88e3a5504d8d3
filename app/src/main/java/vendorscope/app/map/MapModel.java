package vendorscope.app.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.View;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.DependencyMap;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.map.MapLayout;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;

/** The map of the open project, laid out for the room that it has while it is on show. */
public final class MapModel extends ChartModel<DependencyMap> {
  /** What a map depends on, whatever its size. */
  private record Source(ImportGraph graph, @Nullable String program, Marks marks, Measure text) {}

  /** All that a map depends on. */
  private record Input(Source source, Room room, Set<String> opened) {}

  private record Maker(Source source, MapLayout layout) {}

  private final ObservableValue<Marks> marks;
  private final JobSlot preparing;
  private @Nullable Input last;
  private @Nullable Maker maker;

  public MapModel(
      ProjectModel project,
      NavigationModel navigation,
      PreviewModel preview,
      ObservableValue<Marks> marks,
      Messages messages,
      Jobs jobs) {
    super(navigation, messages, jobs);
    this.marks = marks;
    preparing = jobs.slot();
    for (ObservableValue<?> source :
        List.of(
            project.graph(),
            preview.view(),
            marks,
            navigation.scope(),
            navigation.view(),
            navigation.selection().lit())) {
      source.addListener((property, old, now) -> refresh());
    }
    navigation.selection().subject().addListener((property, old, now) -> reveal());
  }

  /**
   * Lays out the map that a project opens with, for about the room that it will have. Most of that
   * work then serves for the exact room.
   */
  public void prepare(double width, double height, Measure text) {
    if (navigation().view().get() == View.MAP) {
      MapLayout layout = layoutOf(source(text));
      // The layout that follows would fail in the same way, and reports it.
      preparing.start(
          "Preparing the map",
          progress -> layout.within(width, height, Set.of(), progress),
          done -> {},
          failure -> {});
    }
  }

  @Override
  public boolean closes(Card card) {
    return foldOf(card).isPresent();
  }

  @Override
  public String explain(Chart shown, Optional<Subject> subject, MapEmphasis emphasis) {
    String program = navigation().scope().get().program();
    String only = program == null ? "" : "Only what " + Labels.last(program) + " is built from. ";
    if (subject.isEmpty() || emphasis.chosen().isEmpty()) {
      return only
          + shown.rule()
          + (subject.isPresent()
              ? " The selection is not on this map."
              : " Point at a name to see all of its imports.");
    }
    return only
        + "Blue: how "
        + (emphasis.chosen().size() > 1 ? "each copy of " : "")
        + subject.get().label()
        + " gets into the build.";
  }

  /** The key of the opened owner that a card belongs to. */
  private Optional<String> foldOf(Card card) {
    return chart().get().map(now -> now.openedFolds().get(card));
  }

  @Override
  public void close(Card card) {
    foldOf(card)
        .ifPresent(
            key -> {
              navigation().selection().select(null);
              opened().remove(key);
              refresh();
            });
  }

  @Override
  public void unfoldAll() {
    folds().forEach(card -> opened().add(card.key()));
    refresh();
  }

  @Override
  public void foldAll() {
    opened().clear();
    refresh();
  }

  private Stream<Card> folds() {
    return chart().get().stream().flatMap(now -> now.view().cards().stream()).filter(Card::folded);
  }

  /** What is selected elsewhere gets its own name. */
  private void reveal() {
    navigation()
        .selection()
        .subject()
        .get()
        .filter(subject -> subject.kind() != Subject.Kind.GROUP)
        .ifPresent(
            subject -> {
              chart().get().stream()
                  .flatMap(now -> now.view().cardsOf(subject).stream())
                  .filter(Card::folded)
                  .forEach(card -> opened().add(card.key()));
              refresh();
            });
  }

  @Override
  protected void update(Room room) {
    if (navigation().view().get() != View.MAP) {
      return;
    }
    Source source = source(room.text());
    Input input = new Input(source, room, Set.copyOf(opened()));
    boolean first = last == null || !last.source().graph().equals(source.graph());
    // Marking a change takes room, and so does the strip that describes it.
    Optional<DependencyMap> earlier =
        chart()
            .get()
            .filter(
                now ->
                    !source.marks().changes().isEmpty()
                        && last != null
                        && last.room().width() == room.width()
                        && Objects.equals(last.source().program(), source.program()));
    last = input;
    MapLayout layout = layoutOf(source);
    layOut(
        "Laying out the map",
        input,
        progress ->
            earlier
                .map(old -> layout.like(old, room.width(), room.height(), input.opened(), progress))
                .orElseGet(
                    () -> layout.within(room.width(), room.height(), input.opened(), progress)),
        first ? this::reveal : () -> {});
  }

  private Source source(Measure text) {
    return new Source(
        navigation().graph(),
        navigation().scope().get().program(),
        marks.getValue().keeping(navigation().selection().lit().get()),
        text);
  }

  /** The last layout serves again when only the room or the opened folds have changed. */
  private MapLayout layoutOf(Source source) {
    if (maker == null || !maker.source().equals(source)) {
      maker =
          new Maker(
              source,
              new MapLayout(
                  source.graph(),
                  Scope.WHOLE.withProgram(source.program()),
                  source.marks(),
                  source.text()));
    }
    return maker.layout();
  }
}
