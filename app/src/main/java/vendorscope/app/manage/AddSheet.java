package vendorscope.app.manage;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Tool;

/** Asks for an import path, and makes adding it pending. */
public final class AddSheet {
  private AddSheet() {}

  public static void show(Tool tool, PendingChanges pending, Sheets sheets) {
    boolean modules = tool.resolvedByGo();
    TextField path = Controls.field("add-path", "Import path, such as github.com/pkg/errors");
    TextField version =
        Controls.field(
            "add-version",
            modules
                ? "Version, branch or commit (optional)"
                : "Version, range, branch or commit (optional)");
    TextField source = Controls.field("add-source", "Address of a fork (optional)");
    Problem problem = new Problem();
    Button add =
        Controls.button(
            "add",
            "Add",
            () -> {
              try {
                String[] typed = path.getText().strip().replaceFirst("^https://", "").split("@", 2);
                pending.put(
                    new Change.Add(
                        typed[0],
                        typed.length == 2 ? typed[1] : version.getText().strip(),
                        source.getText().strip()));
                sheets.close();
              } catch (InputException | ChangeException e) {
                problem.set(e);
              }
            },
            Styles.ACCENT);
    add.setDefaultButton(true);
    add.disableProperty().bind(path.textProperty().isEmpty());
    VBox sheet = new VBox(Controls.label("Add a dependency", "heading"), path, version);
    if (!modules) {
      sheet.getChildren().add(source);
    }
    sheet
        .getChildren()
        .addAll(
            Controls.paragraph(
                "Without a version it takes the newest. The review fetches it, with all that it"
                    + " imports, and shows what would be written.",
                "muted",
                "fine"),
            FailureView.following(problem.failure()),
            Controls.row(
                8, Controls.spacer(), Controls.button("cancel", "Cancel", sheets::close), add));
    sheet.setMaxSize(560, Region.USE_PREF_SIZE);
    sheets.show(sheet, path, () -> true);
  }
}
