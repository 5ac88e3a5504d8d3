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
  public static Note untried(Finding finding) {
    if (finding.fixes().size() == 1) {
      return Note.of(
          "Its fix is not automatic.",
          new Advice("To apply it", new Action.Fix(finding.kind().word(), finding.subject())));
    }
    Note whatToDo = finding.whatToDo();
    boolean none = finding.fixes().isEmpty() && whatToDo.advice().isEmpty();
    // A message may end in the compiler's words, which have no full stop.
    String message = finding.message().endsWith(".") ? finding.message() : finding.message() + ".";
    return new Note(
        Note.Kind.OTHER,
        (message + (none ? " It has no fix. " : " ") + whatToDo.heading()).strip(),
        whatToDo.items(),
        whatToDo.advice());
  }
}
