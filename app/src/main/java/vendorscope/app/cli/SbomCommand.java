package vendorscope.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vendorscope.app.common.Documents;
import vendorscope.internal.document.Document;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.InputException;

@Command(
    name = "sbom",
    sortOptions = false,
    description =
        "Writes a software bill of materials for what ships, or for one program. It needs no"
            + " build.",
    footer = {
      "",
      "Example:",
      "  vendorscope sbom --program server --format spdx -o server.spdx.json"
    })
final class SbomCommand extends Subcommand {
  /** The forms that can be named. */
  enum Format {
    CYCLONEDX,
    SPDX
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "cyclonedx (1.6) or spdx (2.3), both as JSON. The default is cyclonedx, or spdx if FILE"
              + " ends in .spdx.json.")
  private @Nullable Format format;

  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "Write to a file, not to standard output.")
  private @Nullable Path file;

  @Mixin private ProgramOption program = new ProgramOption();

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    ImportGraph graph = cli().open(target::over).graph();
    if (graph.project().target().tests()) {
      throw new InputException("Tests do not ship, so sbom cannot be used with --test.");
    }
    // Code that is missing is an error where it ships, and of no concern elsewhere.
    graph.project().notices().forEach(notice -> cli().terminal().say("warning: " + notice));
    String sbom = document().write(program.request(cli(), graph)).content();
    if (file == null) {
      out().print(sbom);
    } else {
      Documents.write(cli().base().resolve(file), sbom);
    }
    return Cli.DONE;
  }

  private Document document() {
    boolean spdx =
        format == null
            ? String.valueOf(file).endsWith(Documents.SPDX.fileEnding())
            : format == Format.SPDX;
    return spdx ? Documents.SPDX : Documents.CYCLONEDX;
  }
}
