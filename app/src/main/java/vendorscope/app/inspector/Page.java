package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Tips;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.JobSlot;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.source.Weight;

/** Collects the inspector's headings, facts and links, from the top down. */
final class Page {
  /** The most rows of one list. */
  static final int LISTED = 30;

  private static final long SETTLING_NANOSECONDS = 200_000_000;

  private final GraphModel model;
  private final Supplier<JobSlot> slots;
  private final Map<JobSlot, List<Node>> earlier;
  private final List<Node> nodes = new ArrayList<>();

  /**
   * {@code slots} gives places for the jobs that fill in the slower parts. What each found is kept
   * in {@code earlier}, and stands in while it runs again, so that the page does not jump.
   */
  Page(GraphModel model, Supplier<JobSlot> slots, Map<JobSlot, List<Node>> earlier) {
    this.earlier = earlier;
    this.model = model;
    this.slots = slots;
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
    add(new VBox(1, Parts.paragraph(title, "heading"), folder(below)));
  }

  void section(String heading) {
    add(Parts.label(heading.toUpperCase(Locale.ROOT), "section"));
  }

  void text(String text, String... styles) {
    add(Parts.paragraph(text, styles));
  }

  void fact(String name, String value) {
    Label label = Parts.label(name, "muted");
    label.setMinWidth(108);
    add(new HBox(label, Parts.paragraph(value)));
  }

  /** A fact whose name is explained when the pointer rests on it. */
  void fact(String name, String value, Supplier<String> meaning) {
    HBox label = new HBox(term(name, meaning));
    label.setMinWidth(108);
    label.setFillHeight(false);
    add(new HBox(label, Parts.paragraph(value)));
  }

  /** Gives the heading that was just added an explanation. */
  void explainLast(Supplier<String> meaning) {
    explain((Label) nodes.get(nodes.size() - 1), meaning);
  }

  static Label term(String text, Supplier<String> meaning) {
    return explain(Parts.label(text, "muted"), meaning);
  }

  private static Label explain(Label label, Supplier<String> meaning) {
    return Parts.styled(Tips.on(label, meaning), "term");
  }

  /** Keeps a place for what takes reading files to find out. */
  <T> void later(Function<Progress, T> work, Function<T, List<Node>> view) {
    JobSlot slot = slots.get();
    VBox place = new VBox(7);
    place
        .getChildren()
        .setAll(earlier.getOrDefault(slot, List.of(Parts.label("Reading…", "muted"))));
    add(place);
    slot.start(
        "",
        work,
        found -> {
          List<Node> filled = view.apply(found);
          earlier.put(slot, filled);
          place.getChildren().setAll(filled);
        },
        why -> place.getChildren().setAll(List.of(Parts.paragraph(why, "problem"))));
  }

  /**
   * The same for work that is heavy, which is not begun for a selection that is only passed over.
   */
  <T> void muchLater(Function<Progress, T> work, Function<T, List<Node>> view) {
    later(
        progress -> {
          LockSupport.parkNanos(SETTLING_NANOSECONDS);
          progress.checkCancelled();
          return work.apply(progress);
        },
        view);
  }

  void weight(String without, Supplier<List<GoPackage>> lost) {
    section("Weight");
    muchLater(
        progress -> Weight.of(lost.get(), progress),
        weight ->
            List.of(
                Parts.paragraph(
                    weight.packages() == 0
                        ? without + " nothing would go: all of it is reached in other ways too."
                        : without + " the build would lose " + weight + ".")));
  }

  /** A link that selects something and brings it into the graph. */
  Hyperlink link(String text, Subject subject) {
    return Tips.on(Parts.link(text, () -> model.goTo(subject)), subject.name());
  }

  /** A folder, which wraps only after a slash. */
  Node folder(String path) {
    FlowPane flow =
        new FlowPane(
            Arrays.stream(path.split("(?<=[/\\\\])"))
                .map(part -> Parts.label(part, "muted", "fine"))
                .toArray(Node[]::new));
    flow.setAccessibleText(path);
    return flow;
  }

  /** Packages joined by arrows, each a link. */
  Node chain(List<GoPackage> chain, String joint) {

    FlowPane flow = Parts.styled(new FlowPane(4, 1), "chain");
    for (GoPackage step : chain) {
      Hyperlink link = link(Labels.within(step.copy().name(), step.path()), Subject.of(step));
      flow.getChildren()
          .add(
              flow.getChildren().isEmpty()
                  ? link
                  : Parts.row(4, Parts.label(joint, "muted"), link));
    }
    return flow;
  }
}
