package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * What a failed go command printed. Only this class and {@code CompileError} interpret that text.
 */
public record GoOutput(String text) {

  private static final Pattern UNAVAILABLE =
      Pattern.compile(
          "dial tcp|wsa(recv|send): |: reading (https?|file)://|: (Get|Head|Post) +:|: (read|write)"
              + " +:|unexpected EOF|connection reset|i/o timeout|TLS handshake|proxyconnect|zip:"
              + " not a valid|module lookup disabled|git (ls-remote|fetch|clone)|[Pp]ermission"
              + " denied|[Rr]ead-only file system|checksum mismatch|unsupported GOOS");

  /** The computer ran out of something, or ended a program. */
  private static final Pattern EXHAUSTED =
      Pattern.compile(
          "(?i)no space left|disk quota exceeded|not enough space on the disk|file too"
              + " large|input/output error|cannot allocate memory|out of memory|memory"
              + " exhausted|too many open files|resource temporarily unavailable|signal:"
              + " (killed|terminated|interrupt|hangup)|signal terminated program|terminated with"
              + " signal|(compiler error|unable to execute command): killed");

  /**
   * In order: a program, what pkg-config describes, a C compiler that fits, a linker, a library.
   */
  private static final Pattern LACKING =
      Pattern.compile(
          "(?m)^fork/exec .*\\.exe: |\\bexec: +: |missing \\w+ command\\. See|error: cannot execute"
              + " |xcrun: error|exec format error|^# \\[?\\S+ --(cflags|libs) |^#"
              + " runtime/cgo\\b|error: cannot find .ld|invalid linker name|(cannot find|library"
              + " not found for|unable to find library) -l|ld: (library|framework) .*not"
              + " found|cannot find \\S*crt\\w*\\.o|error while loading shared libraries");

  /** As gcc says it, and as clang does. */
  private static final Pattern ABSENT_HEADER =
      Pattern.compile("fatal error: (?:(\\S+): No such file or directory|'(\\S+)' file not found)");

  /** A line of source under a C compiler's message. */
  private static final Pattern EXCERPT = Pattern.compile("(?m)^ +\\d+ \\| .*");

  private static final Pattern WRONG_CHECKSUM =
      Pattern.compile("([^\\s@]+)@\\S+: (?:verifying [^:]+: )?checksum mismatch");

  /** Go itself is always looked up, whatever the settings say. */
  private static final Pattern NOT_IN_SUMDB =
      Pattern.compile(
          "(?<!\\S)(?!golang\\.org/toolchain@)([^\\s@]+)@\\S+: reading \\S+/lookup/\\S+:"
              + " (?:404|410)\\b");

  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"])|(?:\\\\[nt])+");
  private static final Pattern SYNTAX_ERROR = Pattern.compile("syntax error: .*");
  private static final Pattern NEWER_GO =
      Pattern.compile(
          "requires go ?(?:>= |@)?(1\\.[\\w.]*\\w) \\(running go|updating go.mod requires go >="
              + " (1\\.[\\w.]*\\w)");
  private static final Pattern ABSENT =
      Pattern.compile(": ((403|404|410)\\b|no such file or directory)");
  private static final Pattern FORBIDDEN = Pattern.compile(": 403\\b");

  /** A status, and after it the server's own words and the start of its page. */
  private static final Pattern STATUS =
      Pattern.compile(
          "(reading https?://\\S+: \\d{3})\\b.*(?:\\R\\s*server response:(?:(?:\\R\\t.*)+|.*))?");

  private static final Pattern ABSENT_VERSION =
      Pattern.compile(
          "([\\w.~/-]+)@(v\\d[\\w.+-]*)\\)?: (?:reading \\S+/@v/\\S+: (?:403|404|410|no such"
              + " file)|(?:invalid version: |reading \\S+ at revision \\S+ )?unknown revision)");
  private static final Pattern ABSENT_TAG =
      Pattern.compile("reading (\\S+)/go\\.mod at revision (?:\\S+/)?(v\\d\\S*): unknown revision");
  private static final Pattern FAILED_IMPORT =
      Pattern.compile(
          "(?m)^(?:go: )?\\S+ (?:imports|tested by)\\n"
              + "(?:\\t\\S+ (?:imports|tested by)\\n"
              + ")*\\t(\\S+): ");
  private static final Pattern TESTED = Pattern.compile("(\\S+) tested by\\n");
  private static final Pattern OTHER_MAJOR =
      Pattern.compile(
          "(?:post-v\\d+ module path|should be|module path must match major version \\()"
              + " ?\"(\\S+/v\\d+)\"");

  public ChangeException.Kind kind() {
    String said = ownWords();
    if (lacksSomething() || EXHAUSTED.matcher(said).find() || NOT_IN_SUMDB.matcher(said).find()) {
      return ChangeException.Kind.UNAVAILABLE;
    }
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

  /**
   * Whether this computer lacks a program, or a header or library of the system. By C's custom a
   * header in quotes comes with the code, so its absence is the code's fault.
   */
  public boolean lacksSomething() {
    return LACKING.matcher(ownWords()).find()
        || ABSENT_HEADER
            .matcher(text)
            .results()
            .map(found -> requireNonNullElse(found.group(1), found.group(2)))
            .anyMatch(header -> !text.contains('"' + header + '"'));
  }

  /** Compilers quote the code, and go quotes servers. Both may say anything. */
  private String ownWords() {
    String unquoted =
        EXCERPT
            .matcher(STATUS.matcher(WindowsErrors.inUnixWords(text)).replaceAll("$1"))
            .replaceAll("")
            .replaceAll("\"[^\"\\n]*\"", "");
    return SYNTAX_ERROR.matcher(unquoted).replaceAll("");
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

  /**
   * The version that go could not find, if that is why it stopped. It may not have found the module
   * at all.
   */
  public Optional<ModuleVersion> absentVersion() {
    return ABSENT_VERSION
        .matcher(WindowsErrors.inUnixWords(text))
        .results()
        .map(found -> new ModuleVersion(found.group(1), found.group(2)))
        .findFirst();
  }

  /**
   * The same, for a build. That names only the folder and the tag if a repository lacks a version,
   * so it takes the versions in use to tell the module.
   */
  public Optional<ModuleVersion> absentVersion(List<ModuleVersion> used) {
    Optional<ModuleVersion> named = absentVersion();
    Optional<MatchResult> tag = ABSENT_TAG.matcher(text).results().findFirst();
    if (named.isPresent() || tag.isEmpty()) {
      return named;
    }
    String folder = tag.get().group(1);
    String version = tag.get().group(2);
    return used.stream()
        .filter(
            each ->
                each.path().equals(folder) || ImportPaths.withoutMajor(each.path()).equals(folder))
        .filter(each -> each.version().replace("+incompatible", "").equals(version))
        .findFirst();
  }

  /** A package that the test of another needs. */
  public record TestImport(String tested, String imported) {}

  /** The imports that a tidy could not resolve, if only tests need any of them. */
  public List<TestImport> failedTestImports() {
    List<TestImport> failed = new ArrayList<>();
    for (MatchResult chain : FAILED_IMPORT.matcher(text).results().toList()) {
      Optional<MatchResult> test =
          TESTED.matcher(chain.group()).results().reduce((first, last) -> last);
      if (test.isEmpty()) {
        return List.of();
      }
      failed.add(new TestImport(test.get().group(1), chain.group(1)));
    }
    return failed;
  }

  /** Whether go could not load a module version. */
  public boolean failsAt(ModuleVersion module) {
    return text.contains(module.path() + "@" + module.version() + ": ");
  }

  /** Whether a proxy refused to answer, rather than knew of no such thing. */
  public boolean forbidden() {
    return FORBIDDEN.matcher(ownWords()).find();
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
        : ESCAPE
            .matcher(quoted.substring(1, quoted.length() - 1))
            .replaceAll(found -> found.group(1) == null ? " " : "$1");
  }

  /** False if the network, this computer or its Go failed, which is no verdict on the code. */
  public boolean judgesCode() {
    return Set.of(ChangeException.Kind.REFUSED, ChangeException.Kind.MISSING_SUM).contains(kind());
  }

  /** Whether go test got as far as running tests, and one of them failed by itself. */
  public boolean failsTests() {
    return text.lines().anyMatch(line -> line.matches("FAIL\\s+\\S+\\s+[\\d.]+s"))
        && text.lines().noneMatch(line -> line.matches("signal: (killed|terminated)"))
        && !text.contains("no space left on device")
        && !lacksSomething();
  }

  /**
   * The module path with a major version that a revision declares, if that is why go refused it.
   */
  public Optional<String> declaredPath() {
    return OTHER_MAJOR.matcher(text).results().map(found -> found.group(1)).findFirst();
  }

  /**
   * The first lines, without those that only report a download, and then any setting that would
   * help.
   */
  public String shortened(int lines) {
    return withSettings(
        text.lines()
            .filter(line -> !line.startsWith("go: downloading "))
            .limit(lines)
            .collect(Collectors.joining("\n")));
  }

  /**
   * A message about this failure that names the setting for private modules once, if the checksum
   * database does not know one.
   */
  String withSettings(String message) {
    Set<String> modules = new TreeSet<>();
    NOT_IN_SUMDB.matcher(text).results().forEach(found -> modules.add(found.group(1)));
    if (modules.isEmpty()) {
      return message;
    }
    String patterns =
        modules.stream().map(GoOutput::owner).distinct().collect(Collectors.joining(","));
    String help =
        "The checksum database does not know "
            + Words.some(modules)
            + ". If that is private code, add "
            + patterns
            + " to GONOSUMDB, which still fetches it through your proxy, or to GOPRIVATE, which"
            + " goes to its repository. Both are lists with commas, and GONOSUMDB overrides"
            + " GOPRIVATE for checksums, so keep the patterns that you have. With none so far: go"
            + " env -w GONOSUMDB="
            + patterns;
    return message.contains(help) ? message : message + "\n" + help;
  }

  /**
   * The host and the first element of a path. The host alone could be one that serves public code
   * too.
   */
  private static String owner(String module) {
    return Stream.of(ImportPaths.withoutMajor(module).split("/"))
        .limit(2)
        .collect(Collectors.joining("/"));
  }

  /** The output of go test, without the packages that passed or have no tests. */
  public GoOutput withoutPassedTests() {
    return new GoOutput(
        text.lines()
            .filter(line -> !line.matches("(ok|\\?) .*"))
            .collect(Collectors.joining("\n")));
  }
}
