package vendorscope.app.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Project;

@Command(
    name = "tree",
    sortOptions = false,
    description =
        "Prints the imports outside the standard library as a tree, with where each was found.",
    footer = {"", "Example:", "  vendorscope tree --test"})
final class TreeCommand extends Subcommand {
  @Mixin private TargetOptions target = new TargetOptions();

  private final Set<GoPackage> printed = new HashSet<>();

  @Override
  public Integer call() {
    ImportGraph graph = cli().open(target::over).graph();
    cli().warnAbout(graph.project());
    out().print(graph.project().name() + "\n");
    for (GoPackage root : graph.roots()) {
      if (root.path().equals(graph.project().name()) && printed.add(root)) {
        importsOf(graph, root).forEach(imported -> print(graph, imported, ""));
      }
    }
    for (GoPackage root : graph.roots()) {
      if (!printed.contains(root)) {
        print(graph, root, "");
      }
    }
    return Cli.DONE;
  }

  /** A package's imports are printed once: repeating them would take exponential room. */
  private void print(ImportGraph graph, GoPackage each, String indent) {
    List<GoPackage> imports = importsOf(graph, each);
    boolean first = printed.add(each);
    out()
        .print(
            indent
                + "|-- "
                + each.path()
                + "   ("
                + place(graph.project(), each)
                + ")"
                + (first || imports.isEmpty() ? "" : "   (see above)")
                + "\n");
    if (first) {
      imports.forEach(imported -> print(graph, imported, indent + "|   "));
    }
  }

  private static List<GoPackage> importsOf(ImportGraph graph, GoPackage importer) {
    return graph.importsOf(importer).stream()
        .filter(each -> each.origin() != Origin.STANDARD)
        .toList();
  }

  private static String place(Project project, GoPackage each) {
    Path dir = each.dir();
    if (dir != null) {
      return project.display(dir);
    }
    return each.has(PackageError.Kind.NOT_DOWNLOADED) ? "not downloaded" : "missing";
  }
}
