package vendorscope.internal.finding.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.AllImports;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModFile;

/** {@code missing}: an import that leads nowhere. */
record MissingPackages(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "missing",
              "A package is imported, but its code is in none of the places where Go looks.",
              Trait.ROOT_CAUSE,
              Trait.HAS_BADGE)
          .explaining("cannot find|no required module|is not in|missing go.sum");

  static final Rule IN_THIS_BUILD =
      new Rule(KIND, "missing packages", context -> new MissingPackages(context).inThisBuild());

  static final Rule IN_ANY_BUILD =
      new Rule(
          KIND,
          "other builds",
          context -> new MissingPackages(context).inAnyBuild(),
          Rule.Need.OTHER_FILES);

  /** Those of the chosen build. */
  List<Finding> inThisBuild() {
    List<GoPackage> absent = absentIn(context.project());
    absent.removeIf(each -> ReplaceLines.explainAbsenceOf(context, each.path()));
    List<Finding> found = new ArrayList<>();
    context
        .moduleFiles()
        .ifPresent(modules -> found.addAll(new ModuleGaps(context, modules).explain(absent)));
    absent.forEach(
        each ->
            found.add(
                closed(each)
                    .map(folder -> unreadable(each, folder))
                    .orElseGet(() -> absent(each))));
    return found;
  }

  static List<GoPackage> absentIn(Project project) {
    return project.packages().values().stream()
        .filter(each -> each.origin() == Origin.MISSING && !each.has(PackageError.Kind.AMBIGUOUS))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Finding absent(GoPackage each) {
    return missing(
        each.path(),
        each.copy().name(),
        context.onlyForTools(each) ? Severity.WARNING : Severity.ERROR,
        false,
        context.importsOf(each),
        List.of(each),
        each.path()
            + " is imported by "
            + Words.some(context.graph().importersOf(each).stream().map(GoPackage::path).toList())
            + ", but: "
            + Optional.ofNullable(each.error()).map(PackageError::message).orElse("")
            + ".");
  }

  /**
   * Those of the other platforms and of tests, which takes reading their files. Go downloads a
   * module only for a build that needs it, so one that the cache lacks is no fault.
   */
  List<Finding> inAnyBuild() {
    Project project = context.project();
    AllImports allImports = context.allImports();
    List<Finding> found = new ArrayList<>();
    Set<String> names =
        project.dependencies().stream().map(Dependency::name).collect(Collectors.toSet());
    Set<String> told =
        project.packages().values().stream()
            .filter(each -> each.origin() == Origin.MISSING)
            .map(each -> each.copy().name())
            .collect(Collectors.toSet());
    allImports
        .missing()
        .forEach(
            (path, file) -> {
              PackageError.Kind why = allImports.faults().get(path);
              String library =
                  ImportPaths.longestPrefix(path, names)
                      .or(() -> RepositoryRoots.byCustom(path))
                      .orElse(path);
              boolean lostSum = why == PackageError.Kind.MISSING_SUM;
              if (!project.packages().containsKey(path)
                  && ImportPaths.hasHost(path)
                  && why != PackageError.Kind.NOT_DOWNLOADED
                  && !(lostSum && told.contains(library))
                  && !ReplaceLines.explainAbsenceOf(context, path)) {
                found.add(
                    missing(
                        path,
                        library,
                        Severity.WARNING,
                        lostSum,
                        List.of(Site.of(TextFile.read(file), '"' + path + '"')),
                        List.of(),
                        path
                            + " is imported by "
                            + project.display(file)
                            + ", which is a test or belongs to another platform, and "
                            + (lostSum ? "go.sum has no line for it." : "was not found.")));
              }
            });
    context.moduleFiles().ifPresent(modules -> found.addAll(ofToolLines(modules, names)));
    return found;
  }

  /** A build does without its tools, but go tool and go mod tidy do not. */
  private List<Finding> ofToolLines(Modules modules, Set<String> names) {
    List<Finding> found = new ArrayList<>();
    for (ModFile member : modules.workspace().members()) {
      for (String path : member.values("tool")) {
        PackageError.Kind why = context.allImports().faults().get(path);
        if (why == null
            || why == PackageError.Kind.NOT_DOWNLOADED
            || context.project().packages().containsKey(path)
            || context.allImports().missing().containsKey(path)
            || ReplaceLines.explainAbsenceOf(context, path)) {
          continue;
        }
        boolean lostSum = why == PackageError.Kind.MISSING_SUM;
        found.add(
            missing(
                path,
                ImportPaths.longestPrefix(path, names).orElse(path),
                Severity.WARNING,
                lostSum,
                List.of(Site.of(context.project().files().get(member.file()), path)),
                List.of(),
                "A tool line of "
                    + context.project().display(member.file())
                    + " names "
                    + path
                    + ", "
                    + (lostSum ? "and go.sum has no line for it." : "which was not found.")));
      }
    }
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
    return Finding.of(KIND, Severity.ERROR, missing.path())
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
      boolean lostSum,
      List<Site> sites,
      List<GoPackage> packages,
      String message) {
    Project project = context.project();
    Finding.Draft draft =
        Finding.of(KIND, severity, path)
            .titled("Missing", Labels.brief(path) + " is imported but missing")
            .in(library)
            .at(sites)
            .atEachSite(path)
            .about(packages)
            .clues(List.of(path));
    if (!ImportPaths.wellFormed(path)
        || !ImportPaths.hasHost(path)
        || ImportPaths.within(path, project.name())) {
      return draft.says(
          message, "Correct the import, or generate the package if it is generated code.");
    }

    Optional<String> folder =
        project
            .dependency(library)
            .filter(each -> context.modules() && each.version() == null)
            .map(Dependency::source);
    if (folder.isPresent()
        && !lostSum
        && !context.moduleFiles().orElseThrow().vendored()
        && (path.equals(library) || !ImportPaths.below(path, library).matches("v\\d+(/.*)?"))) {
      return draft.says(
          message
              + " A replace takes "
              + library
              + " from "
              + folder.get()
              + ", which does not have it.",
          "Correct the import or the replace.");
    }
    boolean locked = project.dependency(library).map(Dependency::shortVersion).isPresent();
    if (lostSum) {
      return draft
          .fix(true, "Restore the line", new Change.Relock())
          .advisesFixOf(path, message, "Restore it");
    }
    if (locked
        && context
            .moduleFiles()
            .map(modules -> onlyVendorLacks(modules, library, path))
            .orElseGet(() -> !Files.isDirectory(PathText.place(project.vendorFolder(), library)))) {
      return draft
          .fix(true, "Install", new Change.Install(false))
          .advisesFix(message, "Its version is recorded, so");
    }
    // Adding a package of a listed module would upgrade that to its latest.
    Change change =
        locked && context.modules()
            ? new Change.Mend(Remedy.PROVIDE, library, path)
            : new Change.Add(path, "", "");
    return draft
        .fix(context.withManifest("Add it", change))
        .advisesFixOf(path, message, "If the import is right, fetch it");
  }

  /**
   * A path below a module's may be that of another module, such as its next major version, or of a
   * package that only a later version has.
   */
  private static boolean onlyVendorLacks(Modules modules, String module, String path) {
    if (!modules.vendored()) {
      return false;
    }
    String folder = ImportPaths.below(path, module);
    Optional<Path> code = modules.selected(module).flatMap(modules::code);
    return code.isPresent()
        ? !GoFiles.in(code.get().resolve(folder)).isEmpty()
        : path.equals(module)
            || modules.vendorList().flatMap(list -> list.providerOf(path)).isPresent();
  }
}
