package vendorscope.app.findings;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Tips;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Labels;

/**
 * The findings as a list with filters. Choosing one shows its places and its fix in the inspector.
 */
public final class FindingsView {
  private final ProjectModel opened;
  private final NavigationModel navigation;
  private final FindingsModel findings;
  private final ListView<Finding> list;
  private final TextField filter = Controls.filter("finding-filter", "Filter");
  private final Map<Grade, ToggleButton> grades = new EnumMap<>(Grade.class);
  private final MenuButton kinds = Controls.rigid(new MenuButton());
  private final Label summary = Controls.paragraph("", "muted");
  private final Label gaps = Controls.paragraph("", "muted", "fine");
  private final Label empty = Controls.label("", "muted");
  private final LoopGuard guard = new LoopGuard();
  private final VBox root;
  private @Nullable FindingKind kind;

  public FindingsView(
      ProjectModel opened, FindingsModel findings, Sheets sheets, NavigationModel navigation) {
    this.opened = opened;
    this.navigation = navigation;
    this.findings = findings;
    list =
        Controls.growing(
            Controls.list(
                "findings",
                "Findings",
                this::view,
                each -> Grade.of(each).word() + ", " + each.title() + ", " + each.summary()));
    list.setPlaceholder(empty);
    summary.setId("finding-summary");
    kinds.setId("finding-kind");
    Tips.on(gaps, () -> findings.gaps().get().stream().limit(20).collect(Collectors.joining("\n")));
    HBox bar = Controls.styled(new HBox(filter), "view-bar");
    for (Grade grade : Grade.values()) {
      ToggleButton button = Controls.toggle("only-" + grade.word(), "");
      button.selectedProperty().addListener(changed -> guard.run(this::refill));
      grades.put(grade, button);
      bar.getChildren().add(button);
    }
    bar.getChildren()
        .addAll(
            kinds,
            Controls.spacer(),
            Controls.button(
                "explain",
                "Explain an error or panic…",
                () -> FindingSheets.explain(findings, sheets, findings::pick)));
    Controls.follow(
        () -> guard.run(this::refill),
        findings.all(),
        findings.gaps(),
        findings.stage(),
        filter.textProperty(),
        navigation.selection().finding());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) -> {
              if (now != null) {
                guard.run(() -> findings.pick(now));
              }
            });
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            showPaths();
          }
        });
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            showPaths();
          }
        });
    Node again =
        Controls.shownWhen(
            findings.stage().map(now -> now == FindingsModel.Stage.STOPPED),
            Controls.link("Check again", findings::checkAgain));
    VBox head =
        new VBox(
            5,
            summary,
            again,
            Controls.progress(findings.checking(), findings::stopChecking),
            Controls.shownWhen(gaps.textProperty().isNotEmpty(), gaps));
    head.setPadding(new Insets(0, 14, 6, 14));
    root = new VBox(bar, head, list);
  }

  public Node root() {
    return root;
  }

  public void requestFocus() {
    list.requestFocus();
  }

  /** Shows only some grades; with none, all. */
  public void only(Set<Grade> wanted) {
    kind = null;
    filter.clear();
    grades.forEach((grade, button) -> button.setSelected(wanted.contains(grade)));
    guard.run(this::refill);
  }

  /** Shows only one kind. */
  public void only(FindingKind wanted) {
    only(Set.of());
    choose(wanted);
  }

  private void showPaths() {
    Optional.ofNullable(list.getSelectionModel().getSelectedItem())
        .flatMap(findings::focusOf)
        .ifPresent(navigation::focus);
  }

  private void refill() {
    List<Finding> all = findings.all().get();
    boolean anyGrade = grades.values().stream().noneMatch(ToggleButton::isSelected);
    String words = filter.getText().strip().toLowerCase(Locale.ROOT);
    List<Finding> shown =
        all.stream()
            .filter(
                each ->
                    (anyGrade || requireNonNull(grades.get(Grade.of(each))).isSelected())
                        && (kind == null || each.kind() == kind)
                        && searched(each).contains(words))
            .toList();
    if (!list.getItems().equals(shown)) {
      list.getItems().setAll(shown);
    }
    grades.forEach(
        (grade, button) -> {
          long count = all.stream().filter(each -> Grade.of(each) == grade).count();
          button.setText(grade.plural() + " " + count);
          button.setVisible(count > 0 || button.isSelected());
          button.setManaged(button.isVisible());
        });
    fillKinds(all);
    summary.setText(summary(shown.size()));
    empty.setText(all.isEmpty() ? "" : "No finding matches these filters.");
    List<String> unread = findings.gaps().get();
    gaps.setText(
        unread.isEmpty()
            ? ""
            : unread.get(0)
                + (unread.size() == 1 ? "" : " (and " + (unread.size() - 1) + " more)"));
    selectPicked(shown);
  }

  private static String searched(Finding finding) {
    return String.join(
            " ", finding.title(), finding.summary(), finding.subject(), finding.message())
        .toLowerCase(Locale.ROOT);
  }

  private void selectPicked(List<Finding> shown) {
    String key = navigation.selection().finding().get();
    Finding picked = shown.stream().filter(each -> each.key().equals(key)).findFirst().orElse(null);
    if (picked == null) {
      list.getSelectionModel().clearSelection();
    } else if (!picked.equals(list.getSelectionModel().getSelectedItem())) {
      list.getSelectionModel().select(picked);
      list.scrollTo(Math.max(0, shown.indexOf(picked) - 3));
    }
  }

  private void fillKinds(List<Finding> all) {
    kinds.setText(kind == null ? "All kinds" : kind.word());
    kinds.getItems().setAll(List.of(Controls.item("All kinds", kind == null, () -> choose(null))));
    Map<FindingKind, Long> counts =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    Finding::kind, () -> new TreeMap<>(Rules.KIND_ORDER), Collectors.counting()));
    for (FindingKind each : counts.keySet()) {
      String text = each.word() + " " + counts.get(each);
      kinds.getItems().add(Controls.item(text, each == kind, () -> choose(each)));
    }
  }

  private void choose(@Nullable FindingKind chosen) {
    kind = chosen;
    guard.run(this::refill);
  }

  private String summary(int shown) {
    List<Finding> all = findings.all().get();
    String tally = FindingWords.tally(all);
    String state =
        switch (findings.stage().get()) {
          case DONE -> tally;
          case CHECKING ->
              findings.open().isEmpty() ? "The checks are running." : "So far: " + tally;
          case STOPPED ->
              "The checks did not finish." + (findings.open().isEmpty() ? "" : " So far: " + tally);
        };
    int mended = findings.mended().size();
    int caused = findings.caused().size();
    return state
        + (mended + caused == 0
            ? findings.behind() ? " That is without the unsaved changes." : ""
            : " That is with the unsaved changes, which remove "
                + mended
                + (caused == 0 ? "." : " and add " + caused + "."))
        + " Read for "
        + opened.project().target().describe()
        + "."
        + (shown < all.size() ? " The filters leave " + shown + "." : "");
  }

  private Node view(Finding finding) {
    Label title = Controls.label(finding.title(), "strong");
    title.setGraphic(Grade.of(finding).icon());
    title.setGraphicTextGap(8);
    title.setMinWidth(180);
    Label place =
        Controls.path(
            finding.sites().stream()
                .findFirst()
                .map(site -> site.file().getFileName() + ":" + site.line())
                .orElse(""),
            "muted",
            "fine");
    place.setMaxWidth(330);
    if (finding.vulnerability() != null) {
      Controls.rigid(place).setText(Labels.brief(finding.library()));
    }
    return Controls.row(10, title, Controls.label(finding.summary()), Controls.spacer(), place);
  }
}
