package vendorscope.app.findings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Libraries;
import vendorscope.internal.load.Placement;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.syntax.ApiChange;
import vendorscope.internal.source.syntax.CopyComparison;
import vendorscope.internal.source.syntax.Declaration;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.text.Diffs;

/** Two copies of a library side by side, the changes to the exported API first. */
final class CompareSheet {
  /** A heading if {@code row} is null. */
  private record Line(String heading, Diffs.@Nullable Row row) {}

  private final Session session;
  private final String library;
  private final List<Copy> copies;
  private final List<String> folders;
  private final JobSlot job;
  private final ComboBox<String> left = new ComboBox<>();
  private final ComboBox<String> right = new ComboBox<>();
  private final StringProperty problem = new SimpleStringProperty("");
  private final ListView<Line> lines =
      Parts.growing(
          Parts.styled(
              Parts.list(
                  "comparison",
                  "Differences",
                  CompareSheet::view,
                  line ->
                      line.row() == null
                          ? line.heading()
                          : line.row().left() + " | " + line.row().right()),
              "side-by-side"));

  private CompareSheet(Session session, String library, List<Placement> placements) {
    this.session = session;
    this.library = library;
    copies =
        placements.stream().map(Placement::copy).distinct().sorted(Copy.MANAGED_FIRST).toList();
    folders =
        placements.stream()
            .map(each -> ImportPaths.below(each.path(), library))
            .distinct()
            .toList();
    job = session.slot();
  }

  /** Compares the packages that load twice; if none does, all that lie twice on disk. */
  static void show(Session session, Sheets sheets, String library) {
    Project project = session.project();
    List<Placement> loaded =
        session.graph().get().duplicates().all().stream()
            .filter(each -> !each.majors() && each.name().equals(library))
            .flatMap(each -> each.packages().stream())
            .map(each -> new Placement(each.path(), requireNonNull(each.dir()), each.copy()))
            .toList();
    ProjectLoader loader = new ProjectLoader(session.environment(), session.location());
    session
        .loading()
        .start(
            "Finding the copies",
            progress ->
                loaded.isEmpty()
                    ? Libraries.duplicated(loader.placements(project, progress))
                        .getOrDefault(library, List.of())
                    : loaded,
            placements -> new CompareSheet(session, library, placements).open(sheets),
            session.error()::set);
  }

  private void open(Sheets sheets) {
    for (ComboBox<String> side : List.of(left, right)) {
      side.getItems()
          .setAll(
              copies.stream()
                  .map(
                      copy ->
                          copy.place()
                              + " · "
                              + requireNonNullElse(copy.version(), "version unknown"))
                  .toList());
      side.getSelectionModel().select(side.equals(left) ? 0 : 1);
      side.setMaxWidth(Double.MAX_VALUE);
      side.setPrefWidth(100);
      side.setAccessibleText(side.equals(left) ? "The copy on the left" : "The copy on the right");
      side.setOnAction(event -> compare());
    }
    VBox sheet =
        new VBox(
            Parts.label("Copies of " + Labels.brief(library), "heading"),
            Parts.row(8, Parts.growing(left), Parts.growing(right)),
            Parts.progress(job, sheets::close),
            Parts.problem(problem),
            lines,
            Parts.row(8, Parts.spacer(), Parts.button("close", "Close", sheets::close)));
    sheet.setMaxSize(1280, 800);
    sheets.show(sheet, lines, job::giveUp);
    if (copies.size() > 1) {
      compare();
    }
  }

  private void compare() {
    Path one = requireNonNull(copies.get(left.getSelectionModel().getSelectedIndex()).dir());
    Path other = requireNonNull(copies.get(right.getSelectionModel().getSelectedIndex()).dir());
    job.start(
        "Comparing",
        progress ->
            lines(CopyComparison.of(library, one, other, folders, session.environment(), progress)),
        lines.getItems()::setAll,
        problem::set);
  }

  private static List<Line> lines(CopyComparison comparison) {
    List<Line> all = new ArrayList<>();
    all.add(
        new Line(
            comparison.files().isEmpty()
                ? "The "
                    + Words.count(comparison.sameFiles(), "Go file")
                    + " that both have are the same, line endings aside."
                : comparison.api().isEmpty()
                    ? "The exported API is the same."
                    : "Exported API: " + Words.count(comparison.api().size(), "difference"),
            null));
    comparison.gaps().forEach(gap -> all.add(new Line(gap, null)));
    for (ApiChange change : comparison.api()) {
      Function<@Nullable Declaration, String> text =
          each ->
              each == null
                  ? ""
                  : Imports.likelyName(change.path())
                      + ": "
                      + (each.shown().startsWith("func") || each.owner().isEmpty()
                          ? ""
                          : each.owner() + ".")
                      + each.shown();
      all.add(
          new Line(
              "",
              new Diffs.Row(0, text.apply(change.before()), 0, text.apply(change.after()), true)));
    }
    comparison
        .files()
        .forEach(
            (name, rows) -> {
              all.add(new Line(name, null));
              rows.forEach(row -> all.add(new Line("", row)));
            });
    return all;
  }

  private static Node view(Line line) {
    Diffs.Row row = line.row();
    if (row == null) {
      Label heading = Parts.label(line.heading(), "file");
      heading.setMaxWidth(Double.MAX_VALUE);
      return heading;
    }
    return new HBox(
        4,
        half(row.leftNumber(), row.left(), row.changed() ? "removed" : "same"),
        half(row.rightNumber(), row.right(), row.changed() ? "added" : "same"));
  }

  private static Node half(int number, String text, String style) {
    Label label =
        Parts.growing(
            Parts.label(
                (number == 0 ? "" : String.format("%4d  ", number)) + text.replace("\t", "    "),
                number == 0 && text.isEmpty() ? "same" : style));
    label.setMinWidth(0);
    label.setPrefWidth(10);
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }
}
