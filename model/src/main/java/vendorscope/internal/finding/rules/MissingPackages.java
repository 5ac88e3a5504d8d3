package vendorscope.internal.finding.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.AllImports;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Usage;
import vendorscope.internal.project.Words;

/** {@code missing}: an import that leads nowhere. */
record MissingPackages(RuleContext context) {

  /** Those of the chosen build. */
  List<Finding> inThisBuild() {
    List<Finding> found = new ArrayList<>();
    for (GoPackage each : context.project().packages().values()) {
      if (each.origin() == Origin.MISSING) {
        Optional<Path> closed = closed(each);
        if (closed.isPresent()) {
          found.add(unreadable(each, closed.get()));
        } else if (!each.has(PackageError.Kind.AMBIGUOUS)) {
          found.add(absent(each));
        }
      }
    }
    return found;
  }

  /**
   * It is only a warning if go would download the module by itself, or if only a tool needs the
   * package.
   */
  private Finding absent(GoPackage each) {
    boolean download = each.has(PackageError.Kind.NOT_DOWNLOADED);
    Usage usage = context.project().usage().get(each.id());
    boolean fails = !download && (usage == null || usage.kind() != Usage.Kind.TOOL);
    return missing(
        each.path(),
        each.copy().name(),
        fails ? Severity.ERROR : Severity.WARNING,
        download,
        context.importsOf(each),
        List.of(each),
        each.path()
            + " is imported by "
            + Words.some(context.graph().importersOf(each).stream().map(GoPackage::path).toList())
            + ", but: "
            + Optional.ofNullable(each.error()).map(PackageError::message).orElse("")
            + ".");
  }

  /** Those of the other platforms and of tests, which takes reading their files. */
  List<Finding> inAnyBuild() {
    Project project = context.project();
    AllImports allImports = context.allImports();
    List<Finding> found = new ArrayList<>();
    Set<String> names =
        project.dependencies().stream().map(Dependency::name).collect(Collectors.toSet());
    allImports
        .missing()
        .forEach(
            (path, file) -> {
              if (!project.packages().containsKey(path)
                  && ImportPaths.hasHost(path)
                  && !project.needsDownload()) {
                found.add(
                    missing(
                        path,
                        ImportPaths.longestPrefix(path, names)
                            .or(() -> RepositoryRoots.byCustom(path))
                            .orElse(path),
                        Severity.WARNING,
                        false,
                        List.of(Site.of(TextFile.read(file), '"' + path + '"')),
                        List.of(),
                        path
                            + " is imported by "
                            + project.display(file)
                            + ", which is a test or belongs to another platform, and is nowhere to"
                            + " be found."));
              }
            });

    return found;
  }

  /** The folder that hides a vendored package, if the user may not read it. */
  private Optional<Path> closed(GoPackage missing) {
    Path vendor = context.project().vendorFolder();
    if (!ImportPaths.wellFormed(missing.path())) {
      return Optional.empty();
    }
    return FileTrees.upwards(vendor.resolve(missing.path()))
        .filter(dir -> dir.startsWith(vendor) && Files.isDirectory(dir) && !Files.isReadable(dir))
        .findFirst();
  }

  private Finding unreadable(GoPackage missing, Path folder) {
    return Finding.of(FindingKind.MISSING, Severity.ERROR, missing.path())
        .titled("Missing", Labels.brief(missing.path()) + " cannot be read")
        .in(missing.copy().name())
        .about(List.of(missing))
        .at(context.importsOf(missing))
        .says(
            missing.path()
                + " is imported, but you may not read the folder "
                + context.project().display(folder)
                + ".",
            "Change that folder's permissions or its owner.");
  }

  private Finding missing(
      String path,
      String library,
      Severity severity,
      boolean download,
      List<Site> sites,
      List<GoPackage> packages,
      String message) {
    boolean foreign =
        ImportPaths.wellFormed(path)
            && ImportPaths.hasHost(path)
            && !ImportPaths.within(path, context.project().name());
    boolean locked =
        context.project().dependency(library).map(Dependency::shortVersion).isPresent();
    boolean install =
        locked
            && !Files.isDirectory(context.project().vendorFolder().resolve(library))
            && (!context.modules() || Files.isDirectory(context.project().vendorFolder()));
    Finding.Draft draft =
        Finding.of(FindingKind.MISSING, severity, path)
            .titled("Missing", Labels.brief(path) + " is imported but absent")
            .in(library)
            .at(sites)
            .about(packages)
            .clues(List.of(path));
    if (foreign && !download) {
      draft.fix(
          context.managed(),
          install ? "Install" : "Add it",
          install ? new Change.Install(false) : new Change.Add(path, "", ""));
    }
    String advice =
        !foreign
            ? "Correct the import, or generate the package if it is generated code."
            : download
                ? "Run go mod download."
                : install
                    ? "It is locked, so: vendorscope install"
                    : "Fetch it: vendorscope "
                        + (context.managed() ? "add " + path : "init, then install");
    return draft.says(message, advice);
  }
}
