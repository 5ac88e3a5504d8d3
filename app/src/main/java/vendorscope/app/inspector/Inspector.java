package vendorscope.app.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;

/** The pane on the right. It is built anew whenever the selection or the project changes. */
public final class Inspector {
  private final Session session;
  private final GraphModel model;
  private final PinPanel pins;
  private final Sheets sheets;
  private final JobSlot source;
  private final List<JobSlot> slots;
  private final VBox body = Parts.styled(new VBox(), "inspector");
  private final ScrollPane root = new ScrollPane(body);

  public Inspector(Session session, GraphModel model, Sheets sheets) {
    this.sheets = sheets;
    source = session.slot();
    slots = List.of(session.slot(), session.slot());
    this.session = session;
    this.model = model;
    pins = new PinPanel(session);
    body.setId("inspector");
    body.setMinWidth(0);
    root.setFitToWidth(true);
    root.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    root.setMinWidth(280);
    root.setAccessibleText("Inspector");
    Parts.follow(() -> root.setVvalue(0), session.selection(), session.selectedLink());
    Parts.follow(
        this::rebuild,
        session.selection(),
        session.selectedLink(),
        session.graph(),
        model.picture());
  }

  public Node root() {
    return root;
  }

  /** Puts the keyboard in the version field, if the selection can be pinned. */
  public void startPinning() {
    pins.requestFocus();
  }

  private void rebuild() {
    ImportGraph graph = session.graph().get();
    slots.forEach(JobSlot::cancel);
    Page page = new Page(model, slots.iterator()::next);
    Optional<Subject> subject = session.selection().get();
    if (subject.isPresent()) {
      new SubjectPage(page, graph, subject.get(), pins).write();
    } else if (session.selectedLink().get().isPresent()) {
      new LinkPage(
              page,
              graph,
              session.selectedLink().get().get(),
              site -> SourceSheet.show(session, sheets, source, site))
          .write();
    } else {
      ProjectPage.write(page, graph);
    }
    body.getChildren().setAll(page.nodes());
  }
}
