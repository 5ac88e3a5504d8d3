package vendorscope.internal.change;

/** Handles every kind of change by itself, edits and pins too. */
public interface EveryKindVisitor
    extends ChangeVisitor<RuntimeException>,
        EditVisitor<RuntimeException>,
        PinVisitor<RuntimeException> {
  @Override
  default void edit(Change.Edit edit) {
    edit.visitEdit(this);
  }

  @Override
  default void pinEdit(PinEdit edit) {
    edit.visitPin(this);
  }
}
