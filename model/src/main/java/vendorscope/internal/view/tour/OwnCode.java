package vendorscope.internal.view.tour;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.view.tour.TourStep.Item;

/** The steps about the project's own packages. */
record OwnCode(ImportGraph graph, Code code) {
  private static final int PROGRAMS = 8;

  /** The imports among more packages than this are a tangle. */
  private static final int DRAWN = 12;

  private static final int BANDS = 7;
  private static final int NAMED = 3;
  private static final int SAMPLED = 12;

  List<GoPackage> packages() {
    return graph.project().packages().values().stream()
        .filter(each -> each.origin() == Origin.LOCAL && !each.files().isEmpty())
        .toList();
  }

  static boolean foreign(GoPackage each) {
    return each.origin() == Origin.VENDOR || each.origin() == Origin.EXTERNAL;
  }

  TourStep programs() {
    Map<GoPackage, Set<GoPackage>> linked = new HashMap<>();
    graph.programs().stream()
        .filter(each -> !each.files().isEmpty())
        .forEach(
            each -> linked.put(each, graph.below(List.of(each), ImportGraph.UNLIMITED, false)));
    List<GoPackage> largest =
        linked.keySet().stream()
            .sorted(
                Comparator.comparingInt(
                        (GoPackage each) -> -requireNonNull(linked.get(each)).size())
                    .thenComparing(GoPackage::id))
            .limit(PROGRAMS)
            .toList();
    List<Item> items =
        largest.stream()
            .map(
                program -> {
                  Set<GoPackage> all = requireNonNull(linked.get(program));
                  long own = all.stream().filter(each -> each.origin() == Origin.LOCAL).count() - 1;
                  long dependencies =
                      all.stream()
                          .filter(OwnCode::foreign)
                          .map(each -> each.copy().name())
                          .distinct()
                          .count();
                  List<String> parts =
                      Stream.of(
                              own == 0 ? "" : own + " more of the project's packages",
                              dependencies == 0
                                  ? ""
                                  : "code from " + Words.count(dependencies, "dependency"))
                          .filter(part -> !part.isEmpty())
                          .toList();
                  return Item.showing(
                      name(program),
                      synopsis(program)
                          + " It links "
                          + (parts.isEmpty()
                              ? "only the standard library"
                              : String.join(" and ", parts))
                          + ".",
                      Scope.WHOLE.withProgram(program.id()));
                })
            .toList();
    return new TourStep(
        "programs",
        linked.size() == 1 ? "Its program" : "Its " + linked.size() + " programs",
        "A package named main becomes a program, and everything that it imports, directly or not,"
            + " is linked into it."
            + (linked.size() > PROGRAMS ? " These are the " + PROGRAMS + " largest." : ""),
        items,
        largest.isEmpty() ? Scope.WHOLE : Scope.WHOLE.withProgram(largest.get(0).id()));
  }

  /** A package lies one layer above the highest that it imports. Many layers are told in bands. */
  TourStep layers() {
    List<GoPackage> own = packages();
    Map<GoPackage, Integer> layer = new HashMap<>();
    // A project lists each package after those that it needs. Tests may import upwards, so they do
    // not count.
    own.forEach(
        each ->
            layer.put(
                each,
                1
                    + graph.importsOf(each).stream()
                        .filter(other -> each.imports().contains(other.id()))
                        .mapToInt(other -> layer.getOrDefault(other, 0))
                        .max()
                        .orElse(0)));
    int height = layer.values().stream().max(Integer::compare).orElse(0);
    int step = Math.max(1, (height + BANDS - 1) / BANDS);
    List<Item> items = new ArrayList<>();
    List<GoPackage> starts = new ArrayList<>();
    for (int low = 1; low <= height && own.size() > 1; low += step) {
      int from = low;
      int to = Math.min(height, low + step - 1);
      List<GoPackage> band =
          own.stream()
              .filter(
                  each -> layer.getOrDefault(each, 0) >= from && layer.getOrDefault(each, 0) <= to)
              .sorted(
                  Comparator.comparingInt((GoPackage each) -> -importers(each).size())
                      .thenComparing(each -> -graph.importsOf(each).size())
                      .thenComparing(GoPackage::id))
              .toList();
      GoPackage first = band.get(0);
      starts.add(first);
      List<GoPackage> importers = importers(first);
      items.add(
          Item.showing(
              (items.size() + 1) + ". " + name(first),
              synopsis(first)
                  + (importers.isEmpty()
                      ? first.program() ? " Nothing imports it: it is a program." : ""
                      : " Imported by "
                          + names(importers)
                          + mostUsed(importers, Set.of(first))
                          + ".")
                  + (band.size() == 1
                      ? ""
                      : " Also in "
                          + (from == to ? "layer " + from : "layers " + from + " to " + to)
                          + ": "
                          + names(band.subList(1, band.size()))
                          + "."),
              Scope.WHOLE.withPackages(true).withFocus(Focus.around(Subject.of(first), 1, 1))));
    }
    return new TourStep(
        "layers",
        "Its own code, and where to start",
        height == 1
            ? "None of its " + own.size() + " packages imports another, so read them in any order."
            : "Its "
                + own.size()
                + " packages form "
                + height
                + " layers, each importing only from lower ones. Read from the bottom up, the most"
                + " imported package first.",
        items,
        Scope.WHOLE
            .withPackages(true)
            .withFocus(
                Focus.around(
                    own.size() <= DRAWN
                        ? new Subject(Subject.Kind.GROUP, "your code", null, own)
                        : new Subject(
                            Subject.Kind.GROUP, "the packages to start with", null, starts),
                    0,
                    0)));
  }

  /** Such as "cmd/ctr, pkg/oci, log and 12 more". */
  String names(Collection<GoPackage> own) {
    int shown = own.size() == NAMED + 1 ? own.size() : NAMED;
    return own.stream().limit(shown).map(this::name).collect(Collectors.joining(", "))
        + (own.size() > shown ? " and " + (own.size() - shown) + " more" : "");
  }

  /** Text that ends as a sentence does. */
  static String closed(String text) {
    return text.matches("(?s).*[.!?…]") ? text : text + ".";
  }

  /** Such as ", mostly for unix.Open and unix.Stat"; "" if nothing of those packages is named. */
  String mostUsed(Collection<GoPackage> importers, Set<GoPackage> imported) {
    Map<String, Long> counts =
        importers.stream()
            .limit(SAMPLED)
            .flatMap(
                importer ->
                    code.filesImporting(importer, imported::contains).stream()
                        .flatMap(file -> code.uses(importer, file).stream()))
            .filter(use -> use.target() != null && imported.contains(use.target()))
            .collect(
                Collectors.groupingBy(
                    use -> requireNonNull(use.target()).name() + "." + use.name(),
                    TreeMap::new,
                    Collectors.counting()));
    return counts.isEmpty()
        ? ""
        : (counts.size() > NAMED ? ", for the likes of " : ", for ")
            + counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(NAMED)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
  }

  private List<GoPackage> importers(GoPackage imported) {
    return graph.importersOf(imported).stream()
        .filter(each -> each.origin() == Origin.LOCAL)
        .toList();
  }

  private String name(GoPackage own) {
    return own.dir() == null || own.dir().equals(graph.project().root())
        ? Labels.last(own.path()) + " (the top folder)"
        : graph.project().display(own.dir());
  }

  private static String synopsis(GoPackage own) {
    return Optional.ofNullable(own.dir())
        .flatMap(Synopsis::ofPackage)
        .map(OwnCode::closed)
        .orElse("");
  }
}
