package vendorscope.app.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.internal.project.Progress;
import vendorscope.internal.published.BuiltChange;
import vendorscope.internal.published.Changelog;
import vendorscope.internal.published.FileChange;
import vendorscope.internal.published.SourceChange;

/**
 * The source diff and the changelog of one dependency. The files of the build come first, and the
 * total of all others follows.
 */
public final class SourceChangeModel {
  /**
   * What is quick to find out.
   *
   * @param built empty if the code is not on this computer
   * @param gap which code is not, or ""
   */
  record Found(
      Optional<BuiltChange> built,
      Optional<Changelog> changelog,
      String gap,
      boolean downloadable) {
    static Found of(SourceChange change, Progress progress) {
      Optional<SourceChange> readable = Optional.of(change).filter(SourceChange::available);
      return new Found(
          readable.map(each -> each.inBuild(progress)),
          readable.map(SourceChange::changelog),
          change.gap().orElse(""),
          change.downloadable());
    }
  }

  private final JobSlot job;
  private final JobSlot counting;
  private final JobSlot drawing;
  private final Problem problem = new Problem();
  private final ReadOnlyObjectWrapper<Optional<Found>> found =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<List<FileChange>>> all =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<List<DiffRow>> rows = new ReadOnlyObjectWrapper<>(List.of());
  private final BooleanProperty everyFile = new SimpleBooleanProperty();
  private final List<Runnable> downloaded = new ArrayList<>();
  private @Nullable SourceChange change;

  public SourceChangeModel(Jobs jobs) {
    job = jobs.slot();
    counting = jobs.slot();
    drawing = jobs.slot();
  }

  /** Turns to a change, which {@code source} gives in a job. */
  public void show(Function<Progress, SourceChange> source) {
    load(source, () -> {});
  }

  /** Shows nothing, and stops reading. */
  public void clear() {
    List.of(job, counting, drawing).forEach(JobSlot::cancel);
    change = null;
    problem.clear();
    found.set(Optional.empty());
    all.set(Optional.empty());
    everyFile.set(false);
    rows.set(List.of());
  }

  /** Is told when code has been downloaded, so that counts which were missing can be had. */
  public void onDownloaded(Runnable listener) {
    downloaded.add(listener);
  }

  /** Comparing or downloading. */
  JobSlot job() {
    return job;
  }

  ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  ReadOnlyObjectProperty<Optional<Found>> found() {
    return found.getReadOnlyProperty();
  }

  /** Every file that differs, once they have been counted. */
  ReadOnlyObjectProperty<Optional<List<FileChange>>> all() {
    return all.getReadOnlyProperty();
  }

  /** Whether the files outside the build are listed too. */
  BooleanProperty everyFile() {
    return everyFile;
  }

  List<FileChange> listed() {
    return all.get()
        .filter(files -> everyFile.get())
        .or(() -> found.get().flatMap(Found::built).map(BuiltChange::files))
        .orElse(List.of());
  }

  /** The diff of the chosen file. */
  ReadOnlyObjectProperty<List<DiffRow>> rows() {
    return rows.getReadOnlyProperty();
  }

  void choose(@Nullable FileChange file) {
    drawing.cancel();
    rows.set(List.of());
    if (file != null) {
      drawing.start("", progress -> rowsOf(file), rows::set, problem::set);
    }
  }

  void download() {
    SourceChange lacking = change;
    if (lacking != null) {
      problem.clear();
      job.start(
          "Downloading",
          progress -> {
            lacking.download(progress);
            return lacking;
          },
          fetched -> load(progress -> fetched, () -> downloaded.forEach(Runnable::run)),
          AwaitingGo.resumable(problem::set, this::download));
    }
  }

  private void load(Function<Progress, SourceChange> source, Runnable then) {
    clear();
    job.start(
        "Comparing the two versions",
        progress -> {
          SourceChange given = source.apply(progress);
          return Map.entry(given, Found.of(given, progress));
        },
        result -> {
          change = result.getKey();
          found.set(Optional.of(result.getValue()));
          if (result.getValue().built().isPresent()) {
            counting.start(
                "", result.getKey()::all, files -> all.set(Optional.of(files)), problem::set);
          }
          then.run();
        },
        AwaitingGo.resumable(problem::set, () -> load(source, then)));
  }

  private static List<DiffRow> rowsOf(FileChange file) {
    try {
      return DiffRow.of(file.diff());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
