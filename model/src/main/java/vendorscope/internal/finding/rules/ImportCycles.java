package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.source.ImportSite;

/** {@code cycle}: packages that import each other. */
record ImportCycles(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "cycle",
              "Packages import each other in a cycle, which Go does not allow.",
              Trait.ROOT_CAUSE)
          .explaining("import cycle");

  static final Rule RULE =
      new Rule(KIND, "import cycles", context -> new ImportCycles(context).find());

  List<Finding> find() {
    Map<Set<GoPackage>, List<GoPackage>> cycles = new LinkedHashMap<>();
    for (GoPackage each : context.nonStandard()) {
      if (each.has(PackageError.Kind.CYCLE)) {
        List<GoPackage> cycle = cycleThrough(each, each.imports());
        cycles.putIfAbsent(Set.copyOf(cycle), cycle);
      } else if (context.project().followsTestsOf(each)) {
        // A test inside the package is part of it; one in a _test package is not.
        List<GoPackage> cycle =
            cycleThrough(
                each,
                each.testImports().stream().filter(id -> !each.imports().contains(id)).toList());
        if (cycle.size() > 1) {
          cycles.putIfAbsent(Set.copyOf(cycle), cycle);
        }
      }
    }
    return cycles.values().stream().map(this::cycle).toList();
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
    return Finding.of(KIND, Severity.ERROR, cycle.get(0).path())
        .titled(
            "Import cycle",
            cycle.stream().map(each -> Labels.last(each.path())).collect(Collectors.joining(" → ")))
        .about(cycle)
        .madeOf(cycle.stream().map(GoPackage::id).toList())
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
    BreadthFirst<GoPackage> search =
        new BreadthFirst<>(loaded(first), each -> loaded(each.imports()));
    while (search.hasNext()) {
      if (search.next().equals(start)) {
        List<GoPackage> cycle = new ArrayList<>(search.pathTo(start));
        Collections.rotate(cycle, 1);
        return cycle;
      }
    }
    return List.of(start);
  }

  private List<GoPackage> loaded(List<String> ids) {
    return ids.stream().map(context.project().packages()::get).filter(Objects::nonNull).toList();
  }
}
