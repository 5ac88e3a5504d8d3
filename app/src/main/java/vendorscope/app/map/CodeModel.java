package vendorscope.app.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.View;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.history.ChangedSince;
import vendorscope.internal.history.Revision;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.names.NameIndex;
import vendorscope.internal.view.code.CodeLayout;
import vendorscope.internal.view.code.CodeMap;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.Room;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** The code map of the open project, laid out for the room that it has while it is on show. */
public final class CodeModel extends ChartModel<CodeMap> {
  /** All that a code map depends on. */
  private record Input(
      ImportGraph graph, Faults faults, Room room, Set<String> opened, Set<GoPackage> named) {}

  /** What the changes since a revision reach. */
  record Since(String revision, Affected affected) {}

  private final ProjectModel project;
  private final PreviewModel preview;
  private final ObservableValue<Marks> marks;
  private final JobSlot tracing;
  private final ReadOnlyObjectWrapper<Optional<Since>> since =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObservableValue<Optional<MapEmphasis>> atRest =
      Bindings.createObjectBinding(
          () ->
              since
                  .get()
                  .flatMap(found -> chart().get().map(map -> map.emphasis(found.affected()))),
          since,
          chart());
  private boolean traced;
  private final JobSlot introducing;
  private final Messages messages;

  /** The packages that were selected elsewhere, and so taken out of their folded folders. */
  private final Set<GoPackage> revealed = new HashSet<>();

  public CodeModel(
      ProjectModel project,
      PreviewModel preview,
      NavigationModel navigation,
      ObservableValue<Marks> marks,
      Messages messages,
      Jobs jobs) {
    super(navigation, messages, jobs);
    this.project = project;
    this.messages = messages;
    introducing = jobs.slot();
    this.preview = preview;
    this.marks = marks;
    tracing = jobs.slot();
    preview
        .view()
        .addListener(
            (property, old, now) -> {
              tracing.cancel();
              traced = false;
              since.set(Optional.empty());
              refresh();
            });
    for (ObservableValue<?> source :
        List.of(
            project.graph(),
            marks,
            navigation.view(),
            navigation.selection().lit(),
            navigation.selection().subject())) {
      source.addListener((property, old, now) -> refresh());
    }
  }

  ReadOnlyObjectProperty<Optional<Since>> since() {
    return since.getReadOnlyProperty();
  }

  @Override
  ObservableValue<Optional<MapEmphasis>> atRest() {
    return atRest;
  }

  @Override
  public List<Lens.Key> keys(Optional<Subject> subject, MapEmphasis emphasis, Palette palette) {
    List<Lens.Key> keys = new ArrayList<>(super.keys(subject, emphasis, palette));
    if (subject.isEmpty() && !emphasis.affected().isEmpty()) {
      keys.add(
          new Lens.Key(
              "changed", palette.background(), new Surface.Pen(palette.accent(), 1.8, false)));
    }
    if (!emphasis.affected().isEmpty()) {
      keys.add(
          MapEmphasis.tint(
              "affected by " + (subject.isEmpty() ? "that" : "a change in it"), palette));
    }
    return keys;
  }

  /** Tests count whatever the build on show, so the project is read with them. */
  private void trace(Revision compared) {
    traced = true;
    OpenProject opened = project.current();
    tracing.start(
        "Finding what the changes affect",
        progress -> {
          ImportGraph graph =
              (opened.model().target().tests()
                      ? opened
                      : opened.reread(target -> target.withTests(true), progress))
                  .graph();
          ChangedSince changed =
              ChangedSince.of(compared.commit(), graph.project(), project.environment(), progress);
          return new Since(
              compared.revision(), Affected.by(graph, changed.code(), changed.tests()));
        },
        found -> since.set(Optional.of(found)),
        messages::fail);
  }

  @Override
  public void introduce(Card card, Consumer<String> found) {
    NameIndex index = project.current().names();
    card.subject()
        .single()
        .ifPresent(
            own ->
                introducing.start(
                    "",
                    progress -> Synopsis.ofPackage(own, index, progress),
                    said -> said.ifPresent(found),
                    messages::fail));
  }

  @Override
  public boolean closes(Card card) {
    return foldOf(card).isPresent() || card.packages().stream().anyMatch(revealed::contains);
  }

  @Override
  public void close(Card card) {
    foldOf(card).ifPresent(opened()::remove);
    card.packages().forEach(revealed::remove);
    navigation().selection().select(null);
    refresh();
  }

  @Override
  public void unfoldAll() {
    revealed.addAll(project.graph().get().ownCode().packages());
    refresh();
  }

  @Override
  public void foldAll() {
    opened().clear();
    revealed.clear();
    navigation().selection().select(null);
    refresh();
  }

  @Override
  public boolean coloured() {
    return false;
  }

  @Override
  public String explain(Chart shown, Optional<Subject> subject, MapEmphasis emphasis) {
    if (subject.isEmpty()) {
      return shown.rule();
    }
    if (emphasis.chosen().isEmpty()) {
      return subject.get().label()
          + " is not your code. "
          + (emphasis.importers().isEmpty()
              ? "None of your packages imports it."
              : "Pink: the packages that import it.");
    }
    Card card = emphasis.chosen().iterator().next();
    return (emphasis.chosen().size() > 1
            ? subject.get().label()
            : card.title() + (card.detail().isEmpty() ? "" : ": " + card.detail()))
        + "."
        + (emphasis.way().isEmpty() ? "" : " Blue: what it imports indirectly.");
  }

  private Optional<String> foldOf(Card card) {
    return chart().get().flatMap(now -> now.foldOf(card));
  }

  @Override
  protected void update(Room room) {
    if (navigation().view().get() != View.CODE) {
      return;
    }
    preview.comparison().filter(compared -> !traced).ifPresent(this::trace);
    navigation()
        .selection()
        .subject()
        .get()
        .flatMap(Subject::single)
        .filter(
            each ->
                chart()
                    .get()
                    .map(now -> now.view().cardOf().get(each))
                    .filter(Card::folded)
                    .isPresent())
        .ifPresent(revealed::add);
    Set<GoPackage> named = new HashSet<>(revealed);
    navigation().selection().lit().get().forEach(subject -> subject.single().ifPresent(named::add));
    Input input =
        new Input(
            project.graph().get(), marks.getValue().faults(), room, Set.copyOf(opened()), named);
    layOut(
        "Laying out the code map",
        input,
        progress ->
            new CodeLayout(input.graph(), input.faults(), room.text())
                .within(room.width(), room.height(), input.opened(), input.named()),
        this::refresh);
  }
}
