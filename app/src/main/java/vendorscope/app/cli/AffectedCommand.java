package vendorscope.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Names;
import vendorscope.internal.history.ChangedSince;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.TouchedPackages;
import vendorscope.internal.text.JsonText;

@Command(
    name = "affected",
    sortOptions = false,
    description =
        "Prints the project's packages whose code or tests a change can reach, one to a line.",
    footer = {
      "",
      "Examples:",
      "  vendorscope affected ./internal/store",
      "  vendorscope affected --since main... | xargs -r go test"
    })
final class AffectedCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description =
          "What changes: an import path or a dependency, or the end of one; a folder of the"
              + " project, a pattern with /..., or a file.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--since",
      paramLabel = "REVISION",
      description =
          "All that differs from a git revision: files, embedded files, testdata and the versions"
              + " of dependencies.")
  private @Nullable String since;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    if (paths.isEmpty() && since == null) {
      throw new InputException("Name what changes, or give --since REVISION.");
    }
    ImportGraph graph = cli().open(usual -> target.over(usual).withTests(true)).graph();
    Project project = graph.project();
    cli().warnAbout(project);
    Map<Boolean, List<String>> given =
        paths.stream()
            .collect(
                Collectors.partitioningBy(
                    path -> Files.isRegularFile(PathText.place(cli().base(), path))));
    TouchedPackages files =
        new TouchedPackages(
            project,
            given.getOrDefault(true, List.of()).stream()
                .map(path -> PathText.place(cli().base(), path).normalize())
                .toList());
    Set<GoPackage> code = new HashSet<>(files.code());
    Set<GoPackage> tests = new HashSet<>(files.tests());
    given.getOrDefault(false, List.of()).forEach(path -> code.addAll(named(project, path)));
    if (since != null) {
      ChangedSince changed = ChangedSince.of(since, project, cli().environment(), Progress.NONE);
      code.addAll(changed.code());
      tests.addAll(changed.tests());
    }
    Affected affected = Affected.by(graph, code, tests);
    if (json) {
      out()
          .print(
              JsonText.of(
                  affected.packages().stream()
                      .map(
                          each ->
                              JsonText.object(
                                  "package",
                                  each.id(),
                                  "program",
                                  affected.programs().contains(each)))
                      .toList()));
    } else {
      affected.packages().forEach(each -> out().print(each.id() + "\n"));
    }
    return Cli.DONE;
  }

  private List<GoPackage> named(Project project, String typed) {
    if (!typed.endsWith("/...")) {
      return Names.subject(project, cli().base(), typed).packages();
    }
    String top = typed.substring(0, typed.length() - "/...".length());
    Path dir = cli().base().resolve(top).normalize();
    List<GoPackage> below =
        project.packages().values().stream()
            .filter(
                each ->
                    ImportPaths.within(each.path(), top)
                        || (each.origin() == Origin.LOCAL
                            && each.dir() != null
                            && each.dir().startsWith(dir)))
            .toList();
    if (below.isEmpty()) {
      throw new InputException(typed + " matches no package of this build.");
    }
    return below;
  }
}
