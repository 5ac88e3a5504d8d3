package vendorscope.app.versions;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.source.SourceChangePane;
import vendorscope.app.source.SourceModel;
import vendorscope.app.versions.PlaceList.Line;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;

/**
 * What a version would do: first the hint, then on request the compiler's verdict. Choosing a line
 * shows its code. Two more tabs have the source diff and the changelog.
 */
final class ImpactSheet {

  private static final int COMMITS = 100;

  private final ImpactModel model;
  private final VBox verdict = new VBox();
  private final PlaceList lines;

  private final TabPane tabs = Controls.growing(Controls.styled(new TabPane(), Styles.DENSE));
  private boolean effectsAsked;
  private boolean sourceAsked;

  private ImpactSheet(ImpactModel model, SourceModel source) {
    this.model = model;
    lines = new PlaceList("impact", "What it would do", source);
  }

  static void show(ImpactModel model, SourceModel source, Sheets sheets) {
    new ImpactSheet(model, source).open(sheets, 0);
  }

  /** The same, starting with the source diff. */
  static void showSource(ImpactModel model, SourceModel source, Sheets sheets) {
    new ImpactSheet(model, source).open(sheets, 1);
  }

  private void open(Sheets sheets, int firstTab) {
    Dependency dependency = model.dependency();
    String version = model.version();
    JobSlot job = model.result().job();
    model.result().onResult(this::fill);

    Button build =
        Controls.enabledWhen(
            job.running().not(), Controls.button("try-build", "Check build", () -> find(true)));
    Button take =
        Controls.button(
            "take",
            model.move().isPresent()
                ? "Switch"
                : (dependency.pinned() ? "Move the pin to " : "Use ") + Versions.shorten(version),
            () -> {
              model.take();
              sheets.close();
            },
            Styles.ACCENT);
    SourceChangePane diff = new SourceChangePane(model.source());
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getTabs()
        .setAll(
            List.of(
                tab(
                    "impact-effects",
                    "What it would do",
                    Controls.progress(job, job::cancel),
                    FailureView.following(model.result().problem()),
                    verdict,
                    lines.root()),
                tab("impact-source", "Source", diff.source()),
                tab("impact-changelog", "Changelog", diff.changelog())));
    tabs.getSelectionModel().select(firstTab);
    VBox sheet =
        new VBox(
            Controls.label(
                Labels.brief(dependency.name())
                    + " from "
                    + Versions.shorten(
                        requireNonNullElse(dependency.shortVersion(), "an unknown version"))
                    + " to "
                    + model.move().map(change -> Labels.brief(change.path()) + " ").orElse("")
                    + Versions.shorten(version),
                "heading"),
            tabs,
            Controls.row(
                8,
                Controls.label("Nothing is written until you save.", "muted", "fine"),
                Controls.spacer(),
                Controls.button("close", "Close", sheets::close),
                build,
                take));
    sheet.setId("impact-sheet");
    sheet.setMaxSize(980, 760);
    sheets.show(sheet, firstTab == 0 ? lines.list() : tabs, model::close);
    Controls.follow(this::loadTab, tabs.getSelectionModel().selectedIndexProperty());
  }

  private static Tab tab(String id, String title, Node... content) {
    VBox box = new VBox(8, content);
    box.setPadding(new Insets(10, 0, 0, 0));
    Tab tab = new Tab(title, box);
    tab.setId(id);
    return tab;
  }

  /** Nothing is worked out for a tab that nobody looks at. */
  private void loadTab() {
    boolean effects = tabs.getSelectionModel().isSelected(0);
    if (effects && !effectsAsked) {
      find(false);
    } else if (!effects && !sourceAsked) {
      sourceAsked = true;
      model.findSource();
    }
  }

  private void find(boolean build) {
    effectsAsked = true;
    tabs.getSelectionModel().selectFirst();
    verdict.getChildren().clear();
    model.find(build);
  }

  private void fill(ImpactModel.Result result) {
    Impact impact = result.impact();
    Project project = model.opened().project();
    verdict.getChildren().setAll(List.of(verdictOf(impact)));
    impact
        .link()
        .ifPresent(
            link ->
                verdict.getChildren().add(Desktop.link("Compare the two versions upstream", link)));
    Function<CompileError, Line> error =
        each ->
            new Line(
                each.describe(project),
                "problem",
                each.line() == 0 ? null : each.file(),
                each.line());
    List<Line> all = new ArrayList<>();
    section(all, "Rules that it breaks", impact.breaches().found().stream().map(ImpactSheet::line));
    section(all, "New errors", impact.breaking().stream().map(error));
    section(all, "Errors that the project already has", impact.existing().stream().map(error));
    section(
        all,
        "What changes",
        Stream.concat(impact.comparisonLines().stream(), impact.notes().stream().map(Note::text))
            .map(text -> new Line(text, "plain")));
    section(all, "API changes", PlaceList.of(impact.hint(), project).stream());
    section(
        all,
        Words.count(result.commits().size(), "commit"),
        result.commits().stream()
            .limit(COMMITS)
            .map(
                commit ->
                    new Line(
                        Versions.shorten(commit.revision()) + "  " + commit.subject(), "muted")));
    lines.show(all);
  }

  private static Line line(Finding breach) {
    return breach.sites().stream()
        .findFirst()
        .map(site -> new Line(breach.message(), "problem", site.file(), site.line()))
        .orElseGet(() -> new Line(breach.message(), "problem"));
  }

  private static VBox verdictOf(Impact impact) {
    if (impact.breaks()) {
      return Controls.callout(Tone.MISSING, "", Controls.paragraph(impact.verdict()));
    }
    boolean safe = impact.built() && impact.existing().isEmpty() && impact.breaches().passes();
    String text = impact.verdict() + (impact.built() ? "" : " Use Check build to be sure.");
    return Controls.callout(safe ? Tone.PASSED : Tone.GROUP, "", Controls.paragraph(text));
  }

  private static void section(List<Line> all, String heading, Stream<Line> body) {
    List<Line> found = body.toList();
    if (!found.isEmpty()) {
      all.add(new Line(heading.toUpperCase(Locale.ROOT), "section"));
      all.addAll(found);
    }
  }
}
