package vendorscope.internal.tool.govendor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;

/** govendor's {@code checksumSHA1}. Line endings count. */
public final class GovendorChecksum {
  private GovendorChecksum() {}

  /** The checksum of a package's folder, with its subfolders if {@code tree}. */
  public static String of(String path, Path folder, boolean tree) throws IOException {
    MessageDigest digest = Hashes.digest("SHA-1");
    feed(digest, path, folder, tree);
    return Base64.getEncoder().encodeToString(digest.digest());
  }

  private static void feed(MessageDigest digest, String path, Path folder, boolean tree)
      throws IOException {
    digest.update(path.getBytes(UTF_8));
    List<Path> children = FileTrees.inByteOrder(folder);
    for (Path child : children) {
      if (Files.isRegularFile(child)) {
        digest.update(String.valueOf(child.getFileName()).getBytes(UTF_8));
        digest.update(Files.readAllBytes(child));
      }
    }
    for (Path child : children) {
      if (tree && Files.isDirectory(child, NOFOLLOW_LINKS)) {
        feed(digest, path + "/" + child.getFileName(), child, true);
      }
    }
  }
}
