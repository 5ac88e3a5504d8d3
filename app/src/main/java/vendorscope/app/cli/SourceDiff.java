package vendorscope.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.ProposedSource;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.published.BuiltChange;
import vendorscope.internal.published.FileChange;
import vendorscope.internal.published.SourceChange;
import vendorscope.internal.published.UnifiedDiff;

/**
 * What {@code impact --source} and {@code diff --replaced} print: the diff as the result, and how
 * much it is beside that.
 */
record SourceDiff(Terminal terminal, Environment environment, boolean allFiles) {
  void print(Project project, Change move) {
    Progress progress = new SparseProgress(terminal);
    try (ProposedSource source = new ProposedSource(project, environment, move)) {
      print(source.get(progress), progress);
    }
  }

  void print(SourceChange change, Progress progress) {
    try {
      complete(change, progress);
      BuiltChange built = change.inBuild(progress);
      List<FileChange> files = allFiles ? change.all(progress) : built.files();
      for (FileChange file : files) {
        terminal.out().print(UnifiedDiff.of(file));
      }
      terminal.out().flush();
      change
          .gap()
          .ifPresent(
              gap ->
                  terminal.say(
                      "note: "
                          + gap
                          + " A file that it lacks may have been published all the same."));
      built.remark().ifPresent(remark -> terminal.say("note: " + remark));
      terminal.say(
          built.headline()
              + (allFiles
                  ? ". In all, "
                      + Words.count(FileChange.linesIn(files), "line")
                      + " in "
                      + Words.count(files.size(), "file")
                      + (files.size() == 1 && files.get(0).lines() == 1 ? " changes." : " change.")
                  : ". Add --all-files for the files outside it."));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whoever asks for every file asks for those that vendor/ lacks too. */
  private void complete(SourceChange change, Progress progress) {
    if (!change.available()) {
      change.download(progress);
    } else if (allFiles && change.partial() && !environment.offline()) {
      try {
        change.download(progress);
      } catch (ChangeException e) {
        terminal.say("note: " + Failures.describe(e));
      }
    }
  }
}
