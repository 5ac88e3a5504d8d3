package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.WorkTree;

/**
 * Finds where the repository's text still names a module that a switch has left. A go:generate line
 * then fails, and a -X flag sets nothing. They are not rewritten, as only their authors know which
 * of them should follow.
 */
final class Mentions {
  private static final int SNIFFED = 8000;
  private static final int LONGEST = 32 << 20;
  private static final Pattern OTHER_MAJOR =
      Pattern.compile("(/v([2-9]|[1-9]\\d+)|\\.v\\d+)(?![\\w~+-])");

  private final Workbench bench;
  private final Stage stage;
  private final String old;
  private final List<String> longer;
  private final Set<Path> switched;
  private final Pattern spelling;

  /** The folders in which the old path is right, or is somebody else's business. */
  private final Set<Path> exempt = new HashSet<>();

  private final SortedMap<String, String> found = new TreeMap<>();

  /**
   * @param modules the paths of the modules that are known, the new one among them
   * @param switched the folders of the modules whose imports have moved
   */
  Mentions(Workbench bench, Stage stage, String old, Set<String> modules, Set<Path> switched) {
    this.bench = bench;
    this.stage = stage;
    this.old = old;
    this.switched = switched;
    longer = modules.stream().filter(each -> each.contains(old) && !each.equals(old)).toList();
    // In the name of a symbol, the linker escapes the dots of a path's last element.
    String escaped =
        ImportPaths.join(ImportPaths.parent(old), ImportPaths.last(old).replace(".", "%2e"));
    spelling = Pattern.compile(Pattern.quote(old) + "|" + Pattern.quote(escaped));
  }

  /** A note with each file and its lines, if there are any. */
  Remarks find() {
    Path project = bench.project().root();
    Path top = WorkTree.rootAround(project).orElse(project);
    Set<Path> roots = new LinkedHashSet<>(List.of(top));
    roots.addAll(new TreeSet<>(switched));
    Set<Path> seen = new HashSet<>();
    for (Path root : roots) {
      if (!seen.contains(root)) {
        WorkTree.walk(
            root,
            bench.own().settings(),
            (dir, names) -> {
              if (seen.add(dir)) {
                search(root, dir, names);
              }
            });
      }
    }
    return found.isEmpty()
        ? Remarks.NONE
        : Remarks.note(
            new Note(
                Note.Kind.OTHER,
                "Only imports are switched. " + old + " is still named in:",
                List.copyOf(found.values()),
                List.of()));
  }

  private void search(Path root, Path dir, List<String> names) {
    bench.progress().checkCancelled();
    if (exempt(root, dir, names)) {
      exempt.add(dir);
      return;
    }
    for (String name : names) {
      Path file = dir.resolve(name);
      if (!keptByGo(root, file)
          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && !FileTrees.VCS_RECORDS.contains(name)) {
        List<String> lines = linesIn(text(file));
        if (!lines.isEmpty()) {
          String shown = bench.context().plan().display(file);
          found.put(shown, shown + ":" + Words.some(lines));
        }
      }
    }
  }

  /** A nested repository is, and so is another module that goes on requiring the old one. */
  private boolean exempt(Path root, Path dir, List<String> names) {
    if (switched.contains(dir)) {
      return false;
    }
    if (!dir.equals(root) && !Collections.disjoint(FileTrees.VCS_RECORDS, names)) {
      return true;
    }
    Optional<ModFile> module =
        names.contains(ModFile.GO_MOD) && !ignoredByGo(root, dir)
            ? bench.own().in(dir)
            : Optional.empty();
    return module.isPresent()
        ? module.get().requires().stream().anyMatch(line -> line.module().path().equals(old))
        : exempt.contains(dir.getParent());
  }

  /** Whether the switch itself, or go, decides what a file says of the old module. */
  private boolean keptByGo(Path root, Path file) {
    Path dir = requireNonNull(file.getParent());
    boolean manifest = file.endsWith(ModFile.GO_MOD) || file.endsWith(ModFile.GO_WORK);
    return file.toString().endsWith(".sum")
        || (manifest && (switched.contains(dir) || !ignoredByGo(root, dir)));
  }

  private static boolean ignoredByGo(Path root, Path dir) {
    return PathText.from(root, dir).matches("(?s)(.*/)?(testdata|[_.][^/]*)(/.*)?");
  }

  /** As the switch leaves it; "" for a binary file. */
  private String text(Path file) {
    String edited = stage.edits().get(file);
    if (edited != null) {
      return edited;
    }
    return FileTrees.head(file, SNIFFED).indexOf(0) >= 0 ? "" : FileTrees.head(file, LONGEST);
  }

  private List<String> linesIn(String text) {
    Set<String> numbers = new LinkedHashSet<>();
    int line = 1;
    int counted = 0;
    for (Matcher match = spelling.matcher(text); match.find(); ) {
      if (meansOld(text, match.start(), match.end())) {
        for (; counted < match.start(); counted++) {
          line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        numbers.add(String.valueOf(line));
      }
    }
    return List.copyOf(numbers);
  }

  /** What follows the path may be a package, a symbol or a version, but not more of a name. */
  private boolean meansOld(String text, int start, int end) {
    if (inName(text, start - 1)
        || inName(text, end)
        || (start > 1 && text.charAt(start - 1) == '.' && inName(text, start - 2))
        || text.startsWith("%2e", end)
        || OTHER_MAJOR.matcher(text).region(end, text.length()).lookingAt()) {
      return false;
    }
    for (String other : longer) {
      int from = start - other.indexOf(old);
      if (text.startsWith(other, from) && !inName(text, from + other.length())) {
        return false;
      }
    }
    return true;
  }

  private static boolean inName(String text, int at) {
    if (at < 0 || at >= text.length()) {
      return false;
    }
    char c = text.charAt(at);
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '~'
        || (c == '-' && at > 0 && Character.isLetterOrDigit(text.charAt(at - 1)));
  }
}
