package vendorscope.internal.view.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;

/**
 * The folders of a project in layers. Each lies above all that it imports. Packages cannot import
 * each other in a circle, but folders can: then the fewer imports run against the layers.
 */
public final class Layers {
  /** More would not fit a window, so thin neighbours share a layer. */
  private static final int MOST = 8;

  /** The imports from one folder into another, by their indexes. */
  private record Edge(int from, int to) {}

  private final OwnCode code;
  private final List<List<CodeFolder>> layers = new ArrayList<>();
  private final Map<GoPackage, Integer> depths = new HashMap<>();

  public Layers(OwnCode code) {
    this.code = code;
    List<CodeFolder> folders = CodeFolder.allOf(code);
    List<List<Integer>> below = withoutCircles(folders);
    int[] heights = new int[folders.size()];
    for (int i = 0; i < folders.size(); i++) {
      for (int height = height(i, below, heights); layers.size() < height; ) {
        layers.add(0, new ArrayList<>());
      }
      layers.get(layers.size() - heights[i]).add(folders.get(i));
    }
    number();
    while (layers.size() > MOST) {
      int upper =
          IntStream.range(0, layers.size() - 1)
              .boxed()
              .min(
                  Comparator.comparing(this::importedFromNext)
                      .thenComparing(at -> size(at) + size(at + 1)))
              .orElseThrow();
      layers.get(upper).addAll(layers.remove(upper + 1));
      number();
    }
  }

  /** From the one below the programs down to the foundations. */
  public List<List<CodeFolder>> all() {
    return layers;
  }

  /** How far below the programs a package lies; 0 for a program, and for what stands aside. */
  public int depth(GoPackage own) {
    return depths.getOrDefault(own, 0);
  }

  /** What a package imports from a higher layer. */
  public List<GoPackage> upwardFrom(GoPackage own) {
    return code.importsOf(own).stream()
        .filter(imported -> depths.containsKey(imported) && depth(imported) < depth(own))
        .toList();
  }

  /**
   * For each folder those that it imports, taking the heaviest first and none that closes a circle.
   */
  private List<List<Integer>> withoutCircles(List<CodeFolder> folders) {
    Map<GoPackage, Integer> homes = new LinkedHashMap<>();
    List<List<Integer>> below = new ArrayList<>();
    for (CodeFolder folder : folders) {
      folder.packages().forEach(each -> homes.put(each, below.size()));
      below.add(new ArrayList<>());
    }
    Map<Edge, Integer> weights = new LinkedHashMap<>();
    homes.forEach(
        (importer, from) ->
            code.importsOf(importer).stream()
                .map(homes::get)
                .filter(to -> to != null && !to.equals(from))
                .forEach(to -> weights.merge(new Edge(from, to), 1, Integer::sum)));
    weights.keySet().stream()
        .sorted(
            Comparator.comparing((Edge edge) -> -weights.getOrDefault(edge, 0))
                .thenComparing(edge -> -folders.get(edge.from()).packages().size()))
        .forEach(
            edge -> {
              if (!BreadthFirst.reachable(List.of(edge.to()), below::get).contains(edge.from())) {
                below.get(edge.from()).add(edge.to());
              }
            });
    return below;
  }

  private static int height(int folder, List<List<Integer>> below, int[] heights) {
    if (heights[folder] == 0) {
      heights[folder] =
          1
              + below.get(folder).stream()
                  .mapToInt(next -> height(next, below, heights))
                  .max()
                  .orElse(0);
    }
    return heights[folder];
  }

  private void number() {
    for (int i = 0; i < layers.size(); i++) {
      int depth = i + 1;
      packagesOf(i).forEach(each -> depths.put(each, depth));
    }
  }

  /** Joining such a layer with the next would hide an import that runs upwards. */
  private boolean importedFromNext(int layer) {
    return packagesOf(layer + 1)
        .flatMap(each -> upwardFrom(each).stream())
        .anyMatch(imported -> depth(imported) == layer + 1);
  }

  private long size(int layer) {
    return packagesOf(layer).count();
  }

  private Stream<GoPackage> packagesOf(int layer) {
    return layers.get(layer).stream().flatMap(folder -> folder.packages().stream());
  }
}
