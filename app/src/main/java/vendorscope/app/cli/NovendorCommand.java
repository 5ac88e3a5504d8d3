package vendorscope.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;

@Command(
    name = "novendor",
    description = "Prints patterns for the Go code here that is not in vendor/.",
    footer = {"", "Example:", "  go test $(vendorscope novendor)"})
final class NovendorCommand extends Subcommand {
  @Override
  public Integer call() {

    Path base = cli().base();
    Project project = cli().openPart(usual -> usual, List.of("./..."), true).model();
    Set<String> tops =
        project.packages().values().stream()
            .filter(GoPackage::matched)
            .map(GoPackage::dir)
            .filter(Objects::nonNull)
            .map(dir -> ImportPaths.first(PathText.from(base, dir), 1))
            .collect(Collectors.toCollection(TreeSet::new));
    tops.stream()
        .filter(top -> !top.isEmpty() && !top.equals("vendor"))
        .forEach(top -> out().print("./" + top + "/...\n"));
    out().print(tops.contains("") ? ".\n" : "");
    return Cli.DONE;
  }
}
