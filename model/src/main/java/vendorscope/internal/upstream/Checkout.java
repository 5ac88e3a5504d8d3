package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Provenance;

/**
 * A working copy in GOPATH that has no uncommitted changes.
 *
 * @param code a copy of its files at that revision
 * @param provenance its {@code url} is where the checkout came from, or ""
 */
public record Checkout(
    Path root, String revision, @Nullable String tag, Path code, Provenance provenance) {
  private static final List<String> SYSTEMS = List.of("git", "hg", "bzr", "svn");

  /**
   * Reads the checkout that holds a folder, if one does.
   *
   * @param top the folder above which not to look
   * @param code an empty folder for the files
   */
  public static Optional<Checkout> read(
      String name, Path dir, Path top, Path code, Environment environment, Progress progress)
      throws IOException {
    for (Path root : FileTrees.upwards(dir).takeWhile(folder -> !folder.equals(top)).toList()) {
      for (String vcs : SYSTEMS) {
        if (Files.exists(root.resolve("." + vcs))) {
          return Optional.of(
              vcs.equals("git")
                  ? git(name, root, code)
                  : other(new VcsProgram(vcs, name, environment, progress), root, code));
        }
      }
    }
    return Optional.empty();
  }

  private static Checkout git(String name, Path root, Path code) throws IOException {
    try (Repository repository =
            GitSetup.builder().setWorkTree(root.toFile()).setMustExist(true).build();
        Git git = new Git(repository)) {
      ObjectId head = repository.resolve(Constants.HEAD);
      if (head == null) {
        throw new ChangeException(
            "The checkout of " + name + " in " + root + " has no commit yet.");
      }
      Set<String> submodules = GitTrees.export(repository, head, code, file -> true).keySet();
      org.eclipse.jgit.api.Status status =
          git.status().setWorkingTreeIt(new Unfiltered(repository)).call();
      Set<String> changed = new TreeSet<>(status.getUncommittedChanges());
      changed.addAll(status.getUntracked());
      // JGit knows nothing of ident, and takes a file that has it for edited.
      for (String file : status.getModified()) {
        if (Files.isRegularFile(code.resolve(file))
            && Files.isRegularFile(root.resolve(file))
            && Files.mismatch(code.resolve(file), root.resolve(file)) < 0) {
          changed.remove(file);
        }
      }
      requireClean(name, root, List.copyOf(changed));
      for (String submodule : submodules) {
        if (Files.exists(root.resolve(submodule).resolve(Constants.DOT_GIT))) {
          git(name, root.resolve(submodule), code.resolve(submodule));
        }
      }
      RevCommit commit = repository.parseCommit(head);
      String described = requireNonNullElse(git.describe().setTags(true).call(), "");
      String branch = requireNonNull(repository.getBranch());
      return new Checkout(
          root,
          head.name(),
          described.isEmpty() || described.matches(".*-\\d+-g[0-9a-f]+") ? null : described,
          code,
          new Provenance(
              requireNonNullElse(repository.getConfig().getString("remote", "origin", "url"), ""),
              "git",
              ObjectId.isId(branch) ? Constants.MASTER : branch,
              Instant.ofEpochSecond(commit.getCommitTime()),
              described));
    } catch (GitAPIException e) {
      throw new IOException(e);
    }
  }

  private static Checkout other(VcsProgram program, Path root, Path code) throws IOException {
    String vcs = program.vcs();
    requireClean(
        program.dependency(),
        root,
        (vcs.equals("bzr") ? program.run(root, "status", "--short") : program.run(root, "status"))
            .lines()
            .map(line -> line.replaceFirst("^\\s*\\S+\\s+", ""))
            .toList());
    String revision;
    Optional<String> url;
    if (vcs.equals("hg")) {
      revision = program.run(root, "log", "--rev=.", "-T", "{node}");
      url = program.ask(root, "paths", "default");
      HgStore.archive(program, root, revision.strip(), code);
    } else if (vcs.equals("bzr")) {
      revision = program.run(root, "version-info", "--custom", "--template={revision_id}");
      url = program.ask(root, "config", "parent_location");
      BzrStore.export(program, root, revision.strip(), code);
    } else {
      revision = program.run(root, "info", "--show-item", "revision");
      url = program.ask(root, "info", "--show-item", "url");
      program.run(
          root,
          "export",
          "--quiet",
          "--force",
          "--ignore-externals",
          "--revision=BASE",
          "--",
          ".",
          code + "@");
    }
    return new Checkout(
        root,
        revision.strip(),
        null,
        code,
        new Provenance(url.orElse("").strip(), vcs, vcs.equals("hg") ? "default" : "", null, ""));
  }

  /** Walks a work tree without running the filter programs that its attributes name. */
  private static final class Unfiltered extends FileTreeIterator {
    Unfiltered(Repository repository) {
      super(repository);
    }

    private Unfiltered(Unfiltered parent) {
      super(parent, ((FileEntry) parent.current()).getFile(), parent.fs, parent.fileModeStrategy);
    }

    @Override
    protected AbstractTreeIterator enterSubtree() {
      return new Unfiltered(this);
    }

    @Override
    public @Nullable String getCleanFilterCommand() {
      return null;
    }
  }

  private static void requireClean(String name, Path root, List<String> changed) {
    if (!changed.isEmpty()) {
      throw new ChangeException(
          "The checkout of "
              + name
              + " in "
              + root
              + " has uncommitted changes ("
              + Words.some(changed)
              + "), so its revision would not describe the copy. Commit or remove them first.");
    }
  }
}
