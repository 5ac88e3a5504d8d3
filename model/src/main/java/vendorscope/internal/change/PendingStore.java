package vendorscope.internal.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;

/** A project's pending changes on disk, so that they outlive a crash. */
public final class PendingStore {
  /** How far the start time of one process may seem to move, as the clock is set. */
  private static final long DRIFT_SECONDS = 60;

  private final Path folder;
  private final String prefix;
  private final Path file;

  /** Each process has a file of its own, named by the project, its id and its start. */
  public PendingStore(Environment environment, Path root) {
    folder = new AppFolders(environment).pending();
    prefix = Hashes.fileName(FileTrees.real(root).toString()) + "_";
    file =
        folder.resolve(
            prefix
                + ProcessHandle.current().pid()
                + "_"
                + started(ProcessHandle.current())
                + ".properties");
  }

  /** Stores changes; none removes the file. */
  public void write(List<Change> changes) throws IOException {
    if (changes.isEmpty()) {
      FileTrees.delete(file);
    } else {
      FileTrees.replace(file, StoredChanges.text(changes).getBytes(UTF_8));
    }
  }

  /** This process's changes; if it has none, it takes over those of one that has died. */
  public List<Change> read() throws IOException {
    for (Path other : FileTrees.children(folder, "*.properties")) {
      if (!Files.exists(file) && abandoned(String.valueOf(other.getFileName()))) {
        Files.move(other, file);
      }
    }
    return Files.exists(file) ? StoredChanges.parse(Files.readString(file)) : List.of();
  }

  private boolean abandoned(String name) {
    Matcher owner =
        Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})_(\\d{1,18})\\.properties")
            .matcher(name);
    return owner.matches()
        && ProcessHandle.of(Long.parseLong(owner.group(1)))
            .filter(
                process ->
                    Math.abs(started(process) - Long.parseLong(owner.group(2))) <= DRIFT_SECONDS)
            .isEmpty();
  }

  private static long started(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }
}
