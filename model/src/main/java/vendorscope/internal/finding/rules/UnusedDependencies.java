package vendorscope.internal.finding.rules;

import java.util.List;
import java.util.TreeSet;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.Unused;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.source.GoFiles;

/** {@code unused}: what is vendored or listed, and that no build imports. */
record UnusedDependencies(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "unused",
          "Nothing imports this on any platform, with any build tag, or in the project's tests.");

  static final Rule RULE =
      new Rule(
          KIND,
          "unused dependencies",
          context -> new UnusedDependencies(context).find(),
          Rule.Need.OTHER_FILES);

  List<Finding> find() {
    return Unused.find(
            context.project(), context.toolFiles(), context.placements(), context.allImports())
        .stream()
        .map(this::unused)
        .toList();
  }

  private Finding unused(Change.Remove removal) {
    String name = removal.dependency();
    boolean whole = removal.packages().isEmpty();
    List<Site> sites = context.entriesOf(whole ? name : new TreeSet<>(removal.packages()).first());
    return Finding.of(
            KIND,
            Severity.NOTE,
            removal.packages().size() == 1 ? removal.packages().iterator().next() : name)
        .titled(
            "Unused",
            (whole ? "" : Words.count(removal.packages().size(), "package") + " of ")
                + Labels.brief(name)
                + (whole ? " is never imported" : ""))
        .in(name)
        .madeOf(whole ? List.of(name) : removal.packages())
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
                ? Note.of("", new Advice("Remove it", Action.OnProject.REMOVE_UNUSED))
                : Note.of("Its folder can be deleted."));
  }
}
