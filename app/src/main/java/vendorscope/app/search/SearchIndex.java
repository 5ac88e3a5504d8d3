package vendorscope.app.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;

/** Fuzzy search over names. */
public final class SearchIndex {
  private static final int RESULTS = 40;
  private static final int MAJOR_LENGTH = "/v100".length();

  /**
   * Something that can be found.
   *
   * @param kind such as "package", "func" or "action"
   * @param rank breaks ties: lower comes first
   */
  public record Entry(String name, String detail, String kind, int rank, Runnable choose) {}

  record Hit(Entry entry, int cost) {}

  private final List<Entry> entries;
  private final List<String> names;
  private @Nullable CodeSearch code;

  /** Searches a project's dependencies and packages, and some actions. */
  public SearchIndex(Project project, Consumer<Subject> show, List<Entry> actions) {
    entries = new ArrayList<>(actions);
    Map<String, String> versions = new TreeMap<>();
    project.packages().values().stream()
        .filter(each -> each.origin() != Origin.LOCAL && each.origin() != Origin.STANDARD)
        .forEach(each -> versions.put(each.copy().name(), ""));
    project
        .dependencies()
        .forEach(
            dependency ->
                versions.put(
                    dependency.name(),
                    Versions.shorten(requireNonNullElse(dependency.shortVersion(), ""))));
    versions.forEach(
        (name, version) ->
            entries.add(
                new Entry(
                    name,
                    version,
                    "dependency",
                    0,
                    () -> show.accept(Subject.dependency(project, name)))));
    for (GoPackage each : project.packages().values()) {
      entries.add(
          new Entry(
              each.path(),
              each.copy().place(),
              "package",
              each.origin() == Origin.STANDARD ? 12 : each.origin() == Origin.LOCAL ? 2 : 4,
              () -> show.accept(Subject.of(each))));
    }
    names = entries.stream().map(entry -> entry.name().toLowerCase(Locale.ROOT)).toList();
  }

  /** From now on, it also finds files and declarations. */
  void include(CodeSearch own) {
    code = own;
  }

  /** The best matches first. Each word must occur in the name, with or without gaps. */
  public List<Entry> find(String query) {
    String[] words = query.strip().toLowerCase(Locale.ROOT).split("\\s+");
    List<Hit> hits = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      int total = entries.get(i).rank();
      for (int word = 0; word < words.length && total >= 0; word++) {
        int cost = cost(words[word], names.get(i));
        total = cost < 0 ? cost : total + cost;
      }
      if (total >= 0) {
        hits.add(new Hit(entries.get(i), total));
      }
    }
    if (code != null && !query.isBlank()) {
      hits.addAll(code.find(List.of(query.strip().split("\\s+")), RESULTS));
    }
    return hits.stream()
        .sorted(
            Comparator.comparingInt(Hit::cost)
                .thenComparingInt(hit -> query.isBlank() ? 0 : hit.entry().name().length()))
        .limit(RESULTS)
        .map(Hit::entry)
        .toList();
  }

  /**
   * Lower is better, and negative is no match. The end of a path, before any major version, says
   * more than its host.
   */
  private static int cost(String word, String name) {
    if (word.isEmpty()) {
      return 0;
    }
    int whole = name.lastIndexOf(word);
    if (whole >= 0) {
      int end = whole + word.length();
      boolean last =
          end == name.length()
              || (name.length() - end <= MAJOR_LENGTH
                  && end == ImportPaths.withoutMajor(name).length());
      return (startsWord(name, whole) ? 0 : 15) + (last ? 0 : name.indexOf('/', end) < 0 ? 6 : 12);
    }
    int cost = 40;
    int at = name.length();
    for (int i = word.length() - 1; i >= 0; i--) {
      int found = name.lastIndexOf(word.charAt(i), at - 1);
      if (found < 0) {
        return -1;
      }
      cost += Math.min(8, at - found - 1) - (startsWord(name, found) ? 1 : 0);
      at = found;
    }
    return Math.max(30, cost);
  }

  static boolean startsWord(String name, int at) {
    return at == 0 || !Character.isLetterOrDigit(name.charAt(at - 1));
  }
}
