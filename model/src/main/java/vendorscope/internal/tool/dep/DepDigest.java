package vendorscope.internal.tool.dep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Set;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.ImportPaths;

/** dep's {@code digest} of a vendored folder. Line endings, links and permissions do not count. */
public final class DepDigest {
  private static final Set<String> SKIPPED = Set.of("vendor", ".git", ".hg", ".bzr", ".svn");
  private static final byte[] FOLDER = {0, 0, 0, 0, (byte) 0x80, 0};
  private static final byte[] FILE = {0, 0, 0, 0, 0, 0};

  private DepDigest() {}

  public static String of(Path folder) throws IOException {
    MessageDigest digest = Hashes.digest("SHA-256");
    feed(digest, folder, "");
    return "1:" + HexFormat.of().formatHex(digest.digest());
  }

  private static void feed(MessageDigest digest, Path folder, String name) throws IOException {
    digest.update(name.getBytes(UTF_8));
    digest.update(FOLDER);
    for (Path child : FileTrees.inByteOrder(folder)) {
      String last = String.valueOf(child.getFileName());
      if (Files.isDirectory(child, NOFOLLOW_LINKS) && !SKIPPED.contains(last)) {
        feed(digest, child, ImportPaths.join(name, last));
      } else if (Files.isRegularFile(child, NOFOLLOW_LINKS)) {
        if (SKIPPED.contains(last)) {
          // dep means to skip a folder, and so skips the rest of the one that holds this file.
          return;
        }
        String content = new String(Files.readAllBytes(child), ISO_8859_1).replace("\r\n", "\n");
        digest.update(ImportPaths.join(name, last).getBytes(UTF_8));
        digest.update(FILE);
        digest.update((content + content.length() + "\0").getBytes(ISO_8859_1));
      }
    }
  }
}
