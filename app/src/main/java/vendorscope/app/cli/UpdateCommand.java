package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;

@Command(
    name = "update",
    sortOptions = false,
    description =
        "Updates each unpinned dependency to the newest version that its constraint allows.",
    footer = {
      "",
      "Examples:",
      "  vendorscope update --dry-run",
      "  vendorscope update cobra pflag",
      "  vendorscope update --keep-go --min-age 14d --store"
    })
final class UpdateCommand extends ChangeCommand {
  @Parameters(paramLabel = "DEP|+STATUS", description = "Only these; by default everything.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--minimal",
      description = "Only sync the lock with the manifest and the imports.")
  private boolean minimal;

  @Mixin private TermOptions options = new TermOptions();

  @Option(
      names = "--store",
      description = "Also write these limits into vendorscope.yaml, for every later update.")
  private boolean store;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    if (minimal) {
      if (!arguments.isEmpty() || options.given() || store) {
        throw new InputException("--minimal takes no dependency and no update limits.");
      }
      return List.of(new Change.Relock());
    }
    Terms terms = options.of(project);
    List<Change> named =
        arguments.isEmpty()
            ? List.of(Change.Update.ALL)
            : each(
                project,
                arguments,
                name -> new Change.Update(Names.dependency(project, name).name()),
                BulkSelection::update);
    return Stream.<Change>concat(
            named.stream().map(change -> new Change.Update(change.dependency(), terms)),
            store ? Stream.of(new Change.StoreTerms(terms)) : Stream.empty())
        .toList();
  }
}
