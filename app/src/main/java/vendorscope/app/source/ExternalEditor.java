package vendorscope.app.source;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.InputException;

/** Opens a file in the user's editor. */
public final class ExternalEditor {
  private ExternalEditor() {}

  /**
   * Runs VENDORSCOPE_EDITOR, with {file} and {line} filled in; else what the desktop opens it with.
   */
  public static void open(Environment environment, Path file, int line) {
    String usual =
        switch (Environment.hostOs()) {
          case "windows" -> "explorer";
          case "darwin" -> "open -t";
          default -> "xdg-open";
        };
    String template = environment.get("VENDORSCOPE_EDITOR").orElse(usual);
    // The template is split before the name goes in, and no shell sees either.
    List<String> command =
        Pattern.compile("\"([^\"]*)\"|\\S+")
            .matcher(template.contains("{file}") ? template : template + " {file}")
            .results()
            .map(
                word ->
                    requireNonNullElse(word.group(1), word.group())
                        .replace("{line}", String.valueOf(line))
                        .replace("{file}", file.toString()))
            .toList();
    String remedy = " Set VENDORSCOPE_EDITOR, for instance to: code -g {file}:{line}";
    try {
      Process editor =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (editor.waitFor(2, TimeUnit.SECONDS)
          && editor.exitValue() != 0
          && !Environment.windows()) {
        throw new InputException(command.get(0) + " could not open the file." + remedy);
      }
    } catch (IOException e) {
      throw new InputException("Cannot start " + command.get(0) + "." + remedy, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
