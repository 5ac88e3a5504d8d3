package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.machine.FileTrees;

/**
 * Takes the signatures off the launcher's own copies of the libraries. Java archives no class of a
 * signed jar, and checks the signature again at every start.
 */
final class Signatures {
  private Signatures() {}

  /** Each argument is a jar. */
  public static void main(String[] arguments) throws IOException {
    for (String jar : arguments) {
      try (FileSystem content = FileSystems.newFileSystem(Path.of(jar))) {
        for (Path signature : FileTrees.children(content.getPath("META-INF"), "*.{SF,RSA,DSA}")) {
          Files.delete(signature);
        }
      }
    }
  }
}
