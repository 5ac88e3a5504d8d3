package vendorscope.app.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.Batch;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.PinForm;

/**
 * What choosing a version, a pin or a reason makes unsaved, in the table and the inspector alike.
 * Each builds on the change that is unsaved already.
 */
public record PinChanges(ProjectModel opened, PendingChanges pending, VersionsModel versions) {

  /** Why a dependency's version cannot be changed here. */
  public Optional<String> obstacle(String name) {
    Optional<Dependency> dependency = opened.project().dependency(name);
    if (!opened.editor().managed()) {
      return Optional.of("The project has no manifest that can be written.");
    }
    return dependency.isEmpty()
        ? Optional.of("The manifest does not list it.")
        : opened.editor().obstacle(dependency.get());
  }

  /** Whether it will be pinned after saving. */
  public boolean pinned(String name) {
    return pending
        .of(name)
        .map(change -> change.leavesPinned(wasPinned(name)))
        .orElse(wasPinned(name));
  }

  public boolean wasPinned(String name) {
    return opened.project().dependency(name).filter(Dependency::pinned).isPresent();
  }

  /** A pinned dependency's pin moves to the version. Any other just uses it. */
  public void choose(List<String> names, String version) {
    pending.replace(
        Set.copyOf(names),
        names.stream().flatMap(name -> choosing(name, version, pinned(name)).stream()).toList());
  }

  /** Pins a dependency at a version, in one step. */
  void pinAt(String name, String version) {
    pending.replace(Set.of(name), choosing(name, version, true).stream().toList());
  }

  private Optional<Change> choosing(String name, String version, boolean pinned) {
    String reason = pending.pinOf(name).map(Change.Pin::reason).orElse(null);
    if (inUse(name, version) && !opened.project().modules().skewed(name)) {
      return (pinned && !wasPinned(name))
              || reason != null
              || pending.pinOf(name).map(Change.Pin::form).isPresent()
          ? Optional.of(newPin(name, null, reason))
          : Optional.<Change>of(new Change.Unpin(name)).filter(unpin -> wasPinned(name) && !pinned);
    }
    return Optional.of(pinned ? newPin(name, version, reason) : using(name, version));
  }

  private Change using(String name, String version) {
    Change.Use use = new Change.Use(name, version);
    return wasPinned(name) ? new Change.Unpin(name, use) : use;
  }

  /** An unsaved pin keeps its form. A new one needs no replace. */
  private Change newPin(String name, @Nullable String version, @Nullable String reason) {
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

  /**
   * Switches one pin on or off. It holds the version that has been chosen, or else the one in use.
   */
  void pin(String name, boolean on) {
    pin(List.of(name), on, Optional.empty());
  }

  /**
   * Switches pins on or off in one step. After an update, a pin holds the version that {@code
   * shown} has.
   */
  public void pin(List<String> names, boolean on, Optional<Delta> shown) {
    List<String> switched =
        names.stream().filter(name -> obstacle(name).isEmpty() && pinned(name) != on).toList();
    pending.replace(
        Set.copyOf(switched),
        switched.stream()
            .flatMap(name -> (on ? pinning(name, shown) : unpinning(name)).stream())
            .toList());
    if (on) {
      pending.report(
          new Batch("pinned", Set.copyOf(names), reasons(names, this::obstacle), List.of()));
    }
  }

  public static Map<String, String> reasons(
      List<String> names, Function<String, Optional<String>> why) {
    Map<String, String> reasons = new HashMap<>();
    names.forEach(name -> why.apply(name).ifPresent(text -> reasons.put(name, text)));
    return reasons;
  }

  /** Whether it can be updated, or pinned. */
  public boolean free(String name) {
    return obstacle(name).isEmpty() && !pinned(name);
  }

  private Optional<Change> pinning(String name, Optional<Delta> shown) {
    if (wasPinned(name)) {
      return askedVersion(name).map(version -> newPin(name, version, null));
    }
    Optional<String> updated =
        pending
            .of(name)
            .flatMap(change -> shown)
            .flatMap(delta -> delta.after().dependency(name))
            .map(after -> after.version() != null ? after.version() : after.revision());
    return Optional.of(newPin(name, askedVersion(name).or(() -> updated).orElse(null), null));
  }

  private Optional<Change> unpinning(String name) {
    return askedVersion(name)
        .map(version -> using(name, version))
        .or(() -> wasPinned(name) ? Optional.of(new Change.Unpin(name)) : Optional.empty());
  }

  public Optional<String> askedVersion(String name) {
    return pending.of(name).flatMap(Change::askedVersion);
  }

  /** That of its pin, as it will be after saving; or "". */
  public String reason(String name) {
    return pending.pinOf(name).map(Change.Pin::reason).orElse(savedReason(name));
  }

  /** A new reason would take the place of any unsaved change but a pin. */
  public boolean takesReason(String name) {
    return pinned(name) && (pending.of(name).isEmpty() || pending.pinOf(name).isPresent());
  }

  public void giveReason(List<String> names, String typed) {
    String text = oneLine(typed);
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
        pins.add(newPin(name, version, reason));
      }
    }
    if (!changed.isEmpty()) {
      pending.replace(Set.copyOf(changed), pins);
    }
  }

  /** Pins a dependency and gives the reason, in one step. */
  void pinFor(String reason, String name, @Nullable String version) {
    pending.replace(Set.of(name), List.of(newPin(name, version, oneLine(reason))));
  }

  private static String oneLine(String typed) {
    return typed.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").strip();
  }

  private String savedReason(String name) {
    return opened.project().dependency(name).map(Dependency::pinReason).orElse("");
  }

  /** Whether its pin will be a replace after saving. */
  boolean forced(String name) {
    return pinned(name)
        && pending
            .pinOf(name)
            .map(Change.Pin::form)
            .map(form -> form == PinForm.REPLACE)
            .orElse(!wasPinned(name) || wasForced(name));
  }

  private boolean wasForced(String name) {
    return opened.project().dependency(name).filter(Dependency::pinnedByReplace).isPresent();
  }

  /** Turns a pin into a replace, or into a comment. */
  void force(String name, boolean on) {
    Change.Pin pin =
        pending
            .pinOf(name)
            .orElse(new Change.Pin(name, null, null))
            .as(
                wasPinned(name) && on == wasForced(name)
                    ? null
                    : on ? PinForm.REPLACE : PinForm.COMMENT);
    pending.replace(
        Set.of(name),
        wasPinned(name) && pin.equals(new Change.Pin(name, null, null)) ? List.of() : List.of(pin));
  }
}
