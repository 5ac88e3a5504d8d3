package vendorscope.app.manage;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Session;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.glide.Mirrors;
import vendorscope.internal.tool.glide.Mirrors.Mirror;

/** Lists and edits the user's mirrors. They belong to no project, so the sheet has its own Save. */
public final class MirrorSheet {
  private final ObjectProperty<Mirrors> mirrors;
  private final StringProperty problem = new SimpleStringProperty("");
  private final TextField original =
      Parts.field("mirror-original", "Import path or address, such as golang.org/x/net");
  private final TextField address =
      Parts.field("mirror-address", "Address or folder to fetch from instead");
  private final TextField vcs = Parts.field("mirror-vcs", "git, hg, svn or bzr (optional)");
  private final TextField base =
      Parts.field("mirror-base", "Root, if the path is a subpackage (optional)");

  private MirrorSheet(Mirrors saved) {
    mirrors = new SimpleObjectProperty<>(saved);
  }

  public static void show(Session session, Sheets sheets) {
    Environment environment = session.environment().forProject(session.project().root());
    JobSlot job = session.slot();
    job.start(
        "",
        progress -> Mirrors.read(environment),
        saved -> new MirrorSheet(saved).open(session, sheets, job, saved),
        session.error()::set);
  }

  private void open(Session session, Sheets sheets, JobSlot job, Mirrors saved) {
    ListView<Mirror> list =
        Parts.growing(Parts.list("mirrors", "Mirrors", this::row, Mirror::describe));
    list.setPlaceholder(Parts.label("There are no mirrors.", "muted"));
    Parts.follow(() -> list.getItems().setAll(mirrors.get().all()), mirrors);
    Button add =
        Parts.button(
            "mirror-add",
            "Add",
            () ->
                edit(
                    now ->
                        now.with(
                            new Mirror(
                                original.getText().strip(),
                                address.getText().strip(),
                                vcs.getText().strip(),
                                base.getText().strip()))));
    Button save =
        Parts.button(
            "save-mirrors",
            "Save",
            () -> {
              Mirrors edited = mirrors.get();
              job.start(
                  "",
                  progress -> {
                    edited.save();
                    return "Saved " + edited.file() + ".";
                  },
                  news -> {
                    session.news().set(news);
                    sheets.close();
                  },
                  problem::set);
            },
            Styles.ACCENT);
    VBox sheet =
        new VBox(
            Parts.label("Mirrors", "heading"),
            Parts.paragraph(
                "A mirror is asked instead of a dependency's own repository, for every tool but"
                    + " modules. They are kept in "
                    + saved.file()
                    + ".",
                "muted",
                "fine"),
            list,
            Parts.row(8, Parts.growing(original), Parts.growing(address)),
            Parts.row(8, Parts.growing(vcs), Parts.growing(base), add),
            Parts.problem(problem),
            Parts.row(
                8,
                Parts.spacer(),
                Parts.button("cancel", "Cancel", sheets::close),
                Parts.enabledWhen(mirrors.map(now -> !now.all().equals(saved.all())), save)));
    sheet.setMaxSize(860, 600);
    sheets.show(sheet, original, () -> true);
  }

  private Node row(Mirror mirror) {
    String details =
        Stream.of(mirror.vcs(), mirror.base().isEmpty() ? "" : "root " + mirror.base())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    VBox words =
        Parts.growing(
            new VBox(
                1,
                Parts.path(Words.withoutCredentials(mirror.original()), "strong"),
                Parts.path(
                    "→ "
                        + Words.withoutCredentials(mirror.repo())
                        + (details.isEmpty() ? "" : "  (" + details + ")"),
                    "muted",
                    "fine")));
    return Parts.row(
        8,
        words,
        Parts.rigid(Parts.link("Remove", () -> edit(now -> now.without(mirror.original())))));
  }

  private void edit(UnaryOperator<Mirrors> change) {
    try {
      mirrors.set(change.apply(mirrors.get()));
      problem.set("");
      List.of(original, address, vcs, base).forEach(TextField::clear);
    } catch (InputException | ChangeException e) {
      problem.set(e.getMessage());
    }
  }
}
