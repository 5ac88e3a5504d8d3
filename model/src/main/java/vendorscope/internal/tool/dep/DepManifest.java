package vendorscope.internal.tool.dep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.TomlTable;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.toml.TomlFile;
import vendorscope.internal.text.toml.TomlFile.Span;
import vendorscope.internal.text.toml.TomlFile.Stanza;
import vendorscope.internal.tool.legacy.Constraint;

/** Gopkg.toml. A file of 2017 keeps the table names of its time. */
public final class DepManifest {
  static final String NAME = "Gopkg.toml";

  private static final String REQUIRED = "required";
  private static final Map<String, Constraint.Kind> RULES =
      Map.of(
          "version",
          Constraint.Kind.DEP,
          "branch",
          Constraint.Kind.BRANCH,
          "revision",
          Constraint.Kind.REVISION);

  private static final List<PruneOption> PRUNING =
      List.of(
          new PruneOption("non-go", "N"),
          new PruneOption("unused-packages", "U"),
          new PruneOption("go-tests", "T"));

  /** A key of [prune], and its letter in the lock. */
  private record PruneOption(String key, String letter) {}

  /** One {@code [[constraint]]} or {@code [[override]]}. */
  record Rule(String name, boolean override, Constraint constraint, String source, Stanza stanza) {}

  private final TomlFile toml;
  private final boolean early;
  private final List<Rule> rules = new ArrayList<>();

  public DepManifest(Path file, String text) {
    toml = new TomlFile(file, text);
    Set<String> keys = toml.top().keySet();
    early =
        Collections.disjoint(keys, List.of("constraint", "override"))
            && !Collections.disjoint(keys, List.of("dependencies", "overrides"));
    for (boolean override : List.of(false, true)) {
      for (Stanza stanza : toml.stanzas(toml.top(), tableName(override))) {
        Rule rule = read(stanza, override);
        if (rule(rule.name(), override).isPresent()) {
          throw toml.error(
              stanza.start(),
              rule.name()
                  + " has two [["
                  + tableName(override)
                  + "]] tables, which dep refuses. Keep one.");
        }
        rules.add(rule);
      }
    }
    List.of(REQUIRED, "ignored", "noverify").forEach(key -> toml.strings(toml.top(), key));
    pruning("");
  }

  /** How many rules dep 0.5 sees; it ignores the tables of 2017. */
  public int currentRules() {
    return early ? 0 : rules.size();
  }

  String text() {
    return toml.text();
  }

  List<Rule> rules() {
    return Collections.unmodifiableList(rules);
  }

  Optional<Rule> rule(String name, boolean override) {
    return rules.stream()
        .filter(rule -> rule.name().equals(name) && rule.override() == override)
        .findFirst();
  }

  List<String> required() {
    return toml.strings(toml.top(), REQUIRED);
  }

  List<String> unverified() {
    return toml.strings(toml.top(), "noverify");
  }

  List<String> ignored() {
    return toml.strings(toml.top(), "ignored");
  }

  boolean ignores(String path) {
    return ignored().stream()
        .anyMatch(
            item ->
                item.endsWith("*")
                    ? path.startsWith(item.substring(0, item.length() - 1))
                    : path.equals(item));
  }

  /** The letters of {@code pruneopts} for a project. */
  String pruning(String name) {
    TomlTable all = toml.table("prune");
    Optional<TomlTable> own =
        toml.stanzas(all, "project").stream()
            .map(Stanza::table)
            .filter(table -> toml.string(table, "name").equals(name))
            .findFirst();
    return PRUNING.stream()
        .filter(
            option ->
                own.flatMap(table -> toml.flag(table, option.key()))
                    .or(() -> toml.flag(all, option.key()))
                    .orElse(false))
        .map(PruneOption::letter)
        .collect(Collectors.joining());
  }

  /** The general options that are set to false, which only a single project's may be. */
  List<String> falsePruning() {
    return PRUNING.stream()
        .map(PruneOption::key)
        .filter(key -> !toml.flag(toml.table("prune"), key).orElse(true))
        .toList();
  }

  /** A rule's version, branch or revision as it is written, key and all. */
  Optional<String> written(Rule rule) {
    return span(rule).map(span -> text().substring(span.start(), span.end()));
  }

  static Optional<String> line(Constraint constraint) {
    return constraint.any()
        ? Optional.empty()
        : Optional.of(
            (constraint.kind() == Constraint.Kind.BRANCH
                    ? "branch"
                    : constraint.revision() ? "revision" : "version")
                + " = "
                + TomlFile.quote(constraint.text()));
  }

  /** Gives a rule a line such as {@code branch = "main"} or none, appending the rule if need be. */
  DepManifest with(String name, boolean override, Optional<String> line, String source) {
    String text = text();
    Optional<Rule> rule = rule(name, override);
    if (rule.isEmpty()) {
      return reread(
          Lines.append(
              text,
              (text.isEmpty() ? "" : "\n")
                  + "[["
                  + tableName(override)
                  + "]]\n  name = "
                  + TomlFile.quote(name)
                  + line.map(found -> "\n  " + found).orElse("")
                  + (source.isEmpty() ? "" : "\n  source = " + TomlFile.quote(source))));
    }
    toml.end(rule.get().stanza());
    Optional<Span> old = span(rule.get());
    if (old.isPresent()) {
      return reread(
          line.map(found -> Lines.splice(text, old.get().start(), old.get().end(), found))
              .orElseGet(() -> Lines.remove(text, old.get().start(), old.get().end())));
    }
    int key = toml.keyStart(rule.get().stanza().table(), "name");
    return line.map(
            found ->
                reread(
                    Lines.insertAfter(
                        text, key, text.substring(Lines.start(text, key), key) + found)))
        .orElse(this);
  }

  /** Removes a rule, and the blank line that set it apart. */
  DepManifest without(String name, boolean override) {
    return rule(name, override)
        .map(
            rule -> {
              int start = rule.stanza().start();
              boolean blank = Lines.previous(text(), start).filter(String::isEmpty).isPresent();
              return reread(
                  Lines.remove(
                      text(),
                      blank ? Lines.start(text(), start) - 1 : start,
                      toml.end(rule.stanza())));
            })
        .orElse(this);
  }

  /** Adds a path to {@code required}, which has to precede the first table. */
  DepManifest requiring(String path) {
    String text = text();
    String item = TomlFile.quote(path);
    if (!toml.top().keySet().contains(REQUIRED)) {
      return reread(
          Lines.like(text, REQUIRED + " = [" + item + "]\n" + (text.isEmpty() ? "" : "\n")) + text);
    }
    int open = toml.value(toml.top(), REQUIRED).start() + 1;
    if (text.substring(open, Math.max(open, Lines.end(text, open))).isBlank()) {
      return reread(Lines.insertAfter(text, open, "  " + item + ","));
    }
    return reread(Lines.splice(text, open, open, item + (required().isEmpty() ? "" : ", ")));
  }

  DepManifest notRequiring(String path) {
    String text = text();
    Span list = toml.value(toml.top(), REQUIRED);
    if (required().size() == 1) {
      int key = toml.keyStart(toml.top(), REQUIRED);
      String rest = Lines.remove(text, key, list.end());
      return reread(key == 0 ? rest.replaceFirst("^\\r?\\n", "") : rest);
    }
    String item = "[\"']" + Pattern.quote(path) + "[\"']";
    return reread(
        Lines.splice(
            text,
            list.start(),
            list.end(),
            text.substring(list.start(), list.end())
                .replaceFirst(
                    "(?m)^[ \\t]*"
                        + item
                        + "[ \\t]*,?[ \\t]*\\r?\\n|"
                        + item
                        + "[ \\t]*,[ \\t]*|,[ \\t]*"
                        + item
                        + "(?=\\s*])|"
                        + item,
                    "")));
  }

  private Optional<Span> span(Rule rule) {
    TomlTable table = rule.stanza().table();
    return RULES.keySet().stream()
        .filter(key -> !toml.string(table, key).isEmpty())
        .findFirst()
        .map(key -> new Span(toml.keyStart(table, key), toml.value(table, key).end()));
  }

  private Rule read(Stanza stanza, boolean override) {
    String name = toml.string(stanza.table(), "name");
    List<Constraint> given =
        RULES.entrySet().stream()
            .map(rule -> Constraint.of(rule.getValue(), toml.string(stanza.table(), rule.getKey())))
            .filter(constraint -> !constraint.any())
            .toList();
    if (given.size() > 1) {
      throw toml.error(
          stanza.start(),
          name
              + " has more than one of version, branch and revision, which dep refuses. Keep one.");
    }
    return new Rule(
        name,
        override,
        given.isEmpty() ? Constraint.ANY : given.get(0),
        toml.string(stanza.table(), "source"),
        stanza);
  }

  private String tableName(boolean override) {
    if (early) {
      return override ? "overrides" : "dependencies";
    }
    return override ? "override" : "constraint";
  }

  private DepManifest reread(String text) {
    return new DepManifest(toml.file(), text);
  }
}
