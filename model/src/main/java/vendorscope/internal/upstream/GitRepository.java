package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;

/** A dependency's git repository, seen through a bare copy in the download cache. */
public final class GitRepository implements AutoCloseable {
  /** A commit, and the tag that names it, if one does. */
  public record Commit(String revision, @Nullable String tag) {}

  private final Remote remote;
  private final Repository cache;
  private final GitConnection connection;
  private final KnownTags knownTags;
  private boolean fetched;

  public GitRepository(Remote remote, Environment environment, Progress progress)
      throws IOException {
    GitSetup.ensure();
    this.remote = remote;
    AppFolders folders = new AppFolders(environment);
    knownTags = new KnownTags(folders);
    cache =
        new FileRepositoryBuilder()
            .setGitDir(
                folders.cache().resolve("git").resolve(Hashes.fileName(remote.url())).toFile())
            .setBare()
            .build();
    if (!cache.getObjectDatabase().exists()) {
      cache.create(true);
    }
    connection = new GitConnection(cache, remote, environment, progress);
  }

  /** Tags and branches; offline, those fetched before. Dates are known for fetched commits. */
  public List<Release> releases() throws IOException {
    if (connection.local() || !connection.allowed()) {
      refresh();
      return releases(cache.getRefDatabase().getRefs());
    }
    return releases(connection.refs());
  }

  /**
   * The commit that a tag, a branch or a commit id names. Only a full id is taken from the cache
   * without asking, since everything else can move.
   */
  public Commit resolve(String version) throws IOException {
    if (!ObjectId.isId(version) || commit(ObjectId.fromString(version)).isEmpty()) {
      refresh();
    }
    List<Release> releases = releases(cache.getRefDatabase().getRefs());
    Optional<Release> named =
        releases.stream()
            .filter(release -> release.name().equals(version))
            .findFirst()
            .or(
                () ->
                    releases.stream()
                        .filter(release -> release.name().equals("v" + version))
                        .findFirst());
    if (named.isPresent() && !named.get().branch()) {
      return new Commit(requireNonNull(named.get().revision()), named.get().name());
    }
    String revision =
        named.isPresent()
            ? requireNonNull(named.get().revision())
            : byId(version).orElseThrow(() -> unknown(version, releases));
    return new Commit(
        revision,
        releases.stream()
            .filter(release -> !release.branch() && revision.equals(release.revision()))
            .map(Release::name)
            .findFirst()
            .orElse(null));
  }

  /**
   * Writes the files of a resolved revision into an empty folder.
   *
   * @return the folders of its submodules, which are not fetched
   */
  public Set<String> export(String revision, Path target) throws IOException {
    Set<String> submodules = new TreeSet<>();
    Map<Path, String> links = new LinkedHashMap<>();
    try (TreeWalk walk = new TreeWalk(cache)) {
      walk.addTree(cache.parseCommit(ObjectId.fromString(revision)).getTree());
      walk.setRecursive(true);
      while (walk.next()) {
        Path file = safePath(target, walk.getPathString());
        if (FileMode.GITLINK.equals(walk.getRawMode(0))) {
          submodules.add(walk.getPathString());
          continue;
        }
        FileTrees.createParents(file);
        if (FileMode.SYMLINK.equals(walk.getRawMode(0)) && !Environment.windows()) {
          links.put(file, new String(cache.open(walk.getObjectId(0)).getBytes(), UTF_8));
          continue;
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
          cache.open(walk.getObjectId(0)).copyTo(out);
        }
        file.toFile().setExecutable(FileMode.EXECUTABLE_FILE.equals(walk.getRawMode(0)), false);
      }
    }
    // Links come last, so that no file is written through one.
    for (Map.Entry<Path, String> link : links.entrySet()) {
      Files.createSymbolicLink(link.getKey(), Path.of(link.getValue()));
    }
    return submodules;
  }

  @Override
  public void close() {
    cache.close();
  }

  private Path safePath(Path target, String name) throws IOException {
    Path file = target.resolve(name).normalize();
    if (!file.startsWith(target)
        || Arrays.stream(name.split("[/\\\\]"))
            .anyMatch(part -> part.equals("..") || part.equalsIgnoreCase(".git"))) {
      throw new IOException(remote + " holds a file with the forbidden name " + name);
    }
    return file;
  }

  private void refresh() throws IOException {
    if (!fetched && (connection.allowed() || cache.getRefDatabase().getRefs().isEmpty())) {
      connection.fetch();
    }
    fetched = true;
  }

  private List<Release> releases(Collection<Ref> refs) throws IOException {
    List<Release> releases = new ArrayList<>();
    Map<String, String> tags = new HashMap<>();
    for (Ref ref : refs) {
      boolean branch = ref.getName().startsWith(Constants.R_HEADS);
      ObjectId id = ref.getPeeledObjectId() != null ? ref.getPeeledObjectId() : ref.getObjectId();
      if (id != null && (branch || ref.getName().startsWith(Constants.R_TAGS))) {
        Optional<RevCommit> commit = commit(id);
        String name = Repository.shortenRefName(ref.getName());
        String revision = commit.map(RevCommit::name).orElse(id.name());
        releases.add(
            new Release(
                name,
                branch,
                revision,
                commit.map(found -> Instant.ofEpochSecond(found.getCommitTime())).orElse(null)));
        if (!branch) {
          tags.put(name, revision);
        }
      }
    }
    knownTags.remember(remote.dependency(), tags);
    releases.sort(Release.NEWEST_FIRST);
    return releases;
  }

  private Optional<String> byId(String prefix) throws IOException {
    if (prefix.length() < 4 || !AbbreviatedObjectId.isId(prefix)) {
      return Optional.empty();
    }
    Set<String> commits = new HashSet<>();
    try (RevWalk walk = new RevWalk(cache)) {
      for (ObjectId id : walk.getObjectReader().resolve(AbbreviatedObjectId.fromString(prefix))) {
        commit(id).ifPresent(commit -> commits.add(commit.name()));
      }
    }
    if (commits.size() > 1) {
      throw new ChangeException(
          prefix
              + " is the start of several commits of "
              + remote.dependency()
              + ". Give more digits.");
    }
    return commits.stream().findFirst();
  }

  private Optional<RevCommit> commit(ObjectId id) throws IOException {
    try (RevWalk walk = new RevWalk(cache)) {
      return cache.getObjectDatabase().has(id)
              && walk.peel(walk.parseAny(id)) instanceof RevCommit commit
          ? Optional.of(commit)
          : Optional.empty();
    }
  }

  private ChangeException unknown(String version, List<Release> releases) {
    return new ChangeException(
        remote.dependency()
            + " has no tag, branch or commit \""
            + version
            + "\" "
            + (connection.allowed()
                ? "at " + remote
                : "among what was fetched before going offline")
            + "."
            + (releases.isEmpty()
                ? ""
                : " It has " + Words.some(releases.stream().map(Release::name).toList()) + "."));
  }
}
