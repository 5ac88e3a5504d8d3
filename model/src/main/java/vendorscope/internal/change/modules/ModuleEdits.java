package vendorscope.internal.change.modules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.EditVisitor;
import vendorscope.internal.project.ChangeException;

/**
 * The edits of a module project, sorted by the step of planning that makes them. One that no module
 * can have is refused.
 */
final class ModuleEdits implements EditVisitor<RuntimeException> {
  /** Pins, repins and unpins, in the order given. */
  final List<Change.Edit> pins = new ArrayList<>();

  /** What {@code go get} does. */
  final List<Change.Edit> moves = new ArrayList<>();

  final Set<String> restored = new HashSet<>();
  boolean relock;
  boolean install;
  boolean flattenAll;

  ModuleEdits(List<Change.Edit> edits) {
    edits.forEach(edit -> edit.visitEdit(this));
  }

  @Override
  public void pin(Change.Pin pin) {
    pins.add(pin);
  }

  @Override
  public void unpin(Change.Unpin unpin) {
    pins.add(unpin);
  }

  @Override
  public void repin(Change.Repin repin) {
    pins.add(repin);
  }

  @Override
  public void use(Change.Use use) {
    moves.add(use);
  }

  @Override
  public void remove(Change.Remove remove) {
    moves.add(remove);
  }

  @Override
  public void update(Change.Update update) {
    moves.add(update);
  }

  @Override
  public void add(Change.Add add) {
    if (!add.source().isEmpty()) {
      throw new ChangeException(
          "In a module, a fork is a replace line. Add "
              + add.dependency()
              + ", then run go mod edit -replace.");
    }
    moves.add(add);
  }

  @Override
  public void adopt(Change.Adopt adopt) {
    throw new ChangeException(
        "A module takes nothing from GOPATH. Fetch it instead: vendorscope add "
            + adopt.dependency());
  }

  @Override
  public void relock(Change.Relock change) {
    relock = true;
  }

  @Override
  public void restore(Change.Restore restore) {
    restored.add(restore.dependency());
  }

  @Override
  public void flatten(Change.Flatten flatten) {
    if (!flatten.dependency().isEmpty()) {
      throw new ChangeException(
          "A module has one copy of each package, so there is nothing to flatten.");
    }
    flattenAll = true;
  }

  @Override
  public void install(Change.Install change) {
    install = true;
  }
}
