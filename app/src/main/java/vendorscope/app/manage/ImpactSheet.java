package vendorscope.app.manage;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.source.SourcePane;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.upstream.CommitLine;
import vendorscope.internal.version.Impact;
import vendorscope.internal.view.layout.Card;

/**
 * What a version would do: first the hint, then on request the compiler's verdict. Choosing a line
 * shows its code.
 */
public final class ImpactSheet {
  private static final int USES = 20;
  private static final int COMMITS = 100;

  /** A line of the list, which may lead to a place in the code. */
  private record Line(String text, String style, @Nullable Path file, int number) {
    Line(String text, String style) {
      this(text, style, null, 0);
    }
  }

  private record Result(Impact impact, List<CommitLine> commits) {}

  private final Session session;
  private final Dependency dependency;
  private final String version;
  private final JobSlot job;
  private final StringProperty problem = new SimpleStringProperty("");
  private final VBox verdict = new VBox();
  private final ListView<Line> lines =
      Parts.growing(
          Parts.styled(
              Parts.list(
                  "impact",
                  "What it would do",
                  line -> Parts.paragraph(line.text(), line.style()),
                  Line::text),
              "compact"));

  private ImpactSheet(Session session, Dependency dependency, String version) {
    this.session = session;
    this.dependency = dependency;
    this.version = version;
    job = session.slot();
  }

  public static void show(Session session, Sheets sheets, Dependency dependency, String version) {
    new ImpactSheet(session, dependency, version).open(sheets);
  }

  private void open(Sheets sheets) {
    SourcePane source = new SourcePane(session);
    lines
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) -> {
              if (now != null && now.file() != null) {
                source.show(now.file(), now.number());
              }
            });
    source.root().setPrefHeight(220);
    source.root().setMinHeight(120);
    Button build =
        Parts.enabledWhen(
            job.running().not(), Parts.button("try-build", "Check build", () -> find(true)));
    Button take =
        Parts.button(
            "take",
            (dependency.pinned() ? "Move the pin to " : "Use ") + Versions.shorten(version),
            () -> {
              session.pending().put(Impact.change(dependency, version));
              sheets.close();
            },
            Styles.ACCENT);
    VBox sheet =
        new VBox(
            Parts.label(
                Labels.brief(dependency.name())
                    + " from "
                    + Versions.shorten(
                        requireNonNullElse(dependency.shortVersion(), "an unknown version"))
                    + " to "
                    + Versions.shorten(version),
                "heading"),
            Parts.progress(job, job::cancel),
            Parts.problem(problem),
            verdict,
            lines,
            Parts.shownWhen(Bindings.isNotEmpty(source.root().getItems()), source.root()),
            Parts.row(
                8,
                Parts.label("Nothing is written until you save.", "muted", "fine"),
                Parts.spacer(),
                Parts.button("close", "Close", sheets::close),
                build,
                take));
    sheet.setId("impact-sheet");
    sheet.setMaxSize(980, 760);
    sheets.show(sheet, lines, job::giveUp);
    find(false);
  }

  private void find(boolean build) {
    problem.set("");
    verdict.getChildren().clear();
    job.start(
        build ? "Building" : "Comparing the two versions",
        session.withCatalog(
            true,
            catalog ->
                new Result(
                    Impact.of(catalog, dependency, version, build),
                    dependency.revision() == null || catalog.project().tool() == Tool.MODULES
                        ? List.of()
                        : catalog.commitsIfKnown(dependency, dependency.revision(), version))),
        this::fill,
        problem::set);
  }

  private void fill(Result result) {
    Impact impact = result.impact();
    Project project = session.project();
    boolean safe = impact.built() && impact.breaking().isEmpty() && impact.existing().isEmpty();
    verdict
        .getChildren()
        .setAll(
            List.of(
                Parts.callout(
                    safe
                        ? Card.Tone.PENDING
                        : impact.breaking().isEmpty() ? Card.Tone.OWN : Card.Tone.MISSING,
                    "",
                    Parts.paragraph(
                        impact.verdict()
                            + (impact.built() || !impact.breaking().isEmpty()
                                ? ""
                                : " Check build gives the verdict.")))));
    Function<CompileError, Line> error =
        each ->
            new Line(
                each.describe(project),
                "problem",
                each.line() == 0 ? null : each.file(),
                each.line());
    List<Line> all = new ArrayList<>();
    section(all, "New errors", impact.breaking().stream().map(error));
    section(all, "Errors that the project has already", impact.existing().stream().map(error));
    section(
        all,
        "Knock-on changes",
        Stream.of(
                impact.knockOn().stream().map(move -> move.name() + " " + move.describe()),
                Stream.ofNullable(impact.delta()).flatMap(delta -> delta.duplicateLines().stream()),
                impact.notes().stream())
            .flatMap(each -> each)
            .map(text -> new Line(text, "plain")));
    section(
        all,
        "API changes",
        Stream.of(
                Stream.of(new Line("None.", "muted"))
                    .filter(line -> impact.hint().items().isEmpty()),
                impact.hint().items().stream()
                    .flatMap(
                        item ->
                            Stream.concat(
                                Stream.of(
                                    new Line(
                                        item.describe() + item.signatures(),
                                        item.hurts() ? "problem" : "plain")),
                                item.uses().stream()
                                    .limit(USES)
                                    .map(
                                        use ->
                                            new Line(
                                                "      used at "
                                                    + project.display(use.file())
                                                    + ":"
                                                    + use.line(),
                                                "place",
                                                use.file(),
                                                use.line())))),
                impact.hint().gaps().stream().map(gap -> new Line(gap, "muted")))
            .flatMap(each -> each));
    section(
        all,
        Words.count(result.commits().size(), "commit"),
        result.commits().stream()
            .limit(COMMITS)
            .map(
                commit ->
                    new Line(
                        Versions.shorten(commit.revision()) + "  " + commit.subject(), "muted")));
    lines.getItems().setAll(all);
    all.stream()
        .filter(line -> line.file() != null)
        .findFirst()
        .ifPresent(lines.getSelectionModel()::select);
  }

  private static void section(List<Line> all, String heading, Stream<Line> body) {
    List<Line> found = body.toList();
    if (!found.isEmpty()) {
      all.add(new Line(heading.toUpperCase(Locale.ROOT), "section"));
      all.addAll(found);
    }
  }
}
