package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.Lines;

/**
 * Every line of a go.mod or go.work that does not parse, and the text that is left without them.
 * {@link ModFile} is the judge of each line. This is slow beside it, and is for text that it
 * refuses.
 */
final class ModSyntax {
  private static final int MOST_FAULTS = 100;
  private static final int LONGEST_QUOTE = 100;
  private static final Pattern OPENS = Pattern.compile("\\s*([^\\s/(]+)\\s*\\(\\s*(//.*)?\\s*");
  private static final Pattern CLOSES = Pattern.compile("\\s*\\)\\s*(//.*)?\\s*");
  private static final Pattern FIRST_WORD = Pattern.compile("[^\\s(]+");

  private final Path file;
  private final ModFile.Kind kind;
  private final String text;
  private final List<String> lines;
  private final List<String> readable;
  private final List<FileFault> faults = new ArrayList<>();
  private boolean triesModuleLine;

  ModSyntax(Path file, String text, ModFile.Kind kind) {
    this.file = file;
    this.kind = kind;
    this.text = text;
    lines = List.of(text.split("\n", -1));
    readable = new ArrayList<>(lines);
    for (int at = 0; at < lines.size(); ) {
      Matcher opens = OPENS.matcher(lines.get(at));
      if (opens.matches()) {
        at = readBlock(at, opens.group(1));
      } else {
        readLine(at++, "");
      }
    }
    if (kind == ModFile.Kind.MAIN
        && new ModFile(file, String.join("\n", readable), ModFile.Kind.DEPENDENCY)
            .module()
            .isEmpty()) {
      readable.add(
          "module "
              + String.valueOf(file.resolveSibling("").getFileName()).replaceAll("\\W", "_")
              + "\n");
      if (!triesModuleLine) {
        faults.add(
            0,
            new FileFault(
                file,
                FileFault.NO_LINE,
                "It has no module line.",
                "Add one: go mod edit -module=PATH",
                null));
      }
    }
  }

  /** The text with every safe cure made. */
  static String cured(Path file, String text, ModFile.Kind kind) {
    String cured = text;
    while (true) {
      Optional<FileFault.Cure> cure =
          new ModSyntax(file, cured, kind)
              .faults.stream().flatMap(fault -> Stream.ofNullable(fault.cure())).findFirst();
      if (cure.isEmpty()) {
        return cured;
      }
      cured = cure.get().text().get();
    }
  }

  List<FileFault> faults() {
    if (faults.size() <= MOST_FAULTS) {
      return List.copyOf(faults);
    }
    List<FileFault> first = new ArrayList<>(faults.subList(0, MOST_FAULTS));
    first.add(
        new FileFault(
            file,
            faults.get(MOST_FAULTS).line(),
            "More lines from here on do not parse.",
            "",
            null));
    return first;
  }

  /** Text that parses. Its lines keep their numbers. */
  String readable() {
    return String.join("\n", readable);
  }

  /** Returns the index of the line after the block. */
  private int readBlock(int start, String verb) {
    int end = start + 1;
    while (end < lines.size()
        && !CLOSES.matcher(lines.get(end)).matches()
        && !OPENS.matcher(lines.get(end)).matches()) {
      end++;
    }
    boolean closed = end < lines.size() && CLOSES.matcher(lines.get(end)).matches();
    end = closed ? end : likelyEnd(start, end);
    boolean known = kind.verbs().contains(verb);
    if (!known) {
      FileFault fault = fault(start, "\"" + verb + "\" is not a directive.");
      faults.add(
          meant(verb)
              .map(meant -> rewriting(fault, start, withFirstWord(lines.get(start), meant)))
              .orElse(fault));
    }
    if (!closed) {
      int last = end - 1;
      faults.add(
          fault(start, "The " + verb + " block is never closed.")
              .curedBy(
                  "Close the " + verb + " block",
                  () -> Lines.insertAfter(text, offset(last), ")")));
    }
    // Without the lines around them, the entries become directives of their own.
    readable.set(start, "");
    for (int at = start + 1; at < end; at++) {
      if (known) {
        readLine(at, verb + " ");
      } else {
        readable.set(at, "");
      }
    }
    if (closed) {
      readable.set(end, "");
    }
    return closed ? end + 1 : end;
  }

  /** A block that is never closed ends with its last entry before the next directive. */
  private int likelyEnd(int start, int limit) {
    int end = start + 1;
    for (int at = end; at < limit; at++) {
      Matcher word = FIRST_WORD.matcher(lines.get(at));
      if (word.lookingAt() && kind.verbs().contains(word.group())) {
        break;
      }
      end = code(lines.get(at)).isEmpty() ? end : at + 1;
    }
    return end;
  }

  /** {@code verb} is that of the block around it, with a space; or "". */
  private void readLine(int at, String verb) {
    String line = lines.get(at);
    if (code(line).isEmpty()) {
      return;
    }
    triesModuleLine |= code(verb + line).startsWith("module");
    Optional<String> refusal = refusal(verb + line);
    readable.set(at, refusal.isEmpty() ? verb + line : "");
    if (refusal.isEmpty()) {
      return;
    }
    if (ConflictedText.marker(line)) {
      faults.add(
          new FileFault(
              file,
              at + 1,
              "A marker of a merge conflict is left: " + quoted(line) + ".",
              "See that the lines around it are the ones that you want, and delete it.",
              null));
    } else if (CLOSES.matcher(line).matches()) {
      faults.add(
          fault(at, "A parenthesis closes no block.")
              .curedBy(
                  "Drop the stray parenthesis", () -> Lines.remove(text, offset(at), offset(at))));
    } else {
      FileFault fault = fault(at, quoted(line) + " does not parse: " + refusal.orElseThrow() + ".");
      faults.add(
          respellings(line, verb)
              .filter(other -> refusal(verb + other).isEmpty())
              .findFirst()
              .map(other -> rewriting(fault, at, other))
              .orElse(fault));
    }
  }

  private Optional<String> refusal(String directive) {
    try {
      new ModFile(file, kind == ModFile.Kind.MAIN ? "module m\n" + directive : directive, kind)
          .module();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.reason());
    }
  }

  /** Slips whose meaning is beyond doubt. */
  private Stream<String> respellings(String line, String verb) {
    Matcher word = FIRST_WORD.matcher(line);
    Optional<String> meant = verb.isEmpty() && word.find() ? meant(word.group()) : Optional.empty();
    return Stream.concat(
        Stream.of(
            line.replaceAll("(?<=\\w)@(?=v\\d)(?<!//.{0,200})", " "),
            line.replaceFirst("^(\\s*go\\s+)(?:v|go)(?=\\d)", "$1")),
        meant.map(right -> withFirstWord(line, right)).stream());
  }

  /** The directive from which a word of some length differs by its case or by one letter. */
  private Optional<String> meant(String word) {
    String typed = word.toLowerCase(Locale.ROOT);
    return kind.verbs().stream()
        .filter(
            verb ->
                verb.equals(typed)
                    || (verb.length() > 4
                        && !Collections.disjoint(
                            withOneLetterLess(verb), withOneLetterLess(typed))))
        .findFirst();
  }

  /** The word itself too. */
  private static Set<String> withOneLetterLess(String word) {
    Set<String> forms = new HashSet<>(Set.of(word));
    for (int i = 0; i < Math.min(word.length(), LONGEST_QUOTE); i++) {
      forms.add(Lines.splice(word, i, i + 1, ""));
    }
    return forms;
  }

  private static String withFirstWord(String line, String word) {
    return FIRST_WORD.matcher(line).replaceFirst(word);
  }

  private FileFault rewriting(FileFault fault, int at, String line) {
    return fault.curedBy(
        "Write " + quoted(line),
        () -> Lines.splice(text, offset(at), offset(at) + lines.get(at).length(), line));
  }

  private FileFault fault(int at, String cause) {
    return new FileFault(file, at + 1, cause, "", null);
  }

  private int offset(int at) {
    return lines.stream().limit(at).mapToInt(line -> line.length() + 1).sum();
  }

  private static String code(String line) {
    int comment = line.indexOf("//");
    return (comment < 0 ? line : line.substring(0, comment)).strip();
  }

  private static String quoted(String line) {
    String code = code(line);
    return "\""
        + (code.length() > LONGEST_QUOTE ? code.substring(0, LONGEST_QUOTE) + "…" : code)
        + "\"";
  }
}
