package vendorscope.app.findings;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Placement;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.syntax.ApiChange;
import vendorscope.internal.source.syntax.CopyComparison;
import vendorscope.internal.source.syntax.Declaration;
import vendorscope.internal.text.Diffs;

/** Two copies of a library side by side, the changes to the exported API first. */
final class CompareSheet {
  /** A heading if {@code row} is null. */
  private record Line(String heading, Diffs.@Nullable Row row) {}

  private final CopiesModel model;

  private final String library;
  private final List<Copy> copies;
  private final List<String> folders;
  private final Loadable<CopyComparison> comparison;
  private final ComboBox<String> left = new ComboBox<>();
  private final ComboBox<String> right = new ComboBox<>();
  private final ListView<Line> lines =
      Controls.growing(
          Controls.styled(
              Controls.list(
                  "comparison",
                  "Differences",
                  CompareSheet::view,
                  line ->
                      line.row() == null
                          ? line.heading()
                          : line.row().left() + " | " + line.row().right()),
              "side-by-side"));

  private CompareSheet(CopiesModel model, String library, List<Placement> placements) {
    this.model = model;
    this.library = library;
    copies =
        placements.stream().map(Placement::copy).distinct().sorted(Copy.MANAGED_FIRST).toList();
    folders =
        placements.stream()
            .map(each -> ImportPaths.below(each.path(), library))
            .distinct()
            .toList();
    comparison = model.newComparison();
    comparison.onResult(result -> lines.getItems().setAll(lines(result)));
  }

  static void show(CopiesModel model, Sheets sheets, String library) {
    model.findTwins(
        library, placements -> new CompareSheet(model, library, placements).open(sheets));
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
            Controls.label("Copies of " + Labels.brief(library), "heading"),
            Controls.row(8, Controls.growing(left), Controls.growing(right)),
            Controls.progress(comparison.job(), sheets::close),
            FailureView.following(comparison.problem()),
            lines,
            Controls.row(8, Controls.spacer(), Controls.button("close", "Close", sheets::close)));
    sheet.setMaxSize(1280, 800);
    sheets.show(sheet, lines, comparison.job()::giveUp);
    if (copies.size() > 1) {
      compare();
    }
  }

  private void compare() {
    model.compare(
        library,
        copies.get(left.getSelectionModel().getSelectedIndex()),
        copies.get(right.getSelectionModel().getSelectedIndex()),
        folders,
        comparison);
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
                  : ImportPaths.likelyName(change.path())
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
      Label heading = Controls.label(line.heading(), "file");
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
        Controls.growing(
            Controls.label(
                (number == 0 ? "" : String.format("%4d  ", number)) + text.replace("\t", "    "),
                number == 0 && text.isEmpty() ? "same" : style));
    label.setMinWidth(0);
    label.setPrefWidth(10);
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }
}
