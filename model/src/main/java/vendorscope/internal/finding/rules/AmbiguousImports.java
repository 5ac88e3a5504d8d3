package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.PackageError;

/** {@code ambiguous-import}: a package that two modules provide. */
record AmbiguousImports(RuleContext context) {
  List<Finding> find() {
    return context.nonStandard().stream()
        .filter(each -> each.has(PackageError.Kind.AMBIGUOUS))
        .map(this::ambiguous)
        .toList();
  }

  private Finding ambiguous(GoPackage each) {
    return Finding.of(FindingKind.AMBIGUOUS_IMPORT, Severity.ERROR, each.path())
        .titled("Ambiguous import", Labels.brief(each.path()) + " is in two modules")
        .in(each.copy().name())
        .about(List.of(each))
        .clues(List.of(each.path()))
        .at(context.importsOf(each))
        .says(
            "Two modules provide "
                + each.path()
                + ": it is in "
                + requireNonNull(each.error()).folders().stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(" and "))
                + ". Go cannot choose.",
            "Usually the package was split off into a module of its own. Update the outer module to"
                + " a version from after the split.");
  }
}
