package vendorscope.app.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;
import vendorscope.internal.version.VersionCatalog;

/** The open project as it was last read, and the ways to read it again. */
public final class ProjectModel {
  private final Opener opener;
  private final Selection selection;
  private final Messages messages;
  private final JobSlot loading;
  private final JobSlot watching;
  private final ReadOnlyObjectWrapper<ImportGraph> graph;
  private final ReadOnlyBooleanWrapper changedOnDisk = new ReadOnlyBooleanWrapper();

  /** What the watcher has reported since the last reading. */
  private final List<Optional<Path>> changes = new ArrayList<>();

  private OpenProject current;
  private Location location;
  private Target requested;

  public ProjectModel(
      Opener opener, OpenProject first, Selection selection, Messages messages, Jobs jobs) {
    this.opener = opener;
    this.selection = selection;
    this.messages = messages;
    current = first;
    location = first.location();
    requested = first.model().target();
    graph = new ReadOnlyObjectWrapper<>(first.graph());
    loading = jobs.slot();
    watching = jobs.waitingSlot();
    watch();
  }

  public Environment environment() {
    return opener.environment();
  }

  public OpenProject current() {
    return current;
  }

  public ReadOnlyObjectProperty<ImportGraph> graph() {
    return graph.getReadOnlyProperty();
  }

  public Project project() {
    return graph.get().project();
  }

  public Location location() {
    return location;
  }

  /** Whether the project has a manifest that cannot be read, and is drawn without it. */
  public boolean manifestUnread() {
    return !project().tool().hasManifest() && location.tool().hasManifest();
  }

  public ProjectEditor editor() {
    return current.editor();
  }

  /** A job that asks about the versions of the project as it is now. */
  public <T> Function<Progress, T> withCatalog(Function<VersionCatalog, T> question) {
    return withCatalog(target -> target, question);
  }

  /** The same; for a variation of the build that is on show. */
  public <T> Function<Progress, T> withCatalog(
      UnaryOperator<Target> build, Function<VersionCatalog, T> question) {
    OpenProject now = current;
    return progress -> {
      OpenProject read =
          build.apply(now.model().target()).equals(now.model().target())
              ? now
              : now.reread(build, progress);
      try (VersionCatalog catalog = new VersionCatalog(read.model(), environment(), progress)) {
        return question.apply(catalog);
      }
    };
  }

  /** Reloading or downloading. */
  public JobSlot loading() {
    return loading;
  }

  /** Whether files have changed since the project was read. */
  public ReadOnlyBooleanProperty changedOnDisk() {
    return changedOnDisk.getReadOnlyProperty();
  }

  /** Reads the project again, keeping the selection and the pending changes. */
  public void reload() {
    reload(wanted());
  }

  /** Reads again only the folders in which Go files have changed, if nothing else has. */
  public void reloadChanged() {
    int reported = changes.size();
    if (reported == 0
        || location.tool() != project().tool()
        || changes.contains(Optional.<Path>empty())) {
      reload();
      return;
    }
    Set<Path> folders = changes.stream().flatMap(Optional::stream).collect(Collectors.toSet());
    OpenProject before = current;
    requested = project().target();
    loading.start(
        "Reading the changes",
        progress -> withGraph(before.rereadFolders(folders, progress)),
        loaded -> {
          changes.subList(0, reported).clear();
          show(loaded);
          if (changes.isEmpty()
              && !before
                  .model()
                  .packages()
                  .keySet()
                  .containsAll(loaded.model().packages().keySet())) {
            watch();
          }
          changedOnDisk.set(!changes.isEmpty());
        },
        messages::fail);
  }

  /** The build that is on show, or the one that is being read. */
  public Target wanted() {
    return loading.running().get() ? requested : project().target();
  }

  public void reload(Target target) {
    load("Reading the project", target, progress -> {});
  }

  /** Reads the project again as that of a tool, which a save may have changed. */
  public void reloadAs(Tool tool) {
    location = new Location(location.root(), tool, location.allModules());
    reload();
  }

  public void download() {
    load("Downloading modules", project().target(), editor()::download);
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
        messages::fail);
  }

  private void load(String title, Target target, Consumer<Progress> first) {
    Location where = location;
    requested = target;
    loading.start(
        title,
        progress -> {
          first.accept(progress);
          return withGraph(opener.openWhatCanBeRead(where, usual -> target, progress));
        },
        loaded -> {
          show(loaded);
          watch();
        },
        messages::fail);
  }

  /** Makes what the first page needs now, so that the window's thread need not. */
  public static OpenProject withGraph(OpenProject project) {
    project.graph().bringers();
    project.graph().ownCode();
    return project;
  }

  private void show(OpenProject loaded) {
    Optional<Subject> again =
        selection
            .subject()
            .get()
            .flatMap(subject -> subject.in(loaded.model(), loaded.graph().duplicates()));
    selection.select(null);
    current = loaded;
    graph.set(loaded.graph());
    selection.select(again.orElse(null));
  }
}
