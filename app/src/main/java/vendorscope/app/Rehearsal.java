package vendorscope.app;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import vendorscope.app.cli.Cli;
import vendorscope.app.cli.Terminal;
import vendorscope.app.state.Sample;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Scratch;

/**
 * Uses the classes that a start needs, so that the launcher can have Java archive them. It needs no
 * display, and so only loads those of the window.
 */
final class Rehearsal {
  private static final Pattern OF_THE_WINDOW =
      Pattern.compile(
          "(vendorscope|atlantafx/base/theme|javafx|com/sun/(javafx|glass|prism|scenario|marlin))/(?!.*(chart|print|Test)).*\\.class");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Environment environment =
          Environment.system().with(Map.of("VENDORSCOPE_HOME", scratch.newFolder().toString()));
      for (Sample sample : Sample.values()) {
        Terminal silent =
            Terminal.of(
                sample.install(environment),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream());
        for (String command : List.of("list --json", "list", "status", "why fmt", "report")) {
          Cli.run(environment, silent, request -> 0, command.split(" "));
        }
      }
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      try (JarFile jar = new JarFile(entry)) {
        jar.stream()
            .map(JarEntry::getName)
            .filter(OF_THE_WINDOW.asMatchPredicate())
            .forEach(Rehearsal::load);
      }
    }
  }

  private static void load(String file) {
    try {
      Class.forName(
          file.replaceFirst("\\.class$", "").replace('/', '.'),
          false,
          Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      // A class of another platform. It is not needed here either.
    }
  }
}
