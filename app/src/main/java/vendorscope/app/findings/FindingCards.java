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
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.parts.Tips;
import vendorscope.app.source.SourceSheet;
import vendorscope.app.state.Session;
import vendorscope.internal.finding.Advice;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;

/** A group of findings in the inspector: what is wrong, where, and the buttons that mend it. */
public record FindingCards(Session session, Sheets sheets) {
  private static final int SITES = 4;
  private static final int MOST = 100;

  /** The worst finding with the buttons, and the others behind a link. */
  public List<Node> of(FindingGroup group) {
    List<Finding> others = group.findings().subList(1, group.findings().size());
    VBox rest = new VBox(7);
    rest.getChildren()
        .add(
            Parts.styled(
                Parts.link(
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
    Card.Tone tone =
        finding.accepted() != null || finding.severity() == Severity.NOTE
            ? Card.Tone.GROUP
            : finding.severity() == Severity.ERROR ? Card.Tone.MISSING : Card.Tone.DUPLICATE;
    VBox card =
        Parts.styled(
            Parts.callout(tone, finding.title(), Parts.paragraph(finding.message())), "finding");
    Tips.on(card.getChildren().get(0), finding.kind().meaning());
    List<Node> parts = card.getChildren();
    for (Site site : finding.sites().stream().limit(SITES).toList()) {
      Hyperlink link =
          Parts.styled(
              Parts.link(
                  site.file().getFileName() + ":" + site.line(),
                  () -> SourceSheet.show(session, sheets, site.file(), site.line())),
              "site");
      Tips.on(link, site.describe(session.project()));
      parts.add(
          Parts.row(
              8,
              Parts.rigid(link),
              Parts.label(site.role() + place(finding, site), "muted", "fine")));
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
                        Parts.button(
                            "cure",
                            fix.label(),
                            () -> session.pending().put(fix.change()),
                            Styles.SMALL,
                            Styles.ACCENT)));
    if (!finding.diff().isEmpty()) {
      buttons
          .getChildren()
          .add(
              Parts.button(
                  "show-diff",
                  "Show the difference",
                  () -> FindingSheets.diff(sheets, finding),
                  Styles.SMALL));
    }
    // The advice names a command, which a button makes needless.
    if (buttons.getChildren().isEmpty()
        && !finding.advice().text().isEmpty()
        && finding.advice().kind() != Advice.Kind.FLATTEN) {
      parts.add(Parts.paragraph(finding.advice().text(), "muted"));
    }
    if (finding.accepted() != null) {
      parts.add(Parts.paragraph("Accepted: " + finding.accepted(), "muted"));
    }
    Label meaning = Parts.paragraph(finding.kind().meaning(), "muted");
    Hyperlink explain = Parts.link("What is this?", () -> {});
    explain.setOnAction(
        event -> {
          parts.add(1, meaning);
          explain.setDisable(true);
        });
    parts.addAll(
        List.of(
            Parts.shownWhen(Bindings.isNotEmpty(buttons.getChildren()), buttons),
            Parts.styled(
                Parts.row(
                    12,
                    explain,
                    Parts.styled(
                        Parts.link(
                            finding.accepted() == null ? "Accept…" : "No longer accept",
                            () -> FindingSheets.accept(session, sheets, group, finding)),
                        "accept")),
                "fine")));
    return card;
  }

  private List<Node> ofCopies(FindingGroup group) {
    String library = group.worst().library();
    if (group.findings().stream().anyMatch(each -> each.kind() == FindingKind.DUPLICATE)) {
      return List.of(
          Parts.button(
              "flatten",
              "Keep one copy…",
              () -> FlattenSheet.show(session, sheets, library),
              Styles.SMALL,
              Styles.ACCENT),
          Parts.button(
              "compare",
              "Compare copies",
              () -> CompareSheet.show(session, sheets, library),
              Styles.SMALL));
    }
    return session.graph().get().duplicates().all().stream()
        .filter(each -> each.majors() && each.name().equals(library) && session.editor().managed())
        .<Node>map(
            majors ->
                Parts.button(
                    "moved-on",
                    "Who has moved on?",
                    () -> FindingSheets.movedOn(session, sheets, majors),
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
