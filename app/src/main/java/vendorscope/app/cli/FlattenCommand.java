package vendorscope.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Duplicates;
import vendorscope.internal.graph.Names;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.version.OldMajorUser;
import vendorscope.internal.version.VersionCatalog;

@Command(
    name = "flatten",
    sortOptions = false,
    description =
        "Keeps one copy of a library: puts it in the top vendor folder and removes the others, on"
            + " later installs too. For two major versions, says what still imports the older one.",
    footer = {
      "",
      "Examples:",
      "  vendorscope flatten",
      "  vendorscope flatten glog --keep longest --dry-run"
    })
final class FlattenCommand extends ChangeCommand {
  /** The rules that can be named. */
  enum Rule {
    LOCKED,
    ORIGIN,
    SHORTEST,
    LONGEST
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description =
          "A library or one of its packages, or the end of the name. By default every duplicate.")
  private @Nullable String path;

  @Option(
      names = "--keep",
      paramLabel = "RULE",
      description =
          "locked, origin, shortest or longest. By default the locked copy, else the one with the"
              + " shortest path.")
  private @Nullable Rule rule;

  @Option(names = "--copy", paramLabel = "DIR", description = "Keep the copy in this folder.")
  private @Nullable Path copy;

  @Override
  List<Change> changes(OpenProject opened) {
    Project project = opened.model();
    if (copy != null && (rule != null || path == null)) {
      throw new InputException("--copy needs a PATH, and takes no --keep.");
    }
    String name = path == null ? "" : library(project, path);
    List<Duplicate> duplicates =
        new Duplicates(project)
            .all().stream()
                .filter(
                    each ->
                        each.name().equals(name)
                            || each.copies().stream().anyMatch(one -> one.name().equals(name)))
                .toList();
    if (!duplicates.isEmpty() && duplicates.stream().allMatch(Duplicate::majors)) {
      throw new ChangeException(holders(project, duplicates.get(0)));
    }
    return List.of(
        new Change.Flatten(
            name,
            rule == null ? KeepRule.USUAL : KeepRule.valueOf(rule.name()),
            copy == null ? null : cli().base().resolve(copy).normalize()));
  }

  /** A library that this build does not load may still lie on disk twice. */
  private static String library(Project project, String path) {
    try {
      Subject subject = Names.subject(project, path);
      return subject.copies().isEmpty() ? subject.name() : subject.copies().get(0).name();
    } catch (InputException e) {
      if (!ImportPaths.wellFormed(path) || !ImportPaths.hasHost(path)) {
        throw e;
      }
      return RepositoryRoots.byCustom(path).orElse(path);
    }
  }

  private String holders(Project project, Duplicate majors) {
    try (VersionCatalog catalog =
        new VersionCatalog(project, cli().environment(), new SparseProgress(cli().terminal()))) {
      return "Major versions are different libraries, so they cannot be flattened. "
          + majors.copies().get(0).name()
          + " leaves the build once nothing imports it:"
          + OldMajorUser.of(catalog, majors).stream()
              .map(each -> "\n  " + each.sentence())
              .collect(Collectors.joining());
    }
  }
}
