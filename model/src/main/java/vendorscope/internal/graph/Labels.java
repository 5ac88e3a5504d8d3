package vendorscope.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;

/** Short names for import paths. */
public final class Labels {
  /** About as many characters as a card has room for. */
  private static final int ROOM = 20;

  private static final Pattern MAJOR = Pattern.compile("v\\d+");
  private static final Pattern DOTTED_MAJOR = Pattern.compile("[^/]+/[^/]+\\.v\\d+");

  /** Elements that many libraries have, or that read as the standard library's. */
  private static final Set<String> VAGUE =
      Set.of(
          ("api apis auth base browser cache cli client cloud cmd color common config contrib core"
               + " credentials crypto css encoding errors exp extra extras goutils helpers http"
               + " internal json lib log manager metadata metric metrics mod net pkg plugins proto"
               + " protobuf reference retry rpc runtime sdk server service spec src storage sync"
               + " sys table term test tests text time tools trace types util utils version yaml")
              .split(" "));

  private Labels() {}

  /** Such as "cmd/app → x/net/http2". */
  public static String chain(List<GoPackage> packages) {
    return packages.stream().map(each -> brief(each.path())).collect(Collectors.joining(" → "));
  }

  /** The end of a path that people know it by: {@code spf13/cobra}, {@code yaml.v2}. */
  public static String brief(String path) {
    return tail(path, usualLength(path));
  }

  /** A package with the dependency that it is in: {@code kubernetes/…/remotecommand}. */
  public static String within(String dependency, String path) {
    if (path.equals(dependency) || !ImportPaths.within(path, dependency)) {
      return brief(path);
    }
    String rest = ImportPaths.below(path, dependency);
    return shortest(dependency)
        + "/"
        + (rest.length() <= ROOM || last(rest).equals(rest) ? rest : "…/" + last(rest));
  }

  /** The least that names a dependency: {@code cobra}, but {@code k8s.io/api} and {@code x/exp}. */
  public static String shortest(String path) {
    return tail(path, telling(path, 1));
  }

  /**
   * How many of a path's last elements it takes to say something, if at least {@code least}. A
   * major version is not counted. An owner always says something, but not "go", as in
   * cloud.google.com/go/storage.
   */
  static int telling(String path, int least) {
    List<String> elements = Arrays.stream(path.split("/")).filter(each -> !major(each)).toList();
    int count = least;
    while (count < elements.size()) {
      List<String> tail = elements.subList(elements.size() - count, elements.size());
      boolean owned = count > 1 && count == elements.size() - 1;
      if (!tail.get(0).equals("go") && (owned || !tail.stream().allMatch(Labels::vague))) {
        break;
      }
      count++;
    }
    return count;
  }

  private static boolean vague(String element) {
    return element.length() <= 2 || VAGUE.contains(element.toLowerCase(Locale.ROOT));
  }

  /** The last element, with its major version if it has one. */
  public static String last(String path) {
    return tail(path, 1);
  }

  /** Brief names, each lengthened until it differs from the others. */
  public static Map<String, String> distinct(Collection<String> paths) {
    return distinct(paths.stream().distinct().collect(Collectors.toMap(path -> path, path -> 0)));
  }

  /** The same, where each path maps to the characters that its card needs for something else. */
  public static Map<String, String> distinct(Map<String, Integer> paths) {
    Map<String, Integer> lengths = new HashMap<>();
    paths.forEach(
        (path, taken) -> {
          String brief = brief(path);
          lengths.put(
              path,
              brief.length() + taken > ROOM + (brief.equals(path) ? 1 : 0)
                  ? telling(path, 1)
                  : usualLength(path));
        });
    boolean grew = true;
    while (grew) {
      grew = false;
      for (List<String> alike :
          lengths.entrySet().stream()
              .collect(
                  Collectors.groupingBy(
                      entry -> tail(entry.getKey(), entry.getValue()),
                      Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
              .values()) {
        for (String path : alike) {
          if (alike.size() > 1 && !tail(path, requireNonNull(lengths.get(path))).equals(path)) {
            lengths.merge(path, 1, Integer::sum);
            grew = true;
          }
        }
      }
    }
    return lengths.entrySet().stream()
        .collect(
            Collectors.toMap(Map.Entry::getKey, entry -> tail(entry.getKey(), entry.getValue())));
  }

  private static int usualLength(String path) {
    return path.contains(".v") && DOTTED_MAJOR.matcher(path).matches() ? 1 : telling(path, 2);
  }

  /** The last elements; {@code /v2} goes with the one before it. */
  private static String tail(String path, int count) {
    String[] elements = path.split("/");
    int first = elements.length;
    for (int taken = 0; first > 0 && taken < count; taken += major(elements[first]) ? 0 : 1) {
      first--;
    }
    return String.join("/", Arrays.asList(elements).subList(first, elements.length));
  }

  private static boolean major(String element) {
    return element.startsWith("v") && MAJOR.matcher(element).matches();
  }
}
