package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.change.build.CgoOff;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.save.Note;

/** {@code needs-cgo}: an imported package that has nothing to compile, because cgo is off. */
record NeedsCgo(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "needs-cgo",
              "A package calls C code through cgo. With cgo off, Go leaves out those files, and"
                  + " here no other is left.",
              Trait.ROOT_CAUSE)
          .explaining("build constraints exclude");

  static final Rule RULE =
      new Rule(KIND, "what needs cgo", context -> new NeedsCgo(context).find());

  List<Finding> find() {
    List<GoPackage> bare =
        context.project().packages().values().stream()
            .filter(each -> PackageErrors.importedButBare(each, context))
            .toList();
    Optional<CgoOff> off =
        bare.isEmpty()
            ? Optional.empty()
            : CgoOff.in(new GoSettings(context.environment()), context.project().target());
    List<Finding> found = new ArrayList<>();
    for (GoPackage each : bare) {
      if (off.isPresent() && off.get().leavesOut(requireNonNull(each.dir()))) {
        found.add(finding(each, off.get()));
      }
    }
    return found;
  }

  private Finding finding(GoPackage each, CgoOff off) {
    List<String> importers =
        context.graph().importersOf(each).stream().map(GoPackage::path).toList();
    boolean foreign = each.origin().foreign();
    return Finding.of(
            KIND, context.onlyForTools(each) ? Severity.WARNING : Severity.ERROR, each.path())
        .titled("Needs cgo", Labels.brief(each.path()) + " needs cgo, which is off")
        .in(foreign ? each.copy().name() : "")
        .about(List.of(each))
        .at(context.importsOf(each))
        .clues(List.of(each.path()))
        .says(
            off.describe(each.path(), importers),
            foreign
                ? Note.of(
                    off.cure() + ", or do without it.",
                    new Advice("To see what needs it", new Action.ShowWhy(each.copy().name())))
                : Note.of(
                    off.cure()
                        + ", or give the files that import it the constraint //go:build cgo."));
  }
}
