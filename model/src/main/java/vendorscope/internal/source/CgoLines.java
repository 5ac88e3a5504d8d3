package vendorscope.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.Lines;

/** Checks the {@code #cgo} lines in the comment before {@code import "C"}. */
final class CgoLines {
  private static final Pattern IMPORT =
      Pattern.compile("[ \\t]*\\r?\\n[ \\t]*(?:import\\s*(?:\\(\\s*\"C\"\\s*\\)|\"C\")|\"C\")");
  private static final Pattern LINE =
      Pattern.compile("(?m)^(?://|/\\*)?[ \\t]*#cgo[ \\t]+(.*?)(?:\\*/)?[ \\t]*$");
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "\\G\\s*((?:\\\\.|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'|[^\\s\"'\\\\])++)");
  private static final Pattern SAFE = Pattern.compile("(?:[-+.,/=:$@%! ~^\\w]|\\P{ASCII})*+");
  private static final Set<String> VERBS =
      Set.of("CFLAGS", "CPPFLAGS", "CXXFLAGS", "FFLAGS", "LDFLAGS", "pkg-config");

  private CgoLines() {}

  static List<PackageError> faults(Path file, BuildContext build) {
    String text = TextFile.read(file).text();
    String name = String.valueOf(file.getFileName());
    List<PackageError> errors = new ArrayList<>();
    for (GoComments.Comment comment : preamble(text)) {
      Matcher line = LINE.matcher(comment.text());
      while (line.find()) {
        Optional<String> fault = fault(line.group(1), build);
        if (fault.isPresent()) {
          int number = Lines.number(text, comment.start() + line.start(1));
          errors.add(
              PackageError.Kind.CGO_LINE.saying(
                  name + ":" + number + ": " + fault.get(), new PackageError.Place(name, number)));
        }
      }
    }
    return errors;
  }

  /** The comments that lead up to the import with no blank line. */
  private static List<GoComments.Comment> preamble(String text) {
    List<GoComments.Comment> group = new ArrayList<>();
    for (GoComments.Comment comment : GoComments.in(text)) {
      if (!group.isEmpty()
          && !text.substring(group.get(group.size() - 1).end(), comment.start())
              .matches("[ \\t\\r]*\\n?[ \\t]*")) {
        group.clear();
      }
      group.add(comment);
      if (IMPORT.matcher(text).region(comment.end(), text.length()).lookingAt()) {
        return group;
      }
    }
    return List.of();
  }

  private static Optional<String> fault(String line, BuildContext build) {
    int colon = line.indexOf(':');
    if (line.matches("(nocallback|noescape)\\s+\\S+")) {
      return Optional.empty();
    }
    if (colon < 1) {
      return Optional.of("invalid #cgo line: " + line);
    }
    List<String> words = List.of(line.substring(0, colon).strip().split("\\s+", -1));
    List<String> conditions = words.subList(0, words.size() - 1);
    String verb = words.get(words.size() - 1);
    if (!conditions.isEmpty() && conditions.stream().noneMatch(build::acceptsCondition)) {
      return Optional.empty();
    }
    return VERBS.contains(verb)
        ? faultInArguments(line.substring(colon + 1).strip())
        : Optional.of("invalid #cgo verb: " + verb);
  }

  private static Optional<String> faultInArguments(String text) {
    Matcher argument = ARGUMENT.matcher(text);
    int end = 0;
    while (argument.find()) {
      end = argument.end();
      if (!SAFE.matcher(
              argument.group(1).replace("${SRCDIR}", "").replaceAll("\\\\(.)|[\"']", "$1"))
          .matches()) {
        return Optional.of("malformed #cgo argument: " + argument.group(1));
      }
    }
    return end == text.length()
        ? Optional.empty()
        : Optional.of("invalid #cgo line: a quote or an escape is not closed");
  }
}
