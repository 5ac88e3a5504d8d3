package vendorscope.internal.change;

import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Project;

/** Makes, moves or lifts a pin. */
public sealed interface PinEdit extends Change.Edit permits Change.Pin, Change.Unpin, Change.Repin {
  /** A pin that needs no replace. One that exists keeps its form. */
  static Change.Pin unforced(Project project, Change.Pin pin) {
    boolean pinned = project.dependency(pin.dependency()).filter(Dependency::pinned).isPresent();
    return pinned || !project.tool().resolvedByGo() ? pin : pin.as(PinForm.COMMENT);
  }

  /** A pin that overrides what other modules require, as a comment cannot. */
  static Change.Pin forcing(Project project, Change.Pin pin) {
    boolean commented =
        project.dependency(pin.dependency()).filter(Dependency::pinnedByComment).isPresent();
    return commented ? pin.as(PinForm.REPLACE) : pin;
  }

  /** Whether there has to be a pin already. */
  default boolean needsPin() {
    return true;
  }

  <X extends Exception> void visitPin(PinVisitor<X> visitor) throws X;

  @Override
  default <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
    visitor.pinEdit(this);
  }
}
