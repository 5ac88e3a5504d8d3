package vendorscope.internal.version;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;

/**
 * The project's uses of what the moving versions change in their APIs.
 *
 * @param places each as FILE:LINE
 * @param certain whether any of them breaks for sure
 * @param compatible how many dependencies were compared in full, and change nothing that is used
 * @param moving how many move
 */
public record UsesAtRisk(List<String> places, boolean certain, long compatible, int moving) {
  /** Comparing two versions' code takes a second or so. */
  private static final int MOST_COMPARED = 20;

  /** The dependencies that can be compared, as they would be. The direct ones come first. */
  public static List<Dependency> moving(Delta delta) {
    return delta.moves().stream()
        .filter(move -> move.from() != null)
        .flatMap(move -> delta.after().dependency(move.name()).stream())
        .filter(after -> after.source() == null && after.shortVersion() != null)
        .sorted(Comparator.comparing(after -> !after.direct()))
        .toList();
  }

  public static UsesAtRisk of(VersionCatalog catalog, List<Dependency> moving) {
    Project project = catalog.project();
    Set<String> places = new LinkedHashSet<>();
    List<ApiHint.Summary.Kind> verdicts = new ArrayList<>();
    for (Dependency after : moving.subList(0, Math.min(moving.size(), MOST_COMPARED))) {
      String version = project.tool().exactVersion(after).orElse(after.shortVersion());
      ApiHint hint =
          ApiHint.of(
              catalog, project.dependency(after.name()).orElseThrow(), requireNonNull(version));
      verdicts.add(hint.summary().kind());
      hint.items().stream()
          .filter(ApiHint.Item::hurts)
          .flatMap(item -> item.uses().stream())
          .forEach(use -> places.add(project.display(use.file()) + ":" + use.line()));
    }
    return new UsesAtRisk(
        List.copyOf(places),
        verdicts.contains(ApiHint.Summary.Kind.BREAKS),
        Collections.frequency(verdicts, ApiHint.Summary.Kind.COMPATIBLE),
        moving.size());
  }
}
