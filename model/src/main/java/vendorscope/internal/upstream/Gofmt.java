package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;

/** The gofmt that comes with a go command. */
public record Gofmt(GoCommand go, Scratch scratch) {
  /**
   * Formats those of some edited files that were formatted before. Any other stays as it is.
   *
   * @param before the old text of each file in {@code after}
   */
  public Map<Path, String> keepFormatted(Map<Path, String> before, Map<Path, String> after)
      throws IOException {
    Path dir = scratch.newFolder();
    List<Path> files = List.copyOf(after.keySet());
    for (int i = 0; i < files.size(); i++) {
      FileTrees.write(
          dir.resolve(i + "-before.go"), Objects.requireNonNull(before.get(files.get(i))));
      FileTrees.write(
          dir.resolve(i + "-after.go"), Objects.requireNonNull(after.get(files.get(i))));
    }
    Path program =
        Path.of(
            go.run(dir, List.of("env", "GOROOT")).strip(),
            "bin",
            Environment.windows() ? "gofmt.exe" : "gofmt");
    // It exits with 2 if any file has a syntax error, and leaves that one as it is.
    go.startTool(program, dir, "off", List.of("-w", "."));
    Map<Path, String> result = new TreeMap<>(after);
    for (int i = 0; i < files.size(); i++) {
      if (Files.readString(dir.resolve(i + "-before.go")).equals(before.get(files.get(i)))) {
        result.put(files.get(i), Files.readString(dir.resolve(i + "-after.go")));
      }
    }
    return result;
  }
}
