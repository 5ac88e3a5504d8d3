package vendorscope.internal.upstream;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.project.ChangeException;

/**
 * What a failed go command printed. Only this class and {@code CompileError} interpret that text.
 */
public record GoOutput(String text) {
  private static final Pattern UNAVAILABLE =
      Pattern.compile(
          "dial tcp|: reading (https?|file)://|module lookup disabled|no space left|unsupported"
              + " GOOS");
  private static final Pattern ABSENT =
      Pattern.compile(": (404 Not Found|410 Gone|no such file or directory)");
  private static final Pattern OTHER_MAJOR =
      Pattern.compile(
          "(?:post-v\\d+ module path|should be|module path must match major version \\()"
              + " ?\"(\\S+/v\\d+)\"");

  public ChangeException.Kind kind() {
    // The compiler quotes the code's strings, which may say anything.
    if (UNAVAILABLE.matcher(text.replaceAll("\"[^\"\\n]*\"", "")).find()) {
      return ABSENT.matcher(text).find()
          ? ChangeException.Kind.NOT_ON_PROXY
          : ChangeException.Kind.UNAVAILABLE;
    }
    return text.contains("missing go.sum entry")
        ? ChangeException.Kind.MISSING_SUM
        : ChangeException.Kind.REFUSED;
  }

  /**
   * The module path with a major version that a revision declares, if that is why go refused it.
   */
  public Optional<String> declaredPath() {
    return OTHER_MAJOR.matcher(text).results().map(found -> found.group(1)).findFirst();
  }

  /** The first lines, without those that only report a download. */
  public String shortened(int lines) {
    return text.lines()
        .filter(line -> !line.startsWith("go: downloading "))
        .limit(lines)
        .collect(Collectors.joining("\n"));
  }

  /** The output of go test, without the packages that passed or have no tests. */
  public GoOutput withoutPassedTests() {
    return new GoOutput(
        text.lines()
            .filter(line -> !line.matches("(ok|\\?) .*"))
            .collect(Collectors.joining("\n")));
  }
}
