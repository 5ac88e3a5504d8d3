package vendorscope.app.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;

/** The changes that wait to be saved, at most one for each dependency, with undo and redo. */
public final class PendingChanges {
  private final ReadOnlyObjectWrapper<List<Change>> changes =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ObservableList<List<Change>> past = FXCollections.observableArrayList();
  private final ObservableList<List<Change>> future = FXCollections.observableArrayList();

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

  public void put(Change change) {
    step(Stream.concat(others(change.dependency()), Stream.of(change)).toList());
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

  /** After a save there is nothing left to undo. */
  public void saved() {
    past.clear();
    future.clear();
    changes.set(List.of());
  }

  /** A word or two for each changed dependency, to mark it with. */
  public Map<String, String> marks() {
    return changes.get().stream()
        .collect(Collectors.toMap(Change::dependency, PendingChanges::mark));
  }

  public static String mark(Change change) {
    if (change instanceof Change.Pin pin) {
      return pin.version() == null ? "pin" : "pin " + Versions.shorten(pin.version());
    }
    return "unpin";
  }

  /** Such as "pin spf13/cobra at v0.0.3 (was ^0.0.1)". */
  public static String describe(Change change, Project project) {
    Optional<Dependency> dependency = project.dependency(change.dependency());
    String name = Labels.brief(change.dependency());
    if (change instanceof Change.Pin pin) {
      String version =
          Optional.ofNullable(pin.version())
              .or(() -> dependency.map(Dependency::shortVersion))
              .orElse("its version");
      return "pin "
          + name
          + " at "
          + Versions.shorten(version)
          + dependency
              .map(
                  old ->
                      old.pinned() || old.constraint() == null
                          ? old.shortVersion()
                          : old.constraint())
              .filter(was -> !was.equals(version))
              .map(was -> " (was " + Versions.shorten(was) + ")")
              .orElse("");
    }
    return "unpin " + name;
  }

  private Stream<Change> others(String dependency) {
    return changes.get().stream().filter(change -> !change.dependency().equals(dependency));
  }

  private void step(List<Change> next) {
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
