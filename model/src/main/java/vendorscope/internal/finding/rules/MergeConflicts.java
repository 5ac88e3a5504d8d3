package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.modules.MergeConflict;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.text.ConflictedText.Side;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.Merged;

/**
 * {@code merge-conflict}: one finding for all the module files in which git has left its markers,
 * as they are resolved together.
 */
record MergeConflicts(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              DamagedFiles.CONFLICT,
              "Two branches changed the same lines, and git has left both versions in the file,"
                  + " between markers.",
              Trait.ROOT_CAUSE,
              Trait.KNOWN_BY_CLUES,
              Trait.NO_USUAL_FIX)
          .explaining(Explainer.ANY);

  static final Rule RULE =
      new Rule(
          KIND,
          "for merge conflicts",
          context -> new MergeConflicts(context).find(),
          Rule.Need.MODULES,
          Rule.Need.WHOLE_REPOSITORY,
          Rule.Need.ONLY_MANIFESTS);

  private static final String EITHER = "Either choice keeps the other changes of both sides.";

  private List<Finding> find() {
    Project project = context.project();
    List<MergeConflict> conflicts = MergeConflict.in(project);
    if (conflicts.isEmpty()) {
      return List.of();
    }
    List<String> names = conflicts.stream().map(each -> project.display(each.file())).toList();
    String message = "Git has left a merge conflict in " + Words.some(names) + ".";
    List<String> disputes = new ArrayList<>();
    List<Site> sites = new ArrayList<>();
    boolean parses = true;
    for (MergeConflict conflict : conflicts) {
      conflict.sides().starts().forEach(line -> sites.add(new Site(conflict.file(), line, "")));
      if (!conflict.vendorList()) {
        Optional<Merged> merged = conflict.merged(Side.OURS);
        parses &= merged.isPresent();
        merged.ifPresent(
            result ->
                result.disputes().forEach(dispute -> disputes.add(conflict.describe(dispute))));
      }
    }
    String disagreement = String.join(" ", disputes);
    Finding.Draft draft =
        Finding.of(KIND, stopsGo() ? Severity.ERROR : Severity.WARNING, project.name())
            .titled(
                "Merge conflict",
                disputes.isEmpty() ? Words.some(names) : disagreement + " " + EITHER)
            .at(sites)
            .clues(names)
            .madeOf(names)
            .clues(List.of("<<<<<<<"));
    if (!parses) {
      return List.of(
          draft.says(message, "Correct the lines that do not parse. Then it can be resolved."));
    }
    if (disputes.isEmpty()) {
      return List.of(
          draft
              .fix(true, "Keep both sides' changes", new Change.Mend(Remedy.MERGE, "", ""))
              .advisesFix(message, "To keep both sides' changes"));
    }
    MergeConflict first = conflicts.get(0);
    draft.fix(
        true, "Keep ours (" + brief(first, Side.OURS) + ")", MergeConflict.keeping(Side.OURS));
    draft.fix(
        true,
        "Keep theirs (" + brief(first, Side.THEIRS) + ")",
        MergeConflict.keeping(Side.THEIRS));
    return List.of(
        draft.says(
            message + " " + disagreement, Note.of(EITHER, first.choices().toArray(Advice[]::new))));
  }

  private boolean stopsGo() {
    return context.project().parts().stream()
        .filter(Project::halfRead)
        .anyMatch(
            part ->
                RefusedModuleFiles.unreadable(
                    new RuleContext(
                        new ImportGraph(part), context.environment(), context.progress())));
  }

  /** In a rebase, git names a side by a commit and its subject. */
  private static String brief(MergeConflict conflict, Side side) {
    return conflict.sides().name(side).replaceFirst(" \\(.*", "");
  }
}
