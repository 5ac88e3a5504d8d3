package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One repository's copy in the download cache, for one version control system. */
interface Store extends AutoCloseable {
  /** A full revision and its time. */
  record Commit(String revision, @Nullable Instant time) {}

  /** Whether anything has been fetched before. */
  boolean cached() throws IOException;

  /** Whether the repository may be asked: it is local, or the network is allowed. */
  boolean reachable();

  /** Brings the copy up to date. */
  void fetch() throws IOException;

  /** The tags and branches in the copy. */
  List<Release> releases() throws IOException;

  /** The tags and branches upstream, where they can be had without fetching code. */
  default Optional<List<Release>> advertised() throws IOException {
    return Optional.empty();
  }

  /** The branch that a fresh checkout is on; "" in a system without branches. */
  String defaultBranch() throws IOException;

  /** The newest commit of that branch. */
  Optional<Commit> head() throws IOException;

  /** The commit in the copy that an id, or the start of one, names. */
  Optional<Commit> find(String id) throws IOException;

  /** Tries to get a commit that no branch or tag leads to. */
  default void fetchLoose(String id) {}

  /**
   * Writes the files of a revision into an empty folder.
   *
   * @return the revision of each submodule, by its folder
   */
  Map<String, String> export(String revision, Path target) throws IOException;

  /** The commits that one full revision has and another lacks, the newest first. */
  List<CommitLine> log(String from, String to) throws IOException;

  /** The nearest tag, as {@code git describe} gives it; or "". */
  default String describe(String revision) throws IOException {
    return "";
  }

  /** The tags of a full revision and of its ancestors. Empty if the system cannot tell. */
  default Optional<List<Release>> tagsUpTo(String revision) throws IOException {
    return Optional.empty();
  }

  /** Whether some revision has a file with this content. False if that cannot be told. */
  default boolean holds(Path file) throws IOException {
    return false;
  }

  @Override
  default void close() {}
}
