package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;

/** A git repository, seen through a bare copy. */
final class GitStore implements Store {
  private final Remote remote;
  private final Repository cache;
  private final GitConnection connection;

  GitStore(Remote remote, Path folder, Path project, Environment environment, Progress progress)
      throws IOException {
    this.remote = remote;
    cache = GitSetup.builder().setGitDir(folder.toFile()).setBare().build();
    if (!cache.getObjectDatabase().exists()) {
      cache.create(true);
    }
    connection = new GitConnection(cache, remote, project, environment, progress);
  }

  @Override
  public boolean cached() throws IOException {
    return !cache.getRefDatabase().getRefs().isEmpty();
  }

  @Override
  public boolean reachable() {
    return connection.allowed();
  }

  /** A server that does not say which branch its HEAD is gives itself away by the commit. */
  @Override
  public void fetch() throws IOException {
    Optional<Ref> head = connection.fetch();
    if (head.isPresent()) {
      Optional<String> branch =
          head.get().isSymbolic()
              ? Optional.of(head.get().getTarget().getName())
              : cache.getRefDatabase().getRefsByPrefix(Constants.R_HEADS).stream()
                  .filter(ref -> Objects.equals(ref.getObjectId(), head.get().getObjectId()))
                  .map(Ref::getName)
                  .min(Comparator.comparing(name -> !name.matches("refs/heads/(master|main)")));
      if (branch.isPresent()) {
        cache.updateRef(Constants.HEAD).link(branch.get());
      }
    }
  }

  @Override
  public void fetchLoose(String id) {
    if (ObjectId.isId(id) && reachable() && !connection.local()) {
      connection.fetchLoose(id);
    }
  }

  @Override
  public List<Release> releases() throws IOException {
    return releases(cache.getRefDatabase().getRefs());
  }

  @Override
  public Optional<List<Release>> advertised() throws IOException {
    return connection.local() || !connection.allowed()
        ? Optional.empty()
        : Optional.of(releases(connection.refs()));
  }

  /** A bare repository's HEAD may name a branch that was never pushed. */
  @Override
  public String defaultBranch() throws IOException {
    String named = requireNonNullElse(cache.getBranch(), Constants.MASTER);
    return releases().stream()
        .filter(Release::branch)
        .map(Release::name)
        .min(
            Comparator.comparing((String name) -> !name.equals(named))
                .thenComparing(name -> !name.matches("master|main")))
        .orElse(named);
  }

  @Override
  public Optional<Commit> head() throws IOException {
    ObjectId id = cache.resolve(Constants.R_HEADS + defaultBranch());
    return id == null ? Optional.empty() : find(id.name());
  }

  @Override
  public Optional<Commit> find(String prefix) throws IOException {
    if (prefix.length() < 4 || !AbbreviatedObjectId.isId(prefix)) {
      return Optional.empty();
    }
    Set<RevCommit> commits = new HashSet<>();
    try (RevWalk walk = new RevWalk(cache)) {
      for (ObjectId id : walk.getObjectReader().resolve(AbbreviatedObjectId.fromString(prefix))) {
        commit(id).ifPresent(commits::add);
      }
    }
    if (commits.size() > 1) {
      throw new ChangeException(
          prefix
              + " is the start of several commits of "
              + remote.dependency()
              + ". Give more digits.");
    }
    return commits.stream()
        .findFirst()
        .map(commit -> new Commit(commit.name(), Instant.ofEpochSecond(commit.getCommitTime())));
  }

  @Override
  public Map<String, String> export(String revision, Path target) throws IOException {
    return GitTrees.export(cache, ObjectId.fromString(revision), target, name -> true);
  }

  @Override
  public List<CommitLine> log(String from, String to) throws IOException {
    List<CommitLine> lines = new ArrayList<>();
    try (RevWalk walk = new RevWalk(cache)) {
      walk.markStart(walk.parseCommit(ObjectId.fromString(to)));
      walk.markUninteresting(walk.parseCommit(ObjectId.fromString(from)));
      walk.forEach(
          commit ->
              lines.add(
                  new CommitLine(
                      commit.name(),
                      Instant.ofEpochSecond(commit.getCommitTime()),
                      commit.getShortMessage())));
    }
    return lines;
  }

  @Override
  public String describe(String revision) throws IOException {
    try (Git git = Git.wrap(cache)) {
      return requireNonNullElse(
          git.describe().setTags(true).setTarget(ObjectId.fromString(revision)).call(), "");
    } catch (GitAPIException e) {
      throw new IOException(e);
    }
  }

  @Override
  public Optional<List<Release>> tagsUpTo(String revision) throws IOException {
    Set<String> ancestors = new HashSet<>();
    try (RevWalk walk = new RevWalk(cache)) {
      walk.setRetainBody(false);
      walk.markStart(walk.parseCommit(ObjectId.fromString(revision)));
      walk.forEach(commit -> ancestors.add(commit.name()));
    }
    return Optional.of(
        releases().stream()
            .filter(each -> !each.branch() && ancestors.contains(each.revision()))
            .toList());
  }

  @Override
  public boolean holds(Path file) throws IOException {
    try (ObjectInserter.Formatter hasher = new ObjectInserter.Formatter()) {
      if (!Files.isSymbolicLink(file) && !Files.isRegularFile(file)) {
        return false;
      }
      String content =
          Files.isSymbolicLink(file)
              ? new String(Files.readSymbolicLink(file).toString().getBytes(UTF_8), ISO_8859_1)
              : Files.readString(file, ISO_8859_1);
      // A checkout may have converted it.
      for (String form :
          List.of(
              content,
              GitAttributes.withoutIdent(content),
              GitAttributes.withoutIdent(content.replace("\r\n", "\n")))) {
        if (cache
            .getObjectDatabase()
            .has(hasher.idFor(Constants.OBJ_BLOB, form.getBytes(ISO_8859_1)))) {
          return true;
        }
      }
      return false;
    }
  }

  @Override
  public void close() {
    cache.close();
  }

  private List<Release> releases(Collection<Ref> refs) throws IOException {
    List<Release> releases = new ArrayList<>();
    for (Ref ref : refs) {
      boolean branch = ref.getName().startsWith(Constants.R_HEADS);
      ObjectId id = ref.getPeeledObjectId() != null ? ref.getPeeledObjectId() : ref.getObjectId();
      if (id != null && (branch || ref.getName().startsWith(Constants.R_TAGS))) {
        Optional<RevCommit> commit = commit(id);
        releases.add(
            new Release(
                Repository.shortenRefName(ref.getName()),
                branch,
                commit.map(RevCommit::name).orElse(id.name()),
                commit.map(found -> Instant.ofEpochSecond(found.getCommitTime())).orElse(null)));
      }
    }
    return releases;
  }

  private Optional<RevCommit> commit(ObjectId id) throws IOException {
    try (RevWalk walk = new RevWalk(cache)) {
      return cache.getObjectDatabase().has(id)
              && walk.peel(walk.parseAny(id)) instanceof RevCommit commit
          ? Optional.of(commit)
          : Optional.empty();
    }
  }
}
