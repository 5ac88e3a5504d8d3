package vendorscope.internal.change;

/**
 * Handles each kind of edit. No method has a default, so a planner that forgets a kind does not
 * compile.
 */
public interface EditVisitor<X extends Exception> {
  void pinEdit(PinEdit edit) throws X;

  void use(Change.Use use) throws X;

  void raise(Change.Raise raise) throws X;

  void add(Change.Add add) throws X;

  void adopt(Change.Adopt adopt) throws X;

  void remove(Change.Remove remove) throws X;

  void update(Change.Update update) throws X;

  void switchTo(Change.Switch change) throws X;

  void replace(Replace replace) throws X;

  void relock(Change.Relock relock) throws X;

  void restore(Change.Restore restore) throws X;

  void flatten(Change.Flatten flatten) throws X;

  void mend(Change.Mend mend) throws X;

  void install(Change.Install install) throws X;
}
