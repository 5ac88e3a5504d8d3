package vendorscope.internal.tool.modules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;

/** A parsed go.mod or go.work, next to its text. */
public final class ModFile {
  public static final String GO_MOD = "go.mod";
  public static final String GO_WORK = "go.work";

  private static final Pattern VERSION = Pattern.compile("\\w[\\w.+/-]*");
  private static final Pattern FOLDER =
      Pattern.compile("(\\.\\.?([/\\\\].*)?|[/\\\\].*|[A-Za-z]:.*)");

  /** Which directives count. Of a dependency's go.mod the go command skips all but a few. */
  public enum Kind {
    MAIN("module go toolchain godebug require exclude replace retract tool ignore"),
    DEPENDENCY("module go require ignore"),
    WORK("go toolchain godebug use replace");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> verbs;

    Kind(String verbs) {
      this.verbs = Set.of(verbs.split(" "));
    }

    Set<String> verbs() {
      return verbs;
    }
  }

  /** A require line. */
  public record Require(ModuleVersion module, boolean indirect, ModLine line) {}

  /** A replace line; {@code from} has no version in a wildcard, {@code to} none for a folder. */
  public record Replace(ModuleVersion from, ModuleVersion to, ModLine line) {
    /** Whether this is {@code replace X => X vN}, whoever wrote it. */
    public boolean pin() {
      return !from.versioned() && to.versioned() && to.path().equals(from.path());
    }
  }

  private final Path file;
  private final Path dir;
  private final String text;
  private final Kind kind;
  private final Map<String, List<ModLine>> lines = new HashMap<>();
  private final List<Require> requires = new ArrayList<>();
  private final List<Replace> replaces = new ArrayList<>();
  private final Map<String, List<Replace>> replacesByPath = new HashMap<>();
  private final List<ModuleVersion> excludes = new ArrayList<>();

  public ModFile(Path file, String text, Kind kind) {
    this(file, requireNonNull(file.getParent()), text, kind);
  }

  /**
   * {@code dir} is the root of its module, which under -modfile may be another folder than its own.
   */
  ModFile(Path file, Path dir, String text, Kind kind) {
    this.file = file;
    this.dir = dir;
    this.text = text;
    this.kind = kind;
    for (ModLine line : new ModLexer(file, text).lines()) {
      if (kind.verbs.contains(line.verb())) {
        add(line);
        lines.computeIfAbsent(line.verb(), verb -> new ArrayList<>()).add(line);
      } else if (kind != Kind.DEPENDENCY) {
        throw error(line, "unknown directive: " + line.verb());
      }
    }
    if (kind == Kind.MAIN && module().isEmpty()) {
      throw InputException.at(file, 1, "there is no module line");
    }
  }

  public Path file() {
    return file;
  }

  public Path dir() {
    return dir;
  }

  public String text() {
    return text;
  }

  public ModFile withText(String edited) {
    return new ModFile(file, dir, edited, kind);
  }

  public String module() {
    return value("module").orElse("");
  }

  /** The go line, or the release that the go command assumes without one. */
  public String go() {
    return value("go").orElse(kind == Kind.WORK ? "1.18" : "1.16");
  }

  /** The toolchain line, or "". */
  public String toolchain() {
    return value("toolchain").orElse("");
  }

  public boolean goAtLeast(String release) {
    return Versions.compareGo(go(), release) >= 0;
  }

  public List<Require> requires() {
    return Collections.unmodifiableList(requires);
  }

  public Optional<Require> require(String path) {
    return requires.stream()
        .filter(require -> require.module().path().equals(path))
        .max((a, b) -> Versions.compare(a.module().version(), b.module().version()));
  }

  public List<Replace> replaces() {
    return Collections.unmodifiableList(replaces);
  }

  public List<Replace> replaces(String path) {
    return Collections.unmodifiableList(replacesByPath.getOrDefault(path, List.of()));
  }

  public List<ModuleVersion> excludes() {
    return Collections.unmodifiableList(excludes);
  }

  public List<ModLine> lines(String verb) {
    return Collections.unmodifiableList(lines.getOrDefault(verb, List.of()));
  }

  /** The arguments of a one-word directive, such as {@code use} or {@code ignore}. */
  public List<String> values(String verb) {
    return lines(verb).stream().map(line -> line.word(0)).toList();
  }

  public Optional<String> value(String verb) {
    List<ModLine> found = lines.get(verb);
    return found == null ? Optional.empty() : Optional.of(found.get(0).word(0));
  }

  /** The comment on a line, or else the comment lines directly above it. */
  public Optional<String> reason(ModLine line) {
    String reason =
        line.comment().isEmpty()
            ? text.substring(commentsAbove(line), Lines.start(text, line.start()))
                .lines()
                .map(comment -> comment.strip().substring(2).strip())
                .collect(Collectors.joining(" "))
            : line.comment();
    return reason.isBlank() ? Optional.empty() : Optional.of(reason.strip());
  }

  /** Where the comment lines directly above a line begin; its own start if there are none. */
  int commentsAbove(ModLine line) {
    int start = Lines.start(text, line.start());
    while (Lines.previous(text, start).orElse("").startsWith("//")) {
      start = Lines.start(text, start - 1);
    }
    return start;
  }

  /** The folder that a {@code use} or {@code replace} line names. */
  public Path resolve(String folder) {
    return PathText.place(dir(), folder).normalize();
  }

  /** The folder of each replace line that names one, by the module that it replaces. */
  public Map<String, Path> folderReplacements() {
    Map<String, Path> folders = new TreeMap<>();
    replaces.stream()
        .filter(replace -> !replace.to().versioned())
        .forEach(replace -> folders.put(replace.from().path(), resolve(replace.to().path())));
    return folders;
  }

  private void add(ModLine line) {
    switch (line.verb()) {
      case "require" ->
          requires.add(
              new Require(
                  moduleVersion(line),
                  line.comment().equals("indirect") || line.comment().startsWith("indirect;"),
                  line));
      case "exclude" -> excludes.add(moduleVersion(line));
      case "replace" -> {
        Replace replace = replace(line);
        replaces.add(replace);
        replacesByPath
            .computeIfAbsent(replace.from().path(), path -> new ArrayList<>())
            .add(replace);
      }
      case "retract" -> expect(line, !line.words().isEmpty(), "retract v1.2.3");
      case "go" -> {
        expect(
            line,
            line.words().size() == 1
                && (kind == Kind.DEPENDENCY || Versions.goRelease(line.word(0))),
            "go 1.23");
      }
      default ->
          expect(
              line,
              line.words().size() == 1 && line.word(0).indexOf('\0') < 0,
              line.verb() + " and one word");
    }
  }

  private ModuleVersion moduleVersion(ModLine line) {
    expect(line, line.words().size() == 2, line.verb() + " module/path v1.2.3");
    return new ModuleVersion(modulePath(line, 0), version(line, 1));
  }

  private Replace replace(ModLine line) {
    List<String> words = line.words().stream().map(ModLine.Word::text).toList();
    int arrow = words.indexOf("=>");
    int after = words.size() - arrow - 1;
    expect(
        line,
        arrow >= 1 && arrow <= 2 && after >= 1 && after <= 2,
        "replace module/path [v1.2.3] => other/module v1.4.5, or => ../folder");
    String target = words.get(arrow + 1);
    if (FOLDER.matcher(target).matches() != (after == 1) || target.indexOf('\0') >= 0) {
      throw error(
          line,
          "a replacement is either a module with a version, or a folder that starts with ./, ../ or"
              + " / and has none");
    }
    return new Replace(
        new ModuleVersion(modulePath(line, 0), arrow == 2 ? version(line, 1) : ""),
        after == 1
            ? new ModuleVersion(target, "")
            : new ModuleVersion(modulePath(line, arrow + 1), version(line, arrow + 2)),
        line);
  }

  private String modulePath(ModLine line, int index) {
    if (!ImportPaths.wellFormed(line.word(index))) {
      throw error(line, "\"" + line.word(index) + "\" is not a module path");
    }
    return line.word(index);
  }

  private String version(ModLine line, int index) {
    String version = line.word(index);
    if (!VERSION.matcher(version).matches() || version.contains("..")) {
      throw error(line, "\"" + version + "\" is not a version");
    }
    return version;
  }

  private void expect(ModLine line, boolean condition, String usage) {
    if (!condition) {
      throw error(line, "expected: " + usage);
    }
  }

  private InputException error(ModLine line, String cause) {
    return InputException.at(file, line.number(), cause);
  }
}
