package vendorscope.internal.tool.gom;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.legacy.Source;

/** A Gomfile or its lock, which has the same grammar. */
public final class Gomfile {
  private static final String QUOTED = "'[^']*'|\"[^\"]*\"";
  private static final Pattern GOM = Pattern.compile("\\s*gom\\s+(" + QUOTED + ")");
  private static final Pattern OPTION =
      Pattern.compile("\\s*,\\s*:(\\w+)\\s*=>\\s*(" + QUOTED + "|\\[[^\\]]*]|:?\\w+)");
  private static final Pattern GROUP =
      Pattern.compile("\\s*group\\s+(:\\w+(?:\\s*,\\s*:\\w+)*)\\s+do\\s*");
  private static final Pattern TEXT_LINE = Pattern.compile("[^\\r\\n]+");

  /**
   * One {@code gom} line.
   *
   * @param written the path after {@code gom}
   * @param groups those of the block around it, as written
   */
  public record Entry(
      String written,
      char quote,
      Map<String, MatchResult> options,
      String groups,
      int start,
      int end,
      KnownRoots roots) {
    /** An option's value without quotes; "" if it is absent. */
    String get(String key) {
      MatchResult option = options.get(key);
      return option == null ? "" : option.group(2).replaceAll("^['\"]|['\"]$", "");
    }

    /** The import path under which the code is put. */
    String path() {
      return (get("target").isEmpty() ? written : get("target")).replaceFirst("/\\.\\.\\.$", "");
    }

    String name() {
      return roots.of(path()).orElse(path());
    }

    /** The words of an option that may be a list. */
    List<String> words(String key) {
      return Arrays.stream((key.equals("group") ? groups + " " + get(key) : get(key)).split("\\W+"))
          .filter(word -> !word.isEmpty())
          .toList();
    }
  }

  private final Path file;
  private final String text;
  private final KnownRoots roots;
  private final List<Entry> entries = new ArrayList<>();

  public Gomfile(Path file, String text, KnownRoots roots) {
    this.roots = roots;
    this.file = file;
    this.text = text;
    Deque<String> groups = new ArrayDeque<>();
    for (MatchResult line : TEXT_LINE.matcher(text).results().toList()) {
      Matcher group = GROUP.matcher(line.group());
      String bare = line.group().strip();
      if (group.matches()) {
        groups.push(group.group(1));
      } else if (bare.equals("end") && !groups.isEmpty()) {
        groups.pop();
      } else if (!bare.isEmpty() && !bare.startsWith("#")) {
        entries.add(entry(line, String.join(" ", groups)));
      }
    }
  }

  public String text() {
    return text;
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  List<Entry> entries(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).toList();
  }

  /** Sets an option on every line of a repository, or removes it if the value is empty. */
  Gomfile with(String name, String key, String value) {
    if (value.matches("(?s).*['\"\\n].*")) {
      throw new ChangeException(
          "A Gomfile cannot hold " + value + ", because of the quotation mark in it.");
    }
    String edited = text;
    List<Entry> lines = entries(name);
    for (int i = lines.size() - 1; i >= 0; i--) {
      Entry entry = lines.get(i);
      MatchResult old = entry.options().get(key);
      String quoted = entry.quote() + value + entry.quote();
      if (entry.get(key).equals(value)) {
        continue;
      }
      if (old == null) {
        edited = Lines.splice(edited, entry.end(), entry.end(), ", :" + key + " => " + quoted);
      } else {
        edited =
            Lines.splice(
                edited,
                value.isEmpty() ? old.start() : old.start(2),
                old.end(),
                value.isEmpty() ? "" : quoted);
      }
    }
    return new Gomfile(file, edited, roots);
  }

  /** Adds a line for a repository that has none, outside any group. */
  Gomfile with(String name, Source source) {
    if (!entries(name).isEmpty()) {
      return this;
    }
    char quote = entries.isEmpty() ? '\'' : entries.get(0).quote();
    Optional<String> fork = source.asImportPath();
    String line =
        "gom "
            + quote
            + fork.orElse(name)
            + quote
            + (fork.isEmpty() ? "" : ", :target => " + quote + name + quote);
    return new Gomfile(
        file,
        entries.stream()
            .filter(entry -> entry.groups().isEmpty())
            .reduce((first, last) -> last)
            .map(last -> Lines.insertAfter(text, last.start(), line))
            .orElseGet(() -> Lines.append(text, line)),
        roots);
  }

  Gomfile without(String name) {
    return entries(name).stream()
        .findFirst()
        .map(
            entry ->
                new Gomfile(file, Lines.remove(text, entry.start(), entry.start()), roots)
                    .without(name))
        .orElse(this);
  }

  private Entry entry(MatchResult line, String groups) {
    Matcher gom = GOM.matcher(text).region(line.start(), line.end());
    if (gom.lookingAt()) {
      Map<String, MatchResult> options = new HashMap<>();
      Matcher option = OPTION.matcher(text);
      int end = gom.end();
      while (option.region(end, line.end()).lookingAt()) {
        options.put(option.group(1), option.toMatchResult());
        end = option.end();
      }
      if (text.substring(end, line.end()).isBlank()) {
        String path = gom.group(1);
        return new Entry(
            path.substring(1, path.length() - 1),
            path.charAt(0),
            options,
            groups,
            line.start(),
            end,
            roots);
      }
    }
    throw InputException.at(
        file,
        Lines.number(text, line.start()),
        "expected gom 'path' with options such as :tag => 'v1', a group, its end, or a comment on a"
            + " line of its own");
  }
}
