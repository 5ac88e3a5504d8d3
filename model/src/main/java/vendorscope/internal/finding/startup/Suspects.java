package vendorscope.internal.finding.startup;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.TextFile;

/**
 * Picks the packages that are worth parsing for what they register. Reading text is many times
 * faster than parsing it, and nearly every package that imports a registry registers nothing.
 */
public final class Suspects {
  /** What a file has to hold in order to register anything in a kind of list. */
  private static final Map<Registry.Kind, Pattern> CALLS =
      Map.of(
          Registry.Kind.FLAGS,
              Pattern.compile(
                  "flag\\w*\\.(?:Bool|Count|Duration|Float|Int|Uint|String|Bytes|IP|Text|Func|Var|CommandLine)|[\\w.]"
                      + " \"(?:.*/p)?flag\""),
          Registry.Kind.SQL, Pattern.compile("Register\\("),
          Registry.Kind.EXPVAR, Pattern.compile("Publish\\(|New(?:Int|Float|Map|String)\\("),
          Registry.Kind.HTTP, Pattern.compile("Handle(?:Func)?\\("),
          Registry.Kind.GOB, Pattern.compile("Register(?:Name)?\\("),
          Registry.Kind.PROMETHEUS, Pattern.compile("Register\\(|promauto"));

  /** Generated code has its names written out. */
  private static final Pattern PROTO_NAME =
      Pattern.compile(
          "(?m)^(?:// source: (\\S+)|\\t\\w+\\.Register(?:Enum|Type|MapType|File)\\([^\"\\n"
              + "]*\"([^\"]+)|\\t\\(\\*?\\w+\\)\\((?:nil|0)\\), +// \\d+: ([\\w.]+))");

  private Suspects() {}

  /** Those that seem to use a kind of list, or for protobuf a name, that another uses too. */
  public static List<GoPackage> among(ImportGraph graph, Progress progress) {
    Map<GoPackage, Set<String>> clues = new ConcurrentHashMap<>();
    List<GoPackage> all =
        graph.project().packages().values().stream()
            .filter(each -> each.origin() != Origin.STANDARD && each.dir() != null)
            .toList();
    all.parallelStream()
        .forEach(
            each -> {
              progress.checkCancelled();
              clues.put(each, clues(graph, each));
            });
    Map<String, Long> users =
        clues.values().stream()
            .flatMap(Set::stream)
            .collect(Collectors.groupingBy(clue -> clue, Collectors.counting()));
    return all.stream()
        .filter(
            each ->
                clues.getOrDefault(each, Set.of()).stream()
                    .anyMatch(clue -> users.getOrDefault(clue, 0L) > 1))
        .sorted(
            Comparator.comparing(GoPackage::copy, Copy.MANAGED_FIRST).thenComparing(GoPackage::id))
        .toList();
  }

  private static Set<String> clues(ImportGraph graph, GoPackage each) {
    Set<Registry.Kind> kinds =
        graph.importsOf(each).stream()
            .flatMap(imported -> Registry.kindOf(imported.path()).stream())
            .collect(Collectors.toSet());
    Set<String> clues = new HashSet<>();
    // A duplicate is so likely to clash that it is always parsed.
    graph
        .duplicates()
        .of(each)
        .ifPresent(duplicate -> kinds.forEach(kind -> clues.add(kind + " of " + duplicate.name())));
    boolean starts = false;
    Set<String> lists = new HashSet<>();
    for (Path file : kinds.isEmpty() ? List.<Path>of() : each.files()) {
      String text = TextFile.read(file).text();
      starts |= text.contains("\nfunc init(") || text.contains("\nvar ");
      for (Registry.Kind kind : kinds) {
        Pattern call = CALLS.get(kind);
        if (call == null) {
          PROTO_NAME
              .matcher(text)
              .results()
              .forEach(
                  found ->
                      clues.add(
                          "proto "
                              + requireNonNullElse(
                                  found.group(1),
                                  requireNonNullElse(
                                      found.group(2), String.valueOf(found.group(3))))));
        } else if (!lists.contains(kind.name()) && call.matcher(text).find()) {
          lists.add(kind.name());
        }
      }
    }
    if (starts) {
      clues.addAll(lists);
    }
    return clues;
  }
}
