package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.project.ImportPaths;

/** The shortest names that say something and cannot be mistaken for each other. */
public final class ShortNames {
  private ShortNames() {}

  /** A name for each path. */
  public static Map<String, String> of(Collection<String> paths) {
    Map<String, Integer> lengths = new HashMap<>();
    paths.forEach(path -> lengths.merge(ImportPaths.withoutMajor(path), length(path), Math::max));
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
    for (String path : paths) {
      String bare = ImportPaths.withoutMajor(path);
      found.put(path, tails.get(bare) + path.substring(bare.length()));
    }
    return found;
  }

  private static int length(String path) {
    String parent = ImportPaths.parent(ImportPaths.withoutMajor(path));
    if (parent.endsWith("/internal")) {
      return Labels.telling(path.replace("/internal/", "/"), 2);
    }
    return Labels.telling(path, parent.endsWith("/x") ? 2 : 1);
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
    if (count < elements.size() && ImportPaths.parent(path).endsWith("/internal")) {
      elements.removeIf("internal"::equals);
    }
    return String.join(
        "/", elements.subList(Math.max(0, elements.size() - count), elements.size()));
  }
}
