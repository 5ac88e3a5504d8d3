package vendorscope.internal.size;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Extent;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.Weight;

/**
 * What a part of the build would lose. For packages that is the {@link Saving#inAll} of its lines.
 *
 * @param importable whether what the imports lead to ships for its own sake
 * @param programs the few that would lose more than that
 */
public record Loss(Extent extent, Weight weight, boolean importable, List<Loss> programs) {
  private static final int PROGRAMS = 3;

  /**
   * Without some packages: in a chosen program that has them, else in what ships, else in the whole
   * build.
   */
  public static Loss of(
      ImportGraph graph,
      Optional<GoPackage> program,
      Collection<GoPackage> packages,
      Progress progress) {
    Extent extent =
        program
            .map(main -> Extent.of(graph, main))
            .filter(linked -> !Collections.disjoint(linked.packages(), packages))
            .orElseGet(() -> graph.shipping().extentFor(packages));
    return new Loss(extent, Weight.of(extent.lostWithout(packages), progress), false, List.of());
  }

  /** Without the imports from some packages to others. */
  public static Loss ofImports(
      ImportGraph graph,
      List<GoPackage> from,
      BiPredicate<GoPackage, GoPackage> dropped,
      Progress progress) {
    Extent shipped = graph.shipping().extent();
    List<GoPackage> targets =
        from.stream()
            .flatMap(
                importer ->
                    graph.importsOf(importer).stream()
                        .filter(
                            each -> dropped.test(importer, each) && shipped.has(importer, each)))
            .toList();
    Extent extent = targets.isEmpty() ? Extent.whole(graph) : shipped;
    Weight weight = Weight.of(extent.lostWithout(dropped), progress);
    List<Loss> programs =
        graph.ownCode().programs().stream()
            .filter(main -> targets.isEmpty() || graph.shipping().ships(main))
            .map(main -> Extent.of(graph, main))
            .map(linked -> Map.entry(linked, linked.lostWithout(dropped)))
            .filter(lost -> lost.getValue().size() > weight.packages())
            .limit(PROGRAMS)
            .map(
                lost ->
                    new Loss(lost.getKey(), Weight.of(lost.getValue(), progress), false, List.of()))
            .toList();
    return new Loss(extent, weight, targets.stream().anyMatch(shipped::startsAt), programs);
  }

  /** In sentences, the first of which starts with {@code without}, such as "Without it". */
  public String describe(String without) {
    if (!programs.isEmpty()) {
      return without
          + ", "
          + programs.stream().map(Loss::clause).collect(Collectors.joining("; "))
          + "."
          + (weight.packages() == 0 ? "" : " " + Words.capitalised(clause()) + ".");
    }
    return without
        + ", "
        + clause()
        + (weight.packages() > 0
            ? "."
            : importable
                ? ": what they lead to is also imported elsewhere, or other modules can import it."
                : ": all of it is also needed in other ways.");
  }

  private String clause() {
    return extent.words() + " would lose " + (weight.packages() == 0 ? "no package" : weight);
  }
}
