package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Runs the programs that a build needs. Their output is ours, and a failure is an exception. */
final class Tools {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Tools() {}

  /** Each word is an argument, or a list of them. */
  static void run(Object... words) throws IOException {
    List<String> command = flat(words);
    check(
        command.get(0),
        new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue());
  }

  /** The same for a tool of this JDK. */
  static void jdk(String name, Object... words) throws IOException {
    ToolProvider tool =
        ToolProvider.findFirst(name)
            .orElseThrow(() -> new IOException("This Java has no " + name + ". Use a full JDK."));
    check(name, tool.run(System.out, System.err, flat(words).toArray(String[]::new)));
  }

  private static List<String> flat(Object[] words) {
    return Arrays.stream(words)
        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
        .map(Object::toString)
        .toList();
  }

  private static void check(String program, int status) throws IOException {
    if (status != 0) {
      throw new IOException(program + " ended with status " + status + ".");
    }
  }
}
