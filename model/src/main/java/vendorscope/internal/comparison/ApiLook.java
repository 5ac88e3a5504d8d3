package vendorscope.internal.comparison;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.names.Use;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.VersionCatalog;

/** Finds the uses of what the moving versions change in their APIs. */
record ApiLook(Sides sides, Comparison comparison, Progress progress) {
  /** Comparing two versions' code takes a second or so. */
  private static final int MOST_APIS = 20;

  Look find() {
    Look.Draft draft = new Look.Draft();
    Project before = sides.before(progress);
    List<Row> rows =
        comparison.moving().stream()
            .filter(
                row ->
                    row.to() != null
                        && !row.to().equals(row.from())
                        && before.dependency(row.formerName()).isPresent())
            .sorted(Comparator.comparing(row -> !row.causes().isEmpty()))
            .toList();
    if (rows.isEmpty()) {
      return draft.of(Look.Aspect.API);
    }
    List<String> passedOver = new ArrayList<>();
    try (VersionCatalog catalog = new VersionCatalog(before, sides.environment(), progress)) {
      for (Row row : rows) {
        Dependency after = sides.delta().after().dependency(row.name()).orElseThrow();
        Optional<String> version =
            before.tool().exactVersion(after).or(() -> Optional.ofNullable(after.shortVersion()));
        if (rows.indexOf(row) >= MOST_APIS
            || !row.part().isEmpty()
            || after.source() != null
            || version.isEmpty()) {
          passedOver.add(row.name());
          continue;
        }
        ApiHint hint =
            ApiHint.of(
                catalog,
                before.dependency(row.formerName()).orElseThrow(),
                row.name(),
                version.get());
        draft.add(row.name(), new Remark.Api(hint, placesAtRisk(hint, before)));
        if (hint.partlyUnread()) {
          passedOver.add(row.name());
        }
      }
    }
    if (!passedOver.isEmpty()) {
      draft.gap("The API of " + Words.some(passedOver) + " was not compared in full.");
    }
    return draft.of(Look.Aspect.API);
  }

  /**
   * A use is no longer at risk if it lies in a dependency that moves too, or if a branch has
   * rewritten it.
   */
  private List<String> placesAtRisk(ApiHint hint, Project before) {
    Map<Path, GoPackage> byFolder = new HashMap<>();
    before
        .packages()
        .values()
        .forEach(each -> Optional.ofNullable(each.dir()).ifPresent(dir -> byFolder.put(dir, each)));
    Set<String> places = new LinkedHashSet<>();
    for (ApiHint.Item item : hint.items().stream().filter(ApiHint.Item::hurts).toList()) {
      for (Use use : item.uses()) {
        GoPackage user = byFolder.get(use.file().getParent());
        if (user == null || !user.origin().foreign()) {
          lineToday(use).ifPresent(line -> places.add(before.display(use.file()) + ":" + line));
        } else if (comparison.row(user.copy().name()).filter(row -> row.kind().moves()).isEmpty()) {
          places.add(user.path() + "/" + use.file().getFileName() + ":" + use.line());
        }
      }
    }
    return List.copyOf(places);
  }

  private Optional<Integer> lineToday(Use use) {
    Path now =
        sides.revision().map(revision -> revision.staged().home(use.file())).orElse(use.file());
    if (now.equals(use.file())) {
      return Optional.of(use.line());
    }
    String text =
        TextFile.read(use.file()).text().lines().skip(use.line() - 1L).findFirst().orElse("");
    return Optional.of(TextFile.read(now).text().lines().toList().indexOf(text) + 1)
        .filter(line -> line > 0);
  }
}
