package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;

@Command(
    name = "install",
    sortOptions = false,
    description = "Rebuilds vendor/ from the lock. With no lock, updates first.",
    footer = {"", "Example:", "  vendorscope install --strip-vendor"})
final class InstallCommand extends ChangeCommand {
  @Option(names = "--strip-vendor", description = "Leave out the dependencies' own vendor folders.")
  private boolean strip;

  @Parameters(paramLabel = "DEP", description = "Restore only these.")
  private List<String> names = new ArrayList<>();

  /**
   * A vendor/modules.txt with a merge conflict is simply written anew. The plan refuses any other
   * such file.
   */
  @Override
  OpenProject open() {
    return cli().openToRepair(usual -> usual.withTests(true));
  }

  @Override
  List<Change> changes(OpenProject opened) {
    if (strip && !names.isEmpty()) {
      throw new InputException("--strip-vendor takes no dependency. For one library, use flatten.");
    }
    return names.isEmpty()
        ? List.of(new Change.Install(strip))
        : names.stream()
            .<Change>map(name -> new Change.Restore(Names.dependency(opened.model(), name).name()))
            .toList();
  }
}
