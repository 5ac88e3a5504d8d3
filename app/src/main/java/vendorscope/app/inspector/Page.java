package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.Weight;

/** Collects the inspector's headings, facts and links, from the top down. */
final class Page {
  /** The most rows of one list. */
  static final int LISTED = 30;

  private final GraphModel model;
  private final Map<Integer, List<Node>> earlier;
  private final List<Node> nodes = new ArrayList<>();
  private int slowParts;

  /**
   * {@code earlier} keeps what each slow part showed, which stands in while it loads again so that
   * the page does not jump.
   */
  Page(GraphModel model, Map<Integer, List<Node>> earlier) {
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
    add(heading(title, below));
  }

  static Node heading(String title, String below) {
    Label heading = Controls.paragraph(title, "heading");
    return below.equals(title) ? heading : new VBox(1, heading, folder(below));
  }

  void section(String heading) {
    add(Controls.label(heading.toUpperCase(Locale.ROOT), "section"));
  }

  void text(String text, String... styles) {
    add(Controls.paragraph(text, styles));
  }

  void row(String name, String value) {
    add(row(name, value, null));
  }

  /**
   * A label and a value. With {@code meaning}, the label is explained when the pointer rests on it.
   */
  static Node row(String name, String value, @Nullable Supplier<String> meaning) {
    HBox label = new HBox(meaning == null ? Controls.label(name, "muted") : term(name, meaning));
    label.setMinWidth(108);
    label.setFillHeight(false);
    return new HBox(label, Controls.paragraph(value));
  }

  /** Gives the heading that was just added an explanation. */
  void explainLast(Supplier<String> meaning) {
    explain((Label) nodes.get(nodes.size() - 1), meaning);
  }

  static Label term(String text, Supplier<String> meaning) {
    return explain(Controls.label(text, "muted"), meaning);
  }

  private static Label explain(Label label, Supplier<String> meaning) {
    return Controls.styled(Tips.on(label, meaning), "term");
  }

  /** Keeps a place for what takes reading files to find out. */
  <T> void later(Loadable<T> result, Function<T, List<Node>> view) {
    int part = slowParts++;
    VBox place = new VBox(7);
    place
        .getChildren()
        .setAll(earlier.getOrDefault(part, List.of(Controls.label("Reading…", "muted"))));
    add(place);
    result.onResult(
        found -> {
          List<Node> filled = view.apply(found);
          earlier.put(part, filled);
          Controls.fill(place, filled);
        });
    result.onProblem(
        why -> place.getChildren().setAll(List.of(Controls.paragraph(why, "problem"))));
  }

  void weight(String without, Loadable<Weight> lost) {
    section("Weight");
    later(
        lost,
        weight ->
            List.of(
                Controls.paragraph(
                    weight.packages() == 0
                        ? without
                            + " the build would lose nothing: all of it is also imported in other"
                            + " ways."
                        : without + " the build would lose " + weight + ".")));
  }

  /** A link that selects something and brings it into sight. */
  Hyperlink link(String text, Subject subject) {
    return Tips.on(Controls.link(text, () -> model.goTo(subject)), subject.name());
  }

  /** Links that flow like words. Of many, the rest come with a click. */
  <T> void links(List<T> all, Function<T, Node> link) {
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
    add(flow);
  }

  /** A folder, which wraps only after a slash. */
  static Node folder(String path) {
    FlowPane flow =
        new FlowPane(
            Arrays.stream(path.split("(?<=[/\\\\])"))
                .map(part -> Controls.styled(new Text(part), "muted", "fine"))
                .toArray(Node[]::new));
    flow.setAccessibleText(path);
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
