package vendorscope.app.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.view.layout.Link;

/** One open project: what was read, what is selected, and what waits to be saved. */
public final class Session {
  private final Environment environment;
  private final Jobs jobs;
  private final ReadOnlyObjectWrapper<ImportGraph> graph;
  private final ObjectProperty<Optional<Subject>> selection =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Link>> selectedLink =
      new SimpleObjectProperty<>(Optional.empty());
  private Target requested;
  private Tool tool;
  private ProjectLoader loader;

  /** What the watcher has told since the last reading. */
  private final List<Optional<Path>> changes = new ArrayList<>();

  private final PendingChanges pending = new PendingChanges();
  private final JobSlot loading;
  private final StringProperty error = new SimpleStringProperty("");
  private final StringProperty news = new SimpleStringProperty("");
  private final ReadOnlyBooleanWrapper changedOnDisk = new ReadOnlyBooleanWrapper();
  private final JobSlot watching;
  private final Outlook outlook;
  private final FindingsModel findings;
  private final VersionsModel versions;
  private final BooleanProperty closed = new SimpleBooleanProperty();

  Session(Environment environment, Jobs jobs, ImportGraph first, ProjectLoader loader) {
    this.loader = loader;
    this.environment = environment;
    this.jobs = jobs;
    graph = new ReadOnlyObjectWrapper<>(first);
    requested = first.project().target();
    tool = loader.location().tool();
    loading = slot();
    watching = jobs.waitingSlot();
    outlook = new Outlook(this);
    findings = new FindingsModel(this);
    versions = new VersionsModel(this);
    PendingKeeper store = new PendingKeeper(this, jobs.background());
    closed.addListener(
        changed -> {
          watching.cancel();
          store.close();
        });
    watch();
  }

  public Environment environment() {
    return environment;
  }

  public ReadOnlyObjectProperty<ImportGraph> graph() {
    return graph.getReadOnlyProperty();
  }

  public Project project() {
    return graph.get().project();
  }

  public Location location() {
    return new Location(project().root(), tool);
  }

  /** Whether the project has a manifest that cannot be read, and is drawn without it. */
  public boolean manifestUnread() {
    return project().tool() == Tool.GOPATH && tool.hasManifest();
  }

  public ProjectEditor editor() {
    return new ProjectEditor(project(), environment);
  }

  public ReadOnlyObjectProperty<Optional<Subject>> selection() {
    return selection;
  }

  /** The selected line of the graph. At most one of this and the selection is present. */
  public ReadOnlyObjectProperty<Optional<Link>> selectedLink() {
    return selectedLink;
  }

  public PendingChanges pending() {
    return pending;
  }

  public Outlook outlook() {
    return outlook;
  }

  public FindingsModel findings() {
    return findings;
  }

  public VersionsModel versions() {
    return versions;
  }

  /** A job that asks about the versions of the project as it is now. */
  public <T> Function<Progress, T> withCatalog(Function<VersionCatalog, T> question) {
    return withCatalog(false, question);
  }

  /** The same; with {@code tests}, what the project's tests use counts too. */
  public <T> Function<Progress, T> withCatalog(
      boolean tests, Function<VersionCatalog, T> question) {
    Project project = project();
    ProjectLoader withTests = new ProjectLoader(environment, location());
    return progress -> {
      Target target = project.target();
      try (VersionCatalog catalog =
          new VersionCatalog(
              tests && !target.tests() ? withTests.load(target.withTests(true), progress) : project,
              environment,
              progress)) {
        return question.apply(catalog);
      }
    };
  }

  /** Reloading or downloading. */
  public JobSlot loading() {
    return loading;
  }

  /** A failure to tell the user of; whoever shows it clears it. */
  public StringProperty error() {
    return error;
  }

  /** What has just been done, for the bottom bar. */
  public StringProperty news() {
    return news;
  }

  /** Whether files have changed since the project was read. */
  public ReadOnlyBooleanProperty changedOnDisk() {
    return changedOnDisk.getReadOnlyProperty();
  }

  /** A place for a job that ends when the project is closed. */
  public JobSlot slot() {
    JobSlot slot = jobs.slot();
    closed.addListener(changed -> slot.cancel());
    return slot;
  }

  public void select(@Nullable Subject subject) {
    findings.chosen().set("");
    selectedLink.set(Optional.empty());
    selection.set(Optional.ofNullable(subject));
  }

  public void selectLink(Link link) {
    findings.chosen().set("");
    selection.set(Optional.empty());
    selectedLink.set(Optional.of(link));
  }

  /** Reads the project again, keeping the selection and the pending changes. */
  public void reload() {
    reload(wanted());
  }

  /** Reads again only the folders in which Go files have changed, if nothing else has. */
  public void reloadChanged() {
    int told = changes.size();
    if (told == 0 || !tool.equals(project().tool()) || changes.contains(Optional.<Path>empty())) {
      reload();
      return;
    }
    Set<Path> folders = changes.stream().flatMap(Optional::stream).collect(Collectors.toSet());
    Project before = project();
    ProjectLoader same = loader;
    requested = before.target();
    loading.start(
        "Reading the changes",
        progress -> new ImportGraph(same.reload(before, folders, progress)),
        loaded -> {
          changes.subList(0, told).clear();
          show(loaded);
          if (changes.isEmpty()
              && !before.packages().keySet().containsAll(loaded.project().packages().keySet())) {
            watch();
          }
          changedOnDisk.set(!changes.isEmpty());
        },
        error::set);
  }

  /** The build that is on show, or the one that is being read. */
  public Target wanted() {
    return loading.running().get() ? requested : project().target();
  }

  public void reload(Target target) {
    load("Reading the project", target, progress -> {});
  }

  /** Reads the project again as that of a tool, which a save may have changed. */
  void reloadAs(Tool newTool) {
    tool = newTool;
    reload();
  }

  public void download() {
    load("Downloading modules", project().target(), editor()::download);
  }

  void close() {
    closed.set(true);
  }

  private void watch() {
    Project project = project();
    changedOnDisk.set(false);
    changes.clear();
    watching.start(
        "",
        progress ->
            DiskWatcher.watch(
                project,
                progress,
                change ->
                    watching.deliver(
                        progress,
                        () -> {
                          changes.add(change);
                          changedOnDisk.set(true);
                        })),
        ended -> {},
        error::set);
  }

  private void load(String title, Target target, Consumer<Progress> first) {
    ProjectLoader fresh = new ProjectLoader(environment, location());
    requested = target;
    loading.start(
        title,
        progress -> {
          first.accept(progress);
          return new ImportGraph(Opened.whatCanBeRead(fresh, environment, target, progress));
        },
        loaded -> {
          loader = fresh;
          show(loaded);
          watch();
        },
        error::set);
  }

  private void show(ImportGraph loaded) {
    Optional<Subject> again =
        selection.get().flatMap(subject -> subject.in(loaded.project(), loaded.duplicates()));
    select(null);
    graph.set(loaded);
    select(again.orElse(null));
  }
}
