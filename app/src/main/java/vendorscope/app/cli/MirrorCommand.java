package vendorscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.project.InputException;
import vendorscope.internal.tool.glide.Mirrors;
import vendorscope.internal.tool.glide.Mirrors.Mirror;
import vendorscope.internal.tool.legacy.Source;

@Command(
    name = "mirror",
    sortOptions = false,
    customSynopsis = {
      "vendorscope mirror list",
      "   or: vendorscope mirror set ORIGINAL ADDRESS [--vcs=VCS] [--base=PATH]",
      "   or: vendorscope mirror remove ORIGINAL"
    },
    description =
        "Lists and changes glide's mirrors.yaml, which applies to every tool but modules.",
    footer = {
      "",
      "Example:",
      "  vendorscope mirror set golang.org/x/net https://github.com/golang/net"
    })
final class MirrorCommand extends Subcommand {
  @Parameters(hidden = true)
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--vcs",
      paramLabel = "VCS",
      description = "git, hg, svn or bzr, if the address does not show which.")
  private String vcs = "";

  @Option(
      names = "--base",
      paramLabel = "PATH",
      description = "The repository's root, if ORIGINAL is one of its subpackages.")
  private String base = "";

  @Override
  public Integer call() {
    // A sample has mirrors of its own.
    Mirrors mirrors = Mirrors.read(cli().environment().forProject(cli().base()));
    switch ((words.isEmpty() ? "list" : words.get(0)) + Math.max(0, words.size() - 1)) {
      case "list0" -> list(mirrors);
      case "set2" -> {
        String address = words.get(2);
        boolean folder = new Source(address, "").local() && !address.startsWith("file:");
        mirrors
            .with(
                new Mirror(
                    words.get(1),
                    folder ? cli().base().resolve(address).normalize().toString() : address,
                    vcs,
                    base))
            .save();
        out().print("Set the mirror in " + mirrors.file() + "\n");
      }
      case "remove1" -> {
        mirrors.without(words.get(1)).save();
        out().print("Removed the mirror from " + mirrors.file() + "\n");
      }
      default ->
          throw new InputException("mirror takes list, set ORIGINAL ADDRESS, or remove ORIGINAL.");
    }
    return Cli.DONE;
  }

  private void list(Mirrors mirrors) {
    if (mirrors.all().isEmpty()) {
      cli().terminal().say("There are no mirrors in " + mirrors.file() + ".");
    }
    mirrors.all().forEach(mirror -> out().print(mirror.describe() + "\n"));
  }
}
