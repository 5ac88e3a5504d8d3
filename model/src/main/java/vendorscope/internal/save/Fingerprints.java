package vendorscope.internal.save;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;

/** Tells whether a file or link still holds what it held. */
public final class Fingerprints {
  public static final String ABSENT = "absent";

  static final String EMPTY_FOLDER = "empty folder";

  private Fingerprints() {}

  /**
   * The same for LF and CRLF, since git may convert on checkout. A folder with anything in it
   * counts as absent.
   */
  public static String of(Path path) throws IOException {
    if (Files.isSymbolicLink(path)) {
      return Hashes.sha256("link " + Files.readSymbolicLink(path));
    }
    if (!Files.isRegularFile(path)) {
      return FileTrees.emptyFolder(path) ? EMPTY_FOLDER : ABSENT;
    }
    return Hashes.sha256(
        new String(Files.readAllBytes(path), ISO_8859_1)
            .replace("\r\n", "\n")
            .getBytes(ISO_8859_1));
  }

  /** Whether there is a file, and it has a fingerprint. */
  public static boolean match(@Nullable Path file, String print) throws IOException {
    return file != null && of(file).equals(print);
  }
}
