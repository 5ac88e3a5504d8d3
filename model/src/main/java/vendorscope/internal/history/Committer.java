package vendorscope.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.upstream.GitWorkTree;

/** Commits the files of a save, and no others, through the installed git. It never pushes. */
public final class Committer {
  /** In git's own folder. It stays there until a commit is made. */
  private static final String MESSAGE = "VENDORSCOPE_MSG";

  private final Path root;
  private final Environment environment;

  /**
   * What a commit would come to.
   *
   * @param files how many it takes
   * @param branch "" if HEAD is detached
   * @param warnings what the user should know first
   */
  public record Outlook(int files, String branch, List<Note> warnings) {}

  /**
   * What has been committed.
   *
   * @param id the commit; empty if the files were already as in the last one
   * @param warnings where the result is not what was asked for
   */
  public record Result(Optional<String> id, int files, List<Note> warnings) {}

  /** A save's files by what git can do with them, named from the work tree's root. */
  private record Sorted(
      Set<String> written, Set<String> deleted, Set<String> ignored, Set<String> elsewhere) {
    Set<String> taken() {
      Set<String> all = new TreeSet<>(written);
      all.addAll(deleted);
      return all;
    }
  }

  private Committer(Path root, Environment environment) {
    this.root = root;
    this.environment = environment;
  }

  /** Empty without git or a repository. It starts no program. */
  public static Optional<Committer> of(Path root, Environment environment) {
    return GitWorkTree.around(root, environment, Progress.NONE)
        .map(git -> new Committer(root, environment));
  }

  /**
   * Asks git before the save, and changes nothing.
   *
   * @throws ChangeException if no commit could be made
   */
  public Outlook outlook(SavedFiles files, Progress progress) {
    GitWorkTree git = git(progress);
    try {
      requireReady(git);
      Sorted sorted = sort(git, files);
      List<Note> warnings = new ArrayList<>();
      warn(warnings, "Git ignores these, so they are not committed:", sorted.ignored());
      warn(
          warnings,
          "These belong to another repository or to none, so they are not committed:",
          sorted.elsewhere());
      if (sorted.taken().isEmpty()) {
        throw new ChangeException(
            warnings.isEmpty()
                ? "The save changes no file."
                : warnings.stream().map(Note::text).collect(Collectors.joining("\n")));
      }
      Set<String> edited = sorted.taken();
      edited.retainAll(git.uncommitted());
      warn(
          warnings,
          "These already have uncommitted changes, which go into the commit too:",
          edited);
      String branch = git.branch().orElse("");
      if (branch.isEmpty()) {
        warnings.add(Note.of("HEAD is detached, so the commit will be on no branch."));
      }
      return new Outlook(sorted.taken().size(), branch, warnings);
    } catch (IOException e) {
      throw new ChangeException(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Commits after the save. It can be tried again.
   *
   * @throws ChangeException if no commit was made. The index is then as it was, and the exception
   *     says in which file the message is.
   */
  public Result commit(SavedFiles files, String message, Progress progress) {
    GitWorkTree git = git(progress);
    String kept = "";
    try {
      Path draft = git.records().resolve(MESSAGE);
      Files.write(draft, message.getBytes(UTF_8));
      kept = "\n\nThe message is kept in " + draft + ".";
      requireReady(git);
      Result result = commit(git, sort(git, files), draft);
      Files.deleteIfExists(draft);
      return result;
    } catch (IOException e) {
      throw new ChangeException(e.getMessage() + kept, e);
    }
  }

  private static Result commit(GitWorkTree git, Sorted sorted, Path message) throws IOException {
    List<Note> warnings = new ArrayList<>();
    Set<String> committed;
    try {
      committed = git.commit(sorted.written(), sorted.deleted(), message);
    } catch (GitWorkTree.IndexBehindException e) {
      warnings.add(
          Note.of(
              "The index still has these files as they were before the commit. Unstage them with"
                  + " git restore --staged, or the next commit takes the change back.\n"
                  + e.getMessage()));
      return new Result(git.head(), sorted.taken().size(), warnings);
    }
    if (committed.isEmpty()) {
      return new Result(Optional.empty(), 0, warnings);
    }
    Set<String> added = new TreeSet<>(committed);
    added.removeAll(sorted.taken());
    warn(warnings, "A hook added these to the commit:", added);
    Set<String> differing = sorted.taken();
    differing.retainAll(git.uncommitted());
    warn(
        warnings,
        "These differ from what was committed, perhaps because a hook rewrote them:",
        differing);
    return new Result(git.head(), committed.size(), warnings);
  }

  private GitWorkTree git(Progress progress) {
    return GitWorkTree.around(root, environment, progress)
        .orElseThrow(
            () -> new ChangeException("The git repository, or git itself, is no longer there."));
  }

  /** A commit of a few files would conclude a merge without the rest of it. */
  private static void requireReady(GitWorkTree git) throws IOException {
    Optional<GitWorkTree.Unfinished> unfinished = git.unfinished();
    if (unfinished.isPresent()) {
      String name = unfinished.get().name().toLowerCase(Locale.ROOT).replace('_', '-');
      throw new IOException(
          "A "
              + name
              + " is in progress, so these files cannot be committed by themselves. Save them, and"
              + " finish the "
              + name
              + " with git.");
    }
    git.requireIdentity();
  }

  private static Sorted sort(GitWorkTree git, SavedFiles files) throws IOException {
    Sorted sorted = new Sorted(new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    GitWorkTree.Tracked tracked = git.tracked();
    Map<Path, Boolean> foreign = new HashMap<>();
    for (Path file : Stream.concat(files.written().stream(), files.deleted().stream()).toList()) {
      if (!file.startsWith(git.top())) {
        sorted.elsewhere().add(file.toString());
        continue;
      }
      String name = ImportPaths.of(git.top().relativize(file));
      if (file.endsWith(Constants.DOT_GIT)
          || foreign.computeIfAbsent(
              requireNonNull(file.getParent()),
              dir -> inAnotherRepository(git.top(), dir, tracked))) {
        sorted.elsewhere().add(name);
      } else if (files.written().contains(file)) {
        sorted.written().add(name);
      } else if (tracked.files().contains(name)) {
        sorted.deleted().add(name);
      }
    }
    List<String> untracked =
        sorted.written().stream().filter(name -> !tracked.files().contains(name)).toList();
    if (!untracked.isEmpty()) {
      sorted.ignored().addAll(git.ignored(untracked));
      sorted.written().removeAll(sorted.ignored());
    }
    return sorted;
  }

  private static boolean inAnotherRepository(Path top, Path dir, GitWorkTree.Tracked tracked) {
    return FileTrees.upwards(dir)
        .takeWhile(each -> !each.equals(top))
        .anyMatch(
            each ->
                each.endsWith(Constants.DOT_GIT)
                    || Files.exists(each.resolve(Constants.DOT_GIT))
                    || tracked.submodules().contains(ImportPaths.of(top.relativize(each))));
  }

  private static void warn(List<Note> warnings, String heading, Set<String> names) {
    if (!names.isEmpty()) {
      warnings.add(Note.of(heading + " " + Words.visible(Words.some(names)) + "."));
    }
  }
}
