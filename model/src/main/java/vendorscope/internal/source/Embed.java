package vendorscope.internal.source;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.Lines;

/**
 * One pattern of a {@code //go:embed} line.
 *
 * @param pattern as it is written, with any {@code all:}
 */
record Embed(String pattern, Path file, int line) {
  private static final String ALL = "all:";
  private static final Pattern DIRECTIVE = Pattern.compile("//go:embed\\s+(.*)");
  private static final Pattern ARGUMENT =
      Pattern.compile("\\G(?:\"((?:[^\"\\\\]|\\\\.)*)\"|`([^`]*)`|([^\\s\"`]\\S*))(?:\\s+|$)");
  private static final Pattern GLOB_PART =
      Pattern.compile(
          "\\G(?:\\[(\\^?)((?:(?:[^]\\\\-]|\\\\.)(?:-(?:[^]\\\\-]|\\\\.))?)+)]|\\\\.|[^\\[\\\\])");

  /**
   * What a pattern comes to.
   *
   * @param fault why go refuses it, if it does
   * @param absent whether that is for want of files
   */
  record Match(List<Path> files, @Nullable String fault, boolean absent) {
    private static Match refused(String why) {
      return new Match(List.of(), why, false);
    }

    private static Match nothing(String why) {
      return new Match(List.of(), why, true);
    }
  }

  /** Those of a file. They count only if it imports embed. */
  static List<Embed> in(Path file) {
    List<Embed> found = new ArrayList<>();
    String text = GoFiles.imports(file).contains("embed") ? TextFile.read(file).text() : "";
    for (GoComments.Comment comment : GoComments.in(text)) {
      Matcher directive = DIRECTIVE.matcher(comment.text());
      if (directive.matches()) {
        for (String pattern : arguments(directive.group(1))) {
          found.add(new Embed(pattern, file, Lines.number(text, comment.start())));
        }
      }
    }
    return found;
  }

  /** None if the quoting is wrong, which go leaves to the compiler. */
  private static List<String> arguments(String text) {
    List<String> patterns = new ArrayList<>();
    Matcher word = ARGUMENT.matcher(text);
    int end = 0;
    while (word.find()) {
      end = word.end();
      Optional<String> pattern =
          word.group(1) != null
              ? GoStrings.unescape(word.group(1))
              : Optional.of(requireNonNullElse(word.group(2), word.group(3)));
      if (pattern.isEmpty()) {
        return List.of();
      }
      patterns.add(pattern.get());
    }
    return end == text.length() ? patterns : List.of();
  }

  /** The pattern without {@code all:}. */
  String glob() {
    return pattern.startsWith(ALL) ? pattern.substring(ALL.length()) : pattern;
  }

  /** What it matches in the folder of its package, or in another copy of that. */
  Match match(Path dir) {
    List<Path> named = List.of(dir);
    for (String element : glob().split("/", -1)) {
      Optional<Pattern> names =
          Set.of("", ".", "..").contains(element) ? Optional.empty() : regex(element);
      if (names.isEmpty()) {
        return Match.refused("invalid pattern syntax");
      }
      named = children(named, names.get());
    }
    List<Path> files = new ArrayList<>();
    for (Path each : named) {
      Match match = take(each, dir);
      if (match.fault() != null) {
        return match;
      }
      files.addAll(match.files());
    }
    return files.isEmpty()
        ? Match.nothing("no matching files found")
        : new Match(files, null, false);
  }

  /**
   * Whether it would take a file, which need not exist. {@code name} leads there from the package's
   * folder.
   */
  boolean covers(Path name) {
    String[] elements = glob().split("/", -1);
    if (name.getNameCount() < elements.length) {
      return false;
    }
    for (int i = 0; i < name.getNameCount(); i++) {
      String part = name.getName(i).toString();
      boolean taken =
          i < elements.length
              ? regex(elements[i]).filter(names -> names.matcher(part).matches()).isPresent()
              : pattern.startsWith(ALL) || !(part.startsWith(".") || part.startsWith("_"));
      if (!taken) {
        return false;
      }
    }
    return true;
  }

  private static List<Path> children(List<Path> folders, Pattern names) {
    List<Path> found = new ArrayList<>();
    for (Path folder : folders) {
      FileTrees.names(folder).stream()
          .filter(names.asMatchPredicate())
          .sorted()
          .forEach(name -> found.add(folder.resolve(name)));
    }
    return found;
  }

  /** A file or folder that the pattern names. */
  private Match take(Path named, Path dir) {
    boolean folder = Files.isDirectory(named, NOFOLLOW_LINKS);
    String cannot =
        "cannot embed "
            + (folder ? "directory " : "file ")
            + ImportPaths.of(dir.relativize(named))
            + ": ";
    for (Path step = named; step != null && !step.equals(dir); step = step.getParent()) {
      if (holdsModule(step)) {
        return Match.refused(cannot + "in different module");
      }
      if (Files.isSymbolicLink(step)) {
        return Match.refused(cannot + step.getFileName() + " is a link");
      }
      if (!GoNames.embeddable(String.valueOf(step.getFileName()))) {
        return Match.refused(cannot + "invalid name " + step.getFileName());
      }
    }
    if (!folder) {
      return Files.isRegularFile(named)
          ? new Match(List.of(named), null, false)
          : Match.refused(cannot + "irregular file");
    }
    List<Path> files = new ArrayList<>();
    collect(named, files);
    for (Path each : files) {
      if (!GoNames.embeddable(String.valueOf(each.getFileName()))) {
        return Match.refused(cannot + "invalid name " + each.getFileName());
      }
    }
    return files.isEmpty()
        ? Match.nothing(cannot + "contains no embeddable files")
        : new Match(files, null, false);
  }

  /** Go passes over a folder or a hidden file that has a bad name, but no other file. */
  private void collect(Path folder, List<Path> files) {
    for (String name : FileTrees.names(folder)) {
      Path child = folder.resolve(name);
      if ((name.startsWith(".") || name.startsWith("_"))
          && !(pattern.startsWith(ALL) && GoNames.embeddable(name))) {
        continue;
      }
      if (Files.isRegularFile(child, NOFOLLOW_LINKS)) {
        files.add(child);
      } else if (Files.isDirectory(child, NOFOLLOW_LINKS)
          && GoNames.embeddable(name)
          && !holdsModule(child)) {
        collect(child, files);
      }
    }
  }

  private static boolean holdsModule(Path folder) {
    return folder.resolve("go.mod").toFile().exists();
  }

  /** One element of a pattern, as Go's path.Match reads it; empty if it is malformed. */
  private static Optional<Pattern> regex(String element) {
    StringBuilder regex = new StringBuilder();
    Matcher part = GLOB_PART.matcher(element);
    int end = 0;
    while (part.find()) {
      end = part.end();
      regex.append(
          part.group(2) != null
              ? "[" + part.group(1) + literal(part.group(2), "-") + "]"
              : literal(part.group(), "*?").replace("?", ".").replace("*", ".*"));
    }
    try {
      return end == element.length()
          ? Optional.of(Pattern.compile(regex.toString(), Pattern.DOTALL))
          : Optional.empty();
    } catch (PatternSyntaxException e) {
      // A range that runs backwards matches nothing.
      return Optional.of(Pattern.compile("(?!)"));
    }
  }

  /**
   * Text as a regular expression, in which only some characters keep a meaning, unless they are
   * escaped.
   */
  private static String literal(String text, String special) {
    StringBuilder regex = new StringBuilder();
    boolean escaped = false;
    for (int c : text.codePoints().toArray()) {
      if (!escaped && special.indexOf(c) >= 0) {
        regex.appendCodePoint(c);
      } else if (escaped || c != '\\') {
        regex.append("\\x{" + Integer.toHexString(c) + "}");
      }
      escaped = !escaped && c == '\\';
    }
    return regex.toString();
  }
}
