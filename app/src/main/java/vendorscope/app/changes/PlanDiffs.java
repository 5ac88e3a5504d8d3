package vendorscope.app.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.CodeList;
import vendorscope.app.controls.CodeList.Line;
import vendorscope.app.controls.Controls;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;

/** The list of a plan's files, above their diffs. */
final class PlanDiffs {
  private static final double FILE_HEIGHT = 24;

  /** One file or vendored folder, and where its lines begin. */
  private record Section(String name, String summary, int firstLine) {}

  private PlanDiffs() {}

  static Node of(SavePlan plan) {
    List<Line> lines = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    for (TextEdit edit : plan.texts()) {
      List<Line> diff = linesOf(edit);
      String state =
          !edit.before().exists()
              ? "new file"
              : edit.after().isEmpty()
                  ? "removed"
                  : "+" + count(diff, "added") + " −" + count(diff, "removed");
      sections.add(new Section(edit.name(), state, lines.size()));
      lines.add(new Line(edit.name(), "file"));
      lines.addAll(diff);
    }
    for (VendorEdit edit : plan.vendorEdits()) {
      sections.add(
          new Section(
              edit.folder().split("/").length > 3
                  ? ImportPaths.first(edit.folder(), 1) + "/…/" + Labels.brief(edit.folder())
                  : edit.folder(),
              edit.summary(),
              lines.size()));
      lines.add(new Line(edit.folder() + ": " + edit.summary(), "file"));
      lines.addAll(linesOf(edit, plan));
    }
    ListView<Line> diff = CodeList.create("diff", "Differences");
    diff.getItems().setAll(lines);
    ListView<Section> files =
        Controls.styled(
            Controls.list(
                "files",
                "Files to be written",
                section ->
                    Controls.row(
                        8,
                        Controls.path(section.name()),
                        Controls.spacer(),
                        Controls.rigid(Controls.label(section.summary(), "muted", "fine"))),
                section -> section.name() + ", " + section.summary()),
            "changed-files");
    files.getItems().setAll(sections);
    files.setFixedCellSize(FILE_HEIGHT);
    // Half a row shows that the list goes on.
    files.setMinHeight(Math.min(5.5, sections.size()) * FILE_HEIGHT + 2);
    files.setPrefHeight(files.getMinHeight());
    diff.setPrefHeight(80);
    files
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, now) -> diff.scrollTo(now == null ? 0 : now.firstLine()));
    return Controls.growing(new VBox(6, files, diff));
  }

  private static List<Line> linesOf(TextEdit edit) {
    return edit.diff().lines().skip(2).map(CodeList::ofDiff).toList();
  }

  private static List<Line> linesOf(VendorEdit edit, SavePlan plan) {
    Optional<TextEdit> preview = plan.previewOf(edit);
    if (preview.isPresent()) {
      return linesOf(preview.get());
    }
    List<Line> lines = new ArrayList<>();
    for (VendorEdit.FileChange file : edit.files()) {
      String word = file.difference().word();
      lines.add(new Line(String.format("%-8s %s", word, plan.display(file.target())), word));
    }
    return lines;
  }

  private static long count(List<Line> lines, String style) {
    return lines.stream().filter(line -> line.style().equals(style)).count();
  }
}
