package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import vendorscope.internal.change.Change;
import vendorscope.internal.open.OpenProject;

@Command(
    name = "undo",
    sortOptions = false,
    description =
        "Puts back the files that the last save replaced. Run again, it redoes that save.",
    footer = {"", "Example:", "  vendorscope undo --dry-run"})
final class UndoCommand extends ChangeCommand {
  @Override
  List<Change> changes(OpenProject opened) {
    return List.of(new Change.Undo());
  }

  @Override
  OpenProject open() {
    return cli().openToUndo();
  }
}
