package vendorscope.internal.upstream;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryCache;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.FS;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.tool.legacy.Locked;

/**
 * Compares vendored code with a git revision that is already on this computer. Fetches nothing and
 * starts no program.
 */
public final class Originals {
  /**
   * A revision, as far as it differs from some files.
   *
   * @param names of all its files
   * @param links those names that are links
   * @param differing its content of those files that it has, but not as they are
   */
  public record Comparison(Set<String> names, Set<String> links, Map<String, byte[]> differing) {}

  private Originals() {}

  /** Empty unless the revision is in the download cache or in a local repository. */
  public static Optional<Comparison> find(
      Locator locator, Locked version, Map<String, Path> files, Environment environment) {
    try {
      return compare(
          locator.offline().locate(version.name(), version.source()),
          version.revision(),
          files,
          environment);
    } catch (ChangeException
        | IOException e) { // An original that cannot be read is one that is not at hand.
      return Optional.empty();
    }
  }

  private static Optional<Comparison> compare(
      Remote remote, String revision, Map<String, Path> files, Environment environment)
      throws IOException {
    try (Repository repository = holding(remote, revision, environment)) {
      return repository == null
          ? Optional.empty()
          : Optional.of(compare(repository, revision, remote.folder(), files));
    }
  }

  /**
   * Writes the files of a revision into an empty folder, and returns the dependency's own within
   * that. Empty as for {@link #find}.
   */
  public static Optional<Path> export(
      Locator locator, Locked version, Path target, Environment environment) {
    try {
      Remote remote = locator.offline().locate(version.name(), version.source());
      try (Repository repository = holding(remote, version.revision(), environment)) {
        if (repository == null) {
          return Optional.empty();
        }
        GitTrees.export(repository, ObjectId.fromString(version.revision()), target, name -> true);
        return Optional.of(target.resolve(remote.folder()));
      }
    } catch (ChangeException | IOException e) {
      return Optional.empty();
    }
  }

  /** The caller closes it. */
  private static @Nullable Repository holding(
      Remote remote, String revision, Environment environment) throws IOException {
    List<Path> places =
        new ArrayList<>(
            List.of(
                new AppFolders(environment)
                    .cache()
                    .resolve("git")
                    .resolve(Hashes.fileName(remote.url()))));
    if (remote.local() && !remote.url().startsWith("file:")) {
      PathText.parse(remote.url()).ifPresent(places::add);
    }
    for (Path place : places) {
      if (Files.isDirectory(place) && remote.vcs().equals("git") && ObjectId.isId(revision)) {
        File gitDir = RepositoryCache.FileKey.resolve(place.toFile(), FS.DETECTED);
        if (gitDir != null) {
          Repository repository = GitSetup.builder().setGitDir(gitDir).setBare().build();
          if (repository.getObjectDatabase().has(ObjectId.fromString(revision))) {
            return repository;
          }
          repository.close();
        }
      }
    }
    return null;
  }

  /** What lies in a submodule is taken as it is. */
  private static Comparison compare(
      Repository repository, String revision, String folder, Map<String, Path> files)
      throws IOException {
    Comparison result = new Comparison(new HashSet<>(), new HashSet<>(), new TreeMap<>());
    try (TreeWalk walk = new TreeWalk(repository);
        ObjectInserter.Formatter hasher = new ObjectInserter.Formatter()) {
      walk.addTree(repository.parseCommit(ObjectId.fromString(revision)).getTree());
      walk.setRecursive(true);
      while (walk.next()) {
        if (!ImportPaths.within(walk.getPathString(), folder)) {
          continue;
        }
        String name = ImportPaths.below(walk.getPathString(), folder);
        Path file = files.get(name);
        result.names().add(name);
        if (FileMode.GITLINK.equals(walk.getRawMode(0))) {
          files.keySet().stream()
              .filter(each -> ImportPaths.within(each, name))
              .forEach(result.names()::add);
        } else if (FileMode.SYMLINK.equals(walk.getRawMode(0))) {
          result.links().add(name);
        } else if (file != null
            && Files.isRegularFile(file, NOFOLLOW_LINKS)
            && !hasher
                .idFor(Constants.OBJ_BLOB, Files.readAllBytes(file))
                .equals(walk.getObjectId(0))) {
          result.differing().put(name, repository.open(walk.getObjectId(0)).getBytes());
        }
      }
    }
    return result;
  }
}
