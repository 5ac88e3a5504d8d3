package vendorscope.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.graph.Names;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Project;
import vendorscope.internal.version.VersionCatalog;

@Command(
    name = "switch",
    sortOptions = false,
    description =
        "Rewrites the project's imports to another module path, such as a new major version. The"
            + " API changes and any compile errors are shown first; if it breaks the build, it"
            + " needs --force.",
    footer = {
      "",
      "Examples:",
      "  vendorscope switch chi github.com/go-chi/chi/v5 --dry-run",
      "  vendorscope switch yaml.v2 gopkg.in/yaml.v3@v3.0.1"
    })
final class SwitchCommand extends ChangeCommand {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "The dependency, or the end of its name.")
  private String old = "";

  @Parameters(
      index = "1",
      paramLabel = "NEW[@VERSION]",
      description =
          "The whole module path. The default version is the one that the build has, or else the"
              + " latest.")
  private String target = "";

  @Option(names = "--no-build", description = "Do not compile first.")
  private boolean noBuild;

  private boolean breaks;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    Change.Switch change = Change.Switch.to(Names.dependency(project, old).name(), target);
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(cli().terminal()))) {
      Impact impact = Impact.of(catalog, change, !noBuild);
      report(new ImpactText(project, impact).toString());
      breaks = !impact.breaking().isEmpty();
    }
    return List.of(change);
  }

  /** Its impact has been printed. */
  @Override
  boolean compares() {
    return false;
  }

  @Override
  List<String> questions() {
    return breaks
        ? List.of("After this switch the project would not build until you fix those errors.")
        : List.of();
  }
}
