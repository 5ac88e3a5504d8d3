package vendorscope.internal.change;

/**
 * Handles each kind of change, with the edits as one kind. No method has a default, for the same
 * reason as in {@link EditVisitor}.
 */
public interface ChangeVisitor<X extends Exception> {
  void edit(Change.Edit edit) throws X;

  void accept(Accept accept) throws X;

  void forbid(Forbid forbid) throws X;

  void dropException(DropException drop) throws X;

  void storeTerms(Change.StoreTerms store) throws X;

  void init(Change.Init init) throws X;

  void migrate(Change.Migrate migrate) throws X;

  void undo(Change.Undo undo) throws X;
}
