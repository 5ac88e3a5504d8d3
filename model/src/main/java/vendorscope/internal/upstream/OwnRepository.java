package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.IndexDiff;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.submodule.SubmoduleWalk;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.text.ConflictedText.Side;

/** The git repository that a project lies in. Only its objects are read; no hook or filter runs. */
public record OwnRepository(Repository repository, Path top) implements AutoCloseable {
  /** The one around a folder. */
  public static Optional<OwnRepository> around(Path dir) {
    Optional<Path> top =
        FileTrees.upwards(FileTrees.real(dir))
            .filter(each -> Files.exists(each.resolve(Constants.DOT_GIT)))
            .findFirst();
    if (top.isEmpty()) {
      return Optional.empty();
    }
    try {
      Repository repository =
          GitSetup.builder().setWorkTree(top.get().toFile()).setMustExist(true).build();
      if ("sha256"
          .equalsIgnoreCase(repository.getConfig().getString("extensions", null, "objectformat"))) {
        repository.close();
        throw new InputException(
            "This git repository names its objects by SHA-256, which Vendorscope cannot read. Make"
                + " a SHA-1 copy, and use that: git init --object-format=sha1 ../copy && git"
                + " fast-export --all | git -C ../copy fast-import && git -C ../copy checkout -f"
                + " \"$(git branch --show-current)\"");
      }
      return Optional.of(new OwnRepository(repository, top.get()));
    } catch (IOException | IllegalArgumentException | ChangeException e) {
      throw damaged(e);
    }
  }

  /** Something that reads the repository. */
  public interface Reading<T> {
    T read() throws IOException;
  }

  /**
   * Reads, and turns whatever JGit makes of a partial or damaged repository into its cause and
   * remedy.
   */
  public <T> T reading(Reading<T> reading) {
    try {
      return reading.read();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      Config config = repository.getConfig();
      Optional<String> promisor =
          config.getSubsections("remote").stream()
              .filter(remote -> config.getBoolean("remote", remote, "promisor", false))
              .findFirst();
      if (promisor.isPresent()
          && (e instanceof MissingObjectException
              || e.getCause() instanceof MissingObjectException)) {
        throw new InputException(
            "This is a partial clone, which lacks the files of earlier commits. Fetch them: git"
                + " fetch --refetch --no-filter "
                + promisor.get(),
            e);
      }
      throw damaged(e);
    }
  }

  /** Whether older commits were left out when it was cloned. */
  public boolean shallow() throws IOException {
    return !repository.getObjectDatabase().getShallowCommits().isEmpty();
  }

  private static InputException damaged(Exception cause) {
    return new InputException(
        "The git repository cannot be read: "
            + Failures.describe(cause).replaceFirst("\\.$", "")
            + ". git fsck shows whether it is damaged.",
        cause);
  }

  /** A file's name in commits. */
  public String nameOf(Path file) {
    return PathText.from(
        top,
        FileTrees.real(requireNonNullElse(file.getParent(), file))
            .resolve(String.valueOf(file.getFileName())));
  }

  /** As in git, {@code main...} is the commit at which this branch left main. */
  public Optional<RevCommit> resolve(String revision) throws IOException {
    try (RevWalk walk = new RevWalk(repository)) {
      ObjectId id = repository.resolve(revision.replaceFirst("\\.\\.\\.$", "") + "^{commit}");
      ObjectId head = repository.resolve(Constants.HEAD);
      if (id == null || head == null || !revision.endsWith("...")) {
        return id == null ? Optional.empty() : Optional.of(walk.parseCommit(id));
      }
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(List.of(walk.parseCommit(id), walk.parseCommit(head)));
      return Optional.ofNullable(walk.next());
    } catch (RevisionSyntaxException e) {
      return Optional.empty();
    }
  }

  /**
   * The files of the work tree that differ from a commit, those that are untracked and not ignored
   * included.
   */
  public Set<Path> changedSince(RevCommit commit) throws IOException {
    IndexDiff diff = new IndexDiff(repository, commit, new Unfiltered(repository));
    diff.setIgnoreSubmoduleMode(SubmoduleWalk.IgnoreSubmoduleMode.DIRTY);
    diff.diff();
    return Stream.of(
            diff.getAdded(),
            diff.getChanged(),
            diff.getRemoved(),
            diff.getMissing(),
            diff.getModified(),
            diff.getUntracked(),
            diff.getConflicting())
        .flatMap(Set::stream)
        .flatMap(name -> PathText.resolve(top, name).stream())
        .collect(Collectors.toSet());
  }

  /** Reads the files as they are. A clean filter is a program that the repository names. */
  private static final class Unfiltered extends FileTreeIterator {
    Unfiltered(Repository repository) {
      super(repository);
    }

    private Unfiltered(Unfiltered parent, File folder) {
      super(parent, folder, parent.fs, parent.fileModeStrategy);
    }

    @Override
    protected AbstractTreeIterator enterSubtree() {
      return new Unfiltered(this, getEntryFile());
    }

    @Override
    public @Nullable String getCleanFilterCommand() {
      return null;
    }
  }

  /** What a commit has at a name. */
  public Optional<ObjectId> entry(RevCommit commit, String name) throws IOException {
    if (name.isEmpty()) {
      return Optional.of(commit.getTree());
    }
    try (TreeWalk walk = TreeWalk.forPath(repository, name, commit.getTree())) {
      return Optional.ofNullable(walk).map(found -> found.getObjectId(0));
    }
  }

  /** Writes the wanted files of a folder as a commit has them. False if it has no such folder. */
  public boolean export(RevCommit commit, Path folder, Path target, Predicate<String> wanted)
      throws IOException {
    Optional<ObjectId> tree = entry(commit, PathText.from(top, FileTrees.real(folder)));
    if (tree.isPresent()) {
      GitTrees.export(repository, tree.get(), target, wanted);
    }
    return tree.isPresent();
  }

  @Override
  public void close() {
    repository.close();
  }

  /**
   * The versions of a file that the index holds while its merge conflict is open. The index is only
   * read.
   */
  public Map<Side, byte[]> unmerged(Path file) throws IOException {
    Map<Side, byte[]> versions = new EnumMap<>(Side.class);
    DirCache index = repository.readDirCache();
    int first = index.findEntry(nameOf(file));
    for (int at = first; at >= 0 && at < index.nextEntry(first); at++) {
      DirCacheEntry entry = index.getEntry(at);
      if (entry.getStage() != DirCacheEntry.STAGE_0) {
        versions.put(
            List.of(Side.BASE, Side.OURS, Side.THEIRS).get(entry.getStage() - 1),
            repository.open(entry.getObjectId()).getBytes());
      }
    }
    return versions;
  }
}
