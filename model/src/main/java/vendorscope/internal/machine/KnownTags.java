package vendorscope.internal.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;

/**
 * Remembers the tags seen in earlier look-ups. Locks of the older tools hold only revisions, and
 * this lets a project open with version names and without a request.
 */
public record KnownTags(AppFolders folders) {

  /** The highest known tag of a revision. */
  public Optional<String> tagOf(String dependency, String revision) {
    return TextFile.read(file(dependency))
        .text()
        .lines()
        .filter(line -> line.startsWith(revision + " "))
        .map(line -> line.substring(revision.length() + 1))
        .max(Versions::compare);
  }

  public void remember(String dependency, Map<String, String> revisionByTag) throws IOException {
    StringBuilder lines = new StringBuilder();
    new TreeMap<>(revisionByTag)
        .forEach((tag, revision) -> lines.append(revision + " " + tag + "\n"));
    FileTrees.replace(file(dependency), lines.toString().getBytes(UTF_8));
  }

  private Path file(String dependency) {
    return folders.cache().resolve("tags").resolve(Hashes.fileName(dependency));
  }
}
