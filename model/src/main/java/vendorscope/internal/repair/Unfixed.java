package vendorscope.internal.repair;

import vendorscope.internal.finding.Finding;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.save.Note;

/**
 * A finding that stays.
 *
 * @param why what was tried, or what the user can do
 * @param fails whether it is an error or was asked for by name
 */
public record Unfixed(Finding finding, Note why, boolean fails) {

  /** Why nothing was tried for a finding. */
  static Note untried(Finding finding) {
    if (finding.fixes().size() == 1) {
      return Note.of(
          "Its fix is not automatic.",
          new Advice("To apply it", new Action.Fix(finding.kind().word(), finding.subject())));
    }
    Note whatToDo = finding.whatToDo();
    boolean none = finding.fixes().isEmpty() && whatToDo.advice().isEmpty();
    return new Note(
        Note.Kind.OTHER,
        (finding.message() + (none ? " It has no fix. " : " ") + whatToDo.heading()).strip(),
        whatToDo.items(),
        whatToDo.advice());
  }
}
