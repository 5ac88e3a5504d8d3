package vendorscope.app.inspector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.findings.FindingCards;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.project.Selection;
import vendorscope.app.source.SourceSheet;
import vendorscope.app.versions.PinPanel;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Link;

/** The pane on the right. It is built anew whenever the selection or the project changes. */
public final class Inspector {
  private static final int GROUPS = 6;
  private final InspectorModel model;
  private final GraphModel graph;
  private final Selection selection;
  private final FindingsModel findings;
  private final FindingCards cards;
  private final PinPanel pins;
  private final SourceSheet source;
  private final VBox body = Controls.styled(new VBox(), "inspector");
  private final ScrollPane root = new ScrollPane(body);
  private final Map<Integer, List<Node>> earlier = new HashMap<>();
  private List<FindingGroup> shown = List.of();

  public Inspector(
      InspectorModel model,
      GraphModel graph,
      FindingsModel findings,
      FindingCards cards,
      PinPanel pins,
      SourceSheet source) {
    this.model = model;
    this.graph = graph;
    selection = graph.selection();
    this.findings = findings;
    this.cards = cards;
    this.pins = pins;
    this.source = source;
    body.setId("inspector");
    body.setMinWidth(0);
    root.setFitToWidth(true);
    root.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    root.setMinWidth(280);
    root.setAccessibleText("Inspector");
    Controls.follow(
        () -> {
          root.setVvalue(0);
          earlier.clear();
        },
        selection.subject(),
        selection.link());
    Controls.follow(
        this::rebuild,
        selection.subject(),
        selection.link(),
        model.graph(),
        graph.picture(),
        selection.finding());
    // Findings come in batches, and most leave this selection as it was.
    findings
        .groups()
        .addListener(
            (property, old, now) -> {
              if (!findings.concerningSelection().equals(shown)) {
                rebuild();
              }
            });
  }

  public Node root() {
    return root;
  }

  /** Puts the keyboard in the version field, if the selection can be pinned. */
  public void startPinning() {
    pins.requestFocus();
  }

  private void rebuild() {
    shown = findings.concerningSelection();
    List<Node> found =
        shown.stream().limit(GROUPS).flatMap(group -> cards.of(group).stream()).toList();
    model.cancel();
    Page page = new Page(graph, earlier);
    Optional<Subject> subject = selection.subject().get();
    Optional<Link> link = selection.link().get();
    if (subject.isPresent()) {
      new SubjectPage(page, model, subject.get(), pins, found, source).write();
    } else if (link.isPresent()) {
      new LinkPage(page, model, link.get(), site -> source.show(site.file(), site.line())).write();
    } else if (!found.isEmpty()) {
      found.forEach(page::add);
    } else {
      ProjectPage.write(page, model.graph().get());
    }
    body.getChildren().setAll(page.nodes());
  }
}
