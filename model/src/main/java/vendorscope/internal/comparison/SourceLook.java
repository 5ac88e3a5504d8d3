package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;

/** Counts the lines that change in the build. */
record SourceLook(Sides sides, Comparison comparison, Progress progress) {
  Look find() {
    Look.Draft draft = new Look.Draft();
    Set<String> absent = new ConcurrentSkipListSet<>();
    Set<String> succeeded =
        comparison.moving().stream()
            .filter(row -> !row.formerName().equals(row.name()))
            .map(Row::formerName)
            .collect(Collectors.toSet());
    Parallel.run(
        comparison.moving().stream().filter(row -> !succeeded.contains(row.name())).toList(),
        progress.quiet(),
        row ->
            sides
                .source(row, progress)
                .linesInBuild()
                .ifPresentOrElse(
                    count -> draft.add(row.name(), new Remark.Lines(count)),
                    () -> absent.add(row.name())));
    if (!absent.isEmpty()) {
      draft.gap(
          "The source of "
              + Words.some(absent)
              + " was not compared, as it is not on this computer."
              + download(absent));
    }
    return draft.of(Look.Aspect.SOURCE);
  }

  /** A sentence with the command that fetches both versions of some rows; or "". */
  private String download(Set<String> names) {
    ModuleCache cache = new ModuleCache(new GoSettings(sides.environment()).moduleCache());
    List<String> queries = new ArrayList<>();
    for (Row row : comparison.moving()) {
      for (ModuleVersion module :
          List.of(
              new ModuleVersion(row.formerName(), String.valueOf(row.from())),
              new ModuleVersion(row.name(), String.valueOf(row.to())))) {
        if (names.contains(row.name())
            && (module.path() + "@" + module.version()).matches("[\\w.~/-]+@v[\\w.+-]+")
            && cache.code(module).isEmpty()) {
          queries.add(module.path() + "@" + module.version());
        }
      }
    }
    return queries.isEmpty() || !sides.delta().after().tool().resolvedByGo()
        ? ""
        : " To fetch it: go mod download " + String.join(" ", queries);
  }
}
