package vendorscope.internal.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.source.GoFiles;

/** The first sentence of a package's doc comment, or of a README. */
public final class Synopsis {
  private static final int LONGEST = 280;
  private static final int LEAST_WORDS = 4;
  private static final int HEAD = 64 * 1024;
  private static final Pattern NO_DOC =
      Pattern.compile(
          "(?i)(copyright|all rights|author|licensed|spdx|code generated|this file|use of this"
              + " source|the mit licen|this source"
              + " code|todo|nolint|auto-?generated|generated)\\b.*");
  private static final Pattern DIRECTIVE = Pattern.compile("[a-z]+:\\S.*|\\s*\\+\\S+.*|\\s*#.*");
  private static final Pattern END =
      Pattern.compile("(?<!\\b\\p{Lu}|e\\.g|i\\.e|\\bvs|\\betc)[.!](?=\\s|$)");

  private Synopsis() {}

  /** As in go doc, from the comment directly above a package clause; doc.go is asked first. */
  public static Optional<String> ofPackage(Path dir) {
    List<String> found =
        GoFiles.code(dir).stream()
            .sorted(Comparator.comparing(file -> !file.endsWith("doc.go")))
            .map(file -> sentence(docComment(head(file))))
            .filter(text -> text.contains(" ") && !NO_DOC.matcher(text).matches())
            .toList();
    return found.stream()
        .filter(text -> text.matches("(Package|Command) .*"))
        .findFirst()
        .or(() -> found.stream().findFirst());
  }

  /** Of a project or dependency as a whole: its top package's, else its README's. */
  public static Optional<String> ofLibrary(Path dir) {
    return ofPackage(dir)
        .or(
            () ->
                FileTrees.children(dir, "*").stream()
                    .filter(
                        file ->
                            String.valueOf(file.getFileName())
                                .matches("(?i)readme(\\.(md|markdown|txt))?"))
                    .flatMap(file -> prose(head(file)).stream())
                    .findFirst());
  }

  private static String docComment(String source) {
    List<String> comment = new ArrayList<>();
    boolean inBlock = false;
    for (String raw : source.lines().toList()) {
      String line = raw.strip();
      if (inBlock || line.startsWith("/*")) {
        inBlock = !line.contains("*/");
        comment.add(line.replaceAll("^/\\*+|\\*+/.*$|^\\* ?", ""));
      } else if (line.startsWith("//")) {
        String said = line.substring(2);
        if (!DIRECTIVE.matcher(said).matches()) {
          comment.add(said);
        }
      } else if (line.isEmpty()) {
        comment.clear();
      } else {
        return line.startsWith("package ")
            ? comment.stream()
                .dropWhile(String::isBlank)
                .takeWhile(text -> !text.isBlank())
                .collect(Collectors.joining(" "))
            : "";
      }
    }
    return "";
  }

  /** The first paragraph that is a sentence, and not a row of badges or links. */
  private static Optional<String> prose(String markdown) {
    return Stream.iterate(
            Parser.builder().build().parse(markdown).getFirstChild(),
            Objects::nonNull,
            Node::getNext)
        .filter(Paragraph.class::isInstance)
        .map(Synopsis::words)
        .map(Synopsis::sentence)
        .filter(
            text ->
                text.split(" ", -1).length >= LEAST_WORDS
                    && !text.contains("|")
                    && !text.endsWith(":")
                    && !NO_DOC.matcher(text).matches())
        .findFirst();
  }

  private static String words(Node paragraph) {
    StringBuilder text = new StringBuilder();
    paragraph.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Text node) {
            text.append(node.getLiteral());
          }

          @Override
          public void visit(org.commonmark.node.Code node) {
            text.append(node.getLiteral());
          }

          @Override
          public void visit(SoftLineBreak node) {
            text.append(' ');
          }

          @Override
          public void visit(org.commonmark.node.Image node) {
            // A badge's description is no part of the sentence.
          }
        });
    return text.toString();
  }

  private static String sentence(String paragraph) {
    String text = paragraph.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    Matcher end = END.matcher(text);
    String first = end.find() ? text.substring(0, end.end()) : text;
    return first.length() <= LONGEST
        ? first
        : first.substring(0, Math.max(first.lastIndexOf(' ', LONGEST), LONGEST / 2)) + "…";
  }

  private static String head(Path file) {
    return FileTrees.head(file, HEAD);
  }
}
