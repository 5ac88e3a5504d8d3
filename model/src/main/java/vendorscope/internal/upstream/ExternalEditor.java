package vendorscope.internal.upstream;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import vendorscope.internal.machine.Editors;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;

/** Opens a file in the user's editor, which goes on running by itself. */
public final class ExternalEditor {
  private ExternalEditor() {}

  /** Returns the editor's name. */
  public static String open(Environment environment, Path file, int line) {
    if (!Files.exists(file)) {
      throw new InputException(file + " is not there now.");
    }
    List<String> command = new Editors(environment).command(file, line);
    String name = new File(command.get(0)).getName();
    try {
      Process editor =
          launch(command, environment)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (editor.waitFor(2, TimeUnit.SECONDS) && editor.exitValue() != 0) {
        throw new InputException(name + " could not open the file. " + Editors.REMEDY);
      }
    } catch (IOException e) {
      throw new InputException("Cannot start " + command.get(0) + ". " + Editors.REMEDY, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return name;
  }

  private static ProcessBuilder launch(List<String> command, Environment environment) {
    try {
      return Launch.of(command, environment.variables());
    } catch (IOException e) {
      throw new InputException(
          Failures.describe(e) + ". Name the editor's .exe in VENDORSCOPE_EDITOR.", e);
    }
  }
}
