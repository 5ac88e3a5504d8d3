package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Names;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.load.ImportWalk;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Usage;

@Command(
    name = "why",
    sortOptions = false,
    description = "Prints the shortest import chains to each copy of a package or dependency.",
    footer = {"", "Example:", "  vendorscope why github.com/golang/glog"})
final class WhyCommand extends Subcommand {
  private static final int CHAINS = 3;

  /** Where to look next, the quickest first. Each adds to the one before. */
  private static final List<UnaryOperator<Target>> WIDER =
      List.of(build -> build.withTools(true).withTests(true), Target::withEveryPlatform);

  @Parameters(
      paramLabel = "PATH",
      description = "An import path or a dependency, or the end of one.")
  private String path = "";

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    OpenProject opened = cli().open(target::over);
    String chosen = opened.model().target().describe();
    boolean elsewhere = !loads(opened.model());
    for (UnaryOperator<Target> wider : WIDER) {
      if (!loads(opened.model())) {
        opened = opened.reread(wider, Progress.NONE);
      }
    }
    ImportGraph graph = opened.graph();
    Project project = graph.project();
    cli().warnAbout(project);
    if (!loads(project)) {
      return throughAnyFile(opened);
    }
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
              + ")\n"
              + (elsewhere
                  ? "(not in the build for "
                      + chosen
                      + "; "
                      + Usage.describe(project, packages).orElse("other builds need it")
                      + ")\n"
                  : "");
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
    out().print(String.join("\n", blocks));
    return Cli.DONE;
  }

  /** What only a build tag or the test of a dependency needs. */
  private int throughAnyFile(OpenProject opened) {
    List<ImportWalk.Step> chain = opened.anyChainTo(path, Progress.NONE);
    String name = chain.isEmpty() ? Names.subject(opened.model(), path).name() : path;
    if (!name.equals(path)) {
      chain = opened.anyChainTo(name, Progress.NONE);
    }
    boolean tests =
        chain.stream()
            .skip(2)
            .anyMatch(step -> String.valueOf(step.importedBy()).endsWith("_test.go"));
    out()
        .print(
            "# "
                + name
                + "\n"
                + (chain.isEmpty()
                    ? "(nothing imports it: not on any platform, with any build tag, in a test or"
                        + " as a tool)\n"
                    : tests
                        ? "(only the tests of a dependency need it)\n"
                        : "(only a build with other tags needs it)\n"));
    chain.forEach(
        step ->
            out()
                .print(
                    step.path()
                        + Optional.ofNullable(step.importedBy())
                            .map(file -> " (imported in " + file.getFileName() + ")")
                            .orElse("")
                        + "\n"));
    return Cli.DONE;
  }

  private boolean loads(Project project) {
    try {
      return !Names.subject(project, path).packages().isEmpty();
    } catch (InputException e) {
      return false;
    }
  }
}
