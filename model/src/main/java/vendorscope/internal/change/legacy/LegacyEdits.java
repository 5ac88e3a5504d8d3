package vendorscope.internal.change.legacy;

import java.io.IOException;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.EditVisitor;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.change.PinVisitor;
import vendorscope.internal.change.Replace;
import vendorscope.internal.change.vendor.VendorTree;
import vendorscope.internal.project.ChangeException;

/** Hands each edit of an older project to the part that makes it. */
record LegacyEdits(LegacyPins pins, LegacyMoves moves, LegacyAdditions additions, VendorTree tree)
    implements EditVisitor<IOException>, PinVisitor<IOException> {
  @Override
  public void pinEdit(PinEdit edit) throws IOException {
    edit.visitPin(this);
  }

  @Override
  public void pin(Change.Pin pin) throws IOException {
    pins.pin(pin);
  }

  @Override
  public void unpin(Change.Unpin unpin) throws IOException {
    pins.unpin(unpin.dependency());
  }

  @Override
  public void repin(Change.Repin repin) throws IOException {
    pins.repin(repin.dependency());
  }

  @Override
  public void use(Change.Use use) throws IOException {
    moves.use(use);
  }

  @Override
  public void raise(Change.Raise raise) throws IOException {
    moves.raise(raise);
  }

  @Override
  public void add(Change.Add add) throws IOException {
    additions.add(add);
  }

  @Override
  public void mend(Change.Mend mend) {
    throw new ChangeException("That fix is for Go modules, and this project has no go.mod.");
  }

  @Override
  public void adopt(Change.Adopt adopt) throws IOException {
    additions.adopt(adopt.dependency(), tree);
  }

  @Override
  public void remove(Change.Remove remove) {
    moves.remove(remove, tree);
  }

  @Override
  public void update(Change.Update update) {
    moves.update(update.dependency());
  }

  @Override
  public void switchTo(Change.Switch change) {
    throw change.onlyForModules();
  }

  @Override
  public void replace(Replace replace) {
    throw Replace.onlyForModules();
  }

  @Override
  public void relock(Change.Relock relock) {
    moves.relock();
  }

  @Override
  public void restore(Change.Restore restore) {
    moves.restore(restore.dependency(), tree);
  }

  @Override
  public void flatten(Change.Flatten flatten) {
    // All flattenings are planned together, before any other edit.
  }

  @Override
  public void install(Change.Install install) {
    tree.install(install.stripVendor());
  }
}
