package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;

/**
 * The variables of the user's shell. A program that Finder or a desktop menu starts does not
 * inherit them, and without GOPRIVATE it would send private names to the public proxy.
 */
public final class LoginShell {
  /** How long a shell may take to start. */
  public static final Duration LIMIT = Duration.ofSeconds(15);

  /** Among the variables until the shell has answered. */
  private static final String AWAITED = "VENDORSCOPE_AWAITS_SHELL";

  private static final String SCRIPT = "VENDORSCOPE_SHELL_SCRIPT";

  /** Every shell, fish and tcsh included, reads this alike. */
  private static final String COMMAND = "/bin/sh -c '. \"$" + SCRIPT + "\"'";

  /**
   * The answer goes to a file, apart from whatever the shell prints. Older releases of macOS have
   * no env -0.
   */
  private static final String REPORT =
      """
      awk=$(command -v awk || echo /usr/bin/awk)
      "$awk" 'BEGIN { for (n in ENVIRON) printf "%s=%s\\034", n, ENVIRON[n]; printf "end" }' \\
        >"$FILE.out"
      """
          .replace("FILE", SCRIPT);

  /** What is true only inside that shell, and where the window already keeps its own files. */
  private static final Set<String> NOT_TAKEN =
      Set.of(SCRIPT, "_", "SHLVL", "PWD", "OLDPWD", "VENDORSCOPE_HOME", "XDG_DATA_HOME");

  private LoginShell() {}

  /** Whether a process with these variables came from a desktop, and not from a terminal. */
  public static boolean missedBy(Environment environment) {
    // A desktop session may inherit the TERM of the console on which it runs.
    return !Environment.windows()
        && environment.get("TERM").orElse("dumb").matches("dumb|linux|unknown");
  }

  /** What to work with until the shell has answered: it can read files, and do nothing else. */
  public static Environment awaiting(Environment inherited) {
    return inherited.with(Map.of(AWAITED, "1")).withOffline(true);
  }

  public static boolean awaited(Map<String, String> variables) {
    return variables.containsKey(AWAITED);
  }

  /**
   * Starts the shell in the home folder, as a terminal would, and takes its variables.
   *
   * @throws InputException if it gives none within the limit
   */
  public static Environment read(Environment inherited, Duration limit) {
    String shell =
        inherited
            .get("SHELL")
            .or(LoginShell::ofAccount)
            .orElseThrow(() -> new InputException("SHELL is not set."));
    try (Scratch scratch = new Scratch()) {
      Path script = Files.writeString(scratch.folder().resolve("variables"), REPORT);
      Map<String, String> variables = inherited.with(Map.of(SCRIPT, script.toString())).variables();
      run(
          Launch.of(command(shell, inherited), variables).directory(inherited.home().toFile()),
          shell,
          limit);
      Path file = script.resolveSibling("variables.out");
      String answer = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      if (!answer.endsWith("\034end")) {
        throw new InputException(shell + " ended without giving them.");
      }
      return adopt(answer, inherited);
    } catch (IOException e) {
      throw new InputException("Cannot run " + shell + ": " + Failures.describe(e), e);
    }
  }

  private static Optional<String> ofAccount() {
    return FileTrees.head(Path.of("/etc/passwd"), 1 << 20)
        .lines()
        .filter(line -> line.startsWith(System.getProperty("user.name") + ":"))
        .map(line -> line.substring(line.lastIndexOf(':') + 1))
        .findFirst();
  }

  private static List<String> command(String shell, Environment inherited) {
    List<String> command = new ArrayList<>();
    // An interactive shell would fight for the session's console, if it has one.
    inherited.programs("setsid").stream()
        .limit(1)
        .forEach(setsid -> command.add(setsid.toString()));
    if (shell.endsWith("csh")) {
      // It takes -l only as its sole option.
      command.addAll(List.of(shell, "-i", "-c", COMMAND));
    } else if (shell.endsWith("bash") && !Environment.hostOs().equals("darwin")) {
      // The session reads the profile, and a terminal in it reads .bashrc. No one bash reads both.
      command.addAll(List.of(shell, "-l", "-c", "exec \"$0\" -i -c \"$1\"", shell, COMMAND));
    } else {
      command.addAll(List.of(shell, "-l", "-i", "-c", COMMAND));
    }
    return command;
  }

  /** It gets no pipes, which an agent that it starts would hold open. */
  private static void run(ProcessBuilder builder, String shell, Duration limit) throws IOException {
    builder
        .redirectInput(new File("/dev/null"))
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
    if (!Processes.endsWithin(builder, limit)) {
      throw new InputException(
          shell + " did not answer within " + Words.count(limit.toSeconds(), "second") + ".");
    }
  }

  private static Environment adopt(String answer, Environment inherited) {
    Map<String, String> variables = new HashMap<>();
    Stream.of(answer.split("\034"))
        .map(each -> each.split("=", 2))
        .filter(pair -> pair.length == 2 && !NOT_TAKEN.contains(pair[0]))
        .forEach(pair -> variables.put(pair[0], pair[1]));
    NOT_TAKEN.forEach(name -> inherited.get(name).ifPresent(value -> variables.put(name, value)));
    return new Environment(
        variables,
        inherited.home(),
        inherited.goFolders(),
        inherited.offline(),
        inherited.downloadsGo());
  }
}
