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
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.legacy.Vendoring;
import vendorscope.internal.tool.settings.PinRecord;

/**
 * Lines of an import path and one word. A revision there is the lock, which an update moves unless
 * it is pinned; a tag or branch is a constraint with no lock.
 */
final class GpmFiles extends ToolFiles {
  static final String NAME = "Godeps";

  private static final Pattern LINE =
      Pattern.compile("(?m)^[ \\t]*([^\\s#]+)(?:([ \\t]+)([^\\s#]+))?");

  private final KnownRoots roots;
  String text;

  GpmFiles(Path root, FileSet files, KnownRoots roots) {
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
  public Policy policy() {
    return new GpmPolicy();
  }

  @Override
  public ToolEditor editor() {
    return new GpmEditor(this);
  }

  @Override
  public Vendoring vendoring() {
    return new GpmVendoring(this);
  }

  @Override
  public List<Requirement> requirements() {
    List<Requirement> all = new ArrayList<>();
    byRoot()
        .forEach(
            (name, lines) -> {
              String word = word(lines.get(0));
              all.add(
                  Requirement.of(
                          name, revision(word) ? Constraint.ANY : policy().parse(word), Source.OWN)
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
  public Map<Path, String> texts() {
    boolean emptied = text.isEmpty() && !read(NAME).text().isEmpty();
    return Map.of(root().resolve(NAME), emptied ? "\n" : text);
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return !lines(name).isEmpty()
        && lines(name).stream().allMatch(line -> word(line).equals(pin.revision()));
  }

  List<MatchResult> lines() {
    return LINE.matcher(text).results().toList();
  }

  List<MatchResult> lines(String name) {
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
