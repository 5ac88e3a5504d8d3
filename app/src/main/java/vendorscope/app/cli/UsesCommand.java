package vendorscope.app.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.graph.Names;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.names.UsedNames;
import vendorscope.internal.text.JsonText;

@Command(
    name = "uses",
    sortOptions = false,
    description =
        "Prints the names that the project's code uses of a package or dependency, the most used"
            + " first. Methods and fields are not counted.",
    footer = {
      "",
      "Examples:",
      "  vendorscope uses github.com/spf13/cobra",
      "  vendorscope uses ./pkg/store --test --json"
    })
final class UsesCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description =
          "An import path or a dependency, or the end of one; or a folder of the project.")
  private String path = "";

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    OpenProject opened = cli().open(target::over);
    Project project = opened.model();
    cli().warnAbout(project);
    Subject subject = Names.subject(project, cli().base(), path);
    UsedNames used = opened.names().usedByOwn(subject.packages(), Progress.NONE);
    out().print(json ? json(project, used) : text(project, used));
    out().flush();
    for (UsedNames.Hidden each : used.hidden()) {
      cli()
          .terminal()
          .say(
              project.display(each.file())
                  + ":"
                  + each.line()
                  + ": a "
                  + each.kind()
                  + " hides what is used of "
                  + each.target().path()
                  + ".");
    }
    used.gaps(project).forEach(gap -> cli().terminal().say("warning: " + gap));
    if (used.users().isEmpty()) {
      cli()
          .terminal()
          .say(
              "The project's code does not import "
                  + subject.name()
                  + " on "
                  + project.target().describe()
                  + "."
                  + (subject.own()
                      ? ""
                      : " To see what needs it, run: vendorscope why " + subject.name()));
    }
    return Cli.DONE;
  }

  private static String json(Project project, UsedNames used) {
    return JsonText.of(
        used.names().stream()
            .map(
                name ->
                    JsonText.object(
                        "package",
                        name.target().path(),
                        "name",
                        name.name(),
                        "uses",
                        name.uses().stream()
                            .map(
                                use ->
                                    JsonText.object(
                                        "file", project.display(use.file()), "line", use.line()))
                            .toList()))
            .toList());
  }

  private static String text(Project project, UsedNames used) {
    StringBuilder text = new StringBuilder();
    for (UsedNames.Name name : used.names()) {
      text.append(name.target().path() + "." + name.name() + " (" + name.uses().size() + ")\n");
      name.uses().stream()
          .map(use -> "  " + project.display(use.file()) + ":" + use.line() + "\n")
          .forEach(text::append);
    }
    return used.users().isEmpty()
        ? ""
        : text
            + (text.isEmpty() ? "" : "\n")
            + used.describe()
            + ". "
            + UsedNames.NOT_COUNTED
            + "\n";
  }
}
