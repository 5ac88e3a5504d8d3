package vendorscope.internal.machine;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;

/** Chooses the command that opens a file in the user's editor. */
public record Editors(Environment environment) {
  public static final String REMEDY =
      "Set VENDORSCOPE_EDITOR, for instance to: code -g {file}:{line}";

  /** How some editors that have a window are told a line. */
  private record Family(String arguments, List<String> programs) {
    Family(String arguments, String programs) {
      this(arguments, List.of(programs.split(" ")));
    }
  }

  /** In the order in which they are looked for. */
  private static final List<Family> FAMILIES =
      List.of(
          new Family("--line {line} {file}", "goland goland64"),
          new Family(
              "-g {file}:{line}", "code cursor windsurf codium vscodium code-insiders code-oss"),
          new Family("{file}:{line}", "zed zeditor zedit subl sublime_text"),
          new Family(
              "--line {line} {file}", "idea idea64 intellij-idea-ultimate intellij-idea-community"),
          new Family("+{line} {file}", "gvim mvim emacs runemacs"),
          new Family("--line {line} {file}", "kate kwrite mate"),
          new Family("+{line} {file}", "geany bbedit gedit gnome-text-editor xed pluma"),
          new Family("-n{line} {file}", "notepad++"));

  /** It works only beside a running Emacs, so it counts only when the user names it. */
  private static final Family EMACS_CLIENT = new Family("+{line} {file}", "emacsclient");

  /** With these, Emacs and Vim want a terminal. */
  private static final Set<String> IN_TERMINAL =
      Set.of("-nw", "--no-window-system", "-t", "--tty", "-v");

  /** Where installers leave editors without adding them to PATH. */
  private static final List<String> BELOW_HOME =
      List.of(
          ".local/bin",
          ".local/share/JetBrains/Toolbox/scripts",
          "Library/Application Support/JetBrains/Toolbox/scripts",
          "AppData/Local/JetBrains/Toolbox/scripts",
          "AppData/Local/Programs/Microsoft VS Code",
          "AppData/Local/Programs/cursor");

  private static final List<String> ON_MACOS =
      List.of(
          "/usr/local/bin",
          "/opt/homebrew/bin",
          "/Applications/GoLand.app/Contents/MacOS",
          "/Applications/Visual Studio Code.app/Contents/Resources/app/bin",
          "/Applications/Sublime Text.app/Contents/SharedSupport/bin");

  /**
   * The first there is of: VENDORSCOPE_EDITOR; VISUAL or EDITOR, if that has a window; a usual
   * editor; and what the desktop opens the file with.
   */
  public List<String> command(Path file, int line) {
    List<String> template =
        environment
            .get("VENDORSCOPE_EDITOR")
            .filter(set -> !set.isBlank())
            .map(this::chosen)
            .or(() -> named("VISUAL"))
            .or(() -> named("EDITOR"))
            .or(this::installed)
            .or(this::desktop)
            .orElseThrow(() -> new InputException("No editor with a window was found. " + REMEDY));
    return template.stream()
        .map(
            word -> word.replace("{line}", String.valueOf(line)).replace("{file}", file.toString()))
        .toList();
  }

  /** Windows itself would not find code.cmd by the name code. */
  private List<String> chosen(String command) {
    List<String> words =
        new ArrayList<>(words(command.contains("{file}") ? command : command + " {file}"));
    if (Environment.windows()) {
      program(words.get(0)).ifPresent(found -> words.set(0, found.toString()));
    }
    return words;
  }

  /** The program that the user means by a name or a path. */
  private Optional<Path> program(String word) {
    return PathText.absolute(word)
        ? Environment.programsIn(Path.of(""), word).findFirst()
        : find(new File(word).getName());
  }

  private Optional<List<String>> named(String variable) {
    List<String> words = words(environment.get(variable).orElse(""));
    if (words.isEmpty() || words.stream().anyMatch(IN_TERMINAL::contains)) {
      return Optional.empty();
    }
    String name =
        new File(words.get(0))
            .getName()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.(exe|cmd|bat|sh)$", "");
    Optional<Path> program = program(words.get(0));
    String options =
        words.stream().skip(1).map(word -> '"' + word + "\" ").collect(Collectors.joining());
    return Stream.concat(FAMILIES.stream(), Stream.of(EMACS_CLIENT))
        .filter(family -> family.programs().contains(name))
        .findFirst()
        .flatMap(family -> program.map(found -> with(found, options + family.arguments())));
  }

  private Optional<List<String>> installed() {
    return FAMILIES.stream()
        .flatMap(
            family ->
                family.programs().stream()
                    .flatMap(name -> find(name).stream())
                    .map(program -> with(program, family.arguments())))
        .findFirst();
  }

  private Optional<List<String>> desktop() {
    return switch (Environment.hostOs()) {
      // Explorer would run a file that is a script.
      case "windows" -> Optional.of(List.of(Environment.windowsProgram("notepad.exe"), "{file}"));
      case "darwin" -> Optional.of(words("open -t {file}"));
      default -> find("xdg-open").map(program -> with(program, "{file}"));
    };
  }

  private Optional<Path> find(String name) {
    String folders =
        Stream.concat(
                BELOW_HOME.stream().map(folder -> environment.home().resolve(folder).toString()),
                Environment.hostOs().equals("darwin") ? ON_MACOS.stream() : Stream.empty())
            .collect(Collectors.joining(File.pathSeparator));
    return Stream.of(environment, environment.with(Map.of("PATH", folders)))
        .flatMap(each -> each.programs(name).stream())
        // The ZFS event daemon is also called zed.
        .filter(program -> !program.endsWith("sbin/zed"))
        .findFirst();
  }

  private static List<String> with(Path program, String arguments) {
    return Stream.concat(Stream.of(program.toString()), words(arguments).stream()).toList();
  }

  private static List<String> words(String command) {
    return Pattern.compile("\"([^\"]*)\"|'([^']*)'(?!\\S)|\\S+")
        .matcher(command)
        .results()
        .map(
            word ->
                requireNonNullElse(word.group(1), requireNonNullElse(word.group(2), word.group())))
        .toList();
  }
}
