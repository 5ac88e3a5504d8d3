package vendorscope.app.sidebar;

import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.Session;
import vendorscope.internal.finding.Duplicate;
import vendorscope.internal.finding.Duplicates;
import vendorscope.internal.graph.Card;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** The duplicated libraries. Choosing one shows the paths to each of its copies. */
public final class DuplicateList {
  private final Session session;
  private final GraphModel model;
  private final ListView<Duplicate> list =
      Parts.growing(
          Parts.list(
              "duplicates",
              "Duplicates",
              DuplicateList::view,
              duplicate -> duplicate.name() + ", " + duplicate.count()));
  private final Label summary = Parts.paragraph("", "muted", "fine");
  private final Echo echo = new Echo();

  public DuplicateList(Session session, GraphModel model) {
    this.session = session;
    this.model = model;
    summary.setId("duplicate-summary");
    summary.setPadding(new Insets(9, 12, 5, 12));
    Parts.follow(() -> echo.damp(this::refill), session.graph());
    Parts.follow(() -> echo.damp(this::followSelection), session.selection());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, now) -> showSelected());
    list.setOnMouseClicked(event -> showSelected());
  }

  public Node root() {
    return new VBox(summary, list);
  }

  private void showSelected() {
    Duplicate chosen = list.getSelectionModel().getSelectedItem();
    if (chosen != null && !Focus.pathsTo(Subject.of(chosen)).equals(model.scope().get().focus())) {
      echo.damp(() -> model.focus(Focus.pathsTo(Subject.of(chosen))));
    }
  }

  private void refill() {
    Duplicates duplicates = session.graph().get().duplicates();
    list.getItems().setAll(duplicates.all());
    summary.setText(duplicates.summary() + ", on " + session.project().target().describe() + ".");
  }

  private void followSelection() {
    Optional<Duplicate> now =
        session
            .selection()
            .get()
            .filter(subject -> subject.kind() != Subject.Kind.GROUP)
            .flatMap(subject -> session.graph().get().duplicates().firstAmong(subject.packages()));
    now.ifPresentOrElse(
        duplicate -> {
          list.getSelectionModel().select(duplicate);
          list.scrollTo(Math.max(0, list.getItems().indexOf(duplicate) - 3));
        },
        list.getSelectionModel()::clearSelection);
  }

  private static Node view(Duplicate duplicate) {
    VBox cell =
        new VBox(
            2,
            Parts.row(
                6,
                Parts.path(Labels.brief(duplicate.name()), "strong"),
                Parts.spacer(),
                Parts.chip(duplicate.count(), Card.Tone.DUPLICATE)));
    if (!duplicate.majors() && duplicate.paths().size() > 1) {
      cell.getChildren().add(Parts.label(Words.count(duplicate.paths().size(), "package"), "fine"));
    }
    for (Copy copy : duplicate.copies()) {
      String version = copy.version() == null ? "" : " · " + Versions.shorten(copy.version());
      cell.getChildren()
          .add(
              Parts.path(
                  (duplicate.majors() ? Labels.last(copy.name()) : copy.place()) + version,
                  "muted",
                  "fine"));
    }
    return cell;
  }
}
