package vendorscope.internal.upstream;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;

/**
 * What a failed go command printed. Only this class and {@code CompileError} interpret that text.
 */
public record GoOutput(String text) {

  private static final Pattern UNAVAILABLE =
      Pattern.compile(
          "dial tcp|: reading (https?|file)://|: (Get|Head|Post) +:|: (read|write) +:|unexpected"
              + " EOF|connection reset|i/o timeout|TLS handshake|proxyconnect|zip: not a"
              + " valid|module lookup disabled|git (ls-remote|fetch|clone)|no space left|signal:"
              + " killed|cannot allocate memory|out of memory|permission denied|read-only file"
              + " system|too many open files|C compiler +not found|checksum mismatch|unsupported"
              + " GOOS");
  private static final Pattern WRONG_CHECKSUM =
      Pattern.compile("([^\\s@]+)@\\S+: (?:verifying [^:]+: )?checksum mismatch");
  private static final Pattern SYNTAX_ERROR = Pattern.compile("syntax error: .*");
  private static final Pattern NEWER_GO =
      Pattern.compile(
          "requires go ?(?:>= |@)?(1\\.[\\w.]*\\w) \\(running go|updating go.mod requires go >="
              + " (1\\.[\\w.]*\\w)");
  private static final Pattern ABSENT =
      Pattern.compile(": (403 Forbidden|404 Not Found|410 Gone|no such file or directory)");
  private static final Pattern OTHER_MAJOR =
      Pattern.compile(
          "(?:post-v\\d+ module path|should be|module path must match major version \\()"
              + " ?\"(\\S+/v\\d+)\"");

  public ChangeException.Kind
      kind() { // The compiler quotes the code's strings, which may say anything.
    String said = SYNTAX_ERROR.matcher(text.replaceAll("\"[^\"\\n]*\"", "")).replaceAll("");
    List<String> faults = said.lines().filter(UNAVAILABLE.asPredicate()).toList();
    if (!faults.isEmpty()) {
      return faults.stream().allMatch(ABSENT.asPredicate())
          ? ChangeException.Kind.NOT_ON_PROXY
          : ChangeException.Kind.UNAVAILABLE;
    }
    if (neededGo().isPresent()) {
      return ChangeException.Kind.NEEDS_GO;
    }
    return text.contains("missing go.sum entry")
        ? ChangeException.Kind.MISSING_SUM
        : ChangeException.Kind.REFUSED;
  }

  /** The release of Go that some module asks for, if that is why go stopped. */
  public Optional<String> neededGo() {
    return NEWER_GO
        .matcher(text)
        .results()
        .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
        .max(Versions::compareGo);
  }

  /** The module whose download go refused because of its checksum, if that is why it stopped. */
  public Optional<String> withWrongChecksum() {
    return WRONG_CHECKSUM.matcher(text).results().map(found -> found.group(1)).findFirst();
  }

  /** Whether a proxy refused to answer, rather than knew of no such thing. */
  public boolean forbidden() {
    return text.contains(": 403 Forbidden");
  }

  /** Whether it names a module or one of its packages. */
  public boolean mentions(String module) {
    return Pattern.compile("(?<![\\w./-])" + Pattern.quote(module) + "(?![\\w.-])")
        .matcher(text)
        .find();
  }

  /** Whether go stopped only because go.mod is behind its own requirements. */
  public boolean needsUpdating() {
    return text.contains("updates to go.mod needed") || kind() == ChangeException.Kind.MISSING_SUM;
  }

  /** Reads what a template printed with {@code %q}, as one line. */
  static String unquoted(String quoted) {
    return quoted.length() < 2
        ? ""
        : quoted
            .substring(1, quoted.length() - 1)
            .replaceAll("(\\\\[nt])+", " ")
            .replace("\\\"", "\"");
  }

  /** False if the network, this computer or its Go failed, which is no verdict on the code. */
  public boolean judgesCode() {
    return Set.of(ChangeException.Kind.REFUSED, ChangeException.Kind.MISSING_SUM).contains(kind());
  }

  /** Whether go test got as far as running tests, and one of them failed by itself. */
  public boolean failsTests() {
    return text.lines().anyMatch(line -> line.matches("FAIL\\s+\\S+\\s+[\\d.]+s"))
        && text.lines().noneMatch(line -> line.equals("signal: killed"));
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
