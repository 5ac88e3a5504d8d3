package vendorscope.internal.comparison;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.history.Revision;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * The rows of a comparison, and what the two states tell of them without a look at any code.
 *
 * @param since the revision as the user gave it, and its commit
 */
record Skeleton(
    Delta delta,
    Map.@Nullable Entry<String, String> since,
    List<Row> rows,
    Map<String, List<Remark>> remarks,
    int outsideTheBuild,
    NewBreaches breaches,
    List<String> gaps) {

  static Skeleton of(Sides sides) {
    Delta delta = sides.delta();
    ModuleCache cache = new ModuleCache(new GoSettings(sides.environment()).moduleCache());
    Look.Draft remarks = new Look.Draft();
    Rows rows = new Rows(sides, remarks);
    Causes causes = new Causes(delta, cache);
    List<Row> all = causes.assign(rows.all(), rows.asked());
    for (Row row : all) {
      if (row.kind() == Row.Kind.LOWERED) {
        remarks.add(
            row.name(),
            new Remark.Downgrade(
                all.stream()
                    .filter(
                        other ->
                            rows.asked().contains(other.name()) && causes.pullsDown(other, row))
                    .map(Row::name)
                    .toList()));
      }
      Optional<String> was = delta.before().dependency(row.name()).map(Dependency::source);
      delta
          .after()
          .dependency(row.name())
          .map(Dependency::source)
          .filter(source -> !was.equals(Optional.of(source)))
          .ifPresent(source -> remarks.add(row.name(), new Remark.Fork(source)));
    }

    delta.gained().forEach(each -> remarks.add(rowOf(each, all), new Remark.Copies(each, true)));
    delta.removed().forEach(each -> remarks.add(rowOf(each, all), new Remark.Copies(each, false)));
    addGoLine(sides, all, cache, remarks);
    sides.notes().stream()
        .filter(note -> !note.kind().compared())
        .forEach(note -> remarks.add("", new Remark.Said(note)));
    NewBreaches breaches = sides.breaches();
    breaches.found().stream()
        .collect(Collectors.groupingBy(each -> rowOf(each, all)))
        .forEach((name, some) -> remarks.add(name, new Remark.Breach(some)));
    Revision revision = sides.revision().orElse(null);
    return new Skeleton(
        delta,
        revision == null ? null : Map.entry(revision.revision(), revision.commit()),
        all,
        remarks.remarks(),
        outside(sides, all, cache),
        breaches,
        revision == null
            ? List.of()
            : revision.gaps().stream().map(Revision.Gap::describe).toList());
  }

  Skeleton without(List<Delta.Move> moves) {
    Set<String> names = moves.stream().map(Delta.Move::name).collect(Collectors.toSet());
    return new Skeleton(
        delta.withMoves(delta.moves().stream().filter(move -> !moves.contains(move)).toList()),
        since,
        rows.stream().filter(row -> !names.contains(row.name()) || row.causes().isEmpty()).toList(),
        remarks,
        outsideTheBuild,
        breaches,
        gaps);
  }

  private static String rowOf(Duplicate duplicate, List<Row> rows) {
    return rows.stream()
        .map(Row::name)
        .filter(name -> duplicate.copies().stream().anyMatch(copy -> copy.name().equals(name)))
        .findFirst()
        .orElse("");
  }

  /** The first that moves along its chain. */
  private static String rowOf(Finding breach, List<Row> rows) {
    return Stream.concat(
            breach.packages().stream().map(each -> each.copy().name()), Stream.of(breach.library()))
        .filter(
            name -> rows.stream().anyMatch(row -> row.name().equals(name) && row.kind().moves()))
        .findFirst()
        .orElse("");
  }

  /** It goes to the rows that need the new line, or else to the whole change. */
  private static void addGoLine(
      Sides sides, List<Row> rows, ModuleCache cache, Look.Draft remarks) {
    Map<String, String> before = goLines(sides.buildsBefore());
    Set<Remark.GoLine> moves = new LinkedHashSet<>();
    goLines(sides.buildsAfter())
        .forEach(
            (module, line) -> {
              if (!before.getOrDefault(module, line).equals(line)) {
                moves.add(new Remark.GoLine(before.getOrDefault(module, line), line));
              }
            });
    for (Remark.GoLine move : moves) {
      List<Row> needing =
          rows.stream()
              .filter(
                  row ->
                      row.kind().moves()
                          && Versions.compareGo(move.from(), move.to()) < 0
                          && cache
                              .goLine(new ModuleVersion(row.name(), String.valueOf(row.to())))
                              .equals(move.to()))
              .toList();
      needing.forEach(row -> remarks.add(row.name(), move));
      if (needing.isEmpty()) {
        remarks.add("", move);
      }
    }
  }

  private static Map<String, String> goLines(List<Workspace> builds) {
    Map<String, String> lines = new TreeMap<>();
    builds.forEach(
        build -> build.members().forEach(member -> lines.put(member.module(), member.go())));
    return lines;
  }

  private static int outside(Sides sides, List<Row> rows, ModuleCache cache) {
    Set<String> moved =
        sides.delta().moves().stream().map(Delta.Move::name).collect(Collectors.toSet());
    List<BuildList> before =
        sides.buildsBefore().stream().map(build -> new BuildList(build, cache)).toList();
    List<BuildList> after =
        sides.buildsAfter().stream().map(build -> new BuildList(build, cache)).toList();
    for (int i = 0; i < after.size() && before.size() == after.size(); i++) {
      if (before.get(i).complete() && after.get(i).complete()) {
        Map<String, String> was = before.get(i).selected();
        Map<String, String> is = after.get(i).selected();
        Stream.concat(was.keySet().stream(), is.keySet().stream())
            .filter(name -> !Objects.equals(was.get(name), is.get(name)))
            .forEach(moved::add);
      }
    }
    rows.forEach(row -> moved.remove(row.name()));
    return moved.size();
  }
}
