package vendorscope.internal.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.names.NameIndex;
import vendorscope.internal.source.names.UsedNames;

/** The first sentence of a package's doc comment, or of a README. */
public final class Synopsis {
  private static final int LONGEST = 280;

  private static final int NAMES = 3;

  private static final int HEAD = 64 * 1024;
  private static final int USUAL_HEAD = 4 * 1024;
  private static final Pattern NO_DOC =
      Pattern.compile(
          "(?i)(copyright|all rights|author|licensed|spdx|code generated|this file|use of this"
              + " source|the mit licen|this source"
              + " code|todo|nolint|auto-?generated|generated)\\b.*");
  private static final Pattern DIRECTIVE = Pattern.compile("[a-z]+:\\S.*|\\s*\\+\\S+.*|\\s*#.*");
  private static final Pattern END =
      Pattern.compile("(?<!\\b\\p{Lu}|e\\.g|i\\.e|\\bvs|\\betc)[.!](?=\\s|$)");

  private static final Pattern BLOCK_MARKS = Pattern.compile("^/\\*+|\\*+/.*$|^\\* ?");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cc}]+");

  private record CommentLine(String text, boolean inBlock) {}

  private Synopsis() {}

  /** As in go doc, from the comment directly above a package clause; doc.go is asked first. */
  public static Optional<String> ofPackage(Path dir) {
    Optional<String> other = Optional.empty();
    for (Path file :
        GoFiles.code(dir).stream()
            .sorted(Comparator.comparing(each -> !each.endsWith("doc.go")))
            .toList()) {
      String text = sentence(docComment(head(file)));
      if (conventional(text)) {
        return Optional.of(text);
      }
      if (other.isEmpty() && text.contains(" ") && !NO_DOC.matcher(text).matches()) {
        other = Optional.of(text);
      }
    }
    return other;
  }

  /** The same; but a package without one is shown by the names that the project uses most. */
  public static Optional<String> ofPackage(GoPackage any, NameIndex index, Progress progress) {
    return Optional.ofNullable(any.dir())
        .flatMap(Synopsis::ofPackage)
        .or(
            () -> {
              List<String> names =
                  index.usedByOwn(List.of(any), progress).names().stream()
                      .limit(NAMES)
                      .map(UsedNames.Name::name)
                      .toList();
              return names.isEmpty()
                  ? Optional.empty()
                  : Optional.of("Most used: " + String.join(", ", names) + ".");
            });
  }

  /** Of a dependency as a whole: its top package's, else its README's. */
  public static Optional<String> ofLibrary(Path dir, String path) {
    Optional<String> doc = ofPackage(dir);
    if (doc.filter(Synopsis::conventional).isPresent()) {
      return doc;
    }
    Readme readme = new Readme(dir, List.of(path));
    return readme.definition().or(() -> doc).or(readme::opening);
  }

  /** Of the open project, whose README is written for newcomers and so is asked first. */
  public static Optional<String> ofProject(ImportGraph graph) {
    Path dir = graph.project().root();
    Readme readme =
        new Readme(
            dir,
            Stream.concat(
                    Stream.of(graph.project().name()),
                    graph.ownCode().mainProgram().map(GoPackage::path).stream())
                .toList());
    return readme
        .definition()
        .or(() -> ofPackage(dir).filter(Synopsis::conventional))
        .or(readme::opening);
  }

  private static boolean conventional(String doc) {
    return doc.startsWith("Package ") || doc.startsWith("Command ");
  }

  /** Most comments before a package clause are not next to it, so only the last is looked into. */
  private static String docComment(String source) {
    List<CommentLine> comment = new ArrayList<>();
    boolean inBlock = false;
    for (Iterator<String> lines = source.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      if (inBlock || line.startsWith("/*")) {
        inBlock = !line.contains("*/");
        comment.add(new CommentLine(line, true));
      } else if (line.startsWith("//")) {
        comment.add(new CommentLine(line.substring(2), false));
      } else if (line.isEmpty()) {
        comment.clear();
      } else {
        return line.startsWith("package ") ? firstParagraph(comment) : "";
      }
    }
    return "";
  }

  private static String firstParagraph(List<CommentLine> comment) {
    return comment.stream()
        .filter(line -> line.inBlock() || !DIRECTIVE.matcher(line.text()).matches())
        .map(line -> line.inBlock() ? BLOCK_MARKS.matcher(line.text()).replaceAll("") : line.text())
        .dropWhile(String::isBlank)
        .takeWhile(text -> !text.isBlank())
        .collect(Collectors.joining(" "));
  }

  static String sentence(String paragraph) {
    String text = SPACES.matcher(paragraph).replaceAll(" ").strip();
    Matcher end = END.matcher(text);
    String first = end.find() ? text.substring(0, end.end()) : text;
    return first.length() <= LONGEST
        ? first
        : first.substring(0, Math.max(first.lastIndexOf(' ', LONGEST), LONGEST / 2)) + "…";
  }

  private static String head(Path file) {
    String start = FileTrees.head(file, USUAL_HEAD);
    int clause = start.indexOf("\npackage ");
    // Inside a block comment, such a line may be an example.
    boolean enough =
        clause >= 0 && start.lastIndexOf("/*", clause) <= start.lastIndexOf("*/", clause);
    return enough || start.startsWith("package ") ? start : FileTrees.head(file, HEAD);
  }
}
