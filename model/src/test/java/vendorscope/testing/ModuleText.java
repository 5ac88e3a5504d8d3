package vendorscope.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vendorscope.internal.sample.Archive;

/**
 * Writes a module from one line, such as {@code web go1.24.0 log@v1.1.0 sub=./sub tool:gen@v1.0.0}.
 * Every path lies below x.test, and the module imports all that the line names.
 *
 * <p>{@code log@v1.1.0} is a requirement, {@code log@v1.1.0+extra} one whose package {@code extra}
 * is imported too, {@code sub=./sub} a module in a folder, {@code tool:gen@v1.0.0} a tool, and a
 * bare name an import with no requirement.
 */
public final class ModuleText {
  public static final String HOST = "x.test/";

  private ModuleText() {}

  public static Map<String, String> files(String line) {
    List<String> words = List.of(line.strip().split(" +"));
    String go = "1.21";
    StringBuilder lines = new StringBuilder();
    StringBuilder imports = new StringBuilder();
    for (String word : words.subList(1, words.size())) {
      String[] parts = word.replace("tool:", "").split("[@=+]");
      String path = HOST + parts[0];
      if (word.matches("go1\\..*")) {
        go = word.substring(2);
        continue;
      }
      if (word.contains("=")) {
        lines.append("require " + path + " v1.5.0\nreplace " + path + " => " + parts[1] + "\n");
      } else if (word.contains("@")) {
        lines.append("require " + path + " " + parts[1] + "\n");
      }
      if (word.startsWith("tool:")) {
        lines.append("tool " + path + "\n");
      } else {
        imports.append(
            "import _ \""
                + path
                + "\"\n"
                + (parts.length > 2 ? "import _ \"" + path + "/" + parts[2] + "\"\n" : ""));
      }
    }
    boolean program = words.get(0).equals("gen");
    return new TreeMap<>(
        Map.of(
            "go.mod",
            "module " + HOST + words.get(0) + "\n\ngo " + go + "\n\n" + lines,
            "code.go",
            program
                ? "package main\n" + imports + "func main() {}\n"
                : "package code\n" + imports));
  }

  public static Path write(Path dir, String line) throws IOException {
    Archive.write(files(line), dir);
    return dir;
  }
}
