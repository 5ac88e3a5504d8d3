package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Tips;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.size.Loss;

/** Collects the inspector's headings, facts and links, from the top down. */
final class Page {
  /** The most rows of one list. */
  static final int LISTED = 30;

  private final GraphModel model;
  private final KeptRows kept;
  private final Map<Integer, List<Node>> earlier;
  private final List<Node> nodes = new ArrayList<>();
  private int slowParts;

  /**
   * {@code earlier} keeps what each slow part showed, which stands in while it loads again so that
   * the page does not jump.
   */
  Page(GraphModel model, KeptRows kept, Map<Integer, List<Node>> earlier) {
    this.kept = kept;
    kept.turnPage();
    this.model = model;
    this.earlier = earlier;
  }

  GraphModel model() {
    return model;
  }

  List<Node> nodes() {
    return nodes;
  }

  void add(Node node) {
    nodes.add(node);
  }

  void title(String title, String below) {
    add(kept.take("title", Title.class, Title::new).show(title, below));
  }

  void section(String heading) {
    section(heading, null);
  }

  void section(String heading, @Nullable Supplier<String> meaning) {
    add(
        kept.take(
                "section " + heading,
                TermLabel.class,
                () -> new TermLabel(heading.toUpperCase(Locale.ROOT), "section"))
            .meaning(meaning));
  }

  void text(String text, String... styles) {
    add(Controls.paragraph(text, styles));
  }

  void row(String name, String value) {
    add(keptRow(name).show(value, null));
  }

  /** The last page's control with this key, or a new one. */
  <T extends Node> T kept(String key, Class<T> type, Supplier<T> make) {
    return kept.take(key, type, make);
  }

  FactRow keptRow(String name) {
    return kept.take("row " + name, FactRow.class, () -> new FactRow(name));
  }

  void folder(String path) {
    add(kept.take("folder", WrappedPath.class, WrappedPath::new).show(path));
  }

  /** Keeps a place for what takes reading files to find out. */
  <T> void later(Loadable<T> result, Function<T, List<Node>> view) {
    int part = slowParts++;
    SlowPart place = kept.take("place " + part, SlowPart.class, SlowPart::new);
    if (earlier.containsKey(part)) {
      place.show(earlier.get(part));
    } else {
      place.showReading();
    }
    add(place);
    result.onResult(
        found -> {
          List<Node> filled = view.apply(found);
          earlier.put(part, filled);
          place.show(filled);
        });
    result.onProblem(failure -> place.show(List.of(FailureView.of(failure, "problem"))));
  }

  void weight(String without, Loadable<Loss> lost) {
    section("Weight");
    later(lost, loss -> List.of(Controls.paragraph(loss.describe(without))));
  }

  /** A link that selects something and brings it into sight. */
  Hyperlink link(String text, Subject subject) {
    return link(text, subject.name(), () -> subject);
  }

  /** The same for a subject that takes a search to find. */
  Hyperlink link(String text, String name, Supplier<Subject> subject) {
    return Tips.on(Controls.link(text, () -> model.goTo(subject.get())), name);
  }

  <T> void links(List<T> all, Function<T, Node> link) {
    add(flow(all, link));
  }

  /** Links that flow like words. Of many, the rest come with a click. */
  <T> Node flow(List<T> all, Function<T, Node> link) {
    int first = 12;
    FlowPane flow = Controls.styled(new FlowPane(12, 1), "chain");
    all.stream().limit(first).map(link).forEach(flow.getChildren()::add);
    if (all.size() > first) {
      flow.getChildren()
          .add(
              Controls.link(
                  "and " + (all.size() - first) + " more…",
                  () -> flow.getChildren().setAll(all.stream().map(link).toList())));
    }
    return flow;
  }

  /** Packages joined by arrows, each a link. */
  Node chain(List<GoPackage> chain, String joint) {

    FlowPane flow = Controls.styled(new FlowPane(4, 1), "chain");
    for (GoPackage step : chain) {
      Hyperlink link = link(Labels.within(step.copy().name(), step.path()), Subject.of(step));
      flow.getChildren()
          .add(
              flow.getChildren().isEmpty()
                  ? link
                  : Controls.row(4, Controls.label(joint, "muted"), link));
    }
    return flow;
  }
}
