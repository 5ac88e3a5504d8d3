package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PackageError.Kind;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.FileFaults;
import vendorscope.internal.source.GoFiles;

/**
 * {@code package-error}: every error of a package that no other finding explains. It needs to know
 * no kind of error to report it, so none can be passed over.
 */
record PackageErrors(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "package-error",
              "Go refuses a package before it compiles anything, because of its files or of what"
                  + " they import.",
              Trait.ROOT_CAUSE,
              Trait.KNOWN_BY_CLUES)
          .explaining(Explainer.ANY);

  static final Rule LOADED =
      new Rule(
          KIND,
          "the errors of packages",
          context -> new PackageErrors(context).ofLoading(),
          Rule.Need.FINDINGS);

  static final Rule IN_FILES =
      new Rule(
          KIND,
          "embed patterns and #cgo lines",
          context -> new PackageErrors(context).inFiles(),
          Rule.Need.FINDINGS,
          Rule.Need.OTHER_FILES);

  /** Whether a package is imported, and this build takes none of its files but tests. */
  static boolean importedButBare(GoPackage each, RuleContext context) {
    return each.goFiles().isEmpty()
        && each.cgoFiles().isEmpty()
        && each.dir() != null
        && (each.errors().isEmpty() || each.has(Kind.NO_FILES))
        && !context.graph().importersOf(each).isEmpty();
  }

  private List<Finding> ofLoading() {
    List<Finding> found = new ArrayList<>();
    for (GoPackage each : context.project().packages().values()) {
      // Go lists a package that has only tests, and refuses it once it comes to build.
      report(
          each,
          each.errors().isEmpty() && importedButBare(each, context)
              ? List.of(Kind.NO_FILES.saying("no non-test Go files in " + each.dir()))
              : each.errors(),
          found);
    }
    return found;
  }

  private List<Finding> inFiles() {
    List<Finding> found = new ArrayList<>();
    BuildContext build = BuildContext.assumed(context.project().target());
    boolean indexed = indexed();
    for (GoPackage each : context.nonStandard()) {
      Path dir = each.dir();
      if (dir == null) {
        continue;
      }
      context.progress().checkCancelled();
      List<PackageError> errors =
          new ArrayList<>(FileFaults.ofEmbeds(dir, embedding(each, dir, build)));
      each.cgoFiles()
          .forEach(name -> errors.addAll(FileFaults.ofCgoLines(dir.resolve(name), build)));
      if (indexed && each.origin() == Origin.LOCAL) {
        errors.addAll(inOtherHeaders(each, dir));
      }
      errors.removeAll(each.errors());
      report(each, errors, found);
    }
    return found;
  }

  /** The files whose embed patterns count. */
  private List<Path> embedding(GoPackage each, Path dir, BuildContext build) {
    List<Path> files = new ArrayList<>(each.imports().contains("embed") ? each.files() : List.of());
    if (context.project().followsTestsOf(each)
        && (each.testImports().contains("embed") || each.xTestImports().contains("embed"))) {
      files.addAll(GoFiles.tests(dir, build));
    }
    return files;
  }

  /**
   * Whether go reads packages through its index, which makes it refuse a broken header even in a
   * file that the build leaves out.
   */
  private boolean indexed() {
    return context.moduleFiles().filter(modules -> !modules.vendored()).isPresent()
        && !new GoSettings(context.environment()).get("GODEBUG").orElse("").contains("goindex=0");
  }

  private static List<PackageError> inOtherHeaders(GoPackage each, Path dir) {
    List<Path> others = new ArrayList<>(GoFiles.in(dir));
    others.removeAll(each.files());
    return others.stream().flatMap(file -> FileFaults.ofHeader(file).stream()).toList();
  }

  private void report(GoPackage each, List<PackageError> errors, List<Finding> found) {
    for (PackageError error : errors) {
      if (!explained(each, error)) {
        found.add(new PackageErrorWords(context, each, error).finding());
      }
    }
  }

  private boolean explained(GoPackage each, PackageError error) {
    GoPackage imported =
        error.imported() == null ? null : context.project().packages().get(error.imported());
    if (imported != null
        && (imported.origin() == Origin.MISSING || imported.has(Kind.SEVERAL_PACKAGES))) {
      // That has a finding of its own, and mending it may leave nothing wrong with the import.
      return true;
    }
    for (Finding other : context.found()) {
      if (explains(other, each, error.kind())) {
        return true;
      }
    }
    return false;
  }

  private boolean explains(Finding other, GoPackage each, Kind kind) {
    if (other.kind() == ModuleGaps.NOT_DOWNLOADED) {
      return kind == Kind.NOT_DOWNLOADED
          || (kind == Kind.NOT_FOUND && context.project().needsDownload());
    }
    if (other.severity() == Severity.NOTE || !other.packages().contains(each)) {
      return false;
    }
    return switch (kind) {
      case CYCLE -> other.kind() == ImportCycles.KIND;
      case CASE_COLLISION -> other.kind() == CaseCollisions.KIND;
      case NO_FILES -> other.kind() == NeedsCgo.KIND;
      case EMBED -> other.kind() == IncompleteVendor.KIND && other.severity() == Severity.ERROR;
      default -> each.origin() == Origin.MISSING && other.kind() != KIND;
    };
  }
}
