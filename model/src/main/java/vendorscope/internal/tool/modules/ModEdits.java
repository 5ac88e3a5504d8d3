package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.modules.ModFile.Replace;
import vendorscope.internal.tool.modules.ModFile.Require;
import vendorscope.internal.tool.modules.ModLine.Word;

/** Edits a go.mod or go.work in place. The go command would reformat the whole file. */
public final class ModEdits {
  private ModEdits() {}

  /**
   * Makes {@code replace X => X vN} the only replacement of X.
   *
   * @param reason the line's comment; null keeps what an existing pin has
   */
  public static ModFile pin(ModFile file, String path, String version, @Nullable String reason) {
    ModFile rest = dropReplace(file, path);
    String comment = reason == null || reason.isEmpty() ? "" : " // " + reason;
    if (rest.replaces(path).isEmpty()) {
      return rest.withText(
          Lines.append(rest.text(), "\nreplace " + path + " => " + path + " " + version + comment));
    }
    for (int i = 0; i < rest.replaces(path).size(); i++) {
      ModLine line = rest.replaces(path).get(i).line();
      int end = reason == null ? line.end() : Lines.end(rest.text(), line.end());
      rest =
          rest.withText(
              Lines.splice(rest.text(), line.words().get(3).start(), end, version + comment));
    }
    return rest;
  }

  /** Removes the pin of a module, with the comment that gives its reason. */
  public static ModFile unpin(ModFile file, String path) {
    return dropReplaces(file, path, Replace::pin);
  }

  /**
   * Removes what replaces a module, or one version of it, with the comment that gives its reason.
   */
  public static ModFile unreplace(ModFile file, ModuleVersion from) {
    return replaceOf(file, from)
        .map(replace -> unreplace(drop(file, replace.line(), true), from))
        .orElse(file);
  }

  /** Points what replaces a module, or one version of it, at another folder. */
  public static ModFile repoint(ModFile file, ModuleVersion from, Path folder) {
    return retarget(
        file,
        replaceOf(file, from).orElseThrow(),
        new ModuleVersion(folderName(file.dir(), folder), ""));
  }

  /**
   * Makes a fork, or a folder as the file names it, the only replacement of a module. A line for
   * all its versions keeps its place and its comment, unless it is a pin.
   */
  public static ModFile replace(ModFile file, String path, ModuleVersion to) {
    ModFile rest = dropReplaces(file, path, replace -> replace.pin() || replace.from().versioned());
    if (rest.replaces(path).isEmpty()) {
      return rest.withText(Lines.append(rest.text(), "\nreplace " + path + " => " + written(to)));
    }
    for (int i = 0; i < rest.replaces(path).size(); i++) {
      rest = retarget(rest, rest.replaces(path).get(i), to);
    }
    return rest;
  }

  /** Removes every replace of a module but its pin. */
  public static ModFile dropReplace(ModFile file, String path) {
    return dropReplaces(file, path, replace -> !replace.pin());
  }

  /** What a replace line in one folder calls another. */
  public static String folderName(Path dir, Path folder) {
    String way = PathText.from(dir, folder);
    return ImportPaths.relative(way) || !PathText.sameDrive(dir, folder) ? way : "./" + way;
  }

  private static ModFile retarget(ModFile file, Replace replace, ModuleVersion to) {
    List<Word> words = replace.line().words();
    int start = words.get(words.size() - (replace.to().versioned() ? 2 : 1)).start();
    return replace.to().equals(to)
        ? file
        : file.withText(
            Lines.splice(file.text(), start, words.get(words.size() - 1).end(), written(to)));
  }

  /** Quoted only where go would quote it, so that a tidy leaves the line alone. */
  private static String written(ModuleVersion to) {
    return to.versioned() || to.path().matches("[^\\s\"'`()\\[\\]{},]+")
        ? to.toString()
        : quoted(to.path());
  }

  private static Optional<Replace> replaceOf(ModFile file, ModuleVersion from) {
    return file.replaces(from.path()).stream()
        .filter(replace -> replace.from().equals(from))
        .findFirst();
  }

  /** Requires a module at a version, adding an indirect requirement if there is none. */
  public static ModFile require(ModFile file, ModuleVersion module) {
    return require(file, module, file.require(module.path()).map(Require::indirect).orElse(true));
  }

  /**
   * Carries the go line, the toolchain line and the requirements of the go command's version of a
   * file into ours.
   */
  public static ModFile adopt(ModFile file, ModFile settled) {
    ModFile result = file;
    for (Require require : file.requires()) {
      String path = require.module().path();
      // Of two lines for one module, go keeps only one.
      if (settled.require(path).isEmpty()
          || result.requires().stream().filter(each -> each.module().path().equals(path)).count()
              > 1) {
        result = drop(result, result.require(path).orElseThrow().line(), false);
      }
    }
    for (Require require : settled.requires()) {
      result = require(result, require.module(), require.indirect());
    }
    if (!settled.go().equals(file.go())) {
      result = withGo(result, settled.go());
    }
    return withToolchain(result, settled.toolchain());
  }

  /** Sets the go line, adding one if there is none. */
  public static ModFile withGo(ModFile file, String release) {
    List<ModLine> lines = file.lines("go");
    if (!lines.isEmpty()) {
      return replaceWord(file, lines.get(0).words().get(0), release);
    }
    List<ModLine> module = file.lines("module");
    return file.withText(
        module.isEmpty()
            ? Lines.append(file.text(), "\ngo " + release)
            : Lines.insertAfter(file.text(), statementEnd(file, module.get(0)), "\ngo " + release));
  }

  /** Sets the toolchain line, or with "" removes it. */
  public static ModFile withToolchain(ModFile file, String name) {
    if (file.toolchain().equals(name)) {
      return file;
    }
    List<ModLine> lines = file.lines("toolchain");
    if (!lines.isEmpty()) {
      return name.isEmpty()
          ? drop(file, lines.get(0), false)
          : replaceWord(file, lines.get(0).words().get(0), name);
    }
    ModFile versioned = withGo(file, file.go());
    return versioned.withText(
        Lines.insertAfter(
            versioned.text(), versioned.lines("go").get(0).end(), "\ntoolchain " + name));
  }

  /** Passes the package of each tool line through a function. */
  public static ModFile withTools(ModFile file, UnaryOperator<String> rename) {
    ModFile result = file;
    for (int i = 0; i < file.lines("tool").size(); i++) {
      Word word = result.lines("tool").get(i).words().get(0);
      String renamed = rename.apply(word.text());
      result = renamed.equals(word.text()) ? result : replaceWord(result, word, renamed);
    }
    return result;
  }

  /** Adds a line at the end that replaces a module with a folder. */
  public static ModFile replacing(ModFile file, ModuleVersion module, Path folder) {
    return file.withText(
        Lines.append(file.text(), "\nreplace " + module + " => " + quoted(folder)));
  }

  /** Adds a line at the end that replaces a module with another. */
  public static ModFile replacing(ModFile file, ModuleVersion module, ModuleVersion other) {
    return file.withText(Lines.append(file.text(), "\nreplace " + module + " => " + other));
  }

  /** Makes every folder that a file names absolute, so that a copy works from anywhere. */
  public static String anchored(ModFile file) {
    return withFolders(file, folder -> Optional.of(file.resolve(folder)));
  }

  /** The text with other folders in its use and replace lines, where {@code moved} gives one. */
  public static String withFolders(ModFile file, Function<String, Optional<Path>> moved) {
    List<Word> folders = new ArrayList<>();
    file.lines("use").forEach(line -> folders.add(line.words().get(0)));
    file.replaces().stream()
        .filter(replace -> !replace.to().versioned())
        .forEach(
            replace -> folders.add(replace.line().words().get(replace.line().words().size() - 1)));
    folders.sort(Comparator.comparingInt(Word::start).reversed());
    String text = file.text();
    for (Word folder : folders) {
      Optional<Path> other = moved.apply(folder.text());
      if (other.isPresent()) {
        text = Lines.splice(text, folder.start(), folder.end(), quoted(other.get()));
      }
    }
    return text;
  }

  private static String quoted(Path folder) {
    return quoted(folder.toString());
  }

  private static String quoted(String word) {
    return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static ModFile require(ModFile file, ModuleVersion module, boolean indirect) {
    Optional<Require> existing = file.require(module.path());
    if (existing.isEmpty()) {
      return add(file, module, indirect);
    }
    Require old = existing.get();
    ModLine line = old.line();
    if (old.indirect() != indirect) {
      String remark =
          old.indirect() ? line.comment().replaceFirst("^indirect;?\\s*", "") : line.comment();
      String comment = indirect ? "indirect" + (remark.isEmpty() ? "" : "; " + remark) : remark;
      return file.withText(
          Lines.splice(
              file.text(),
              line.words().get(1).start(),
              Lines.end(file.text(), line.end()),
              module.version() + (comment.isEmpty() ? "" : " // " + comment)));
    }
    return old.module().equals(module)
        ? file
        : replaceWord(file, line.words().get(1), module.version());
  }

  /** Like the go command, prefers the last block of the same kind and keeps it sorted. */
  private static ModFile add(ModFile file, ModuleVersion module, boolean indirect) {
    String entry = module + (indirect ? " // indirect" : "");
    String text = file.text();
    NavigableMap<Integer, List<Require>> blocks =
        file.requires().stream()
            .filter(require -> require.line().block() >= 0)
            .collect(
                Collectors.groupingBy(
                    require -> require.line().block(), TreeMap::new, Collectors.toList()));
    for (List<Require> block : blocks.descendingMap().values()) {
      if (!file.goAtLeast("1.17")
          || block.stream().allMatch(require -> require.indirect() == indirect)) {
        ModLine first = block.get(0).line();
        int previous =
            block.stream()
                .filter(require -> require.module().path().compareTo(module.path()) < 0)
                .mapToInt(require -> require.line().end())
                .max()
                .orElse(first.block());
        return file.withText(
            Lines.insertAfter(
                text,
                previous,
                text.substring(Lines.start(text, first.start()), first.start()) + entry));
      }
    }
    List<Require> all = file.requires();
    return file.withText(
        all.isEmpty()
            ? Lines.append(text, "\nrequire " + entry)
            : Lines.insertAfter(
                text, statementEnd(file, all.get(all.size() - 1).line()), "\nrequire " + entry));
  }

  private static ModFile dropReplaces(ModFile file, String path, Predicate<Replace> unwanted) {
    Optional<Replace> next = file.replaces(path).stream().filter(unwanted).findFirst();
    return next.isEmpty()
        ? file
        : dropReplaces(drop(file, next.get().line(), next.get().pin()), path, unwanted);
  }

  static ModFile drop(ModFile file, ModLine line, boolean withReason) {
    String text = file.text();
    List<ModLine> siblings =
        file.lines(line.verb()).stream().filter(other -> other.block() == line.block()).toList();
    boolean inBlock = line.block() >= 0;
    // In a block, a comment above the first of several lines is usually the heading of them all.
    boolean heading =
        inBlock && siblings.stream().anyMatch(other -> other.number() == line.number() + 1);
    int first =
        withReason && line.comment().isEmpty() && !heading
            ? file.commentsAbove(line)
            : line.start();
    int last = line.end();
    if (inBlock && siblings.size() == 1) {
      int close = statementEnd(file, line);
      if (!(text.substring(line.block(), first)
              + text.substring(Lines.end(text, last), Lines.end(text, close)))
          .contains("//")) {
        first = line.block();
        last = close;
      }
    }
    int next = text.indexOf('\n', last) + 1;
    boolean blankFollows =
        next == 0 || text.substring(next, Math.max(next, Lines.end(text, next))).isBlank();
    if (blankFollows && Lines.previous(text, first).filter(String::isEmpty).isPresent()) {
      first = Lines.start(text, first) - 1;
    }
    return file.withText(Lines.remove(text, first, last));
  }

  /** The position of the parenthesis that closes a line's block, or the line's own end. */
  private static int statementEnd(ModFile file, ModLine line) {
    Matcher close = Pattern.compile("\\n[ \\t\\r]*\\)").matcher(file.text());
    return line.block() >= 0 && close.find(line.end()) ? close.end() - 1 : line.end();
  }

  private static ModFile replaceWord(ModFile file, Word word, String replacement) {
    return file.withText(Lines.splice(file.text(), word.start(), word.end(), replacement));
  }

  /** Removes the requirement on a module. */
  public static ModFile unrequire(ModFile file, String path) {
    return file.require(path)
        .map(require -> unrequire(drop(file, require.line(), false), path))
        .orElse(file);
  }
}
