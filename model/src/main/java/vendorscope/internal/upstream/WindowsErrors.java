package vendorscope.internal.upstream;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import vendorscope.internal.project.PathText;

/** Windows says in its own words, and in the user's language, why a file could not be used. */
final class WindowsErrors {
  /** As Go prints it: what was tried, a path on a drive or a share, and the reason. */
  private static final Pattern FAILURE =
      Pattern.compile(
          "\\b(?:(open|stat|chdir|CreateFile|GetFileAttributesEx)|read|write|mkdir|remove|rename|unlinkat)"
              + " ((?:[A-Za-z]:|\\\\|\\$WORK)\\\\.*?): (.*)");

  /** The same for a file of a proxy in a folder. */
  private static final Pattern PROXY_FILE =
      Pattern.compile("(reading (file://(?:/[A-Za-z]:|[^/\\s])\\S+): ).*");

  private static final String ABSENT = "no such file or directory";
  private static final String UNUSABLE = "input/output error";

  private WindowsErrors() {}

  /**
   * Go's output with such failures as Unix would have them. The disk says whether a file is absent.
   */
  static String inUnixWords(String output) {
    String text =
        PROXY_FILE
            .matcher(output)
            .replaceAll(found -> "$1" + (absentAt(found.group(2)) ? ABSENT : UNUSABLE));
    return FAILURE.matcher(text).replaceAll(found -> absent(found) ? ABSENT : UNUSABLE);
  }

  private static boolean absentAt(String address) {
    try {
      return Files.notExists(Path.of(URI.create(address)));
    } catch (IllegalArgumentException e) {
      return true;
    }
  }

  /**
   * A file that could not be created is absent too, but go creates files only in its own folders.
   */
  private static boolean absent(MatchResult failure) {
    String file = failure.group(2);
    return failure.group(1) != null
        && !file.startsWith("$WORK")
        && !file.matches(".*\\.(tmp|lock|partial)")
        && !failure.group(3).startsWith("Access is denied")
        && PathText.parse(file).map(Files::notExists).orElse(true);
  }
}
