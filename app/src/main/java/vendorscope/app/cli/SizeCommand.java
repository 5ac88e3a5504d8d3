package vendorscope.app.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.size.Programs;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.size.TagSaving;
import vendorscope.internal.text.JsonText;

@Command(
    name = "size",
    sortOptions = false,
    description =
        "Builds a program in a temporary folder, and prints how many of its bytes each dependency"
            + " takes. The program is not run.",
    footer = {"", "Examples:", "  vendorscope size", "  vendorscope size ./cmd/server --json"})
final class SizeCommand extends Subcommand {
  /** {@code total} is the size of the program with the tag, if that was measured. */
  private record Tag(TagSaving saving, @Nullable Long total) {}

  @Parameters(
      arity = "0..1",
      paramLabel = "PROGRAM",
      description =
          "A main package: its folder, its import path or the end of one. Needed if there are"
              + " several.")
  private @Nullable String name;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--measure-tags",
      description = "Also build it with each build tag that would drop dependencies.")
  private boolean measureTags;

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
    List<Tag> tags =
        TagSaving.find(
                sizes.graph(), sizes.program().orElseThrow(), cli().environment(), Progress.NONE)
            .stream()
            .map(saving -> new Tag(saving, measureTags ? measured(saving, sizes) : null))
            .toList();
    out().print(json ? json(program, sizes, tags) : text(program, sizes) + text(tags));
    return measureTags && tags.stream().anyMatch(tag -> tag.total() == null)
        ? Cli.REFUSED
        : Cli.DONE;
  }

  /** Null if the program does not build with the tag. */
  private @Nullable Long measured(TagSaving saving, Sizes sizes) {
    try {
      return saving.measure(
          sizes.graph().project(),
          sizes.program().orElseThrow(),
          cli().environment(),
          new SparseProgress(cli().terminal()));
    } catch (ChangeException e) {
      cli()
          .terminal()
          .say("vendorscope: With the tag " + saving.tag() + ": " + CommandWords.describe(e));
      return null;
    }
  }

  private String text(List<Tag> tags) {
    return tags.isEmpty()
        ? ""
        : tags.stream()
            .map(
                tag ->
                    "  "
                        + tag.saving().tag()
                        + (tag.total() == null
                            ? ""
                            : " makes it " + Sizes.Unit.BYTES.describe(tag.total()) + ", and")
                        + " "
                        + tag.saving().describe()
                        + "\n")
            .collect(
                Collectors.joining(
                    "",
                    "\nBuild tags that would drop dependencies"
                        + (measureTags ? "" : " (--measure-tags builds with each)")
                        + ":\n",
                    ""));
  }

  /** Lines need no build, so they stand in where there is none. */
  private void printLines(Sizes lines) {
    if (!json) {
      out().print(table(lines));
      out().flush();
    }
  }

  private static String json(GoPackage program, Sizes sizes, List<Tag> tags) {
    return JsonText.of(
        JsonText.object(
            "program",
            program.id(),
            "total",
            sizes.total(),
            "unattributed",
            sizes.unattributed(),
            "debug",
            sizes.debug(),
            "tags",
            tags.stream()
                .map(
                    tag ->
                        JsonText.object(
                            "tag",
                            tag.saving().tag(),
                            "drops",
                            tag.saving().dropped(),
                            "lines",
                            tag.saving().lines(),
                            "total",
                            tag.total()))
                .toList(),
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
        + "-ldflags=-w leaves out the debug information. Not attributed: types, short strings and"
        + " file names.\n"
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
    if (sizes.debug() > 0) {
      table.add(
          sizes.unit().describe(sizes.debug()), sizes.share(sizes.debug()), "(debug information)");
    }
    if (sizes.unexplained() > 0) {
      table.add(
          sizes.unit().describe(sizes.unexplained()),
          sizes.share(sizes.unexplained()),
          "(not attributed)");
    }
    return table;
  }
}
