package vendorscope.app.versions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Settings;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;

/**
 * What has been looked up about the versions of the open project's dependencies. Nothing is, until
 * the user asks.
 */
public final class VersionsModel {
  private final ProjectModel opened;
  private final Messages messages;

  private final JobSlot all;
  private final String setting;
  private final ReadOnlyObjectWrapper<Map<String, VersionList>> lists =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyObjectWrapper<Map<String, Note>> failures =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyBooleanWrapper allLookedUp = new ReadOnlyBooleanWrapper();
  private final BooleanProperty automatic = new SimpleBooleanProperty();

  public VersionsModel(
      ProjectModel opened, FactsModel facts, Settings settings, Messages messages, Jobs jobs) {
    this.opened = opened;
    this.messages = messages;
    all = jobs.slot();

    setting = "lookups." + Hashes.fileName(opened.project().root().toString());
    automatic.set(settings.get(setting).equals(Optional.of("on")));
    automatic.addListener(
        (property, old, on) -> {
          settings.put(Map.of(setting, on ? "on" : "off"));
          startIfAutomatic();
        });
    opened.graph().addListener((property, old, now) -> markAgain());
    facts.delegate(
        Facts.LATEST,
        () -> {
          if (opened.editor().managed() && !all.running().get()) {
            lookUpAll();
          }
        });
    Runnable publish = () -> facts.put(Facts.LATEST.of(lists.get(), failures.get()));
    lists.addListener((property, old, now) -> publish.run());
    failures.addListener((property, old, now) -> publish.run());
    publish.run();
  }

  /** The look-up of every dependency. */
  public JobSlot job() {
    return all;
  }

  public ReadOnlyObjectProperty<Map<String, VersionList>> lists() {
    return lists.getReadOnlyProperty();
  }

  /** Whether every dependency has been asked about, and not only some. */
  public ReadOnlyBooleanProperty allLookedUp() {
    return allLookedUp.getReadOnlyProperty();
  }

  /** Whether this project's versions are looked up without being asked for. */
  public BooleanProperty automatic() {
    return automatic;
  }

  public void startIfAutomatic() {
    if (automatic.get()
        && lists.get().isEmpty()
        && !all.running().get()
        && opened.editor().managed()) {
      lookUpAll();
    }
  }

  public void lookUpAll() {
    all.start(
        "Looking up every dependency",
        progress ->
            opened
                .withCatalog(
                    catalog ->
                        catalog.overview(
                            catalog.versioned(),
                            false,
                            some -> all.deliver(progress, () -> fillIn(some))))
                .apply(progress),
        this::show,
        AwaitingGo.resumable(messages::fail, this::lookUpAll));
  }

  private void show(VersionCatalog.Overview overview) {
    failures.set(overview.failures());
    Map<String, VersionList> next = new HashMap<>(overview.lists());
    for (VersionList old : lists.get().values()) {
      VersionList now = next.get(old.dependency().name());
      if (now != null && !now.dated() && old.dated() && names(old).equals(names(now))) {
        next.put(old.dependency().name(), old);
      }
    }
    lists.set(next);
    allLookedUp.set(!next.isEmpty() || overview.failures().isEmpty());
    if (next.isEmpty() && !overview.failures().isEmpty()) {
      messages
          .news()
          .set(
              "No dependency could be looked up. "
                  + new TreeMap<>(overview.failures()).firstEntry().getValue().text());
      return;
    }
    long outdated = overview.lists().values().stream().filter(VersionList::outdated).count();
    long cached = overview.lists().values().stream().filter(VersionList::cached).count();
    messages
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
  }

  /** Shows first answers while the rest are awaited. */
  private void fillIn(List<VersionList> some) {
    Map<String, VersionList> next = new HashMap<>(lists.get());
    some.forEach(list -> next.putIfAbsent(list.dependency().name(), list));
    lists.set(next);
  }

  private static List<String> names(VersionList list) {
    return list.rows().stream().map(VersionList.Row::name).toList();
  }

  void put(VersionList list) {
    Map<String, VersionList> next = new HashMap<>(lists.get());
    next.put(list.dependency().name(), list);
    lists.set(next);
  }

  /** After a save the same versions are marked differently. */
  private void markAgain() {
    Set<String> names = lists.get().keySet();
    boolean complete = allLookedUp.get();
    allLookedUp.set(false);
    lists.set(Map.of());
    if (!names.isEmpty() && opened.editor().managed()) {
      all.start(
          "",
          opened.withCatalog(
              catalog ->
                  catalog.project().dependencies().stream()
                      .filter(each -> names.contains(each.name()))
                      .flatMap(each -> catalog.cached(each).stream())
                      .collect(Collectors.toMap(list -> list.dependency().name(), list -> list))),
          marked -> {
            lists.set(marked);
            allLookedUp.set(complete);
          },
          messages::fail);
    }
  }
}
