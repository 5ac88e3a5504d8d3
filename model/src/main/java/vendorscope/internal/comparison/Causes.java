package vendorscope.internal.comparison;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Reach;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * Finds which of the changes that were asked for has brought each other one: by the go.mod files,
 * or else by the imports.
 */
final class Causes {
  private final Delta delta;
  private final ModuleCache cache;
  private final Map<ModuleVersion, Map<String, String>> demands = new HashMap<>();
  private final Map<Boolean, ImportGraph> graphs = new HashMap<>();

  Causes(Delta delta, ModuleCache cache) {
    this.delta = delta;
    this.cache = cache;
  }

  /** The same rows, with causes for those that move and were not asked for. */
  List<Row> assign(List<Row> rows, Set<String> asked) {
    List<Row> movers =
        rows.stream().filter(row -> asked.contains(row.name()) && row.kind().moves()).toList();
    List<Row> pending =
        rows.stream()
            .filter(
                row ->
                    row.changes().stream()
                        .anyMatch(change -> change.reach(delta.before()) != Reach.SETTINGS))
            .toList();
    List<Row> caused = new ArrayList<>();
    for (Row row : rows) {
      if (asked.contains(row.name()) || !row.kind().moves()) {
        caused.add(row);
      } else {
        List<Row> causes = of(row, movers);
        caused.add(
            row.causedBy(
                (causes.isEmpty() && pending.size() == 1 && movers.size() <= 1 ? pending : causes)
                    .stream().map(Row::name).toList()));
      }
    }
    return delta.after().tool().resolvedByGo() ? inherited(caused, asked) : caused;
  }

  /** What a module that was brought along requires in turn has the causes of that. */
  private List<Row> inherited(List<Row> rows, Set<String> asked) {
    List<Row> brought = rows.stream().filter(row -> !row.causes().isEmpty()).toList();
    List<Row> next = new ArrayList<>();
    for (Row row : rows) {
      boolean open = row.kind().moves() && row.causes().isEmpty() && !asked.contains(row.name());
      next.add(
          open
              ? row.causedBy(
                  brought.stream()
                      .filter(each -> forces(each, row))
                      .flatMap(each -> each.causes().stream())
                      .distinct()
                      .toList())
              : row);
    }
    return next.equals(rows) ? rows : inherited(next, asked);
  }

  private List<Row> of(Row row, List<Row> movers) {
    List<Row> replacing =
        movers.stream().filter(each -> each.formerName().equals(row.name())).toList();
    if (!replacing.isEmpty()) {
      return replacing;
    }
    List<Row> importing = importing(row, movers);
    if (!delta.after().tool().resolvedByGo()) {
      return importing;
    }
    List<Row> requiring =
        new ArrayList<>(movers.stream().filter(each -> forces(each, row)).toList());
    requiring.sort(
        Comparator.comparing(
            each -> importing.contains(each) ? importing.indexOf(each) : importing.size()));
    if (row.kind() == Row.Kind.ADDED || row.kind() == Row.Kind.DROPPED) {
      List<Row> both = requiring.stream().filter(importing::contains).toList();
      return !both.isEmpty() ? both : importing.isEmpty() ? requiring : importing;
    }
    // A module can be raised by itself. An importer is suspected only if its go.mod is not at hand.
    return requiring.isEmpty()
        ? importing.stream().filter(each -> !known(each)).toList()
        : requiring;
  }

  private boolean forces(Row cause, Row row) {
    String before = demand(cause.formerName(), cause.from(), row.name());
    String after = demand(cause.name(), cause.to(), row.name());
    return switch (row.kind()) {
      case DROPPED -> !before.isEmpty() && after.isEmpty();
      case LOWERED -> (before.equals(row.from()) && !after.equals(before)) || pullsDown(cause, row);
      default -> after.equals(row.to()) && (row.kind() == Row.Kind.ADDED || !before.equals(after));
    };
  }

  /** Whether a row's earlier version requires more of another than that now is. */
  boolean pullsDown(Row cause, Row row) {
    String needed = demand(row.name(), row.from(), cause.name());
    String version = cause.to();
    return cause.kind().moves()
        && !needed.isEmpty()
        && version != null
        && Versions.compare(needed, version) > 0;
  }

  private boolean known(Row row) {
    String version = row.to();
    return version == null || Files.exists(cache.goMod(new ModuleVersion(row.name(), version)));
  }

  /** The highest version of a module that another asks for, itself or through others; or "". */
  private String demand(String asker, @Nullable String version, String module) {
    if (version == null || !Versions.semantic(version)) {
      return "";
    }
    return demands
        .computeIfAbsent(new ModuleVersion(asker, version), this::demandsOf)
        .getOrDefault(module, "");
  }

  /** From Go 1.17 on, a go.mod lists all that its module needs. */
  private Map<String, String> demandsOf(ModuleVersion start) {
    Map<String, String> highest = new HashMap<>();
    Set<ModuleVersion> seen = new HashSet<>(Set.of(start));
    Deque<ModuleVersion> waiting = new ArrayDeque<>(seen);
    String line = cache.goLine(start);
    boolean complete = Versions.goRelease(line) && Versions.compareGo(line, "1.17") >= 0;
    while (!waiting.isEmpty()) {
      for (ModuleVersion need : cache.requires(waiting.remove())) {
        highest.merge(need.path(), need.version(), Versions::max);
        if (!complete && seen.add(need)) {
          waiting.add(need);
        }
      }
    }
    return highest;
  }

  /**
   * Those from which imports lead to a row, the ones that pass no other direct dependency first.
   */
  private List<Row> importing(Row row, List<Row> movers) {
    boolean gone = row.kind() == Row.Kind.DROPPED;
    ImportGraph graph =
        graphs.computeIfAbsent(gone, key -> new ImportGraph(gone ? delta.before() : delta.after()));
    List<GoPackage> packages =
        graph.project().packages().values().stream()
            .filter(each -> each.copy().name().equals(row.name()))
            .toList();
    Set<String> names = new LinkedHashSet<>();
    packages.stream()
        .map(GoPackage::copy)
        .distinct()
        .flatMap(copy -> graph.bringers().of(copy).stream())
        .forEach(copy -> names.add(copy.name()));
    graph.above(packages, ImportGraph.UNLIMITED, false).stream()
        .map(each -> each.copy().name())
        .sorted()
        .forEach(names::add);
    return names.stream()
        .flatMap(
            name ->
                movers.stream()
                    .filter(each -> (gone ? each.formerName() : each.name()).equals(name)))
        .toList();
  }
}
