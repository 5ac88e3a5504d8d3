package vendorscope.app.map;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.View;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.view.code.CodeLayout;
import vendorscope.internal.view.code.CodeMap;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.paint.Measure;

/** The code map of the open project, laid out for the room that it has while it is on show. */
public final class CodeModel implements ChartModel {
  /** All that a code map depends on. */
  private record Input(
      ImportGraph graph, double width, double height, Set<String> opened, Set<GoPackage> named) {}

  private final ProjectModel project;
  private final GraphModel graph;
  private final Messages messages;
  private final JobSlot layout;
  private final ObjectProperty<Optional<CodeMap>> map =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableValue<Optional<Chart>> chart = map.map(now -> now.map(Chart.class::cast));
  private final Set<String> opened = new HashSet<>();

  /** The packages that were selected elsewhere, and so taken out of their folded folders. */
  private final Set<GoPackage> revealed = new HashSet<>();

  private Measure measure = Measure.WIDE;
  private double width;
  private double height;
  private @Nullable Input last;

  public CodeModel(ProjectModel project, GraphModel graph, Messages messages, Jobs jobs) {
    this.project = project;
    this.graph = graph;
    this.messages = messages;
    layout = jobs.slot();
    for (ObservableValue<?> source :
        List.of(
            project.graph(), graph.view(), graph.selection().lit(), graph.selection().subject())) {
      source.addListener((property, old, now) -> refresh());
    }
  }

  @Override
  public ObservableValue<Optional<Chart>> chart() {
    return chart;
  }

  @Override
  public JobSlot layout() {
    return layout;
  }

  @Override
  public void resize(double newWidth, double newHeight, Measure text) {
    width = newWidth;
    height = newHeight;
    measure = text;
    refresh();
  }

  @Override
  public void open(Card card) {
    if (card.folded()) {
      opened.add(card.key());
      refresh();
    } else {
      graph.focus(Focus.around(card.subject(), 1, 1));
    }
  }

  @Override
  public boolean closes(Card card) {
    return foldOf(card).isPresent() || card.packages().stream().anyMatch(revealed::contains);
  }

  @Override
  public void close(Card card) {
    foldOf(card).ifPresent(opened::remove);
    card.packages().forEach(revealed::remove);
    graph.selection().select(null);
    refresh();
  }

  @Override
  public void unfoldAll() {
    revealed.addAll(project.graph().get().ownCode().packages());
    refresh();
  }

  @Override
  public void foldAll() {
    opened.clear();
    revealed.clear();
    graph.selection().select(null);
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
        + (emphasis.way().isEmpty() ? "" : " Blue: the rest of what it links.")
        + (Stream.concat(emphasis.importers().stream(), emphasis.imports().stream())
                .anyMatch(Card::folded)
            ? " A folded folder counts as one."
            : "");
  }

  private Optional<String> foldOf(Card card) {
    return map.get().flatMap(now -> now.foldOf(card));
  }

  private void refresh() {
    if (graph.view().get() != View.CODE || width <= 0 || height <= 0) {
      return;
    }
    graph
        .selection()
        .subject()
        .get()
        .flatMap(Subject::single)
        .filter(
            each ->
                map.get()
                    .map(now -> now.view().cardOf().get(each))
                    .filter(Card::folded)
                    .isPresent())
        .ifPresent(revealed::add);
    Set<GoPackage> named = new HashSet<>(revealed);
    graph.selection().lit().get().forEach(subject -> subject.single().ifPresent(named::add));
    Input input = new Input(project.graph().get(), width, height, Set.copyOf(opened), named);
    Measure text = measure;
    if (!input.equals(last)) {
      last = input;
      layout.start(
          "Laying out the code map",
          progress ->
              new CodeLayout(input.graph(), text)
                  .within(input.width(), input.height(), input.opened(), input.named()),
          done -> {
            map.set(Optional.of(done));
            refresh();
          },
          messages.error()::set);
    }
  }
}
