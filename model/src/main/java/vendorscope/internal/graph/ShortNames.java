package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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

  /** What holds of a path wherever it stands. */
  private record Name(String path, String bare, boolean vague, boolean needsParent) {}

  private final List<Name> names;

  public ShortNames(Collection<String> paths) {
    names = paths.stream().map(ShortNames::name).toList();
  }

  /** A name for each path, where none has a heading. */
  public static Map<String, String> of(Collection<String> paths) {
    return new ShortNames(paths).given(path -> false);
  }

  /**
   * A name for each path.
   *
   * @param inContext whether a path stands under a heading with its owner, where a vague name will
   *     do
   */
  public Map<String, String> given(Predicate<String> inContext) {
    Map<String, Integer> lengths = new HashMap<>();
    for (Name name : names) {
      boolean longer = name.needsParent() || (name.vague() && !inContext.test(name.path()));
      lengths.merge(name.bare(), longer ? 2 : 1, Math::max);
    }
    Map<String, String> tails = new HashMap<>();
    lengths.forEach((bare, length) -> tails.put(bare, tail(bare, length)));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (String bare : mistakable(tails)) {
        // Nobody takes yaml.v2 for another yaml, and its host says nothing.
        if (lengths.getOrDefault(bare, 1) < bare.split("/").length
            && !ImportPaths.parent(bare).equals("gopkg.in")) {
          tails.put(bare, tail(bare, lengths.merge(bare, 1, Integer::sum)));
          grew = true;
        }
      }
    }
    Map<String, String> found = new HashMap<>();
    for (Name name : names) {
      found.put(name.path(), tails.get(name.bare()) + name.path().substring(name.bare().length()));
    }
    return found;
  }

  private static Name name(String path) {
    String bare = ImportPaths.withoutMajor(path);
    String last = ImportPaths.last(bare);
    String parent = ImportPaths.parent(bare);
    return new Name(
        path,
        bare,
        (last.length() <= 2 || VAGUE.contains(last.toLowerCase(Locale.ROOT)))
            && !path.startsWith("gopkg.in/")
            && !DOTTED_MAJOR.matcher(path).matches(),
        parent.endsWith("/x") || parent.endsWith("/internal"));
  }

  /** The paths whose name another has too. */
  private static Set<String> mistakable(Map<String, String> tails) {
    Map<String, String> first = new HashMap<>();
    Set<String> alike = new HashSet<>();
    tails.forEach(
        (bare, tail) -> {
          String other = first.putIfAbsent(tail.toLowerCase(Locale.ROOT), bare);
          if (other != null) {
            alike.add(other);
            alike.add(bare);
          }
        });
    return alike;
  }

  /** The last elements, passing over "internal" unless it takes the whole path to tell it apart. */
  private static String tail(String path, int count) {
    if (count == 1) {
      return ImportPaths.last(path);
    }
    List<String> elements = new ArrayList<>(List.of(path.split("/")));
    if (count < elements.size() && !path.endsWith("/internal")) {
      elements.removeIf("internal"::equals);
    }
    return String.join(
        "/", elements.subList(Math.max(0, elements.size() - count), elements.size()));
  }
}
