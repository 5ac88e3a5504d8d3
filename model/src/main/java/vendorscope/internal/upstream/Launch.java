package vendorscope.internal.upstream;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.InputException;

/**
 * Sets up every program that is started, so that it gets its arguments as they are. Windows gives a
 * program one line to split itself, and has a batch file's line read by a shell.
 */
final class Launch {
  private static final Pattern BATCH_FILE = Pattern.compile("(?is).*\\.(bat|cmd)[. ]*");
  private static final Pattern QUOTE = Pattern.compile("(\\\\*)\"");
  private static final Pattern PLAIN = Pattern.compile("[\\w./:\\\\+-]+");
  private static final Pattern OPERATOR = Pattern.compile("[&|<>^()]");
  private static final String BATCH_LINE = "VENDORSCOPE_BATCH_LINE";

  private Launch() {}

  /** The program gets these variables and no others of ours. */
  static ProcessBuilder of(List<String> command, Map<String, String> variables) throws IOException {
    if (LoginShell.awaited(variables)) {
      throw new InputException(
          "Your shell has not given its variables yet. Try again in a moment.");
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    builder.environment().putAll(variables);
    if (!Environment.windows()) {
      return builder;
    }
    // Or else a name such as git would first be looked for in the project.
    builder.environment().put("NODEFAULTCURRENTDIRECTORYINEXEPATH", "1");
    if (!batchFile(command.get(0))) {
      // Java adds the quotes around an argument, but leaves those inside it to be taken for such.
      return builder.command(command.stream().map(Launch::escaped).toList());
    }
    // In a variable, the line is safe from Java's own quoting.
    builder.environment().put(BATCH_LINE, batchLine(command));
    return builder.command(
        Environment.windowsProgram("cmd.exe"), "/d", "/v:off", "/c", "%" + BATCH_LINE + "%");
  }

  static boolean batchFile(String program) {
    return Environment.windows() && BATCH_FILE.matcher(program).matches();
  }

  /**
   * A command for Windows' shell, in which every operator stands between quotes.
   *
   * @throws IOException if an argument could undo that. No quoting holds a line break, or hides a %
   *     from a batch file that calls another.
   */
  static String batchLine(List<String> command) throws IOException {
    String all = String.join(" ", command);
    if (all.matches("(?s).*[%\\r\\n].*") || (all.contains("\"") && OPERATOR.matcher(all).find())) {
      throw new IOException(
          command.get(0)
              + " is a batch file, and could take a %, a quote or a line break in its arguments for"
              + " a command");
    }
    return Stream.concat(
            Stream.of('"' + command.get(0) + '"'),
            command.stream()
                .skip(1)
                .map(
                    word ->
                        PLAIN.matcher(word).matches()
                            ? word
                            : '"' + escaped(word).replaceFirst("\\\\+$", "$0$0") + '"'))
        .collect(Collectors.joining(" "));
  }

  private static String escaped(String argument) {
    return QUOTE.matcher(argument).replaceAll("$1$1\\\\\"");
  }
}
