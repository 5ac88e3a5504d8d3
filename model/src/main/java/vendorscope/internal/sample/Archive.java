package vendorscope.internal.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;

/**
 * Files in one text, in Go's txtar format: a comment, then each file after a line {@code -- name
 * --}.
 */
public record Archive(String comment, SortedMap<String, String> files) {
  private static final Pattern MARKER = Pattern.compile("(?m)^-- (.+) --\\n");

  public static Archive parse(String text) {
    String[] bodies = MARKER.split(text + " ", -1);
    bodies[bodies.length - 1] =
        bodies[bodies.length - 1].substring(0, bodies[bodies.length - 1].length() - 1);
    List<String> names = MARKER.matcher(text).results().map(match -> match.group(1)).toList();
    SortedMap<String, String> files = new TreeMap<>();
    for (int i = 0; i < names.size(); i++) {
      files.put(names.get(i), bodies[i + 1]);
    }
    return new Archive(bodies[0], files);
  }

  /** The files below a folder, named from there. */
  public SortedMap<String, String> below(String folder) {
    SortedMap<String, String> found = new TreeMap<>();
    files.forEach(
        (name, body) -> {
          if (ImportPaths.within(name, folder)) {
            found.put(ImportPaths.below(name, folder), body);
          }
        });
    return found;
  }

  public static void write(Map<String, String> files, Path dir) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      FileTrees.write(dir.resolve(file.getKey()), file.getValue());
    }
  }
}
