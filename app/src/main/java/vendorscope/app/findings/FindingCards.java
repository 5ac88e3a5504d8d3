package vendorscope.app.findings;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Tips;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.vulnerability.Advisory;
import vendorscope.internal.vulnerability.Component;
import vendorscope.internal.vulnerability.Vulnerability;

/** A finding in the inspector: a headline, its places and the buttons that mend it. */
public record FindingCards(
    FindingsModel findings,
    NavigationModel navigation,
    PendingChanges pending,
    CopiesModel copies,
    SourceModel source,
    Sheets sheets) {
  private static final int SITES = 3;
  private static final int MOST_SITES = 40;

  /** Findings about one library's copies have the same buttons, so only the first gets them. */
  public List<Node> of(List<Finding> some) {
    Set<String> seen = new HashSet<>();
    return some.stream()
        .map(
            finding -> {
              FindingGroup group = findings.groupOf(finding);
              return card(group, finding, seen.add(group.key()));
            })
        .toList();
  }

  private Node card(FindingGroup group, Finding finding, boolean first) {
    VBox card =
        Controls.styled(
            Controls.callout(
                Grade.of(finding).tone(), finding.title(), Controls.paragraph(finding.summary())),
            "finding");
    Tips.on(card.getChildren().get(0), finding.kind().meaning());
    Optional<Vulnerability> vulnerability = Optional.ofNullable(finding.vulnerability());
    vulnerability.ifPresent(found -> card.getChildren().add(entry(found)));
    // A call stack makes sense only whole.
    int shown =
        vulnerability.filter(found -> !found.stack().isEmpty()).isPresent()
            ? MOST_SITES
            : finding.sites().size() > SITES ? SITES - 1 : SITES;
    VBox places =
        new VBox(
            4,
            finding.sites().stream()
                .limit(shown)
                .map(site -> place(finding, site))
                .toArray(Node[]::new));
    FlowPane buttons = buttons(group, finding, first);
    List<Node> parts = card.getChildren();
    parts.add(Controls.shownWhen(Bindings.isNotEmpty(places.getChildren()), places));
    // A fix says on its button what to do.
    if (finding.fixes().isEmpty() && !finding.whatToDo().text().isEmpty()) {
      parts.add(Controls.paragraph(finding.whatToDo().text(), "muted"));
    }
    finding.otherAdvice().forEach(advice -> parts.add(AdviceView.of(advice)));
    if (finding.accepted() != null) {
      parts.add(Controls.paragraph("Accepted: " + finding.accepted(), "muted"));
    }
    Hyperlink details = Controls.link("Details", () -> {});
    details.setOnAction(
        event -> {
          parts.addAll(
              2,
              List.of(
                  Controls.paragraph(finding.message()),
                  Controls.paragraph(finding.kind().meaning(), "muted")));
          places
              .getChildren()
              .setAll(
                  finding.sites().stream()
                      .limit(MOST_SITES)
                      .map(site -> place(finding, site))
                      .toList());
          details.setDisable(true);
        });
    if (finding.sites().size() > shown) {
      details.setText("Details, " + Words.count(finding.sites().size(), "place"));
    }
    HBox links = Controls.styled(Controls.row(12, Controls.styled(details, "details")), "fine");
    findings
        .focusOf(finding)
        .ifPresent(
            focus ->
                links
                    .getChildren()
                    .add(Controls.link("Show paths", () -> navigation.focus(focus))));
    links
        .getChildren()
        .add(
            Controls.styled(
                Controls.link(
                    finding.accepted() == null ? "Accept…" : "Stop accepting",
                    () -> FindingSheets.accept(project(), pending, sheets, group, finding)),
                "accept"));
    parts.addAll(
        List.of(Controls.shownWhen(Bindings.isNotEmpty(buttons.getChildren()), buttons), links));
    return card;
  }

  private FlowPane buttons(FindingGroup group, Finding finding, boolean first) {
    FlowPane buttons = new FlowPane(6, 6);
    if (first && group.ofCopies()) {
      buttons.getChildren().addAll(ofCopies(group));
    }
    for (Finding.Fix fix : finding.fixes()) {
      // Which copy to keep is chosen in a sheet, for the whole group.
      if (!(fix.change() instanceof Change.Flatten)) {
        buttons
            .getChildren()
            .add(AdviceView.button("fix", fix.label(), new Advice(fix.label(), fix.change())));
      }
    }

    if (!finding.diff().isEmpty()) {
      buttons
          .getChildren()
          .add(
              Controls.button(
                  "show-diff",
                  "Show the difference",
                  () -> FindingSheets.diff(sheets, finding),
                  Styles.SMALL));
    }
    return buttons;
  }

  private static Node entry(Vulnerability found) {
    Advisory entry = found.advisory();
    FlowPane names = Controls.styled(new FlowPane(10, 1), "fine");
    if (!entry.link().isEmpty()) {
      names.getChildren().add(Desktop.link("Read the entry", entry.link()));
    }
    entry.aliases().forEach(alias -> names.getChildren().add(Controls.label(alias, "muted")));
    Component copy = found.component();
    return new VBox(
        1,
        Controls.paragraph(
            "In "
                + copy.shown(copy.version())
                + (copy.place().isEmpty() ? "" : " (" + copy.place() + ")")
                + "; "
                + found.fixInWords()
                + (entry.reviewed() ? "." : ". Unreviewed."),
            "fine"),
        names);
  }

  private List<Node> ofCopies(FindingGroup group) {
    String library = group.worst().library();
    if (group.findings().stream().anyMatch(each -> each.kind() == Rules.DUPLICATE)) {
      return List.of(
          Controls.button(
              "flatten",
              "Keep one copy…",
              () -> FlattenSheet.show(copies, pending, sheets, library),
              Styles.SMALL,
              Styles.ACCENT),
          Controls.button(
              "compare",
              "Compare copies",
              () -> CompareSheet.show(copies, sheets, library),
              Styles.SMALL));
    }
    return copies.opened().graph().get().duplicates().all().stream()
        .filter(
            each ->
                each.majors() && each.name().equals(library) && copies.opened().editor().managed())
        .<Node>map(
            majors ->
                Controls.button(
                    "moved-on",
                    "Find dependents on a newer major version",
                    () -> FindingSheets.oldMajorUsers(copies, pending, sheets, majors),
                    Styles.SMALL))
        .toList();
  }

  /** A line of code, and the copy that it lies in if the finding is about several. */
  private Node place(Finding finding, Site site) {
    Hyperlink link =
        Controls.styled(
            EditorMenu.link(
                site.file().getFileName() + ":" + site.line(), source, site.file(), site.line()),
            "site");
    Tips.on(link, site.describe(project()));
    String copy =
        finding.packages().stream()
            .filter(
                each ->
                    finding.kind() == Rules.DOUBLE_REGISTRATION
                        && Objects.equals(each.dir(), site.file().getParent()))
            .findFirst()
            .map(each -> ", in " + each.copy().place())
            .orElse("");
    VBox place = Controls.styled(new VBox(link), "place-box");
    if (!(site.role() + copy).isEmpty()) {
      place.getChildren().add(Controls.paragraph(site.role() + copy, "muted", "fine"));
    }
    return place;
  }

  private Project project() {
    return copies.opened().project();
  }
}
