package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;

/** A repository that is reached through its own program. */
abstract class ProgramStore implements Store {
  /** Fills a folder that does not exist yet. */
  interface Filler {
    void fill(Path folder) throws IOException;
  }

  final Remote remote;
  final Path folder;
  final VcsProgram program;

  ProgramStore(Remote remote, Path folder, Environment environment, Progress progress) {
    this.remote = remote;
    this.folder = folder;
    program = new VcsProgram(remote.vcs(), remote.dependency(), environment, progress);
  }

  /** Fetches into the copy, which may not exist yet. */
  abstract void pull() throws IOException;

  @Override
  public final boolean cached() {
    return Files.isDirectory(folder);
  }

  @Override
  public final boolean reachable() {
    return remote.local() || !program.environment().offline();
  }

  @Override
  public final void fetch() throws IOException {
    if (!reachable()) {
      throw remote.offline();
    }
    program.progress().announce("Fetching " + remote);
    try {
      pull();
    } catch (VcsProgram.Refusal e) {
      throw remote.unreachable(Failures.describe(e), e);
    }
  }

  /**
   * Makes a folder appear whole or not at all, so that a broken download never enters the cache.
   */
  static void create(Path target, Filler filler) throws IOException {
    FileTrees.createParents(target);
    try (Scratch beside = new Scratch(requireNonNull(target.getParent()))) {
      Path draft = beside.folder().resolve("draft");
      filler.fill(draft);
      if (!Files.exists(target)) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }
}
