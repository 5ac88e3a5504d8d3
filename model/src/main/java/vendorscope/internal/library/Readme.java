package vendorscope.internal.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;

/** Finds the sentence of a README that says what the project is. If in doubt, it finds none. */
final class Readme {
  private static final int HEAD = 64 * 1024;
  private static final int LEAST_WORDS = 3;

  private static final Pattern NAME = Pattern.compile("(?i)readme(\\.(md|markdown|txt))?");
  private static final Parser MARKDOWN = Parser.builder().build();
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i)\\W*(about|overview|intro|description|summary|synopsis|what(.s| is)|purpose)(.*)");

  /** Headings that are never a project's title, though a README may begin with one. */
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)\\W*(install\\w*|instructions|usage|examples?|sponsors?|licen[cs]e|contributing|getting"
              + " started|build\\w*)\\W*");

  /** Warnings, news and appeals, by words that a description would not have. */
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)^\\W*(note|notice|warning|caution|important|attention|update|news|new|status|disclaimer|tip)\\s*[:!\\]–—-]|^\\W*(copyright|licensed|english|languages?|read"
              + " (this )?in|translations?)\\b|\\b(deprecated|no"
              + " longer|unmaintained|archived|ha(s|ve) (been )?moved|moving to|looking"
              + " for|(under|in) (active|heavy|early) development|work in progress|maintenance"
              + " mode|is (now"
              + " )?(available|out|released|here|hiring)|sponsor\\w*|donat\\w+|patreon|supported"
              + " by|backed by|brought to you|thanks|stands? with|free trial|sign up|survey|this"
              + " (branch|readme|document|version|release)|(main|master|development) branch|is"
              + " licensed|requires go)\\b");

  /** What speaks to the reader or of the authors does not describe the project. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)^\\W*(see|check|try|join|read|visit|please|install|download|click|follow|help|star|want|need|looking|welcome|and|or|but|then|if|for|to|get|go"
              + " get|import|documentation|docs|we|our|i|my)\\b|\\b(please|we|our|us)\\b|[?!]$");

  /** What follows "is" in a sentence that tells how the project stands, and not what it is. */
  private static final String STATES =
      "(not|now|still|currently|being|available|supported|tested|maintained|required|compatible|hosted|released|developed|distributed|part|under|in|on|an?"
          + " member)\\b";

  private static final Pattern OPENS = Pattern.compile("(?i)<(div|center|table|details)\\b");
  private static final Pattern CLOSES = Pattern.compile("(?i)</(div|center|table|details)\\b");

  /**
   * A paragraph's first sentence.
   *
   * @param plain whether it stands in the introduction itself, and in no banner
   */
  private record Candidate(String sentence, boolean plain) {}

  private final Set<String> names = new HashSet<>();
  private final List<Candidate> candidates = new ArrayList<>();

  /** {@code called} are the project's names, besides the README's title. */
  Readme(Path dir, List<String> called) {
    for (String path : called) {
      String name = ImportPaths.last(ImportPaths.withoutMajor(path));
      names.add(name);
      names.add(name.replaceAll("^go-|[-.]go$", ""));
    }
    FileTrees.children(dir, "*").stream()
        .filter(file -> NAME.matcher(String.valueOf(file.getFileName())).matches())
        .findFirst()
        .ifPresent(file -> read(MARKDOWN.parse(FileTrees.head(file, HEAD))));
  }

  /** The first sentence whose subject is the project, as in "Cobra is a library…". */
  Optional<String> definition() {
    Pattern subject =
        Pattern.compile(
            names.stream()
                .filter(name -> !name.isBlank())
                .map(Pattern::quote)
                .collect(
                    Collectors.joining(
                        "|",
                        "(?i)\\W*((the|package) )?((?!) |",
                        "|this (package|library|module|project|repo|repository|tool)(?= is an? ))"
                            + "( (package|library|module|project|tool))?( \\(.*?\\)|, an? [^,]*,)? "
                            + "(is (?!"
                            + STATES
                            + ")|(?!is|has|was|needs|requires|uses|does|supports)\\w+s\\b).*")));
    return candidates.stream()
        .map(Candidate::sentence)
        .filter(subject.asMatchPredicate())
        .findFirst();
  }

  /** The introduction's first sentence, whatever its form. */
  Optional<String> opening() {
    return candidates.stream()
        .filter(Candidate::plain)
        .limit(2)
        .map(Candidate::sentence)
        .filter(sentence -> !ADDRESS.matcher(sentence).find())
        .findFirst();
  }

  private void read(Node document) {
    boolean titled = false;
    boolean introduction = true;
    long depth = 0;
    for (Node node = document.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof HtmlBlock html) {
        depth =
            Math.max(
                0,
                depth
                    + OPENS.matcher(html.getLiteral()).results().count()
                    - CLOSES.matcher(html.getLiteral()).results().count());
        titled |= html.getLiteral().contains("<h1");
      } else if (node instanceof Heading heading) {
        String title = words(heading, true).strip();
        boolean first =
            !titled
                && !SECTION.matcher(title).matches()
                && (heading.getLevel() == 1
                    || (candidates.isEmpty() && !NOTICE.matcher(title).find()));
        if (first) {
          names.add(title.replaceFirst("\\s*([:–—]| - ).*", ""));
        }
        introduction =
            first
                || ABOUT.matcher(title).matches()
                || names.stream().anyMatch(title::equalsIgnoreCase);
        titled |= first;
      } else if (introduction && node instanceof Paragraph) {
        add(node, depth == 0);
      } else if (introduction
          && node instanceof BlockQuote
          && node.getFirstChild() instanceof Paragraph quoted) {
        add(quoted, depth == 0 && words(quoted, true).matches("(An?|The) .*"));
      }
    }
  }

  private void add(Node paragraph, boolean plain) {
    String all = words(paragraph, true);
    // A sentence that leads into a list holds without its last clause.
    String sentence = Synopsis.sentence(all).replaceFirst(",[^,]*:$", ".");
    if (sentence.split(" ", -1).length >= LEAST_WORDS
        && 3 * words(paragraph, false).strip().length() > all.strip().length()
        && !sentence.contains("|")
        && !sentence.endsWith(":")
        && !NOTICE.matcher(sentence).find()) {
      candidates.add(new Candidate(sentence, plain));
    }
  }

  /** A badge's description is never among them. */
  private static String words(Node parent, boolean withLinks) {
    StringBuilder text = new StringBuilder();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Text plain) {
        text.append(plain.getLiteral());
      } else if (node instanceof org.commonmark.node.Code code) {
        text.append(code.getLiteral());
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        text.append(' ');
      } else if (!(node instanceof org.commonmark.node.Image)
          && (withLinks || !(node instanceof Link))) {
        text.append(words(node, withLinks));
      }
    }
    return text.toString();
  }
}
