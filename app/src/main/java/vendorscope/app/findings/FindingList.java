package vendorscope.app.findings;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.LoopGuard;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Tips;
import vendorscope.app.state.FindingsModel;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.Session;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Duplicates;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;

/** The Findings tab. Choosing one shows it in the graph and in the inspector. */
public final class FindingList {
  private final Session session;
  private final FindingsModel findings;
  private final GraphModel model;
  private final ListView<FindingGroup> list;
  private final Label summary = Parts.paragraph("", "muted", "fine");
  private final Label gaps = Parts.paragraph("", "muted", "fine");
  private final LoopGuard guard = new LoopGuard();

  public FindingList(Session session, GraphModel model) {
    this.session = session;
    this.model = model;
    findings = session.findings();
    list =
        Parts.growing(
            Parts.list(
                "findings",
                "Findings",
                this::view,
                group ->
                    group.worst().severity().word()
                        + ", "
                        + group.worst().title()
                        + ", "
                        + group.worst().summary()));
    summary.setId("finding-summary");
    Tips.on(gaps, () -> findings.gaps().get().stream().limit(20).collect(Collectors.joining("\n")));
    Parts.follow(
        () -> guard.run(this::refill),
        findings.groups(),
        findings.gaps(),
        findings.checking().running(),
        findings.chosen(),
        session.selection());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, now) -> showSelected());
    list.setOnMouseClicked(event -> showSelected());
  }

  /** Draws the paths to what a group concerns, and puts it in the inspector. */
  public static void show(Session session, GraphModel model, FindingGroup group) {
    ImportGraph graph = session.graph().get();
    List<GoPackage> packages =
        group.packages().stream()
            .map(each -> graph.project().packages().get(each.id()))
            .filter(Objects::nonNull)
            .toList();
    String library = group.worst().library();
    Optional<Duplicate> duplicate =
        graph.duplicates().among(packages).stream()
            .filter(each -> group.ofCopies() && each.name().equals(library))
            .findFirst();
    if (duplicate.isPresent()) {
      Focus focus = Focus.pathsTo(Subject.of(duplicate.get()));
      if (focus.equals(model.scope().get().focus())) {
        session.select(focus.subject());
      } else {
        model.focus(focus);
      }
    } else if (packages.stream().map(each -> each.copy().name()).distinct().count() > 1
        || (!packages.isEmpty() && packages.get(0).origin() == Origin.LOCAL)) {
      model.focus(
          Focus.around(
              new Subject(
                  Subject.Kind.FOLDER, packages.get(0).path(), packages.get(0).copy(), packages),
              1,
              0));
    } else if (!packages.isEmpty() || graph.project().dependency(library).isPresent()) {
      model.goTo(
          Subject.dependency(
              graph.project(), packages.isEmpty() ? library : packages.get(0).copy().name()));
    } else {
      session.select(null);
    }
    session.findings().chosen().set(group.key());
  }

  public Node root(Runnable explain) {
    VBox head =
        new VBox(
            5,
            summary,
            Parts.progress(findings.checking(), findings.checking()::cancel),
            Parts.shownWhen(gaps.textProperty().isNotEmpty(), gaps));
    head.setPadding(new Insets(9, 12, 5, 12));
    Button paste = Parts.button("explain", "Explain an error or panic…", explain, Styles.SMALL);
    paste.setMaxWidth(Double.MAX_VALUE);
    VBox.setMargin(paste, new Insets(8));
    return new VBox(head, list, paste);
  }

  private void showSelected() {
    FindingGroup group = list.getSelectionModel().getSelectedItem();
    if (group != null && !group.key().equals(findings.chosen().get())) {
      guard.run(() -> show(session, model, group));
    }
  }

  private void refill() {
    if (!list.getItems().equals(findings.groups().get())) {
      list.getItems().setAll(findings.groups().get());
    }
    Duplicates duplicates = session.graph().get().duplicates();
    summary.setText(
        (findings.checking().running().get() || session.manifestUnread()
                ? ""
                : FindingWords.tally(findings.all()) + " ")
            + duplicates.summary()
            + ", on "
            + session.project().target().describe()
            + ".");
    List<String> unread = findings.gaps().get();
    gaps.setText(
        unread.isEmpty()
            ? ""
            : unread.get(0)
                + (unread.size() == 1 ? "" : " (and " + (unread.size() - 1) + " more)"));

    findings.concerning(session.selection().get()).stream()
        .findFirst()
        .ifPresentOrElse(
            group -> {
              if (!group.equals(list.getSelectionModel().getSelectedItem())) {
                list.getSelectionModel().select(group);
                list.scrollTo(Math.max(0, list.getItems().indexOf(group) - 3));
              }
            },
            list.getSelectionModel()::clearSelection);
  }

  private Node view(FindingGroup group) {
    Finding worst = group.worst();
    Label severity =
        Parts.rigid(
            Parts.label(
                worst.accepted() != null ? "accepted" : worst.severity().word(),
                "fine",
                "severity",
                worst.accepted() != null ? "note" : worst.severity().word()));
    VBox cell =
        new VBox(
            2,
            Parts.row(6, Parts.label(worst.title(), "strong"), Parts.spacer(), severity),
            Parts.label(worst.summary(), "fine"));
    worst.sites().stream()
        .findFirst()
        .ifPresent(
            site ->
                cell.getChildren()
                    .add(Parts.path(site.describe(session.project()), "muted", "fine")));
    return cell;
  }
}
