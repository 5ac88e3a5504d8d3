package vendorscope.internal.machine;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;

/**
 * The variables and folders of the user. Nothing else reads the process's own, so tests can supply
 * theirs.
 *
 * @param goFolders where to look for Go when neither GOROOT nor PATH leads to it
 * @param offline whether the network is forbidden
 * @param downloadsGo whether the go command may download a newer Go that a change needs
 */
public record Environment(
    Map<String, String> variables,
    Path home,
    List<Path> goFolders,
    boolean offline,
    boolean downloadsGo) {
  private static final List<String> USUAL_GO_FOLDERS =
      List.of(
          "/usr/local/go",
          "/usr/lib/go",
          "/usr/lib/golang",
          "/opt/homebrew/opt/go/libexec",
          "/usr/local/opt/go/libexec",
          "/home/linuxbrew/.linuxbrew/opt/go/libexec",
          "/opt/local/lib/go",
          "/run/current-system/sw/share/go",
          "/snap/go/current",
          "C:/Program Files/Go");

  private static final List<String> WINDOWS_ENDINGS = List.of(".exe", ".bat", ".cmd");

  /** An entry of a list such as PATH. A separator between quotes belongs to it. */
  private static final Pattern ENTRY =
      Pattern.compile("(?:\"[^\"]*\"|[^" + File.pathSeparator + "])++");

  /** In a sample's folder: the variables that point the tools at its local upstreams. */
  public static final String SAMPLE_SETTINGS = "sample.env";

  /** Among those variables: the sample's own vulnerability database, which the user's overrules. */
  public static final String SAMPLE_DATABASE = "VENDORSCOPE_SAMPLE_VULNDB";

  public Environment {
    variables = Map.copyOf(byKey(variables));
  }

  public static Environment system() {
    return new Environment(
        System.getenv(),
        Optional.ofNullable(System.getenv(windows() ? "USERPROFILE" : "HOME"))
            .flatMap(PathText::setting)
            .orElseGet(() -> Path.of(System.getProperty("user.home"))),
        USUAL_GO_FOLDERS.stream().map(Path::of).filter(Path::isAbsolute).toList(),
        false,
        false);
  }

  /** This computer's operating system, as Go names it. */
  public static String hostOs() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (name.startsWith("windows")) {
      return "windows";
    }
    return name.startsWith("mac") ? "darwin" : name.replace("sunos", "solaris");
  }

  /** This computer's processor, as Go names it. */
  public static String hostArch() {
    String name = System.getProperty("os.arch");
    return switch (name) {
      case "x86_64" -> "amd64";
      case "aarch64" -> "arm64";
      case "x86", "i386", "i686" -> "386";
      case "loongarch64" -> "loong64";
      default -> name;
    };
  }

  public static boolean windows() {
    return File.separatorChar == '\\';
  }

  /** One of Windows' own programs. By its name alone, it would first be looked for in a project. */
  public static String windowsProgram(String name) {
    return Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows")
        + "\\System32\\"
        + name;
  }

  /** A variable's value. As in Go, an empty one counts as unset. */
  public Optional<String> get(String name) {
    return Optional.ofNullable(variables.get(key(name))).filter(value -> !value.isEmpty());
  }

  /** The path in a variable. One that no file can have counts as unset. */
  public Optional<Path> path(String name) {
    return get(name).flatMap(PathText::setting);
  }

  /** To Windows, {@code Path} and {@code PATH} are one variable. */
  private static String key(String name) {
    return windows() ? name.toUpperCase(Locale.ROOT) : name;
  }

  private static Map<String, String> byKey(Map<String, String> variables) {
    Map<String, String> keyed = new HashMap<>();
    variables.forEach((name, value) -> keyed.put(key(name), value));
    return keyed;
  }

  public Environment with(Map<String, String> overrides) {
    Map<String, String> merged = new HashMap<>(variables);
    merged.putAll(byKey(overrides));
    return new Environment(merged, home, goFolders, offline, downloadsGo);
  }

  public Environment withOffline(boolean forbidden) {
    return new Environment(variables, home, goFolders, forbidden, downloadsGo);
  }

  public Environment withGoDownloads(boolean allowed) {
    return new Environment(variables, home, goFolders, offline, allowed);
  }

  /**
   * The environment in which to work on a project. Only a sample gets variables of its own, from a
   * file that Vendorscope wrote in its own folder; a project cannot bring any.
   */
  public Environment forProject(Path root) {
    Path samples = new AppFolders(this).samples();
    if (!root.startsWith(samples) || root.equals(samples)) {
      return this;
    }
    return with(
        readVariables(
            samples.resolve(root.getName(samples.getNameCount())).resolve(SAMPLE_SETTINGS)));
  }

  /** Every file of that name on PATH, in order. Relative entries could lead into a project. */
  public List<Path> programs(String name) {
    return absolutePaths(get("PATH").orElse("")).stream()
        .flatMap(folder -> programsIn(folder, name))
        .toList();
  }

  /** On Windows, the name may leave out the ending of a program or a batch file. */
  static Stream<Path> programsIn(Path folder, String name) {
    boolean whole =
        !windows() || WINDOWS_ENDINGS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    return (whole ? Stream.of(name) : WINDOWS_ENDINGS.stream().map(name::concat))
        .flatMap(file -> PathText.resolve(folder, file).stream())
        .filter(
            program -> Files.isRegularFile(program) && (windows() || Files.isExecutable(program)));
  }

  /** Where the platform keeps programs' settings. */
  Path configFolder() {
    return switch (hostOs()) {
      case "windows" -> folder("APPDATA", "AppData/Roaming");
      case "darwin" -> home.resolve("Library/Application Support");
      default -> folder("XDG_CONFIG_HOME", ".config");
    };
  }

  /** The folder that a variable names, or else one below the home folder. */
  public Path folder(String variable, String belowHome) {
    return path(variable).orElse(home.resolve(belowHome)).toAbsolutePath().normalize();
  }

  static List<Path> absolutePaths(String list) {
    return ENTRY
        .matcher(list)
        .results()
        .flatMap(entry -> PathText.setting(entry.group().replace("\"", "")).stream())
        .filter(Path::isAbsolute)
        .map(Path::normalize)
        .toList();
  }

  /** Reads {@code KEY=value} lines as Go does: nothing is unquoted, trimmed or expanded. */
  static Map<String, String> readVariables(Path file) {
    Map<String, String> found = new HashMap<>();
    for (String line : TextFile.read(file).text().lines().toList()) {
      int equals = line.indexOf('=');
      if (equals > 0 && line.charAt(0) >= 'A' && line.charAt(0) <= 'Z') {
        found.put(line.substring(0, equals), line.substring(equals + 1));
      }
    }
    return found;
  }
}
