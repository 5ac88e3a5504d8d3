package vendorscope.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vendorscope.internal.machine.Environment;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/**
 * An unpacked package on a user's computer that has go and no Java. The tests of this package run
 * only when named, with {@code -Dcommand} and {@code -Dwindow} set to the package's programs.
 */
final class Installed {
  private final Sandbox sandbox;

  /** The user's own folder has a space in its name, and letters outside a Western code page. */
  Installed(Path temporary) throws IOException {
    sandbox = new Sandbox(Files.createDirectory(temporary.resolve("мои файлы")));
    String go = String.valueOf(Needs.program("go").toRealPath().getParent());
    String system = Environment.windows() ? System.getenv("SystemRoot") + "\\system32" : "/bin";
    sandbox.set("PATH", String.join(File.pathSeparator, system + " ", "*", go, system));
  }

  static Path program(String property) {
    Path program = Path.of(System.getProperty(property, ""));
    assertTrue(
        Files.isRegularFile(program), "-D" + property + " must name a program of the package");
    return program;
  }

  Sandbox sandbox() {
    return sandbox;
  }

  /** Gives files the line ends of a checkout on Windows. */
  static void toCrlf(Path root, String... files) throws IOException {
    for (String file : files) {
      Sandbox.edit(root.resolve(file), text -> text.replaceAll("\r?\n", "\r\n"));
    }
  }

  /** The text of a file, all of whose lines must still end in CRLF. */
  static String crlfText(Path file) throws IOException {
    String text = Files.readString(file);
    assertEquals(text.replaceAll("\r?\n", "\r\n"), text, file + " has lost its line ends");
    return text;
  }

  /** Runs the command, which must succeed, and returns its results. */
  String ok(Path in, String... arguments) throws IOException {
    return ends(0, in, arguments);
  }

  String ends(int status, Path in, String... arguments) throws IOException {
    Sandbox.Result result = sandbox.run(in, Map.of(), program("command"), arguments);
    assertEquals(status, result.status(), List.of(arguments) + "\n" + result.out() + result.err());
    return result.out();
  }

  static void assertHas(String text, String part) {
    assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
  }
}
