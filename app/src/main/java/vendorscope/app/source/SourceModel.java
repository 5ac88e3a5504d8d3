package vendorscope.app.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntFunction;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.names.SourceText;
import vendorscope.internal.source.names.Use;
import vendorscope.internal.upstream.ExternalEditor;

/** The file that one source pane shows, the way back from it, and the way to the user's editor. */
public final class SourceModel {
  private static final long POLL_NANOSECONDS = 300_000_000;

  /**
   * A stop in the history.
   *
   * @param places those that Previous and Next step through, of which it is number {@code index}
   * @param left the name by which the user left it
   */
  record Stop(List<Site> places, int index, @Nullable Use left) {
    Site site() {
      return places.get(index);
    }
  }

  /**
   * @param turn counts up, so that going to the same place again is a change too
   * @param line the line to mark
   * @param again whether it is the same file, read again
   */
  record Shown(
      int turn, Stop stop, SourceText source, List<SourceLine> lines, int line, boolean again) {
    Path file() {
      return stop.site().file();
    }
  }

  /** A stop that was left at a line of some text. */
  private record Left(Stop stop, SourceText source, int line) {}

  private record Stamp(long modified, long length) {
    static Stamp of(Path file) {
      return new Stamp(file.toFile().lastModified(), file.toFile().length());
    }
  }

  private record Read(
      Stamp stamp, SourceText source, List<SourceLine> lines, Optional<InputException> failure) {
    static Read of(Project project, Path file) {
      Stamp stamp = Stamp.of(file);
      try {
        SourceText source = SourceText.read(project, file);
        return new Read(stamp, source, SourceLine.of(file, source), Optional.empty());
      } catch (InputException e) {
        return new Read(stamp, SourceText.EMPTY, List.of(), Optional.of(e));
      }
    }
  }

  private final ProjectModel opened;
  private final Messages messages;
  private final Jobs jobs;
  private final JobSlot reading;
  private final JobSlot watching;
  private final Problem problem = new Problem();
  private final ReadOnlyObjectWrapper<Optional<Shown>> shown =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Deque<Left> past = new ArrayDeque<>();

  /** Where the user is in the file on show. */
  private int line = 1;

  public SourceModel(ProjectModel opened, Messages messages, Jobs jobs) {
    this.opened = opened;
    this.messages = messages;
    this.jobs = jobs;
    reading = jobs.slot();
    watching = jobs.waitingSlot();
  }

  /** A model for another pane. */
  public SourceModel another() {
    return new SourceModel(opened, messages, jobs);
  }

  /** Whether a file is on show. */
  public ObservableValue<Boolean> open() {
    return shown.map(Optional::isPresent);
  }

  public void show(Path file, int number) {
    show(List.of(new Site(file, number, "")), 0);
  }

  /** Shows one of some places, with steps to the others. The role of each is its caption. */
  public void show(List<Site> places, int index) {
    visit(new Stop(places, index, null), null);
  }

  /** Shows a line with no way back, for a list in which the user chooses. */
  public void showAlone(Path file, int number) {
    arrive(new Stop(List.of(new Site(file, number, "")), 0, null), past::clear);
  }

  public void close() {
    reading.cancel();
    watching.cancel();
    past.clear();
    problem.clear();
    shown.set(Optional.empty());
  }

  /** Reads the file on show again, as its imports may lead elsewhere after a reload. */
  public void refresh() {
    shown.get().ifPresent(now -> watch(now, new Stamp(-1, -1)));
  }

  /** Opens the line that the user is at. */
  public void openInEditor() {
    shown.get().ifPresent(now -> openInEditor(now.file(), line));
  }

  /** Opens the first file of a subject's top package; with no code, its line in the manifest. */
  public void openInEditor(Subject subject) {
    Project project = opened.project();
    subject.packages().stream()
        .sorted(Comparator.comparingInt((GoPackage each) -> each.path().split("/", -1).length))
        .flatMap(each -> SourceText.firstFile(each).stream())
        .map(file -> new Site(file, 1, ""))
        .findFirst()
        .or(
            () ->
                project.files().all().stream()
                    .filter(file -> subject.foreign() && file.text().contains(subject.owner()))
                    .findFirst()
                    .map(file -> Site.of(file, subject.owner())))
        .ifPresentOrElse(
            site -> openInEditor(site.file(), site.line()),
            () ->
                messages.fail(
                    new InputException("No file of " + subject.name() + " is on this computer.")));
  }

  public void openInEditor(Path file, int number) {
    Environment environment = opened.environment();
    problem.clear();
    jobs.slot()
        .start(
            "",
            progress -> ExternalEditor.open(environment, file, number),
            editor -> messages.news().set("Opened " + file.getFileName() + " with " + editor + "."),
            failure -> {
              if (shown.get().filter(now -> now.file().equals(file)).isPresent()) {
                problem.set(failure);
              } else {
                messages.fail(failure);
              }
            });
  }

  ReadOnlyObjectProperty<Optional<Shown>> shown() {
    return shown.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /** From the project's root; a file elsewhere goes by its package's import path. */
  String describe(Path file) {
    Project project = opened.project();
    return file.startsWith(project.root())
        ? project.display(file)
        : project.packages().values().stream()
            .filter(each -> Objects.equals(each.dir(), file.getParent()))
            .findFirst()
            .map(each -> each.path() + "/" + file.getFileName())
            .orElse(file.toString());
  }

  void moveTo(int number) {
    line = number;
  }

  /** Goes to the next or the previous of the places. */
  void step(int by) {
    shown
        .get()
        .map(Shown::stop)
        .ifPresent(
            stop ->
                arrive(
                    new Stop(
                        stop.places(),
                        Math.floorMod(stop.index() + by, stop.places().size()),
                        null),
                    () -> {}));
  }

  /** Goes to the declaration of a name. */
  void follow(Use use) {
    Project project = opened.project();
    reading.start(
        "",
        progress -> SourceText.declaration(project, use),
        declared -> visit(new Stop(List.of(Site.of(declared)), 0, null), use),
        problem::set);
  }

  boolean canGoBack() {
    return !past.isEmpty();
  }

  void back() {
    Left before = past.peek();
    if (before != null) {
      read(before.stop(), source -> source.lineOf(before.source(), before.line()), past::pop);
    }
  }

  private void visit(Stop stop, @Nullable Use by) {
    arrive(
        stop,
        () ->
            shown
                .get()
                .ifPresent(
                    now ->
                        past.push(
                            new Left(
                                new Stop(now.stop().places(), now.stop().index(), by),
                                now.source(),
                                by == null ? line : by.line()))));
  }

  private void arrive(Stop stop, Runnable first) {
    read(stop, source -> stop.site().line(), first);
  }

  /** The history changes, in {@code first}, only once the file has been read. */
  private void read(Stop stop, ToIntFunction<SourceText> marked, Runnable first) {
    Project project = opened.project();
    reading.start(
        "",
        progress -> Read.of(project, stop.site().file()),
        read -> {
          first.run();
          present(stop, read, marked.applyAsInt(read.source()), false);
        },
        messages::fail);
  }

  private void present(Stop stop, Read read, int marked, boolean again) {
    Shown now =
        new Shown(
            shown.get().map(Shown::turn).orElse(0) + 1,
            stop,
            read.source(),
            read.lines(),
            Math.max(1, marked),
            again);
    problem.clear();
    read.failure().ifPresent(problem::set);
    line = now.line();
    shown.set(Optional.of(now));
    watch(now, read.stamp());
  }

  /** The project's watcher does not do, as the file may be of any kind and lie anywhere. */
  private void watch(Shown now, Stamp known) {
    Project project = opened.project();
    watching.start(
        "",
        progress -> {
          while (Stamp.of(now.file()).equals(known)) {
            LockSupport.parkNanos(POLL_NANOSECONDS);
            progress.checkCancelled();
          }
          return Read.of(project, now.file());
        },
        read -> present(now.stop(), read, read.source().lineOf(now.source(), line), true),
        problem::set);
  }
}
