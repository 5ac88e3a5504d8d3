package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;

/** The git repository that a project lies in. Only its objects are read; no hook or filter runs. */
public record OwnRepository(Repository repository, Path top) implements AutoCloseable {
  /** The one around a folder. */
  public static Optional<OwnRepository> around(Path dir) throws IOException {
    Optional<Path> top =
        FileTrees.upwards(FileTrees.real(dir))
            .filter(each -> Files.exists(each.resolve(Constants.DOT_GIT)))
            .findFirst();
    if (top.isEmpty()) {
      return Optional.empty();
    }
    GitSetup.ensure();
    return Optional.of(
        new OwnRepository(
            new FileRepositoryBuilder().setWorkTree(top.get().toFile()).setMustExist(true).build(),
            top.get()));
  }

  /** A file's name in commits. */
  public String nameOf(Path file) {
    return ImportPaths.of(
        top.relativize(
            FileTrees.real(requireNonNullElse(file.getParent(), file))
                .resolve(String.valueOf(file.getFileName()))));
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
    Optional<ObjectId> tree = entry(commit, ImportPaths.of(top.relativize(FileTrees.real(folder))));
    if (tree.isPresent()) {
      GitTrees.export(repository, tree.get(), target, wanted);
    }
    return tree.isPresent();
  }

  @Override
  public void close() {
    repository.close();
  }
}
