package vendorscope.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.tool.settings.StoredTerms;

/** Some edits by kind, each list in the order given. Immutable. */
public final class SortedEdits {
  private final List<Change.Edit> all;
  private final Sorter sorted = new Sorter();

  public SortedEdits(List<? extends Change.Edit> edits) {
    all = edits.stream().flatMap(SortedEdits::steps).toList();
    all.forEach(edit -> edit.visitEdit(sorted));
  }

  /** An unpin that goes on to move its dependency is planned as two edits. */
  private static Stream<Change.Edit> steps(Change.Edit edit) {
    return edit instanceof Change.Unpin unpin && unpin.then() != null
        ? Stream.of(new Change.Unpin(unpin.dependency()), unpin.then())
        : Stream.of(edit);
  }

  /** The edits among some changes. */
  public static SortedEdits among(List<Change> changes) {
    return new SortedEdits(
        changes.stream()
            .filter(Change.Edit.class::isInstance)
            .map(Change.Edit.class::cast)
            .toList());
  }

  public List<Change.Edit> all() {
    return all;
  }

  /** Whether everything that is not pinned is to be updated. */
  public boolean updatesAll() {
    return sorted.updates.stream().anyMatch(Change.Update::ofAll);
  }

  /** The limits of the updates: those of the last that has any, or else the stored ones. */
  public Terms terms(Project project) {
    if (sorted.updates.isEmpty()) {
      return Terms.NONE;
    }
    return sorted.updates.stream()
        .map(Change.Update::terms)
        .filter(Objects::nonNull)
        .reduce((earlier, later) -> later)
        .orElseGet(() -> StoredTerms.of(project).terms());
  }

  /** The dependencies that some changes name. */
  public static Set<String> names(List<? extends Change> changes) {
    return changes.stream()
        .map(Change::dependency)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public List<PinEdit> pins() {
    return List.copyOf(sorted.pins);
  }

  /** The dependencies whose pins are lifted. */
  public Set<String> unpinned() {
    return names(sorted.pins.stream().filter(pin -> !pin.leavesPinned(true)).toList());
  }

  public List<Change.Use> uses() {
    return List.copyOf(sorted.uses);
  }

  public List<Change.Raise> raises() {
    return List.copyOf(sorted.raises);
  }

  public List<Change.Add> additions() {
    return List.copyOf(sorted.additions);
  }

  public List<Change.Adopt> adoptions() {
    return List.copyOf(sorted.adoptions);
  }

  public List<Change.Remove> removals() {
    return List.copyOf(sorted.removals);
  }

  public List<Change.Update> updates() {
    return List.copyOf(sorted.updates);
  }

  public List<Change.Switch> switches() {
    return List.copyOf(sorted.switches);
  }

  public List<Replace> replaces() {
    return List.copyOf(sorted.replaces);
  }

  public List<Change.Relock> relocks() {
    return List.copyOf(sorted.relocks);
  }

  public List<Change.Restore> restores() {
    return List.copyOf(sorted.restores);
  }

  public List<Change.Flatten> flattens() {
    return List.copyOf(sorted.flattens);
  }

  public List<Change.Mend> mends() {
    return List.copyOf(sorted.mends);
  }

  public List<Change.Install> installs() {
    return List.copyOf(sorted.installs);
  }

  private static final class Sorter implements EditVisitor<RuntimeException> {
    final List<PinEdit> pins = new ArrayList<>();
    final List<Change.Use> uses = new ArrayList<>();
    final List<Change.Raise> raises = new ArrayList<>();
    final List<Change.Add> additions = new ArrayList<>();
    final List<Change.Adopt> adoptions = new ArrayList<>();
    final List<Change.Remove> removals = new ArrayList<>();
    final List<Change.Update> updates = new ArrayList<>();
    final List<Change.Switch> switches = new ArrayList<>();
    final List<Replace> replaces = new ArrayList<>();
    final List<Change.Relock> relocks = new ArrayList<>();
    final List<Change.Restore> restores = new ArrayList<>();
    final List<Change.Flatten> flattens = new ArrayList<>();
    final List<Change.Mend> mends = new ArrayList<>();
    final List<Change.Install> installs = new ArrayList<>();

    @Override
    public void pinEdit(PinEdit edit) {
      pins.add(edit);
    }

    @Override
    public void use(Change.Use edit) {
      uses.add(edit);
    }

    @Override
    public void raise(Change.Raise edit) {
      raises.add(edit);
    }

    @Override
    public void add(Change.Add edit) {
      additions.add(edit);
    }

    @Override
    public void adopt(Change.Adopt edit) {
      adoptions.add(edit);
    }

    @Override
    public void remove(Change.Remove edit) {
      removals.add(edit);
    }

    @Override
    public void update(Change.Update edit) {
      updates.add(edit);
    }

    @Override
    public void switchTo(Change.Switch edit) {
      switches.add(edit);
    }

    @Override
    public void replace(Replace replace) {
      replaces.add(replace);
    }

    @Override
    public void relock(Change.Relock edit) {
      relocks.add(edit);
    }

    @Override
    public void restore(Change.Restore edit) {
      restores.add(edit);
    }

    @Override
    public void flatten(Change.Flatten edit) {
      flattens.add(edit);
    }

    @Override
    public void mend(Change.Mend edit) {
      mends.add(edit);
    }

    @Override
    public void install(Change.Install edit) {
      installs.add(edit);
    }
  }
}
