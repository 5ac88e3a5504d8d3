package vendorscope.app.versions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Settings;
import vendorscope.internal.change.Change;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.settings.StoredTerms;
import vendorscope.internal.upstream.LoginShell;
import vendorscope.internal.version.Outlook;
import vendorscope.internal.version.Outlooks;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;

/**
 * What has been looked up about the versions of the open project's dependencies. Nothing is, until
 * the user asks.
 */
public final class VersionsModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Messages messages;

  private final JobSlot all;
  private final JobSlot choosing;
  private final String setting;
  private final ReadOnlyObjectWrapper<Optional<Outlooks>> outlooks =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Map<String, VersionList>> lists =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyObjectWrapper<Map<String, Note>> failures =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyBooleanWrapper allLookedUp = new ReadOnlyBooleanWrapper();
  private final BooleanProperty automatic = new SimpleBooleanProperty();

  /** The last choice, and what it rests on, so that a reload that alters none of it asks nobody. */
  private record Chosen(Outlooks outlooks, List<Object> basis) {}

  private @Nullable Chosen chosen;

  public VersionsModel(
      ProjectModel opened,
      PendingChanges pending,
      FactsModel facts,
      Settings settings,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.messages = messages;
    this.pending = pending;
    all = jobs.slot();
    choosing = jobs.slot();
    pending.terms().addListener((property, old, now) -> chooseAnew());
    pending
        .changes()
        .addListener(
            (property, old, now) -> {
              if (!pinsInPlace(old).equals(pinsInPlace(now))) {
                choose();
              }
            });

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

  /** Finding out what updates would take, which follows that look-up and each change of limits. */
  public JobSlot choosing() {
    return choosing;
  }

  /** Empty until every dependency has been looked up, and while new limits are being applied. */
  public ReadOnlyObjectProperty<Optional<Outlooks>> outlooks() {
    return outlooks.getReadOnlyProperty();
  }

  /** What an update would do with a dependency, if that is known. */
  public Optional<Outlook> outlook(String name) {
    return Optional.ofNullable(lists.get().get(name))
        .flatMap(list -> outlooks.get().flatMap(known -> known.of(list)));
  }

  /** Why that could not be found out, if it could not. */
  public Optional<Note> failure(String name) {
    return outlooks
        .get()
        .map(known -> known.failures().get(name))
        .or(() -> Optional.ofNullable(failures.get().get(name)));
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
        && opened.editor().managed()
        && !LoginShell.awaited(opened.environment().variables())) {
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
    chosen = null;
    chooseAnew();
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

  /** The pins and unpins, without their reasons, which alter no choice, and without what moves. */
  private static List<Change> pinsInPlace(List<Change> changes) {
    List<Change> pins = new ArrayList<>();
    for (Change change : changes) {
      if (change instanceof Change.Pin pin && pin.version() == null) {
        pins.add(new Change.Pin(pin.dependency(), null, null, pin.form()));
      } else if (change instanceof Change.Unpin) {
        pins.add(new Change.Unpin(change.dependency()));
      }
    }
    pins.sort(Comparator.comparing(Change::dependency));
    return pins;
  }

  private void chooseAnew() {
    outlooks.set(Optional.empty());
    choose();
  }

  /** The last outlooks stay on show meanwhile. */
  private void choose() {
    choosing.cancel();
    if (!allLookedUp.get()) {
      return;
    }
    Collection<VersionList> known = lists.get().values();
    Optional<Terms> limits = pending.terms().get();
    List<Change> pins = pinsInPlace(pending.changes().get());
    Chosen last = chosen;
    choosing.start(
        "Choosing versions",
        opened.withCatalog(
            catalog -> {
              StoredTerms stored = StoredTerms.of(catalog.project());
              Terms terms = limits.orElse(stored.terms());
              List<Object> basis =
                  List.of(terms, stored, pins, catalog.project().dependencies(), catalog.goLine());
              return last != null && last.basis().equals(basis)
                  ? last
                  : new Chosen(Outlooks.afterPins(catalog, known, terms, pins), basis);
            }),
        made -> {
          chosen = made;
          outlooks.set(Optional.of(made.outlooks()));
        },
        AwaitingGo.resumable(messages::fail, this::choose));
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
    chooseAnew();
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
            choose();
          },
          messages::fail);
    }
  }
}
