package vendorscope.internal.finding.rules;

import java.util.StringJoiner;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;

/** Words the cause of a build error, and offers the search for its cure. */
final class BuildAdvice {
  private BuildAdvice() {}

  static Note of(BuildFault fault, Project project) {
    Action.Fix search = new Action.Fix(BuildFindings.ERROR.word(), fault.subject());
    BuildCause cause = fault.cause();
    if (cause instanceof BuildCause.GoLine line) {
      return line.forVendor()
          ? Note.of(
              "With a go line below "
                  + line.needed()
                  + ", vendor/ does not record which Go each dependency is written for.",
              new Advice("To raise the go line and vendor again", search))
          : Note.of(
              "The go line allows less than this code uses.",
              new Advice("To raise it to " + line.needed(), search));
    }
    if (cause instanceof BuildCause.OtherVersions other) {
      boolean raised = other.mismatches().stream().allMatch(BuildCause.Mismatch::raised);
      return Note.of(
          describe(other, project),
          new Advice(
              raised
                  ? "To lower that again, or raise " + Labels.brief(fault.subject())
                  : "To find versions that fit together",
              search));
    }
    if (cause instanceof BuildCause.TheirReplace theirs) {
      return Note.of(
          theirs.user()
              + " replaces "
              + theirs.module()
              + " with "
              + theirs.replacement()
              + " in its go.mod, and go applies that only inside that module.",
          new Advice("To find a release that builds without it, or else copy it", search));
    }
    if (cause instanceof BuildCause.InItsFolder local) {
      return Note.of(
          fault.subject()
              + " is replaced by "
              + local.folder()
              + ". Correct the code there, or drop the replace.");
    }
    if (cause instanceof BuildCause.SameCSymbol twice) {
      return Note.of(
          Words.some(twice.modules())
              + " each bring C code that defines this. One program can link only one of them.");
    }
    if (cause instanceof BuildCause.TooOld old) {
      return Note.of(
          "No other module is to blame, so "
              + old.module()
              + " is probably too old for this Go, or not written for "
              + project.target().goos()
              + "/"
              + project.target().goarch()
              + ".",
          new Advice("To take the lowest release that builds", search));
    }
    if (cause instanceof BuildCause.WithoutCgo cgo) {
      return Note.of(
          cgo.off().describe(cgo.needing().path(), cgo.importers()) + " " + cgo.off().cure() + ".");
    }
    if (cause instanceof BuildCause.Gone gone) {
      return Note.of(
          "Upstream does not have " + gone.module() + ". It may have been deleted.",
          new Advice("To move to a version that exists", search));
    }
    return cause instanceof BuildCause.Unknown
        ? Note.of("", new Advice("To search for versions that build", search))
        : Note.of("");
  }

  private static String describe(BuildCause.OtherVersions cause, Project project) {
    StringJoiner text = new StringJoiner(" ");
    for (BuildCause.Mismatch each : cause.mismatches()) {
      boolean pinned = project.dependency(each.module()).filter(Dependency::pinned).isPresent();
      text.add(
          cause.user()
              + " asks for "
              + each.module()
              + " "
              + each.asked()
              + ", but "
              + (pinned ? "a pin holds that at " : "the build has ")
              + each.used()
              + ".");
    }
    return text.toString();
  }
}
