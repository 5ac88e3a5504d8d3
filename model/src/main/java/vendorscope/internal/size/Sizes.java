package vendorscope.internal.size;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Extent;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.Weight;

/**
 * How large each package of a build is.
 *
 * @param extent the part of the build that it is about
 * @param packages those that have any size
 * @param unattributed the bytes of a program's file that no package accounts for
 * @param debug those of them that are debug information
 */
public record Sizes(
    ImportGraph graph,
    Unit unit,
    Extent extent,
    Map<GoPackage, Long> packages,
    long unattributed,
    long debug) {
  /** The name of the standard library among the {@link #parts}. */
  public static final String STANDARD = "std";

  /** What is counted. */
  public enum Unit {
    LINES,
    BYTES;

    /** Such as "12,345 lines" or "1.2 MB". A kB is 1,000 bytes. */
    public String describe(long amount) {
      if (this == LINES || Math.abs(amount) < 1000) {
        return Words.count(amount, this == LINES ? "line" : "byte");
      }
      return Math.abs(amount) < 999_500
          ? Math.round(amount / 1e3) + " kB"
          : String.format(Locale.ROOT, "%.1f MB", amount / 1e6);
    }
  }

  /** The lines of the Go files that the build compiles. Reads them all. */
  public static Sizes lines(ImportGraph graph, Progress progress) {
    Map<GoPackage, Long> lines =
        graph.project().packages().values().parallelStream()
            .collect(
                Collectors.toMap(each -> each, each -> Weight.of(List.of(each), progress).lines()));
    lines.values().removeIf(count -> count == 0);
    return new Sizes(graph, Unit.LINES, Extent.whole(graph), lines, 0, 0);
  }

  /** The one that it is about, if it is about just one. */
  public Optional<GoPackage> program() {
    return extent.program();
  }

  /** Just what one program links. */
  public Sizes linkedInto(GoPackage main) {
    return within(Extent.of(graph, main));
  }

  /** Just what ships. */
  public Sizes shipped() {
    return within(graph.shipping().extent());
  }

  private Sizes within(Extent part) {
    Map<GoPackage, Long> inside = new HashMap<>(packages);
    inside.keySet().retainAll(part.packages());
    return new Sizes(graph, unit, part, inside, unattributed, debug);
  }

  public long of(Collection<GoPackage> some) {
    return some.stream().mapToLong(each -> packages.getOrDefault(each, 0L)).sum();
  }

  public long of(Predicate<Origin> origins) {
    return of(packages.keySet().stream().filter(each -> origins.test(each.origin())).toList());
  }

  /**
   * What is neither a package's nor debug information: types, short strings, file names and C code.
   */
  public long unexplained() {
    return unattributed - debug;
  }

  public long total() {
    return of(packages.keySet()) + unattributed;
  }

  /** An amount's share of the total, such as "12%". */
  public String share(long amount) {
    double percent = total() == 0 ? 0 : 100.0 * amount / total();
    return amount > 0 && percent < 0.5 ? "<1%" : Math.round(percent) + "%";
  }

  /** By the name of each dependency, the project and the standard library; the largest first. */
  public Map<String, Long> parts() {
    Map<String, Long> sums = new TreeMap<>();
    packages.forEach(
        (each, size) ->
            sums.merge(
                switch (each.origin()) {
                  case LOCAL -> graph.project().name();
                  case STANDARD -> STANDARD;
                  default -> each.copy().name();
                },
                size,
                Long::sum));
    Map<String, Long> sorted = new LinkedHashMap<>();
    sums.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEach(part -> sorted.put(part.getKey(), part.getValue()));
    return sorted;
  }

  /** What all the copies of a duplicate but its largest take; 0 if this build has only one. */
  public long extra(Duplicate duplicate) {
    return of(duplicate.packages())
        - duplicate.copies().stream()
            .mapToLong(copy -> of(duplicate.packagesIn(copy)))
            .max()
            .orElse(0);
  }

  /** The same for every duplicate that some packages belong to. */
  public long extra(Collection<GoPackage> some) {
    return graph.duplicates().among(some).stream().mapToLong(this::extra).sum();
  }
}
