package vendorscope.internal.finding.startup;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  /**
   * A file has to hold one of these in order to register anything in a kind of list. Each pattern
   * here starts with plain text, which Java searches for many times faster than for a choice.
   */
  private static final Map<Registry.Kind, List<Pattern>> CALLS =
      Map.of(
          Registry.Kind.FLAGS,
              patterns(
                  "flag\\w*\\.(?:Bool|Count|Duration|Float|Int|Uint|String|Bytes|IP|Text|Func|Var|CommandLine)",
                  "flag\"(?<=[\\w.] \"(?:.{0,500}/p)?flag\")"),
          Registry.Kind.SQL, patterns("Register\\("),
          Registry.Kind.EXPVAR, patterns("Publish\\(", "New(?:Int|Float|Map|String)\\("),
          Registry.Kind.HTTP, patterns("Handle(?:Func)?\\("),
          Registry.Kind.GOB, patterns("Register(?:Name)?\\("),
          Registry.Kind.PROMETHEUS, patterns("Register\\(", "promauto"));

  /** Generated code has its names written out. */
  private static final List<Pattern> PROTO_NAMES =
      patterns(
          "// source: (?<=^.{11})(\\S+)",
          "\\.Register(?<=^\\t\\w{1,100}\\.Register)(?:Enum|Type|MapType|File)\\([^\"\\n"
              + "]*\"([^\"]+)",
          "\\)\\(nil\\),(?<=^\\t\\(\\*?\\w{1,500}.{7}) +// \\d+: ([\\w.]+)",
          "\\)\\(0\\),(?<=^\\t\\(\\*?\\w{1,500}.{5}) +// \\d+: ([\\w.]+)");

  private Suspects() {}

  private static List<Pattern> patterns(String... expressions) {
    return Stream.of(expressions).map(each -> Pattern.compile(each, Pattern.MULTILINE)).toList();
  }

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
      starts = starts || text.contains("\nfunc init(") || text.contains("\nvar ");
      for (Registry.Kind kind : kinds) {
        List<Pattern> calls = CALLS.get(kind);
        if (calls == null) {
          PROTO_NAMES.stream()
              .flatMap(name -> name.matcher(text).results())
              .forEach(found -> clues.add("proto " + found.group(1)));
        } else if (!lists.contains(kind.name())
            && calls.stream().anyMatch(call -> call.matcher(text).find())) {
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
