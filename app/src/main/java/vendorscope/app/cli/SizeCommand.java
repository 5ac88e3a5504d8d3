package vendorscope.app.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.size.Programs;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.text.JsonText;

@Command(
    name = "size",
    sortOptions = false,
    description =
        "Builds a program in a temporary folder, and prints how many of its bytes each dependency"
            + " takes. The program is not run.",
    footer = {"", "Examples:", "  vendorscope size", "  vendorscope size ./cmd/server --json"})
final class SizeCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PROGRAM",
      description =
          "A main package: its folder, its import path or the end of one. Needed if there are"
              + " several.")
  private @Nullable String name;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    ImportGraph graph = cli().open(target::over).graph();
    graph.shipping().warning().ifPresent(warning -> cli().terminal().say("warning: " + warning));
    List<GoPackage> programs = graph.ownCode().programs();
    if (name == null && programs.size() > 1) {
      throw new InputException(
          graph.project().name()
              + " has "
              + programs.size()
              + " programs."
              + Programs.list(graph.ownCode()));
    }
    if (name == null && programs.isEmpty()) {
      printLines(Sizes.lines(graph, Progress.NONE));
      throw new ChangeException(graph.project().name() + " has no program to build.");
    }
    GoPackage program = name == null ? programs.get(0) : Programs.named(graph, cli().base(), name);
    Sizes sizes;
    try {
      sizes =
          Programs.measure(
              graph, program, cli().environment(), new SparseProgress(cli().terminal()));
    } catch (ChangeException e) {
      printLines(Sizes.lines(graph, Progress.NONE).linkedInto(program));
      throw e;
    }
    out().print(json ? json(program, sizes) : text(program, sizes));
    return Cli.DONE;
  }

  /** Lines need no build, so they stand in where there is none. */
  private void printLines(Sizes lines) {
    if (!json) {
      out().print(table(lines));
      out().flush();
    }
  }

  private static String json(GoPackage program, Sizes sizes) {
    return JsonText.of(
        JsonText.object(
            "program",
            program.id(),
            "total",
            sizes.total(),
            "unattributed",
            sizes.unattributed(),
            "parts",
            sizes.parts().entrySet().stream()
                .map(part -> JsonText.object("name", part.getKey(), "bytes", part.getValue()))
                .toList()));
  }

  private static String text(GoPackage program, Sizes sizes) {
    return program.id()
        + " is "
        + sizes.unit().describe(sizes.total())
        + " for "
        + sizes.graph().project().target().goos()
        + "/"
        + sizes.graph().project().target().goarch()
        + ".\n\n"
        + table(sizes)
        + "\n"
        + "Not attributed: types, strings, debug information and the runtime's tables, which name"
        + " no package.\n"
        + sizes.graph().duplicates().all().stream()
            .filter(duplicate -> sizes.extra(duplicate) > 0)
            .map(
                duplicate ->
                    duplicate.name()
                        + " is linked more than once, which costs "
                        + sizes.unit().describe(sizes.extra(duplicate))
                        + ".\n")
            .collect(Collectors.joining());
  }

  private static Table table(Sizes sizes) {
    Table table = new Table("SIZE", "SHARE", "PART");
    sizes
        .parts()
        .forEach((part, size) -> table.add(sizes.unit().describe(size), sizes.share(size), part));
    if (sizes.unattributed() > 0) {
      table.add(
          sizes.unit().describe(sizes.unattributed()),
          sizes.share(sizes.unattributed()),
          "(not attributed)");
    }
    return table;
  }
}
