package vendorscope.app.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.ChangeMark;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.versions.VersionsModel;
import vendorscope.internal.change.Batch;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.proposal.IdleUpdates;
import vendorscope.internal.version.Outlook;

/** What the controls in a row, and the buttons for many rows, make pending. */
public record RowChanges(
    ProjectModel opened, PendingChanges pending, PreviewModel preview, VersionsModel versions) {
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
        .map(text -> new Target(text, change.isPresent() || updatesAll()));
  }

  /** A pinned dependency's pin moves to the version. Any other just uses it. */
  void choose(List<String> names, String version) {
    pending.replace(
        Set.copyOf(names),
        names.stream().flatMap(name -> choosing(name, version).stream()).toList());
  }

  private Optional<Change> choosing(String name, String version) {
    String reason = pending.pinOf(name).map(Change.Pin::reason).orElse(null);
    if (inUse(name, version) && !opened.project().modules().skewed(name)) {
      return (pinned(name) && !wasPinned(name)) || reason != null
          ? Optional.of(pinAt(name, null, reason))
          : Optional.<Change>of(new Change.Unpin(name))
              .filter(unpin -> wasPinned(name) && !pinned(name));
    }
    return Optional.of(pinned(name) ? pinAt(name, version, reason) : using(name, version));
  }

  private Change using(String name, String version) {
    Change.Use use = new Change.Use(name, version);
    return wasPinned(name) ? new Change.Unpin(name, use) : use;
  }

  /** An unsaved pin keeps its form. A new one needs no replace. */
  private Change pinAt(String name, @Nullable String version, @Nullable String reason) {
    Change.Pin pin = new Change.Pin(name, version, reason);
    return pending
        .pinOf(name)
        .map(earlier -> pin.as(earlier.form()))
        .orElseGet(() -> PinEdit.unforced(opened.project(), pin));
  }

  private boolean inUse(String name, String version) {
    return opened
            .project()
            .dependency(name)
            .filter(each -> version.equals(each.version()) && each.source() == null)
            .isPresent()
        || Stream.ofNullable(versions.lists().get().get(name))
            .flatMap(list -> list.rows().stream())
            .anyMatch(row -> row.current() && row.name().equals(version));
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
    if (on) {
      pending.report(
          new Batch("pinned", Set.copyOf(names), reasons(names, this::obstacle), List.of()));
    }
  }

  /** Updates those that an update would move, and says why the others stay. */
  void update(List<String> names, Terms terms) {
    Map<String, String> left = reasons(names, name -> whyNoUpdate(name, terms));
    pending.putAll(
        names.stream()
            .filter(name -> !left.containsKey(name))
            .<Change>map(Change.Update::new)
            .toList());
    pending.report(new Batch(IdleUpdates.UPDATED, Set.copyOf(names), left, List.of()));
  }

  /** As far as that is known before planning, which finds out the rest. */
  private Optional<String> whyNoUpdate(String name, Terms terms) {
    if (!free(name)) {
      return obstacle(name).or(() -> Optional.of(IdleUpdates.PINNED));
    }
    Optional<Outlook> outlook = versions.outlook(name);
    boolean indirect = terms.direct() && !opened.project().dependency(name).orElseThrow().direct();
    if (outlook.map(Outlook::excluded).orElse(indirect)) {
      return Optional.of(Outlook.INDIRECT);
    }
    return outlook
        .filter(
            known ->
                known.update().isEmpty()
                    && !wasPinned(name)
                    && !opened.project().modules().skewed(name))
        .map(known -> known.whyNotNewest().stream().findFirst().orElse(IdleUpdates.NEWEST));
  }

  private static Map<String, String> reasons(
      List<String> names, Function<String, Optional<String>> why) {
    Map<String, String> reasons = new HashMap<>();
    names.forEach(name -> why.apply(name).ifPresent(text -> reasons.put(name, text)));
    return reasons;
  }

  private boolean updatesAll() {
    return pending.changes().get().stream()
        .anyMatch(each -> each instanceof Change.Update update && update.ofAll());
  }

  /** Whether it can be updated, or pinned. */
  boolean free(String name) {
    return obstacle(name).isEmpty() && !pinned(name);
  }

  private Optional<Change> pinning(String name) {
    if (wasPinned(name)) {
      return askedVersion(name).map(version -> pinAt(name, version, null));
    } // After an update, the version to hold is the one that the update would take.
    Optional<String> updated =
        pending
            .of(name)
            .flatMap(change -> preview.delta())
            .flatMap(delta -> delta.after().dependency(name))
            .map(after -> after.version() != null ? after.version() : after.revision());
    return Optional.of(pinAt(name, askedVersion(name).or(() -> updated).orElse(null), null));
  }

  private Optional<Change> unpinning(String name) {
    return askedVersion(name)
        .map(version -> using(name, version))
        .or(() -> wasPinned(name) ? Optional.of(new Change.Unpin(name)) : Optional.empty());
  }

  private Optional<String> askedVersion(String name) {
    return pending.of(name).flatMap(Change::askedVersion);
  }

  /** That of its pin, as it will be after saving; or "". */
  String reason(String name) {
    return pending.pinOf(name).map(Change.Pin::reason).orElse(savedReason(name));
  }

  /** A new reason would take the place of any unsaved change but a pin. */
  boolean takesReason(String name) {
    return pinned(name) && (pending.of(name).isEmpty() || pending.pinOf(name).isPresent());
  }

  void giveReason(List<String> names, String typed) {
    String text = typed.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").strip();
    List<String> changed =
        names.stream().filter(name -> takesReason(name) && !reason(name).equals(text)).toList();
    List<Change> pins = new ArrayList<>();
    for (String name : changed) {
      String version = askedVersion(name).orElse(null);
      String reason = text.equals(savedReason(name)) ? null : text;
      if (!wasPinned(name)
          || version != null
          || reason != null
          || pending.pinOf(name).map(Change.Pin::form).isPresent()) {
        pins.add(pinAt(name, version, reason));
      }
    }
    if (!changed.isEmpty()) {
      pending.replace(Set.copyOf(changed), pins);
    }
  }

  private String savedReason(String name) {
    return opened
        .project()
        .dependency(name)
        .map(Dependency::pin)
        .map(Dependency.Pin::reason)
        .orElse("");
  }
}
