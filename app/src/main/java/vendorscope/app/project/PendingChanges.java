package vendorscope.app.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import vendorscope.internal.change.Batch;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Terms;
import vendorscope.internal.proposal.IdleUpdates;

/** The changes that wait to be saved, at most one for each dependency, with undo and redo. */
public final class PendingChanges {
  private final ReadOnlyObjectWrapper<List<Change>> changes =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<Terms>> terms =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Batch> batch = new ReadOnlyObjectWrapper<>(Batch.NONE);
  private final ObservableList<List<Change>> past = FXCollections.observableArrayList();
  private final ObservableList<List<Change>> future = FXCollections.observableArrayList();

  public PendingChanges() {
    changes.addListener((property, old, now) -> batch.set(Batch.NONE));
  }

  /** The terms that the user has chosen for updates; empty for the stored ones. */
  public ReadOnlyObjectProperty<Optional<Terms>> terms() {
    return terms.getReadOnlyProperty();
  }

  /** They hold for the updates that are pending, too. */
  public void choose(Terms chosen) {
    terms.set(Optional.of(chosen));
    step(changes.get());
  }

  public ReadOnlyObjectProperty<List<Change>> changes() {
    return changes.getReadOnlyProperty();
  }

  public ObservableValue<Boolean> any() {
    return changes.map(all -> !all.isEmpty());
  }

  public ObservableValue<Boolean> canUndo() {
    return Bindings.isNotEmpty(past);
  }

  public ObservableValue<Boolean> canRedo() {
    return Bindings.isNotEmpty(future);
  }

  public Optional<Change> of(String dependency) {
    return changes.get().stream()
        .filter(change -> change.dependency().equals(dependency))
        .findFirst();
  }

  /** A dependency's change, if that is a pin. */
  public Optional<Change.Pin> pinOf(String dependency) {
    return of(dependency).filter(Change.Pin.class::isInstance).map(Change.Pin.class::cast);
  }

  /** Gives up the change that this one would replace. */
  public void withdraw(Change like) {
    step(changes.get().stream().filter(change -> !change.key().equals(like.key())).toList());
  }

  /** As one step, gives up the changes of some dependencies and adds others. */
  public void replace(Set<String> dependencies, List<Change> added) {
    step(
        Stream.concat(
                changes.get().stream()
                    .filter(
                        change ->
                            !dependencies.contains(change.dependency()) && !change.converts()),
                added.stream())
            .toList());
  }

  public void put(Change change) {
    putAll(List.of(change));
  }

  /** Adds several as one step. A change of tool stands alone, so it gives way to any other. */
  public void putAll(List<Change> added) {
    Map<String, Change> next = new LinkedHashMap<>();
    changes.get().stream()
        .filter(change -> added.isEmpty() || !change.converts())
        .forEach(change -> next.put(change.key(), change));
    for (Change change : added) {
      Change earlier = next.remove(change.key());
      next.put(change.key(), earlier == null ? change : change.replacing(earlier));
    }
    step(List.copyOf(next.values()));
  }

  /** What the last step has left out. The next step forgets it. */
  public ReadOnlyObjectProperty<Batch> batch() {
    return batch.getReadOnlyProperty();
  }

  public void report(Batch last) {
    batch.set(last);
  }

  /** Takes out updates that move nothing, as if they had never been asked for. */
  public void dropIdle(IdleUpdates idle) {
    if (idle.changes().isEmpty()) {
      return;
    }
    Batch all = batch.get().and(idle.batch());
    List<Change> rest =
        changes.get().stream().filter(each -> !idle.changes().contains(each)).toList();
    if (!past.isEmpty() && past.get(past.size() - 1).equals(rest)) {
      past.remove(past.size() - 1);
    }
    changes.set(rest);
    batch.set(all);
  }

  public void discard(String dependency) {
    step(others(dependency).toList());
  }

  public void discardAll() {
    step(List.of());
  }

  public void undo() {
    move(past, future);
  }

  public void redo() {
    move(future, past);
  }

  /** Undoing a save is pending only while it is being reviewed. */
  public void withdrawUndo() {
    if (changes.get().equals(List.of(new Change.Undo()))) {
      undo();
      future.clear();
    }
  }

  /** After a save there is nothing left to undo. */
  public void saved() {
    past.clear();
    future.clear();
    changes.set(List.of());
  }

  /** A word or two for each changed dependency, to mark it with. */
  public Map<String, String> marks() {
    return changes.get().stream()
        .filter(change -> !change.dependency().isEmpty())
        .collect(Collectors.toMap(Change::dependency, ChangeMark::of));
  }

  private Stream<Change> others(String dependency) {
    return changes.get().stream().filter(change -> !change.dependency().equals(dependency));
  }

  private Change underTerms(Change change) {
    return terms.get().map(change::under).orElse(change);
  }

  private void step(List<Change> given) {
    List<Change> next = given.stream().map(this::underTerms).toList();
    if (!next.equals(changes.get())) {
      past.add(changes.get());
      future.clear();
      changes.set(next);
    }
  }

  private void move(List<List<Change>> from, List<List<Change>> to) {
    if (!from.isEmpty()) {
      to.add(changes.get());
      changes.set(from.remove(from.size() - 1));
    }
  }
}
