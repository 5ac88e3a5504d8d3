package vendorscope.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.OpenRequest;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.Reading;
import vendorscope.app.project.Sample;
import vendorscope.app.project.Settings;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Tool;

/** Which project is open, and the way from a folder to it. */
public final class WindowModel {

  private final ShellModel shell;
  private final Jobs jobs;
  private final Settings settings;
  private final JobSlot opening;
  private final JobSlot searching;
  private final ReadOnlyObjectWrapper<Optional<Session>> session =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<List<Location>> choices = new SimpleObjectProperty<>(List.of());
  private final Problem problem = new Problem();

  public WindowModel(Environment environment, Settings settings, Jobs jobs) {
    shell = new ShellModel(environment, jobs);
    this.jobs = jobs;
    this.settings = settings;
    opening = jobs.slot();
    searching = jobs.slot();
    session.addListener(changed -> searching.cancel());
    shell
        .environment()
        .addListener((property, old, now) -> session.get().ifPresent(open -> open.use(now)));
  }

  ShellModel shell() {
    return shell;
  }

  public Settings settings() {
    return settings;
  }

  public JobSlot opening() {
    return opening;
  }

  public ReadOnlyObjectProperty<Optional<Session>> session() {
    return session.getReadOnlyProperty();
  }

  /** The projects in the folder last opened, if the user has to choose. */
  public ObjectProperty<List<Location>> choices() {
    return choices;
  }

  /** Why the last attempt to open failed. The project that was open before stays open. */
  public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  public void open(Path folder, @Nullable Tool tool) {
    request(folder.toString(), environment -> new OpenRequest(environment, folder, tool));
  }

  public void open(Location location) {
    request(
        location.root().toString(),
        environment ->
            new OpenRequest(environment, location.root(), location.tool(), location.allModules()));
  }

  public void open(Sample sample) {
    request(
        "the " + sample.title() + " sample",
        environment -> new OpenRequest(environment, sample.install(environment), null));
  }

  /** Opens a folder, or the folder of a file. */
  void openDropped(Path path) {
    request(
        path.toString(),
        environment ->
            new OpenRequest(environment, Files.isDirectory(path) ? path : path.getParent(), null));
  }

  private void request(String what, Function<Environment, OpenRequest> request) {
    Environment now = shell.environment().get();
    open(what, progress -> OpenResult.of(request.apply(now), progress));
  }

  /** Opens every module of the repository that holds the open project. */
  void openAllModules() {
    session
        .get()
        .ifPresent(open -> open(new Location(open.opened().location().root(), Tool.MODULES, true)));
  }

  public void close() {
    session.get().ifPresent(Session::close);
    session.set(Optional.empty());
  }

  /** Looks for the other ways to read the open project's folder. */
  void findAlternatives(Consumer<List<Location>> then) {
    session
        .get()
        .ifPresent(
            open -> {
              Location location = open.opened().location();
              Environment environment = shell.environment().get();
              searching.start(
                  "Searching",
                  progress -> new Opener(environment).alternatives(location),
                  then,
                  open.messages()::fail);
            });
  }

  public void open(String what, Function<Progress, OpenResult> reading) {
    problem.clear();
    choices.set(List.of());
    opening.start(
        "Opening " + what,
        progress -> {
          settings.sync();
          return reading.apply(progress);
        },
        this::show,
        problem::set);
  }

  private void show(OpenResult opened) {
    Reading first = opened.reading();
    if (first == null) {
      choices.set(opened.locations());
      return;
    }
    session.get().ifPresent(Session::close);
    Session next = new Session(new Opener(opened.environment()), first, settings, jobs);
    session.set(Optional.of(next));
    next.use(shell.environment().get());
    settings.addRecent(opened.locations().get(0).root());
  }
}
