package vendorscope.app.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vendorscope.internal.change.Change;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Tool;

@Command(
    name = "init",
    sortOptions = false,
    description =
        "Writes a glide.yaml from the imports, with the versions that any other tool's files have."
            + " With --tool modules, a go.mod.",
    footer = {"", "Example:", "  vendorscope init && vendorscope install"})
final class InitCommand extends ChangeCommand {
  @Option(
      names = "--no-ranges",
      description = "Do not look up semantic tags to write ranges such as ^1.2.0.")
  private boolean noRanges;

  @Override
  OpenProject open() {
    return cli().open(target().isPresent(), usual -> usual.withTests(true));
  }

  @Override
  List<Change> changes(OpenProject opened) {
    return List.of(new Change.Init(target().orElse(Tool.GLIDE), !noRanges));
  }

  /** --tool names what to write if that can be written, and else what to read. */
  private Optional<Tool> target() {
    return cli().tool().filter(Tool::writable);
  }
}
