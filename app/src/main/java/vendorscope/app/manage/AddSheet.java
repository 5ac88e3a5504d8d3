package vendorscope.app.manage;

import atlantafx.base.theme.Styles;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.Session;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Tool;

/** Asks for an import path, and makes adding it pending. */
public final class AddSheet {
  private AddSheet() {}

  public static void show(Session session, Sheets sheets) {
    boolean modules = session.project().tool() == Tool.MODULES;
    TextField path = Parts.field("add-path", "Import path, such as github.com/pkg/errors");
    TextField version =
        Parts.field(
            "add-version",
            modules
                ? "Version, branch or commit (optional)"
                : "Version, range, branch or commit (optional)");
    TextField source = Parts.field("add-source", "Address of a fork (optional)");
    StringProperty problem = new SimpleStringProperty("");
    Button add =
        Parts.button(
            "add",
            "Add",
            () -> {
              try {
                String[] typed = path.getText().strip().replaceFirst("^https://", "").split("@", 2);
                session
                    .pending()
                    .put(
                        new Change.Add(
                            typed[0],
                            typed.length == 2 ? typed[1] : version.getText().strip(),
                            source.getText().strip()));
                sheets.close();
              } catch (InputException | ChangeException e) {
                problem.set(e.getMessage());
              }
            },
            Styles.ACCENT);
    add.setDefaultButton(true);
    add.disableProperty().bind(path.textProperty().isEmpty());
    VBox sheet = new VBox(Parts.label("Add a dependency", "heading"), path, version);
    if (!modules) {
      sheet.getChildren().add(source);
    }
    sheet
        .getChildren()
        .addAll(
            Parts.paragraph(
                "Without a version it takes the newest. The review fetches it, with all that it"
                    + " imports, and shows what would be written.",
                "muted",
                "fine"),
            Parts.problem(problem),
            Parts.row(8, Parts.spacer(), Parts.button("cancel", "Cancel", sheets::close), add));
    sheet.setMaxSize(560, Region.USE_PREF_SIZE);
    sheets.show(sheet, path, () -> true);
  }
}
