package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.state.GraphModel;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;

/** Collects the inspector's headings, facts and links, from the top down. */
final class Page {
  private final GraphModel model;
  private final List<Node> nodes = new ArrayList<>();

  Page(GraphModel model) {
    this.model = model;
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
    add(new VBox(1, Parts.paragraph(title, "heading"), Parts.paragraph(below, "muted", "fine")));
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

  /** A link that selects something and brings it into the graph. */
  Hyperlink link(String text, Subject subject) {
    Hyperlink link = Parts.link(text, () -> model.goTo(subject));
    link.setTooltip(new Tooltip(subject.name()));
    return link;
  }

  /** Packages joined by arrows, each a link. */
  Node chain(List<GoPackage> chain, String joint) {
    Map<String, String> labels = Labels.distinct(chain.stream().map(GoPackage::path).toList());
    FlowPane flow = Parts.styled(new FlowPane(4, 1), "chain");
    for (GoPackage step : chain) {
      String label =
          step.origin() == Origin.LOCAL && step.path().equals(step.copy().name())
              ? Labels.last(step.path())
              : labels.getOrDefault(step.path(), "");
      Hyperlink link = link(label, Subject.of(step));
      flow.getChildren()
          .add(
              flow.getChildren().isEmpty()
                  ? link
                  : Parts.row(4, Parts.label(joint, "muted"), link));
    }
    return flow;
  }
}
