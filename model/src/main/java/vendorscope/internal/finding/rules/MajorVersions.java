package vendorscope.internal.finding.rules;

import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Switches;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** {@code major-versions}: several majors of one library in one build. */
record MajorVersions(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "major-versions",
              "Major versions have different import paths, so to Go they are different libraries."
                  + " That is legal.",
              Trait.OF_COPIES)
          .explaining(Explainer.PANIC + "|" + Explainer.TYPES);

  static final Rule RULE =
      new Rule(KIND, "major versions", context -> new MajorVersions(context).find());

  List<Finding> find() {
    return context.graph().duplicates().all().stream()
        .filter(Duplicate::majors)
        .map(this::finding)
        .toList();
  }

  private Finding finding(Duplicate duplicate) {
    Copy oldest = duplicate.copies().get(0);
    List<GoPackage> old = duplicate.packagesIn(oldest);
    List<GoPackage> programs = context.linkingSeveral(duplicate.packages());
    List<String> holders =
        old.stream()
            .flatMap(each -> context.graph().importersOf(each).stream())
            .map(GoPackage::copy)
            .filter(copy -> !copy.equals(oldest))
            .map(copy -> copy.origin() == Origin.LOCAL ? "your own code" : copy.name())
            .distinct()
            .sorted()
            .toList();
    return Finding.of(KIND, Severity.NOTE, oldest.name())
        .titled(
            duplicate.copies().size() + " major versions",
            duplicate.copies().stream()
                .map(copy -> Labels.shortest(copy.name()))
                .collect(Collectors.joining(" and ")))
        .in(duplicate.name())
        .about(duplicate.packages())
        .madeOf(duplicate.copies().stream().map(Copy::name).toList())
        .at(
            old.stream()
                .filter(
                    each ->
                        context.graph().importersOf(each).stream()
                            .anyMatch(importer -> !importer.copy().equals(oldest)))
                .limit(1)
                .flatMap(each -> context.importsOf(each).stream())
                .limit(5)
                .toList())
        .says(
            "The build has "
                + duplicate.copies().stream()
                    .map(MajorVersions::withVersion)
                    .collect(Collectors.joining(" and "))
                + (programs.isEmpty()
                    ? ", though no program contains both"
                    : ", side by side in " + context.names(programs))
                + ". Go allows this, but their types and their state are separate. The oldest is"
                + " imported by "
                + Words.some(holders)
                + ".",
            Switches.advice(context.graph(), duplicate.packages())
                .orElse(new Advice("To see what imports it", new Action.ShowWhy(oldest.name()))));
  }

  private static String withVersion(Copy copy) {
    return copy.name()
        + (copy.version() == null ? "" : " (" + Versions.shorten(copy.version()) + ")");
  }
}
