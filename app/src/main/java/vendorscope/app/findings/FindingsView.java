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
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Tips;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Labels;

/**
 * The findings as a list with filters. Choosing one shows its places and its fix in the inspector.
 */
public final class FindingsView {
  private final ProjectModel opened;
  private final NavigationModel navigation;
  private final FindingsModel findings;
  private final ListView<FindingLines.Line> list;
  private final FindingLines lines = new FindingLines();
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
                each ->
                    Grade.of(each.finding()).word() + ", " + each.title() + ", " + each.summary()));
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
            Controls.enabledWhen(
                findings.building().running().not(),
                Controls.explained(
                    Controls.button("build-findings", "Check build", findings::checkBuild),
                    "Compile the project with its unsaved changes, in a temporary folder")),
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
              if (now != null && now.group() == null) {
                guard.run(() -> findings.pick(now.finding()));
              }
            });
    list.setOnMouseClicked(
        event -> {
          head()
              .ifPresentOrElse(
                  line -> {
                    if (event.getClickCount() == 1) {
                      expand(line, !line.expanded());
                    }
                  },
                  () -> {
                    if (event.getClickCount() == 2) {
                      showPaths();
                    }
                  });
        });
    list.setOnKeyPressed(this::pressed);
    EditorMenu.on(list, this::menuItems);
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

  private void pressed(KeyEvent event) {
    switch (event.getCode()) {
      case ENTER -> head().ifPresentOrElse(line -> expand(line, !line.expanded()), this::showPaths);
      case LEFT, RIGHT ->
          head()
              .ifPresent(
                  line -> {
                    expand(line, event.getCode() == KeyCode.RIGHT);
                    event.consume();
                  });
      default -> {}
    }
  }

  /** The selected line, if it is the head of a group. */
  private Optional<FindingLines.Line> head() {
    return Optional.ofNullable(list.getSelectionModel().getSelectedItem())
        .filter(line -> line.group() != null);
  }

  private void expand(FindingLines.Line head, boolean open) {
    int index = list.getItems().indexOf(head);
    lines.expand(head.finding().kind(), open);
    guard.run(
        () -> {
          fill();
          list.getSelectionModel().select(index);
        });
  }

  private List<MenuItem> menuItems() {
    FindingLines.Line line = list.getSelectionModel().getSelectedItem();
    if (line == null) {
      return List.of();
    }
    Finding finding = line.finding();
    SourceModel source = navigation.source();
    if (finding.sites().isEmpty()) {
      return navigation
          .selection()
          .subject()
          .get()
          .map(subject -> Controls.item(EditorMenu.OPEN, () -> source.openInEditor(subject)))
          .stream()
          .toList();
    }
    Site first = finding.sites().get(0);
    return Stream.concat(
            Stream.of(Controls.item("Show the source", () -> source.show(finding.sites(), 0))),
            EditorMenu.items(source, first.file(), first.line()).stream())
        .toList();
  }

  private void showPaths() {
    Optional.ofNullable(list.getSelectionModel().getSelectedItem())
        .map(FindingLines.Line::finding)
        .flatMap(findings::focusOf)
        .ifPresent(navigation::focus);
  }

  /** Puts what the filters leave into the list, and returns that. */
  private List<Finding> fill() {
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
    // A filter asks for single findings, so it shows them.
    List<FindingLines.Line> next =
        kind == null && words.isEmpty()
            ? lines.grouped(shown)
            : shown.stream().map(each -> FindingLines.Line.of(each, false)).toList();
    if (!list.getItems().equals(next)) {
      list.getItems().setAll(next);
    }
    return shown;
  }

  private void refill() {
    List<Finding> all = findings.all().get();
    String key = navigation.selection().finding().get();
    all.stream()
        .filter(each -> each.key().equals(key) && Grade.of(each) == Grade.NOTE)
        .forEach(picked -> lines.expand(picked.kind(), true));
    List<Finding> shown = fill();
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
    selectPicked(key);
  }

  private static String searched(Finding finding) {
    return String.join(
            " ", finding.title(), finding.summary(), finding.subject(), finding.message())
        .toLowerCase(Locale.ROOT);
  }

  private void selectPicked(String key) {
    List<FindingLines.Line> shown = list.getItems();
    FindingLines.Line picked =
        shown.stream()
            .filter(each -> each.group() == null && each.finding().key().equals(key))
            .findFirst()
            .orElse(null);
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

  private Node view(FindingLines.Line line) {
    Finding finding = line.finding();
    Label title = Controls.label(line.title(), "strong");
    title.setGraphic(Grade.of(finding).icon());
    title.setGraphicTextGap(8);
    title.setMinWidth(180);
    title.setPadding(new Insets(0, 0, 0, line.nested() ? 22 : 0));
    if (line.group() != null) {
      title.setGraphic(
          new FontIcon(line.expanded() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
      return Controls.row(10, title, Controls.label(line.summary(), "muted"));
    }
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
