package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.source.ImportSite;

/**
 * {@code case-collision}, {@code ambiguous-import} and {@code cycle}: what Go refuses because of
 * import paths alone.
 */
record PathClashes(RuleContext context) {
  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    List<GoPackage> all =
        context.project().packages().values().stream()
            .filter(each -> each.origin() != Origin.STANDARD)
            .toList();
    all.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.path().toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(twins -> twins.stream().map(GoPackage::path).distinct().count() > 1)
        .forEach(twins -> found.add(collision(twins)));
    context.project().dependencies().stream()
        .map(Dependency::name)
        .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)))
        .values()
        .stream()
        .filter(
            names ->
                names.size() > 1
                    && !context.modules()
                    && found.stream().noneMatch(each -> names.contains(each.library())))
        .toList()
        .forEach(
            names ->
                found.add(
                    Finding.of(FindingKind.CASE_COLLISION, Severity.WARNING, names.get(0))
                        .titled(
                            "Paths differ in case",
                            Labels.brief(names.get(0)) + " is listed in two spellings")
                        .in(names.get(0))
                        .at(
                            names.stream()
                                .flatMap(name -> context.entriesOf(name).stream())
                                .toList())
                        .says(
                            String.join(" and ", names)
                                + " differ only in case. This build loads just one, but on macOS"
                                + " and Windows they share a folder.",
                            "Remove the one that is not needed.")));
    Set<Set<GoPackage>> cycles = new HashSet<>();
    for (GoPackage each : all) {
      String error = requireNonNullElse(each.error(), "");
      if (error.startsWith("ambiguous import")) {
        found.add(ambiguous(each, error));
      } else if (error.startsWith("import cycle")) {
        List<GoPackage> cycle = cycleThrough(each, each.imports());
        if (cycles.add(Set.copyOf(cycle))) {
          found.add(cycle(cycle));
        }
      } else if (context.project().followsTestsOf(each)) {
        // A test inside the package is part of it; one in a _test package is not.
        List<GoPackage> cycle =
            cycleThrough(
                each,
                each.testImports().stream().filter(id -> !each.imports().contains(id)).toList());
        if (cycle.size() > 1 && cycles.add(Set.copyOf(cycle))) {
          found.add(cycle(cycle));
        }
      }
    }
    return found;
  }

  /** In different vendor folders the two have different ids, and Go lets them through. */
  private Finding collision(List<GoPackage> twins) {
    boolean refused =
        twins.stream().map(each -> each.id().toLowerCase(Locale.ROOT)).distinct().count()
            < twins.size();
    List<String> paths = twins.stream().map(GoPackage::path).distinct().toList();
    return Finding.of(
            FindingKind.CASE_COLLISION, refused ? Severity.ERROR : Severity.WARNING, paths.get(0))
        .titled(
            "Paths differ in case",
            Labels.brief(paths.get(0)) + " and " + Labels.brief(paths.get(1)))
        .in(twins.get(0).copy().name())
        .about(twins)
        .clues(paths)
        .at(
            twins.stream()
                .flatMap(
                    each ->
                        context.graph().importersOf(each).isEmpty()
                            ? each.files().stream()
                                .limit(1)
                                .map(
                                    file ->
                                        new Site(file, 1, "lies in " + Labels.last(each.path())))
                            : context.importsOf(each).stream().limit(5))
                .toList())
        .says(
            String.join(" and ", paths)
                + " differ only in case. "
                + (refused
                    ? "Go refuses to build both."
                    : "They lie in different vendor folders, so Go builds them, as two separate"
                        + " packages."),
            twins.stream().allMatch(each -> each.origin() == Origin.LOCAL)
                ? "Rename one of the folders."
                : "Change the imports to one spelling, or update the dependency that has the"
                    + " other.");
  }

  private Finding ambiguous(GoPackage each, String error) {
    return Finding.of(FindingKind.AMBIGUOUS_IMPORT, Severity.ERROR, each.path())
        .titled("Ambiguous import", Labels.brief(each.path()) + " is in two modules")
        .in(each.copy().name())
        .about(List.of(each))
        .clues(List.of(each.path()))
        .at(context.importsOf(each))
        .says(
            "Two modules provide "
                + each.path()
                + ": it is"
                + error.substring(error.indexOf(" in "))
                + ". Go cannot choose.",
            "Usually the package was split off into a module of its own. Update the outer module to"
                + " a version from after the split.");
  }

  private Finding cycle(List<GoPackage> cycle) {
    List<Site> sites =
        IntStream.range(0, cycle.size())
            .boxed()
            .flatMap(
                i ->
                    ImportSite.find(
                            context.project(),
                            cycle.get(i),
                            cycle.get((i + 1) % cycle.size())::equals)
                        .stream()
                        .limit(1))
            .map(
                site ->
                    new Site(
                        site.file(), site.line(), "imports " + Labels.last(site.imported().path())))
            .toList();
    return Finding.of(FindingKind.CYCLE, Severity.ERROR, cycle.get(0).path())
        .titled(
            "Import cycle",
            cycle.stream().map(each -> Labels.last(each.path())).collect(Collectors.joining(" → ")))
        .about(cycle)
        .at(sites)
        .clues(cycle.stream().map(GoPackage::id).toList())
        .says(
            Stream.concat(cycle.stream(), Stream.of(cycle.get(0)))
                    .map(GoPackage::path)
                    .collect(Collectors.joining(" imports "))
                + ". Go does not allow that.",
            "Move what they share into a package that imports none of them.");
  }

  /**
   * The shortest way from a package back to itself that begins with one of some imports; else the
   * package alone.
   */
  private List<GoPackage> cycleThrough(GoPackage start, List<String> first) {
    Map<GoPackage, GoPackage> cameFrom = new HashMap<>();
    Deque<GoPackage> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty() && !cameFrom.containsKey(start)) {
      GoPackage from = queue.remove();
      (from.equals(start) ? first : from.imports())
          .stream()
              .map(context.project().packages()::get)
              .filter(next -> next != null && cameFrom.putIfAbsent(next, from) == null)
              .forEach(queue::add);
    }
    Deque<GoPackage> cycle = new ArrayDeque<>();
    Stream.iterate(cameFrom.get(start), each -> each != null && !each.equals(start), cameFrom::get)
        .forEach(cycle::addFirst);
    cycle.addFirst(start);
    return List.copyOf(cycle);
  }
}
