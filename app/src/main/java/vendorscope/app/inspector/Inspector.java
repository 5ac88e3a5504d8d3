package vendorscope.app.inspector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import vendorscope.app.findings.FindingCards;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.source.SourceSheet;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;

/** The pane on the right. It is built anew whenever the selection or the project changes. */
public final class Inspector {
  private static final int SLOTS = 6;
  private static final int GROUPS = 6;

  private final Session session;
  private final GraphModel model;
  private final PinPanel pins;
  private final Sheets sheets;

  private final List<JobSlot> slots;
  private final VBox body = Parts.styled(new VBox(), "inspector");
  private final ScrollPane root = new ScrollPane(body);
  private final Map<JobSlot, List<Node>> earlier = new HashMap<>();
  private List<FindingGroup> shown = List.of();

  public Inspector(Session session, GraphModel model, Sheets sheets) {
    this.sheets = sheets;

    slots = Stream.generate(session::slot).limit(SLOTS).toList();
    this.session = session;
    this.model = model;
    pins = new PinPanel(session, sheets);
    body.setId("inspector");
    body.setMinWidth(0);
    root.setFitToWidth(true);
    root.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    root.setMinWidth(280);
    root.setAccessibleText("Inspector");
    Parts.follow(
        () -> {
          root.setVvalue(0);
          earlier.clear();
        },
        session.selection(),
        session.selectedLink());
    Parts.follow(
        this::rebuild,
        session.selection(),
        session.selectedLink(),
        session.graph(),
        model.picture(),
        session.findings().chosen());
    // Findings come in batches, and most leave this selection as it was.
    session
        .findings()
        .groups()
        .addListener(
            (property, old, now) -> {
              if (!concerned().equals(shown)) {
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

  private List<FindingGroup> concerned() {
    return session.findings().concerning(session.selection().get());
  }

  private void rebuild() {
    shown = concerned();
    List<Node> findings =
        shown.stream()
            .limit(GROUPS)
            .flatMap(group -> new FindingCards(session, sheets).of(group).stream())
            .toList();
    ImportGraph graph = session.graph().get();
    slots.forEach(JobSlot::cancel);
    Page page = new Page(model, slots.iterator()::next, earlier);
    Optional<Subject> subject = session.selection().get();
    if (subject.isPresent()) {
      new SubjectPage(
              page,
              session,
              subject.get(),
              pins,
              findings,
              new AboutParts(page, session, sheets, subject.get()))
          .write();
    } else if (session.selectedLink().get().isPresent()) {
      new LinkPage(
              page,
              graph,
              session.selectedLink().get().get(),
              site -> SourceSheet.show(session, sheets, site.file(), site.line()))
          .write();
    } else if (!findings.isEmpty()) {
      findings.forEach(page::add);
    } else {
      ProjectPage.write(page, graph);
    }
    body.getChildren().setAll(page.nodes());
  }
}
