package vendorscope.app.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.ChangeMark;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.version.VersionList;

/** What the controls in a row, and the buttons for many rows, make pending. */
public record RowChanges(
    ProjectModel opened, PendingChanges pending, PreviewModel preview, Messages messages) {
  /**
   * What a dependency is to become.
   *
   * @param asked whether the user asked for it, rather than for something that it follows from
   */
  record Target(String text, boolean asked) {}

  /** Why a dependency's version cannot be changed here. */
  Optional<String> obstacle(String name) {
    Optional<Dependency> dependency = opened.project().dependency(name);
    if (!opened.editor().managed()) {
      return Optional.of("The project has no manifest that can be written.");
    }
    return dependency.isEmpty()
        ? Optional.of("The manifest does not list it.")
        : opened.editor().obstacle(dependency.get());
  }

  /** Whether it will be pinned after saving. */
  boolean pinned(String name) {
    return pending
        .of(name)
        .map(change -> change.leavesPinned(wasPinned(name)))
        .orElse(wasPinned(name));
  }

  boolean wasPinned(String name) {
    return opened.project().dependency(name).filter(Dependency::pinned).isPresent();
  }

  Optional<Target> target(String name) {
    Optional<Change> change = pending.of(name);
    Optional<String> moved =
        preview.delta().stream()
            .flatMap(delta -> delta.moves().stream())
            .filter(move -> move.name().equals(name))
            .findFirst()
            .map(move -> move.to() == null ? "dropped" : Versions.shorten(move.to()));
    // The switch beside it shows a pin or an unpin.
    Optional<String> words =
        change
            .filter(each -> each.leavesPinned(true) != each.leavesPinned(false))
            .map(ChangeMark::of);
    return askedVersion(name)
        .map(Versions::shorten)
        .or(() -> moved)
        .or(() -> words)
        .map(text -> new Target(text, change.isPresent()));
  }

  /** A pinned dependency's pin moves to the version. Any other just uses it. */
  void choose(List<String> names, VersionList.Row version) {
    pending.replace(
        Set.copyOf(names),
        names.stream().flatMap(name -> choosing(name, version).stream()).toList());
  }

  private Optional<Change> choosing(String name, VersionList.Row version) {
    if (version.current() && !opened.project().modules().skewed(name)) {
      return pinned(name) && !wasPinned(name)
          ? Optional.of(new Change.Pin(name, null, reason(name)))
          : Optional.empty();
    }
    return Optional.of(
        pinned(name) || wasPinned(name)
            ? new Change.Pin(name, version.name(), reason(name))
            : new Change.Use(name, version.name()));
  }

  /** Switches pins on or off in one step. A version that has been chosen stays. */
  void pin(List<String> names, boolean on) {
    List<String> switched =
        names.stream().filter(name -> obstacle(name).isEmpty() && pinned(name) != on).toList();
    pending.replace(
        Set.copyOf(switched),
        switched.stream()
            .flatMap(name -> (on ? pinning(name) : unpinning(name)).stream())
            .toList());
  }

  /** Moves each to its newest allowed version. Pins hold. */
  void update(List<String> names) {
    pending.putAll(
        names.stream().filter(name -> canUpdate(name)).<Change>map(Change.Update::new).toList());
    List<String> held = names.stream().filter(this::pinned).map(Labels::brief).toList();
    if (!held.isEmpty()) {
      messages.fail(
          new ChangeException(
              "A pin keeps "
                  + Words.some(held)
                  + " from being updated. To move a pin, choose a version in its row."));
    }
  }

  boolean canUpdate(String name) {
    return obstacle(name).isEmpty() && !pinned(name) && !wasPinned(name);
  }

  private Optional<Change> pinning(String name) {
    if (wasPinned(name)) {
      return Optional.empty();
    }
    // After an update, the version to hold is the one that the update would take.
    Optional<String> updated =
        pending
            .of(name)
            .flatMap(change -> preview.delta())
            .flatMap(delta -> delta.after().dependency(name))
            .map(after -> after.version() != null ? after.version() : after.revision());
    return Optional.of(
        new Change.Pin(name, askedVersion(name).or(() -> updated).orElse(null), null));
  }

  private Optional<Change> unpinning(String name) {
    return wasPinned(name)
        ? Optional.of(new Change.Unpin(name))
        : askedVersion(name).map(version -> new Change.Use(name, version));
  }

  private Optional<String> askedVersion(String name) {
    return pending.of(name).flatMap(Change::askedVersion);
  }

  private @Nullable String reason(String name) {
    return pending.pinOf(name).map(Change.Pin::reason).orElse(null);
  }
}
