package vendorscope.app.findings;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Tips;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.source.SourceSheet;
import vendorscope.internal.finding.Advice;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;

/** A group of findings in the inspector: what is wrong, where, and the buttons that mend it. */
public record FindingCards(
    ProjectModel opened,
    PendingChanges pending,
    CopiesModel copies,
    SourceSheet source,
    Sheets sheets) {
  private static final int SITES = 4;
  private static final int MOST = 100;

  /** The worst finding with the buttons, and the others behind a link. */
  public List<Node> of(FindingGroup group) {
    List<Finding> others = group.findings().subList(1, group.findings().size());
    VBox rest = new VBox(7);
    rest.getChildren()
        .add(
            Controls.styled(
                Controls.link(
                    "Also: "
                        + Words.some(
                            others.stream().map(each -> each.kind().word()).distinct().toList())
                        + (others.size() > 1 ? " (" + others.size() + " findings)" : ""),
                    () ->
                        rest.getChildren()
                            .setAll(
                                others.stream()
                                    .limit(MOST)
                                    .map(each -> card(group, each, false))
                                    .toList())),
                "more-findings"));
    return Stream.of(card(group, group.worst(), true), rest)
        .limit(others.isEmpty() ? 1 : 2)
        .toList();
  }

  private Node card(FindingGroup group, Finding finding, boolean first) {
    Tone tone =
        finding.accepted() != null || finding.severity() == Severity.NOTE
            ? Tone.GROUP
            : finding.severity() == Severity.ERROR ? Tone.MISSING : Tone.DUPLICATE;
    VBox card =
        Controls.styled(
            Controls.callout(tone, finding.title(), Controls.paragraph(finding.message())),
            "finding");
    Tips.on(card.getChildren().get(0), finding.kind().meaning());
    List<Node> parts = card.getChildren();
    for (Site site : finding.sites().stream().limit(SITES).toList()) {
      Hyperlink link =
          Controls.styled(
              Controls.link(
                  site.file().getFileName() + ":" + site.line(),
                  () -> source.show(site.file(), site.line())),
              "site");
      Tips.on(link, site.describe(opened.project()));
      parts.add(
          Controls.row(
              8,
              Controls.rigid(link),
              Controls.label(site.role() + place(finding, site), "muted", "fine")));
    }
    FlowPane buttons = new FlowPane(6, 6);
    if (first && group.ofCopies()) {
      buttons.getChildren().addAll(ofCopies(group));
    }
    finding
        .fixes()
        .forEach(
            fix ->
                buttons
                    .getChildren()
                    .add(
                        Controls.button(
                            "fix",
                            fix.label(),
                            () -> pending.put(fix.change()),
                            Styles.SMALL,
                            Styles.ACCENT)));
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
    // The advice names a command, which a button makes needless.
    if (buttons.getChildren().isEmpty()
        && !finding.advice().text().isEmpty()
        && finding.advice().kind() != Advice.Kind.FLATTEN) {
      parts.add(Controls.paragraph(finding.advice().text(), "muted"));
    }
    if (finding.accepted() != null) {
      parts.add(Controls.paragraph("Accepted: " + finding.accepted(), "muted"));
    }
    Label meaning = Controls.paragraph(finding.kind().meaning(), "muted");
    Hyperlink explain = Controls.link("What is this?", () -> {});
    explain.setOnAction(
        event -> {
          parts.add(1, meaning);
          explain.setDisable(true);
        });
    parts.addAll(
        List.of(
            Controls.shownWhen(Bindings.isNotEmpty(buttons.getChildren()), buttons),
            Controls.styled(
                Controls.row(
                    12,
                    explain,
                    Controls.styled(
                        Controls.link(
                            finding.accepted() == null ? "Accept…" : "No longer accept",
                            () ->
                                FindingSheets.accept(
                                    opened.project(), pending, sheets, group, finding)),
                        "accept")),
                "fine")));
    return card;
  }

  private List<Node> ofCopies(FindingGroup group) {
    String library = group.worst().library();
    if (group.findings().stream().anyMatch(each -> each.kind() == FindingKind.DUPLICATE)) {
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
    return opened.graph().get().duplicates().all().stream()
        .filter(each -> each.majors() && each.name().equals(library) && opened.editor().managed())
        .<Node>map(
            majors ->
                Controls.button(
                    "moved-on",
                    "Who has moved on?",
                    () -> FindingSheets.oldMajorUsers(copies, pending, sheets, majors),
                    Styles.SMALL))
        .toList();
  }

  /** Tells the lines of two copies apart. */
  private static String place(Finding finding, Site site) {
    return finding.packages().stream()
        .filter(
            each ->
                finding.kind() == FindingKind.DOUBLE_REGISTRATION
                    && Objects.equals(each.dir(), site.file().getParent()))
        .findFirst()
        .map(each -> ", in " + each.copy().place())
        .orElse("");
  }
}
