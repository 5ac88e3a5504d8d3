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
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Tips;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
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
  private final ProjectModel opened;
  private final Selection selection;
  private final Sheets sheets;

  private final FindingsModel findings;
  private final GraphModel model;
  private final ListView<FindingGroup> list;
  private final Label summary = Controls.paragraph("", "muted", "fine");
  private final Label gaps = Controls.paragraph("", "muted", "fine");
  private final LoopGuard guard = new LoopGuard();

  public FindingList(
      ProjectModel opened,
      Selection selection,
      FindingsModel findings,
      Sheets sheets,
      GraphModel model) {
    this.opened = opened;
    this.selection = selection;
    this.sheets = sheets;
    this.model = model;
    this.findings = findings;
    list =
        Controls.growing(
            Controls.list(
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
    Controls.follow(
        () -> guard.run(this::refill),
        findings.groups(),
        findings.gaps(),
        findings.checking().running(),
        selection.finding(),
        selection.subject());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, now) -> showSelected());
    list.setOnMouseClicked(event -> showSelected());
  }

  /** Draws the paths to what a group concerns, and puts it in the inspector. */
  private void show(FindingGroup group) {
    ImportGraph graph = opened.graph().get();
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
        selection.select(focus.subject());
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
      selection.select(null);
    }
    selection.finding().set(group.key());
  }

  /** Asks for a pasted error, and shows the finding that explains it. */
  public void explain() {
    FindingSheets.explain(findings, sheets, this::show);
  }

  public Node root() {
    VBox head =
        new VBox(
            5,
            summary,
            Controls.progress(findings.checking(), findings.checking()::cancel),
            Controls.shownWhen(gaps.textProperty().isNotEmpty(), gaps));
    head.setPadding(new Insets(9, 12, 5, 12));
    Button paste =
        Controls.button("explain", "Explain an error or panic…", this::explain, Styles.SMALL);
    paste.setMaxWidth(Double.MAX_VALUE);
    VBox.setMargin(paste, new Insets(8));
    return new VBox(head, list, paste);
  }

  private void showSelected() {
    FindingGroup group = list.getSelectionModel().getSelectedItem();
    if (group != null && !group.key().equals(selection.finding().get())) {
      guard.run(() -> show(group));
    }
  }

  private void refill() {
    if (!list.getItems().equals(findings.groups().get())) {
      list.getItems().setAll(findings.groups().get());
    }
    Duplicates duplicates = opened.graph().get().duplicates();
    summary.setText(
        (findings.checking().running().get() || opened.manifestUnread()
                ? ""
                : FindingWords.tally(findings.all()) + " ")
            + duplicates.summary()
            + ", on "
            + opened.project().target().describe()
            + ".");
    List<String> unread = findings.gaps().get();
    gaps.setText(
        unread.isEmpty()
            ? ""
            : unread.get(0)
                + (unread.size() == 1 ? "" : " (and " + (unread.size() - 1) + " more)"));

    findings.concerningSelection().stream()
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
        Controls.rigid(
            Controls.label(
                worst.accepted() != null ? "accepted" : worst.severity().word(),
                "fine",
                "severity",
                worst.accepted() != null ? "note" : worst.severity().word()));
    VBox cell =
        new VBox(
            2,
            Controls.row(6, Controls.label(worst.title(), "strong"), Controls.spacer(), severity),
            Controls.label(worst.summary(), "fine"));
    worst.sites().stream()
        .findFirst()
        .ifPresent(
            site ->
                cell.getChildren()
                    .add(Controls.path(site.describe(opened.project()), "muted", "fine")));
    return cell;
  }
}
