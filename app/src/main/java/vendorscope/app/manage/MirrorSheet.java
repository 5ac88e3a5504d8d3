package vendorscope.app.manage;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Problem;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.glide.Mirrors;
import vendorscope.internal.tool.glide.Mirrors.Mirror;

/** Lists and edits the user's mirrors. They belong to no project, so the sheet has its own Save. */
public final class MirrorSheet {
  private final ObjectProperty<Mirrors> mirrors;
  private final Problem problem = new Problem();
  private final TextField original =
      Controls.field("mirror-original", "Import path or address, such as golang.org/x/net");
  private final TextField address =
      Controls.field("mirror-address", "Address or folder to fetch from instead");
  private final TextField vcs = Controls.field("mirror-vcs", "git, hg, svn or bzr (optional)");
  private final TextField base =
      Controls.field("mirror-base", "Root, if the path is a subpackage (optional)");

  private MirrorSheet(Mirrors saved, String wanted) {
    original.setText(wanted);
    mirrors = new SimpleObjectProperty<>(saved);
  }

  /** {@code wanted} is the repository that needs a mirror, or "". */
  public static void show(MirrorsModel model, Sheets sheets, String wanted) {
    model.read(saved -> new MirrorSheet(saved, wanted).open(model, sheets, saved));
  }

  private void open(MirrorsModel model, Sheets sheets, Mirrors saved) {
    ListView<Mirror> list =
        Controls.growing(Controls.list("mirrors", "Mirrors", this::row, Mirror::describe));
    list.setPlaceholder(Controls.label("There are no mirrors.", "muted"));
    Controls.follow(() -> list.getItems().setAll(mirrors.get().all()), mirrors);
    Button add = Controls.button("mirror-add", "Add", () -> edit(now -> now.with(typed())));
    Button save =
        Controls.button(
            "save-mirrors",
            "Save",
            () -> model.save(mirrors.get(), sheets::close, problem::set),
            Styles.ACCENT);
    VBox sheet =
        new VBox(
            Controls.label("Mirrors", "heading"),
            Controls.paragraph(
                "A mirror is used instead of a dependency's own repository, for every tool but"
                    + " modules. They are kept in "
                    + saved.file()
                    + ".",
                "muted",
                "fine"),
            list,
            Controls.row(8, Controls.growing(original), Controls.growing(address)),
            Controls.row(8, Controls.growing(vcs), Controls.growing(base), add),
            FailureView.following(problem.failure()),
            Controls.row(
                8,
                Controls.spacer(),
                Controls.button("cancel", "Cancel", sheets::close),
                Controls.enabledWhen(mirrors.map(now -> !now.all().equals(saved.all())), save)));
    sheet.setMaxSize(860, 600);
    sheets.show(sheet, original.getText().isEmpty() ? original : address, () -> true);
  }

  private Mirror typed() {
    return new Mirror(
        original.getText().strip(),
        address.getText().strip(),
        vcs.getText().strip(),
        base.getText().strip());
  }

  private Node row(Mirror mirror) {
    String details =
        Stream.of(mirror.vcs(), mirror.base().isEmpty() ? "" : "root " + mirror.base())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    VBox words =
        Controls.growing(
            new VBox(
                1,
                Controls.path(Words.withoutCredentials(mirror.original()), "strong"),
                Controls.path(
                    "→ "
                        + Words.withoutCredentials(mirror.repo())
                        + (details.isEmpty() ? "" : "  (" + details + ")"),
                    "muted",
                    "fine")));
    return Controls.row(
        8,
        words,
        Controls.rigid(Controls.link("Remove", () -> edit(now -> now.without(mirror.original())))));
  }

  private void edit(UnaryOperator<Mirrors> change) {
    try {
      mirrors.set(change.apply(mirrors.get()));
      problem.clear();
      List.of(original, address, vcs, base).forEach(TextField::clear);
    } catch (InputException | ChangeException e) {
      problem.set(e);
    }
  }
}
