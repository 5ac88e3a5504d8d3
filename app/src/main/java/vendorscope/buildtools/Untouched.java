package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/** Says whether a build is as new as its sources, for vendorscope.cmd: cmd cannot compare times. */
final class Untouched {
  static final List<String> SOURCES =
      List.of(
          "pom.xml",
          ".mvn",
          "model/pom.xml",
          "app/pom.xml",
          "resources/pom.xml",
          "model/src/main",
          "app/src/main",
          "resources/src/main");

  private Untouched() {}

  /** The arguments are the checkout, and a file that was written as the build began. */
  public static void main(String[] arguments) throws IOException {
    System.exit(since(Path.of(arguments[0]), Path.of(arguments[1])) ? 0 : 1);
  }

  /** Folders count too, which catches deletions. */
  static boolean since(Path checkout, Path stamp) throws IOException {
    if (!Files.exists(stamp)) {
      return false;
    }
    FileTime built = Files.getLastModifiedTime(stamp);
    for (String source : SOURCES) {
      try (Stream<Path> newer =
          Files.find(
              checkout.resolve(source),
              Integer.MAX_VALUE,
              (file, attributes) -> attributes.lastModifiedTime().compareTo(built) > 0)) {
        if (newer.findAny().isPresent()) {
          return false;
        }
      }
    }
    return true;
  }
}
