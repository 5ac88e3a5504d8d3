package vendorscope.internal.change;

/**
 * Handles each change to a pin. No method has a default, for the same reason as in {@link
 * EditVisitor}.
 */
public interface PinVisitor<X extends Exception> {
  void pin(Change.Pin pin) throws X;

  void unpin(Change.Unpin unpin) throws X;

  void repin(Change.Repin repin) throws X;
}
