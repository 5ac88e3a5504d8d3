package vendorscope.internal.change;

/** Makes, moves or lifts a pin. */
public sealed interface PinEdit extends Change.Edit permits Change.Pin, Change.Unpin, Change.Repin {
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
