package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.jgit.util.QuotedString;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.WorkTree;

/**
 * The user's own git, run in the work tree of a project. Unlike {@link OwnRepository} it obeys the
 * repository's settings, so hooks, filters and signing run. Files are named from the work tree's
 * root, and pass through standard input, so that no name is a pattern and no list is too long.
 */
public final class GitWorkTree {
  private static final String GITLINK = "160000";

  private final Path git;
  private final Path top;
  private final Map<String, String> variables;
  private final Progress progress;

  /** An operation that git has stopped in the middle of, and that the next commit would join. */
  public enum Unfinished {
    MERGE,
    REBASE,
    CHERRY_PICK,
    REVERT
  }

  /** What the index holds: files, and the folders of submodules. */
  public record Tracked(Set<String> files, Set<String> submodules) {}

  private GitWorkTree(Path git, Path top, Map<String, String> variables, Progress progress) {
    this.git = git;
    this.top = top;
    this.variables = variables;
    this.progress = progress;
  }

  /** Empty without git or a repository. It starts no program. */
  public static Optional<GitWorkTree> around(Path dir, Environment environment, Progress progress) {
    List<Path> programs = environment.programs("git");
    if (programs.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> variables = new HashMap<>(environment.variables());
    variables.keySet().removeIf(InstalledGit.OF_ANOTHER_REPOSITORY.asMatchPredicate());
    return WorkTree.rootAround(FileTrees.real(dir))
        .map(top -> new GitWorkTree(programs.get(0), top, variables, progress));
  }

  public Path top() {
    return top;
  }

  /** The folder in which git keeps this work tree's own records. */
  public Path records() throws IOException {
    return Path.of(run("", "rev-parse", "--absolute-git-dir").strip());
  }

  /** Empty before the first commit. */
  public Optional<String> head() throws IOException {
    return answer("rev-parse", "--quiet", "--verify", "HEAD");
  }

  /** Empty if HEAD is detached. */
  public Optional<String> branch() throws IOException {
    return answer("symbolic-ref", "--quiet", "--short", "HEAD");
  }

  public Optional<Unfinished> unfinished() throws IOException {
    Path records = records();
    if (Files.exists(records.resolve("rebase-merge"))
        || Files.exists(records.resolve("rebase-apply"))) {
      return Optional.of(Unfinished.REBASE);
    }
    if (Files.exists(records.resolve("MERGE_HEAD"))) {
      return Optional.of(Unfinished.MERGE);
    }
    for (Unfinished each : List.of(Unfinished.CHERRY_PICK, Unfinished.REVERT)) {
      if (answer("rev-parse", "--quiet", "--verify", each.name() + "_HEAD").isPresent()) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** Fails in git's words if it knows no name and address to put in a commit. */
  public void requireIdentity() throws IOException {
    run("", "var", "GIT_AUTHOR_IDENT");
    run("", "var", "GIT_COMMITTER_IDENT");
  }

  public Tracked tracked() throws IOException {
    Tracked found = new Tracked(new HashSet<>(), new HashSet<>());
    for (String line : run("", "ls-files", "--stage").lines().toList()) {
      (line.startsWith(GITLINK) ? found.submodules() : found.files()).add(nameAfterTab(line));
    }
    return found;
  }

  /** Those of some files that an ignore rule matches, whether they are tracked or not. */
  public Set<String> ignored(Collection<String> names) throws IOException {
    // Behind ./ a name that starts with a colon is not taken for a pathspec's magic.
    Processes.Result result =
        start(
            quoted(names.stream().map(name -> "./" + name).toList()),
            "check-ignore",
            "--no-index",
            "--stdin");
    if (result.status() > 1) {
      throw failure(result);
    }
    return result
        .out()
        .lines()
        .map(line -> unquoted(line).substring("./".length()))
        .collect(Collectors.toSet());
  }

  /** The files that differ from the last commit, staged or not, and those that are untracked. */
  public Set<String> uncommitted() throws IOException {
    return run(
            "",
            "--no-optional-locks",
            "status",
            "--porcelain",
            "--untracked-files=all",
            "--no-renames",
            "--ignore-submodules=all")
        .lines()
        .map(line -> unquoted(line.substring("XY ".length())))
        .collect(Collectors.toSet());
  }

  /**
   * Commits some files as they are on disk, and the removal of others. As {@code git commit --only}
   * does, it builds the commit in an index of its own, so what is staged stays staged and out of
   * it, and a failure leaves the real index as it was.
   *
   * @return the files that the commit changes, to which a hook may have added; none, and no commit,
   *     if all were as in the last one
   * @throws IOException in the words of git or of a hook
   */
  public Set<String> commit(Collection<String> written, Collection<String> deleted, Path message)
      throws IOException {
    Path index = records().resolve("index");
    Path lock = index.resolveSibling("index.lock");
    if (Files.exists(lock)) {
      throw new IOException(lock + " exists, so another git command seems to be running.");
    }
    Optional<String> parent = head();
    String base = parent.isPresent() ? parent.get() : run("", "mktree").strip();
    Set<String> staged = differingInIndex(base).keySet();
    try (Scratch scratch = new Scratch()) {
      Path own = scratch.folder().resolve("index");
      if (Files.exists(index)) {
        // A copy knows which files are unchanged, and which a sparse checkout leaves out.
        Files.copy(index, own, StandardCopyOption.COPY_ATTRIBUTES);
      }
      GitWorkTree apart = withIndex(own);
      apart.run("", "read-tree", "--reset", base);
      apart.run(quoted(deleted), "update-index", "--force-remove", "--stdin");
      apart.run(quoted(written), "update-index", "--add", "--replace", "--stdin");
      if (apart.differingInIndex(base).isEmpty()) {
        return Set.of();
      }
      GitWorkTree regardless = new GitWorkTree(git, top, variables, Progress.NONE);
      Set<String> named = new HashSet<>(written);
      named.addAll(deleted);
      try {
        apart.run(
            "",
            "-c",
            "i18n.commitEncoding=UTF-8",
            "commit",
            "--quiet",
            "--file",
            message.toString());
      } catch (CancellationException e) {
        // A hook that runs after the commit can be cancelled too.
        if (!regardless.head().equals(parent)) {
          regardless.bringIndexAlong(base, named, staged);
        }
        throw e;
      }
      return regardless.bringIndexAlong(base, named, staged);
    }
  }

  /** The commit was made, but the index still has the files as they were before it. */
  public static final class IndexBehindException extends IOException {
    private static final long serialVersionUID = 1L;

    IndexBehindException(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  /** Stages what has been committed, or the next commit would take it back. Returns those files. */
  private Set<String> bringIndexAlong(String base, Set<String> named, Set<String> staged)
      throws IndexBehindException {
    try {
      Set<String> committed =
          run("", "diff-tree", "-r", "--no-renames", "--name-only", base, "HEAD", "--")
              .lines()
              .map(GitWorkTree::unquoted)
              .collect(Collectors.toSet());
      StringBuilder entries = new StringBuilder();
      for (Map.Entry<String, String> entry : differingInIndex("HEAD").entrySet()) {
        String name = entry.getKey();
        if (named.contains(name) || (committed.contains(name) && !staged.contains(name))) {
          entries.append(entry.getValue()).append('\t').append(name).append('\0');
        }
      }
      run(entries.toString(), "update-index", "-z", "--index-info");
      start("", "update-index", "-q", "--refresh");
      return committed;
    } catch (IOException e) {
      throw new IndexBehindException(e);
    }
  }

  /** For each file that the index has otherwise than a commit, the mode and id in the commit. */
  private Map<String, String> differingInIndex(String commit) throws IOException {
    Map<String, String> found = new HashMap<>();
    for (String line :
        run("", "diff-index", "--cached", "--raw", "--no-abbrev", "--no-renames", commit, "--")
            .lines()
            .toList()) {
      String[] fields = line.substring(1).split(" ", 4);
      found.put(nameAfterTab(line), fields[0] + " " + fields[2]);
    }
    return found;
  }

  private GitWorkTree withIndex(Path index) {
    Map<String, String> more = new HashMap<>(variables);
    more.put("GIT_INDEX_FILE", index.toString());
    return new GitWorkTree(git, top, more, progress);
  }

  /** The output of a command that says "there is none" by exiting with 1. */
  private Optional<String> answer(String... arguments) throws IOException {
    Processes.Result result = start("", arguments);
    if (result.status() > 1) {
      throw failure(result);
    }
    return result.status() == 0 ? Optional.of(result.out().strip()) : Optional.empty();
  }

  private String run(String input, String... arguments) throws IOException {
    Processes.Result result = start(input, arguments);
    if (result.status() != 0) {
      throw failure(result);
    }
    return result.out();
  }

  private Processes.Result start(String input, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(git.toString()));
    command.addAll(List.of(arguments));
    return Processes.run(command, top, variables, input, progress);
  }

  private static IOException failure(Processes.Result result) {
    String words = (result.out() + result.err()).replaceAll("\u001b\\[[\\d;]*m", "").strip();
    return new IOException(
        words.isEmpty()
            ? "git exited with status "
                + result.status()
                + " and gave no reason. A hook may have refused."
            : Words.visible(words));
  }

  private static String quoted(Collection<String> names) {
    return names.stream()
        .map(name -> QuotedString.GIT_PATH.quote(name) + "\n")
        .collect(Collectors.joining());
  }

  private static String nameAfterTab(String line) {
    return unquoted(line.substring(line.indexOf('\t') + 1));
  }

  private static String unquoted(String name) {
    return QuotedString.GIT_PATH.dequote(name);
  }
}
