package vendorscope.app.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.ChangeMark;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.versions.PinChanges;
import vendorscope.app.versions.VersionsModel;
import vendorscope.internal.change.Batch;
import vendorscope.internal.change.Change;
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

  PinChanges pins() {
    return new PinChanges(opened, pending, versions);
  }

  void pin(List<String> names, boolean on) {
    pins().pin(names, on, preview.delta());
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
    return pins()
        .askedVersion(name)
        .map(Versions::shorten)
        .or(() -> moved)
        .or(() -> words)
        .map(text -> new Target(text, change.isPresent() || updatesAll()));
  }

  /** Updates those that an update would move, and says why the others stay. */
  void update(List<String> names, Terms terms) {
    Map<String, String> left = PinChanges.reasons(names, name -> whyNoUpdate(name, terms));
    pending.putAll(
        names.stream()
            .filter(name -> !left.containsKey(name))
            .<Change>map(Change.Update::new)
            .toList());
    pending.report(new Batch(IdleUpdates.UPDATED, Set.copyOf(names), left, List.of()));
  }

  /** As far as that is known before planning, which finds out the rest. */
  private Optional<String> whyNoUpdate(String name, Terms terms) {
    if (!pins().free(name)) {
      return pins().obstacle(name).or(() -> Optional.of(IdleUpdates.PINNED));
    }
    Optional<Outlook> outlook =
        versions.outlook(name).filter(known -> !versions.choosing().running().get());
    boolean indirect = terms.direct() && !opened.project().dependency(name).orElseThrow().direct();
    if (outlook.map(Outlook::excluded).orElse(indirect)) {
      return Optional.of(Outlook.INDIRECT);
    }
    return outlook
        .filter(
            known ->
                known.update().isEmpty()
                    && !pins().wasPinned(name)
                    && !opened.project().modules().skewed(name))
        .map(known -> known.whyNotNewest().stream().findFirst().orElse(IdleUpdates.NEWEST));
  }

  private boolean updatesAll() {
    return pending.changes().get().stream()
        .anyMatch(each -> each instanceof Change.Update update && update.ofAll());
  }
}
