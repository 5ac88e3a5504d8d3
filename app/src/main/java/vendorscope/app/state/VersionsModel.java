package vendorscope.app.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Words;
import vendorscope.internal.version.VersionList;

/**
 * What has been looked up about the versions of the open project's dependencies. Nothing is, until
 * the user asks.
 */
public final class VersionsModel {
  private final Session session;
  private final JobSlot all;
  private final String setting;
  private final ReadOnlyObjectWrapper<Map<String, VersionList>> lists =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyObjectWrapper<Map<String, String>> failures =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final BooleanProperty automatic = new SimpleBooleanProperty();

  VersionsModel(Session session) {
    this.session = session;
    all = session.slot();
    Settings settings = new Settings(session.environment());
    setting = "lookups." + Hashes.fileName(session.project().root().toString());
    automatic.set(settings.get(setting).equals(Optional.of("on")));
    automatic.addListener(
        (property, old, on) -> {
          settings.put(Map.of(setting, on ? "on" : "off"));
          startIfAutomatic();
        });
    session.graph().addListener((property, old, now) -> remark());
  }

  /** The look-up of every dependency. */
  public JobSlot job() {
    return all;
  }

  public ReadOnlyObjectProperty<Map<String, VersionList>> lists() {
    return lists.getReadOnlyProperty();
  }

  /** Why a dependency has no list, though it was asked for. */
  public ReadOnlyObjectProperty<Map<String, String>> failures() {
    return failures.getReadOnlyProperty();
  }

  /** Whether this project's versions are looked up without being asked for. */
  public BooleanProperty automatic() {
    return automatic;
  }

  public void startIfAutomatic() {
    if (automatic.get()
        && lists.get().isEmpty()
        && !all.running().get()
        && session.editor().managed()) {
      lookUpAll();
    }
  }

  public void lookUpAll() {
    all.start(
        "Looking up every dependency",
        session.withCatalog(catalog -> catalog.overview(catalog.versioned(), false)),
        overview -> {
          failures.set(overview.failures());
          Map<String, VersionList> next = new HashMap<>(overview.lists());
          lists
              .get()
              .forEach(
                  (name, old) ->
                      next.computeIfPresent(
                          name,
                          (key, now) ->
                              !now.dated() && old.dated() && names(old).equals(names(now))
                                  ? old
                                  : now));
          lists.set(next);
          if (next.isEmpty() && !overview.failures().isEmpty()) {
            session
                .news()
                .set(
                    "No dependency could be looked up. "
                        + new TreeMap<>(overview.failures()).firstEntry().getValue());
            return;
          }
          long outdated = overview.lists().values().stream().filter(VersionList::outdated).count();
          long cached = overview.lists().values().stream().filter(VersionList::cached).count();
          session
              .news()
              .set(
                  outdated
                      + " of "
                      + Words.count(overview.lists().size(), "dependency")
                      + (outdated == 1 ? " has" : " have")
                      + " a newer version."
                      + (cached == 0 ? "" : " For " + cached + ", that is from the cache.")
                      + (overview.failures().isEmpty()
                          ? ""
                          : " " + overview.failures().size() + " could not be looked up."));
        },
        session.error()::set);
  }

  private static List<String> names(VersionList list) {
    return list.rows().stream().map(VersionList.Row::name).toList();
  }

  void put(VersionList list) {
    Map<String, VersionList> next = new HashMap<>(lists.get());
    next.put(list.dependency().name(), list);
    lists.set(next);
  }

  /** For the Outdated lens. */
  public Map<String, Integer> levels() {
    return lists.get().entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                each ->
                    each.getValue().latest().isPresent() ? 3 : each.getValue().outdated() ? 2 : 1));
  }

  /** After a save the same versions are marked differently. */
  private void remark() {
    Set<String> names = lists.get().keySet();
    lists.set(Map.of());
    if (!names.isEmpty() && session.editor().managed()) {
      all.start(
          "",
          session.withCatalog(
              catalog ->
                  catalog.project().dependencies().stream()
                      .filter(each -> names.contains(each.name()))
                      .flatMap(each -> catalog.cached(each).stream())
                      .collect(Collectors.toMap(list -> list.dependency().name(), list -> list))),
          lists::set,
          why -> {});
    }
  }
}
