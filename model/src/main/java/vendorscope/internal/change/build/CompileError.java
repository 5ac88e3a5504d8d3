package vendorscope.internal.change.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;

/**
 * One error of the go command.
 *
 * @param file where it is in the real project; for one without a place, the project's root
 * @param line 0 if it has no place
 * @param unit the id of the package that was being compiled, or ""
 */
public record CompileError(Path file, int line, String unit, String message) {
  private static final Pattern PLACED =
      Pattern.compile(
          "(?s)(?:vet: )?((?:[A-Za-z]:)?[^:\\s][^:\\n]*\\.\\w+):(\\d+)(?::\\d+)?: (.*)");

  private static final Pattern LANGUAGE =
      Pattern.compile("requires go(1\\.\\d+) or later \\(-lang was set");
  private static final Pattern LINKER =
      Pattern.compile("\\blink: |relocation target |duplicated definition of symbol");
  private static final Pattern SELF_CONTAINED =
      Pattern.compile(
          "^(syntax error|missing return|undefined: \\w+$)|(declared|imported( as \\w+)?) and"
              + " not used");
  private static final Pattern UNDEFINED =
      Pattern.compile("(?:undefined: (?:\\w+\\.)?|has no field or method )(\\w+)");

  /** The command line of the C linker, and the names of its temporary files. */
  private static final Pattern LINKER_NOISE =
      Pattern.compile(
          "(?m)^\\S+ .*-o \\$WORK\\S+ .*\\R|\\S*go-link-\\d+[/\\\\]\\w+\\.o:(/_/)?|^/_/");

  private static final Pattern QUALIFIER =
      Pattern.compile("(?<![\\w./])([A-Za-z_]\\w*)\\.[A-Za-z_]");

  /**
   * Splits what go printed. An indented line belongs to the one before.
   *
   * @param real finds the file that a printed name stands for
   */
  static List<CompileError> parse(String output, Path root, Function<String, Path> real) {
    List<CompileError> errors = new ArrayList<>();
    boolean continues = false;
    String unit = "";
    for (String block :
        LINKER_NOISE.matcher(output).replaceAll("").strip().split("\\r?\\n(?![ \\t])")) {
      Matcher placed = PLACED.matcher(block);
      if (block.startsWith("# ")) {
        unit = block.substring(2).replaceFirst("(?s)\\s.*", "");
      } else if (placed.matches()) {
        errors.add(
            new CompileError(
                real.apply(placed.group(1)),
                Integer.parseInt(placed.group(2)),
                unit,
                placed.group(3).replaceAll("\\s*\\n\\s*", "; ").replace(":; ", ": ")));
      } else if (!block.isBlank()
          && !block.matches("(?s)go: (downloading|finding|found|warning).*|FAIL.*")) {
        String text = block.strip().replaceAll("\\s*\\n\\s*", "; ");
        // What go says of one failure may run over several paragraphs.
        CompileError start =
            continues && !block.matches("(?s)(go:|package) .*")
                ? errors.remove(errors.size() - 1)
                : new CompileError(root, 0, unit, "");
        errors.add(
            new CompileError(
                start.file(),
                start.line(),
                unit,
                start.message().isEmpty() ? text : start.message() + "; " + text));
      }
      continues =
          !errors.isEmpty()
              && !block.startsWith("# ")
              && (continues
                  || placed.matches()
                  || errors.get(errors.size() - 1).unit().equals(unit));
    }
    return errors.stream().distinct().toList();
  }

  /** Such as "main.go:16: undefined: x". */
  public String describe(Project project) {
    return (line == 0 ? "" : project.display(file) + ":" + line + ": ") + message;
  }

  /**
   * The errors that an earlier build did not have. Lines shift and folders are renamed, so the
   * file's name and the words count.
   */
  public static List<CompileError> beyond(List<CompileError> errors, List<CompileError> earlier) {
    Function<CompileError, String> key =
        error -> error.file().getFileName() + " " + error.message();
    List<String> known = earlier.stream().map(key).collect(Collectors.toCollection(ArrayList::new));
    return errors.stream().filter(error -> !known.remove(key.apply(error))).toList();
  }

  /** The release of the language that the code needs, if only a go line withholds that. */
  public Optional<String> neededLanguage() {
    return LANGUAGE.matcher(message).results().map(found -> found.group(1)).findFirst();
  }

  /** The name that the compiler found no declaration of, if that is the error. */
  public Optional<String> undefinedName() {
    return UNDEFINED.matcher(message).results().map(found -> found.group(1)).findFirst();
  }

  /** Whether the linker reported it. Its unit is then the program, not the package at fault. */
  public boolean ofLinker() {
    return line == 0 && !unit.isEmpty() && LINKER.matcher(message).find();
  }

  /** Whether the C linker met two definitions of one symbol. */
  public boolean definedTwice() {
    return message.contains("multiple definition of") || message.contains("duplicate symbol");
  }

  /** Whether no version of any other package could mend it. */
  public boolean selfContained() {
    return SELF_CONTAINED.matcher(message).find();
  }

  /** Whether it names a package, or one of its symbols, by the whole path. */
  public boolean names(String path) {
    return Pattern.compile("(?<![\\w./-])" + Pattern.quote(path) + "(?![\\w/-])")
        .matcher(message)
        .find();
  }

  /**
   * The words that stand before a dot in its message or on its line. Some are names of packages.
   */
  public Set<String> qualifiers() {
    String source =
        line == 0 ? "" : TextFile.read(file).text().lines().skip(line - 1L).findFirst().orElse("");
    return QUALIFIER
        .matcher(message + "\n" + source)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Whether it speaks of a type from a package of some name, rather than of a variable's field. */
  public boolean namesTypeOf(String name) {
    return Pattern.compile(
            "(type |as |func\\(|[(,] ?)(\\*|\\[\\])*" + Pattern.quote(name) + "\\.[A-Z]")
        .matcher(message)
        .find();
  }
}
