package vendorscope.internal.change.modules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.EditVisitor;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;

/**
 * The edits of a module project, sorted by the step of planning that makes them. One that no module
 * can have is refused.
 */
final class ModuleEdits implements EditVisitor<RuntimeException> {
  /** Pins, repins and unpins, in the order given. */
  final List<Change.Edit> pins = new ArrayList<>();

  final List<Change.Use> uses = new ArrayList<>();
  final List<Change.Switch> switches = new ArrayList<>();
  final List<Change.Add> additions = new ArrayList<>();
  final List<Change.Remove> removals = new ArrayList<>();
  final Set<String> updates = new TreeSet<>();
  boolean updateAll;

  /** For each module that is to go no further than it must, the version to reach. */
  final Map<String, String> floors = new TreeMap<>();

  final Set<String> restored = new HashSet<>();
  final List<Change.Mend> mends = new ArrayList<>();

  /** Whether a fix has edited a module that go has to settle. */
  boolean unsettles;

  /** The dependencies that a fix has pinned. */
  final Set<String> replaced = new TreeSet<>();

  boolean relock;
  boolean install;
  boolean flattenAll;

  ModuleEdits(List<Change.Edit> edits) {
    edits.forEach(edit -> edit.visitEdit(this));
  }

  boolean anyUpdate() {
    return updateAll || !updates.isEmpty();
  }

  /** Whether any requirement is to change. */
  boolean anyMove() {
    return anyUpdate()
        || !floors.isEmpty()
        || !switches.isEmpty()
        || !uses.isEmpty()
        || !additions.isEmpty()
        || !removals.isEmpty();
  }

  /** Whether anything is asked for but pins in place and unpins. */
  boolean mayFetch() {
    return anyMove()
        || relock
        || !mends.isEmpty()
        || pins.stream()
            .anyMatch(
                change ->
                    change instanceof Change.Repin
                        || (change instanceof Change.Pin pin && pin.version() != null));
  }

  /** The dependencies whose pins change. */
  Set<String> pinned() {
    return Stream.concat(pins.stream().map(Change::dependency), replaced.stream())
        .collect(Collectors.toSet());
  }

  List<Change.Mend> mends(Remedy remedy) {
    return mends.stream().filter(mend -> mend.remedy() == remedy).toList();
  }

  @Override
  public void mend(Change.Mend mend) {
    mends.add(mend);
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
    uses.add(use);
  }

  @Override
  public void raise(Change.Raise raise) {

    floors.merge(raise.dependency(), raise.version(), Versions::max);
  }

  @Override
  public void remove(Change.Remove remove) {
    removals.add(remove);
  }

  @Override
  public void update(Change.Update update) {
    if (update.ofAll()) {
      updateAll = true;
    } else {
      updates.add(update.dependency());
    }
  }

  @Override
  public void add(Change.Add add) {
    if (!add.source().isEmpty()) {
      throw new ChangeException(
          "In a module, a fork is a replace line. Add "
              + add.dependency()
              + ", then run go mod edit -replace.");
    }
    additions.add(add);
  }

  @Override
  public void adopt(Change.Adopt adopt) {
    throw new ChangeException(
        "A module takes nothing from GOPATH. Fetch it instead: vendorscope add "
            + adopt.dependency());
  }

  @Override
  public void switchTo(Change.Switch change) {
    switches.add(change);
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
