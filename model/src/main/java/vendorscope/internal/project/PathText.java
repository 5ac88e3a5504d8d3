package vendorscope.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Paths from text that others wrote, and text from paths. Windows has no name for much that other
 * systems allow, such as {@code a*b}, and no relative path from one drive to another.
 */
public final class PathText {
  private PathText() {}

  /** Empty if no file can have that name here. */
  public static Optional<Path> parse(String text) {
    return resolve(Path.of(""), text);
  }

  /** The same, taken from a folder unless it is absolute. */
  public static Optional<Path> resolve(Path dir, String text) {
    try {
      Path path = dir.resolve(text);
      // Windows would take a:b for a file on the drive A.
      return !path.isAbsolute() && String.valueOf(path.getRoot()).endsWith(":")
          ? Optional.empty()
          : Optional.of(path);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Where to look for a file. For a name that none can have, it is a place with a name like it. */
  public static Path place(Path dir, String text) {
    return resolve(dir, text)
        .orElseGet(
            () ->
                dir.resolve(
                    URLEncoder.encode(text, UTF_8)
                        .replace("*", "%2A")
                        .replaceAll("(?<!^)%2F", "/")));
  }

  /**
   * The path in a variable. Windows' {@code set} keeps the quotes around a value, and the space
   * after it.
   */
  public static Optional<Path> setting(String value) {
    String tidy = File.separatorChar == '\\' ? value.replace("\"", "").strip() : value;
    return tidy.isEmpty() ? Optional.empty() : parse(tidy);
  }

  public static boolean absolute(String text) {
    return parse(text).filter(Path::isAbsolute).isPresent();
  }

  /** The way from a folder to a path. To another drive, it is the whole path. */
  public static Path relative(Path dir, Path path) {
    return sameDrive(dir, path) ? dir.relativize(path) : path;
  }

  /** The same, with slashes. */
  public static String from(Path dir, Path path) {
    return ImportPaths.of(relative(dir, path));
  }

  public static boolean sameDrive(Path one, Path other) {
    return Objects.equals(one.getRoot(), other.getRoot());
  }
}
