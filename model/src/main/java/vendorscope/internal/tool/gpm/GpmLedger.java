package vendorscope.internal.tool.gpm;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Habits;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.pins.PinRecord;

/**
 * Lines of an import path and one word. A revision there is the lock, which an update moves unless
 * it is pinned; a tag or branch is a constraint with no lock.
 */
final class GpmLedger extends ToolFiles {
  static final String NAME = "Godeps";

  private static final Pattern LINE =
      Pattern.compile("(?m)^[ \\t]*([^\\s#]+)(?:([ \\t]+)([^\\s#]+))?");

  private final KnownRoots roots;
  private String text;

  GpmLedger(Path root, FileSet files, KnownRoots roots) {
    super(root, files);
    this.roots = roots;
    text = read(NAME).text();
    for (MatchResult line : lines()) {
      if (!ImportPaths.wellFormed(path(line))) {
        throw InputException.at(
            root.resolve(NAME),
            Lines.number(text, line.start(1)),
            "\"" + line.group(1) + "\" is not an import path");
      }
    }
  }

  @Override
  public Habits habits() {
    return Habits.listing(false, true);
  }

  @Override
  public List<Requirement> requirements() {
    List<Requirement> all = new ArrayList<>();
    byRoot()
        .forEach(
            (name, lines) -> {
              String word = word(lines.get(0));
              all.add(
                  Requirement.of(name, revision(word) ? Constraint.ANY : parse(word), Source.OWN)
                      .withPackages(
                          lines.stream()
                              .map(line -> ImportPaths.below(path(line), name))
                              .toList()));
            });
    return all;
  }

  @Override
  public List<Locked> locked() {
    List<Locked> all = new ArrayList<>();
    byRoot()
        .forEach(
            (name, lines) -> {
              // GPM checks the lines out in turn, so the last one decides.
              String word = word(lines.get(lines.size() - 1));
              if (revision(word)) {
                all.add(Locked.of(name, word, "", "", Source.OWN, List.of("")));
              }
            });
    return all;
  }

  @Override
  public boolean takes(Source fork) {
    return false;
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    return parse(requireNonNullElse(chosen.branch(), requireNonNullElse(chosen.tag(), "")));
  }

  @Override
  public void ask(Requirement requirement) {
    write(requirement.name(), requirement.constraint().text());
  }

  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    if (provenance != null
        && requirement(locked.name()).filter(found -> !found.constraint().any()).isEmpty()) {
      write(locked.name(), locked.revision());
    }
  }

  @Override
  protected void erase(String name) {
    for (List<MatchResult> lines = lines(name); !lines.isEmpty(); lines = lines(name)) {
      text = Lines.remove(text, lines.get(0).start(1), lines.get(0).start(1));
    }
  }

  @Override
  public boolean vendors() {
    return false;
  }

  @Override
  public Map<Path, String> texts() {
    boolean emptied = text.isEmpty() && !read(NAME).text().isEmpty();
    return Map.of(root().resolve(NAME), emptied ? "\n" : text);
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return !lines(name).isEmpty()
        && lines(name).stream().allMatch(line -> word(line).equals(pin.revision()));
  }

  @Override
  protected PinRecord remember(String name) {
    return replacing(requirement(name).map(found -> found.constraint().text()).orElse(""));
  }

  @Override
  protected void writePin(Locked at) {
    write(at.name(), at.revision());
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    if (pin != null && pin.constraint() != null) {
      write(name, pin.constraint());
    }
  }

  private void write(String name, String word) {
    List<MatchResult> lines = lines(name);
    if (lines.isEmpty()) {
      int column =
          lines().stream()
              .filter(line -> line.group(2) != null && line.group(2).length() > 1)
              .mapToInt(line -> line.start(3) - line.start())
              .findFirst()
              .orElse(0);
      text =
          Lines.append(
              text, (name + " ".repeat(Math.max(1, column - name.length())) + word).strip());
    }
    for (int i = lines.size() - 1; i >= 0; i--) {
      MatchResult line = lines.get(i);
      text =
          Lines.splice(
              text,
              line.end(1),
              line.end(),
              word.isEmpty() ? "" : requireNonNullElse(line.group(2), " ") + word);
    }
  }

  private List<MatchResult> lines() {
    return LINE.matcher(text).results().toList();
  }

  private List<MatchResult> lines(String name) {
    return byRoot().getOrDefault(name, List.of());
  }

  private Map<String, List<MatchResult>> byRoot() {
    return lines().stream()
        .collect(
            Collectors.groupingBy(
                line -> roots.of(path(line)).orElse(ImportPaths.first(path(line), 3)),
                TreeMap::new,
                Collectors.toList()));
  }

  private static String path(MatchResult line) {
    return line.group(1).replaceFirst("/(\\.\\.\\.)?$", "");
  }

  private static String word(MatchResult line) {
    return requireNonNullElse(line.group(3), "");
  }

  /** A commit id, one of Subversion's numbers or one of Bazaar's ids. */
  private static boolean revision(String word) {
    return Versions.commit(word) || word.matches("\\d{1,7}|.+-\\d{14}-\\w+");
  }
}
