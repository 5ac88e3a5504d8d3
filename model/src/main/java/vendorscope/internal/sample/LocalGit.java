package vendorscope.internal.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import vendorscope.internal.upstream.GitSetup;

/** Publishes versions in a bare git repository. The same versions always get the same revisions. */
final class LocalGit {
  private static final String BRANCH = Constants.MASTER;

  private LocalGit() {}

  /** Commits and tags a version, and returns its revision. */
  static String publish(Path dir, String tag, Instant date, Map<String, String> files)
      throws IOException {
    try (Repository repository = GitSetup.builder().setGitDir(dir.toFile()).setBare().build()) {

      if (!repository.getObjectDatabase().exists()) {
        repository.create(true);
      }
      ObjectId revision = commit(repository, tag, date, files);
      for (String ref : List.of(Constants.R_HEADS + BRANCH, Constants.R_TAGS + tag)) {
        RefUpdate update = repository.updateRef(ref);
        update.setNewObjectId(revision);
        update.forceUpdate();
      }
      return revision.name();
    }
  }

  private static ObjectId commit(
      Repository repository, String tag, Instant date, Map<String, String> files)
      throws IOException {
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      DirCache index = DirCache.newInCore();
      DirCacheBuilder builder = index.builder();
      for (Map.Entry<String, String> file : files.entrySet()) {
        DirCacheEntry entry = new DirCacheEntry(file.getKey());
        entry.setFileMode(FileMode.REGULAR_FILE);
        entry.setObjectId(inserter.insert(Constants.OBJ_BLOB, file.getValue().getBytes(UTF_8)));
        builder.add(entry);
      }
      builder.finish();
      CommitBuilder commit = new CommitBuilder();
      commit.setTreeId(index.writeTree(inserter));
      ObjectId parent = repository.resolve(Constants.R_HEADS + BRANCH);
      if (parent != null) {
        commit.setParentId(parent);
      }
      PersonIdent author =
          new PersonIdent("Vendorscope sample", "sample@example.test", date, ZoneOffset.UTC);
      commit.setAuthor(author);
      commit.setCommitter(author);
      commit.setMessage("Release " + tag + "\n");
      ObjectId id = inserter.insert(commit);
      inserter.flush();
      return id;
    }
  }
}
