package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Names;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;

@Command(
    name = "why",
    sortOptions = false,
    description = "Prints the shortest import chains to each copy of a package or dependency.",
    footer = {"", "Example:", "  vendorscope why github.com/golang/glog"})
final class WhyCommand extends Subcommand {
  private static final int CHAINS = 3;

  @Parameters(
      paramLabel = "PATH",
      description = "An import path or a dependency, or the end of one.")
  private String path = "";

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    OpenProject opened = cli().open(target::over);
    if (!opened.model().modules().tools().isEmpty() && !loads(opened.model())) {
      opened = opened.reread(build -> build.withTools(true), Progress.NONE);
    }
    ImportGraph graph = opened.graph();
    Project project = graph.project();
    cli().warnAbout(project);
    Subject subject = Names.subject(project, path);
    List<String> blocks = new ArrayList<>();
    for (Copy copy : subject.copies()) {
      List<GoPackage> packages =
          subject.packages().stream().filter(each -> each.copy().equals(copy)).toList();
      String heading =
          "# "
              + subject.name()
              + (copy.version() == null ? "" : " " + copy.version())
              + " ("
              + (copy.dir() == null ? copy.place() : project.display(copy.dir()))
              + ")\n";
      Stream<List<GoPackage>> tools =
          packages.stream()
              .filter(each -> project.modules().tools().contains(each.path()))
              .map(List::of);
      List<String> chains =
          Stream.concat(tools, graph.chainsTo(packages, CHAINS).stream())
              .map(
                  chain ->
                      (project.modules().tools().contains(chain.get(0).path())
                              ? "(a tool line in go.mod)\n"
                              : "")
                          + chain.stream()
                              .map(step -> step.path() + "\n")
                              .collect(Collectors.joining()))
              .toList();
      List<String> unavoidable = graph.unavoidable(packages).stream().map(GoPackage::path).toList();
      blocks.add(
          heading
              + (chains.isEmpty() ? "(no package imports it)\n" : String.join("\n", chains))
              + (chains.size() < 2 || unavoidable.isEmpty()
                  ? ""
                  : "\n(every path passes through " + String.join(", ", unavoidable) + ")\n"));
    }
    out()
        .print(
            blocks.isEmpty()
                ? "# "
                    + subject.name()
                    + "\n(nothing imports it on "
                    + project.target().describe()
                    + "; try --test or another --goos)\n"
                : String.join("\n", blocks));
    return Cli.DONE;
  }

  /** Whether the build has it without the tool lines. */
  private boolean loads(Project project) {
    try {
      return !Names.subject(project, path).packages().isEmpty();
    } catch (InputException e) {
      return false;
    }
  }
}
