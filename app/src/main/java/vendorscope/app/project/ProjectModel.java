package vendorscope.app.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;
import vendorscope.internal.proposal.Releases;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.version.VersionCatalog;

/** The open project as it was last read, and the ways to read it again. */
public final class ProjectModel {

  private final Selection selection;
  private final Messages messages;
  private final JobSlot loading;
  private final JobSlot examining;
  private final JobSlot watching;
  private final Problem unwatched = new Problem();
  private final ReadOnlyObjectWrapper<ImportGraph> graph;
  private final ReadOnlyBooleanWrapper changedOnDisk = new ReadOnlyBooleanWrapper();

  /** What the watcher has reported since the last reading. */
  private final List<Optional<Path>> changes = new ArrayList<>();

  /** Starts the examination that has been asked for, until that has its answer. */
  private @Nullable Runnable examination;

  /** Jobs read it too. */
  private volatile Opener opener;

  private Reading reading;
  private Location location;
  private Target requested;

  public ProjectModel(
      Opener opener, Reading first, Selection selection, Messages messages, Jobs jobs) {
    this.opener = opener;
    this.selection = selection;
    this.messages = messages;
    reading = first;
    location = first.project().location();
    requested = first.project().model().target();
    graph = new ReadOnlyObjectWrapper<>(first.project().graph());
    loading = jobs.slot();
    examining = jobs.slot();
    watching = jobs.waitingSlot();
    watch();
  }

  public Environment environment() {
    return opener.environment();
  }

  public OpenProject current() {
    return reading.project();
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
    return reading.editor();
  }

  /** The user's Go settings, as they were when the project was read. */
  public GoSettings goSettings() {
    return reading.goSettings();
  }

  /** A job that asks about the versions of the project as it is now. */
  public <T> Function<Progress, T> withCatalog(Function<VersionCatalog, T> question) {
    return withCatalog(target -> target, question);
  }

  /** The same; for a variation of the build that is on show. */
  public <T> Function<Progress, T> withCatalog(
      UnaryOperator<Target> build, Function<VersionCatalog, T> question) {
    OpenProject now = current();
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

  /** Stops reloading or downloading, and stays with the project as it is. */
  public void stopLoading() {
    loading.cancel();
    resumeExamination();
  }

  public JobSlot examining() {
    return examining;
  }

  /**
   * Looks into the project's files, in place of any earlier examination. It waits for a reload, and
   * starts again after one, so that its answer is about the project on show.
   */
  public <T> void examine(
      String title, BiFunction<OpenProject, Progress, T> work, Consumer<T> done) {
    stopExamining();
    examination = () -> startExamining(title, work, done);
    if (!loading.running().get()) {
      resumeExamination();
    }
  }

  public void stopExamining() {
    examining.cancel();
    examination = null;
  }

  /** Why changes on disk may go unnoticed, if they may. */
  public ReadOnlyObjectProperty<Optional<Throwable>> unwatched() {
    return unwatched.failure();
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
    OpenProject before = current();
    requested = project().target();
    read(
        "Reading the changes",
        progress -> Reading.of(environment(), () -> before.rereadFolders(folders, progress)),
        () -> {
          changes.subList(0, reported).clear();
          changedOnDisk.set(!changes.isEmpty());
          if (!before.model().packages().keySet().containsAll(project().packages().keySet())) {
            watch();
          }
        },
        messages::fail);
  }

  /** The build that is on show, or the one that is being read. */
  public Target wanted() {
    return loading.running().get() ? requested : project().target();
  }

  public void reload(Target target) {
    load("Reading the project", target, progress -> {}, () -> {}, messages::fail);
  }

  /** Reads the project again as that of a tool, which a save may have changed. */
  public void reloadAs(Tool tool) {
    location = new Location(location.root(), tool, location.allModules());
    reload();
  }

  /**
   * Reads the project again with other variables, and then runs {@code resume}. They may make
   * another build the usual one; a build that the user has chosen stays.
   */
  public void use(Environment environment, Runnable resume) {
    if (environment.equals(environment())) {
      return;
    }
    opener = new Opener(environment);
    Target chosen = wanted();
    boolean asUsual = chosen.equals(goSettings().defaultTarget());
    requested = chosen;
    load(
        "Reading the project",
        usual -> asUsual ? usual : chosen,
        progress -> {},
        resume,
        messages::fail);
  }

  public void download() {
    Project now = project();
    Environment settings = environment();
    load(
        "Downloading modules",
        wanted(),
        progress -> new Releases(now, settings, progress).download(),
        () -> {},
        AwaitingGo.resumable(messages::fail, this::download));
  }

  /**
   * Lets go fetch a newer Go for as long as the project is open. It fetches the one that the
   * project asks for, reads the project with that, and then runs {@code resume}.
   */
  public void downloadGo(Runnable resume) {
    Environment allowing = environment().withGoDownloads(true);
    Project now = project();
    opener = new Opener(allowing);
    load(
        "Looking for the newer Go",
        wanted(),
        progress ->
            new GoFinder(new GoSettings(allowing.forProject(now.root())), now.root(), progress)
                .provideFor(now),
        resume,
        messages::fail);
  }

  private <T> void startExamining(
      String title, BiFunction<OpenProject, Progress, T> work, Consumer<T> done) {
    OpenProject now = current();
    examining.start(
        title,
        progress -> work.apply(now, progress),
        answer -> {
          examination = null;
          done.accept(answer);
        },
        failure -> {
          examination = null;
          messages.fail(failure);
        });
  }

  private void resumeExamination() {
    if (examination != null) {
      examination.run();
    }
  }

  /** The new watcher reports again whatever has changed since the reading began. */
  private void watch() {
    Reading watched = reading;
    changedOnDisk.set(false);
    changes.clear();
    unwatched.clear();
    watching.start("", progress -> watch(watched, progress), ended -> {}, unwatched::set);
  }

  private Reading watch(Reading watched, Progress progress) {
    new DiskWatcher(
            watched.project().model(),
            watched.began(),
            change -> watching.deliver(progress, () -> noteChange(change)),
            failure -> watching.deliver(progress, () -> unwatched.set(failure)))
        .run(progress);
    return watched;
  }

  private void noteChange(Optional<Path> change) {
    changes.add(change);
    changedOnDisk.set(true);
  }

  private void load(
      String title,
      Target target,
      Consumer<Progress> first,
      Runnable then,
      Consumer<Throwable> failed) {
    requested = target;
    load(title, usual -> target, first, then, failed);
  }

  private void load(
      String title,
      UnaryOperator<Target> build,
      Consumer<Progress> first,
      Runnable then,
      Consumer<Throwable> failed) {
    Location where = location;
    read(
        title,
        progress -> {
          first.accept(progress);
          return Reading.of(environment(), () -> opener.openWhatCanBeRead(where, build, progress));
        },
        () -> {
          watch();
          then.run();
        },
        failed);
  }

  private void read(
      String title, Function<Progress, Reading> work, Runnable then, Consumer<Throwable> failed) {
    examining.cancel();
    loading.start(
        title,
        work,
        loaded -> {
          show(loaded);
          then.run();
          resumeExamination();
        },
        failure -> {
          failed.accept(failure);
          resumeExamination();
        });
  }

  private void show(Reading loaded) {
    ImportGraph next = loaded.project().graph();
    Optional<Subject> again =
        selection.subject().get().flatMap(subject -> subject.in(next.project(), next.duplicates()));
    selection.select(null);
    reading = loaded;
    graph.set(next);
    selection.select(again.orElse(null));
  }
}
