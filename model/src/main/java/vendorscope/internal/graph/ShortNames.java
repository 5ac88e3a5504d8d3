package vendorscope.internal.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.project.ImportPaths;

/** The shortest names that say something and cannot be mistaken for each other. */
public final class ShortNames {
  /** Last elements that many libraries have, or that read as the standard library's. */
  private static final Set<String> VAGUE =
      Set.of(
          ("api apis auth base browser cli client cloud color common config contrib core crypto css"
                  + " encoding errors go goutils http json lib log metric metrics net pkg plugins"
                  + " protobuf reference retry rpc runtime sdk server spec sync sys table term text"
                  + " time tools trace types util utils version yaml")
              .split(" "));

  private static final Pattern DOTTED_MAJOR = Pattern.compile(".*\\.v\\d+");
  private static final Pattern NEEDS_PARENT = Pattern.compile(".*/(x|internal)/[^/]+");

  private ShortNames() {}

  /**
   * A name for each path.
   *
   * @param inContext whether a path stands under a heading with its owner, where a vague name will
   *     do
   */
  public static Map<String, String> of(Collection<String> paths, Predicate<String> inContext) {
    Map<String, Integer> lengths = new HashMap<>();
    for (String path : paths) {
      String bare = ImportPaths.withoutMajor(path);
      String last = ImportPaths.last(bare);
      boolean vague =
          (last.length() <= 2 || VAGUE.contains(last.toLowerCase(Locale.ROOT)))
              && !inContext.test(path)
              && !path.startsWith("gopkg.in/")
              && !DOTTED_MAJOR.matcher(path).matches();
      lengths.merge(bare, vague || NEEDS_PARENT.matcher(bare).matches() ? 2 : 1, Math::max);
    }
    boolean grew = true;
    while (grew) {
      grew = false;
      for (List<String> alike :
          lengths.keySet().stream()
              .collect(
                  Collectors.groupingBy(
                      bare -> tail(bare, lengths.getOrDefault(bare, 1)).toLowerCase(Locale.ROOT)))
              .values()) {
        for (String bare : alike) {
          // Nobody takes yaml.v2 for another yaml, and its host says nothing.
          if (alike.size() > 1
              && lengths.getOrDefault(bare, 1) < bare.split("/").length
              && !bare.matches("gopkg\\.in/[^/]+")) {
            lengths.merge(bare, 1, Integer::sum);
            grew = true;
          }
        }
      }
    }
    Map<String, String> names = new HashMap<>();
    for (String path : paths) {
      String bare = ImportPaths.withoutMajor(path);
      names.put(path, tail(bare, lengths.getOrDefault(bare, 1)) + path.substring(bare.length()));
    }
    return names;
  }

  /** The last elements, passing over "internal" unless it takes the whole path to tell it apart. */
  private static String tail(String path, int count) {
    List<String> all = List.of(path.split("/"));
    List<String> telling = all.stream().filter(element -> !element.equals("internal")).toList();
    List<String> from = count >= all.size() || path.endsWith("/internal") ? all : telling;
    return String.join("/", from.subList(Math.max(0, from.size() - count), from.size()));
  }
}
