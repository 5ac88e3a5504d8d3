package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.Unused;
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
import vendorscope.internal.project.Project;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Usage;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;

/**
 * {@code missing}, {@code unvendored} and {@code unused}: what is imported against what is there.
 */
record Presence(RuleContext context) {
  /** What the chosen build shows. */
  List<Finding> inThisBuild() {
    List<Finding> found = new ArrayList<>();
    Project project = context.project();
    Map<String, List<GoPackage>> external = new TreeMap<>();
    for (GoPackage each : project.packages().values()) {
      String error = requireNonNullElse(each.error(), "");
      if (each.origin() == Origin.MISSING && closed(each).isPresent()) {
        found.add(unreadable(each, closed(each).orElseThrow()));
      } else if (each.origin() == Origin.MISSING && !error.startsWith("ambiguous import")) {
        // The go command would fetch a module by itself, and other platforms are not the chosen
        // build.
        boolean download = error.contains("has not been downloaded");
        boolean fails =
            !download
                && Optional.ofNullable(project.usage().get(each.id()))
                    .filter(usage -> usage.kind() == Usage.Kind.TOOL)
                    .isEmpty();
        found.add(
            missing(
                each.path(),
                each.copy().name(),
                fails ? Severity.ERROR : Severity.WARNING,
                download,
                context.importsOf(each),
                List.of(each),
                each.path()
                    + " is imported by "
                    + Words.some(
                        context.graph().importersOf(each).stream().map(GoPackage::path).toList())
                    + ", but: "
                    + error
                    + "."));
      } else if (each.origin() == Origin.EXTERNAL && !context.modules()) {
        external.computeIfAbsent(each.copy().name(), name -> new ArrayList<>()).add(each);
      }
    }
    if (context
        .toolFiles()
        .map(files -> files.vendoring().usesFolder())
        .orElse(Files.isDirectory(project.vendorFolder()))) {
      external.forEach(
          (name, packages) -> {
            if (packages.stream()
                .allMatch(
                    each ->
                        context.graph().duplicates().copiesOf(each).isEmpty()
                            && !project.excluded().contains(each.id()))) {
              found.add(unvendored(name, packages));
            }
          });
    }
    return found;
  }

  /** What takes reading the files of every other build. */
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
    Unused.find(project, context.toolFiles(), context.placements(), allImports)
        .forEach(removal -> found.add(unused(removal)));
    return found;
  }

  /** The folder that hides a vendored package, if the user may not read it. */
  private Optional<Path> closed(GoPackage missing) {
    Path vendor = context.project().vendorFolder();
    return Stream.of(missing.path())
        .filter(ImportPaths::wellFormed)
        .flatMap(path -> FileTrees.upwards(vendor.resolve(path)))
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

  private Finding unvendored(String name, List<GoPackage> packages) {
    boolean locked = context.project().dependency(name).map(Dependency::revision).isPresent();
    return Finding.of(
            FindingKind.UNVENDORED,
            Severity.WARNING,
            packages.size() == 1 ? packages.get(0).path() : name)
        .titled("Not vendored", Labels.brief(name) + " comes from GOPATH")
        .in(name)
        .about(packages)
        .at(context.importsOf(packages.get(packages.size() - 1)))
        .fix(
            context.managed(),
            locked ? "Install" : "Copy from GOPATH",
            locked ? new Change.Install(false) : new Change.Adopt(packages.get(0).path()))
        .says(
            name
                + " is found only in GOPATH, at "
                + packages.get(0).copy().dir()
                + ". On another computer it is absent, or at another version.",
            locked
                ? "It is locked, so: vendorscope install"
                : "Copy it in: vendorscope "
                    + (context.managed() ? "add +external" : "init, then add +external"));
  }

  private Finding unused(Change.Remove removal) {
    String name = removal.dependency();
    boolean whole = removal.packages().isEmpty();
    List<Site> sites = context.entriesOf(whole ? name : new TreeSet<>(removal.packages()).first());
    return Finding.of(
            FindingKind.UNUSED,
            Severity.NOTE,
            removal.packages().size() == 1 ? removal.packages().iterator().next() : name)
        .titled(
            "Unused",
            (whole ? "" : Words.count(removal.packages().size(), "package") + " of ")
                + Labels.brief(name)
                + (whole ? " is never imported" : ""))
        .in(name)
        .at(
            !sites.isEmpty()
                ? sites
                : context.placements().stream()
                    .filter(each -> each.copy().managed() && each.copy().name().equals(name))
                    .flatMap(each -> GoFiles.in(each.dir()).stream())
                    .limit(1)
                    .map(file -> new Site(file, 1, ""))
                    .toList())
        .fix(context.managed(), "Remove", removal)
        .says(
            "Nothing imports "
                + (whole ? name : Words.some(new TreeSet<>(removal.packages())))
                + ": not on any platform, with any build tag, or in a test.",
            context.managed()
                ? "Remove it: vendorscope remove +unused"
                : "Its folder can be deleted.");
  }
}
