package vendorscope.app.state;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Card;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;

/** The rows of the dependency table, and which of them a filter lets through. */
public final class DependencyRows {
  /** A dependency, with what the build loads of it. */
  public record Row(Dependency dependency, String label, Subject subject, List<Card.Badge> badges) {
    public String version() {
      return Versions.shorten(requireNonNullElse(dependency.shortVersion(), ""));
    }

    public int packages() {
      return subject.packages().size();
    }

    public String notes() {
      return badges.stream().map(Card.Badge::text).collect(Collectors.joining(", "));
    }
  }

  private final List<Row> rows = new ArrayList<>();

  public DependencyRows(ImportGraph graph, Map<String, String> pending) {
    Project project = graph.project();
    Map<String, List<GoPackage>> loaded =
        project.packages().values().stream()
            .collect(Collectors.groupingBy(each -> each.copy().name()));
    Map<String, String> labels =
        Labels.distinct(project.dependencies().stream().map(Dependency::name).toList());
    for (Dependency dependency : project.dependencies()) {
      List<GoPackage> packages = loaded.getOrDefault(dependency.name(), List.of());
      List<Card.Badge> badges = new ArrayList<>();
      if (pending.containsKey(dependency.name())) {
        badges.add(new Card.Badge("unsaved", Card.Tone.PENDING));
      }
      graph.duplicates().among(packages).stream()
          .findFirst()
          .ifPresent(
              duplicate -> badges.add(new Card.Badge(duplicate.count(), Card.Tone.DUPLICATE)));
      if (dependency.pinned()) {
        badges.add(new Card.Badge("pinned", Card.Tone.PINNED));
      }
      if (packages.stream().anyMatch(each -> each.origin() == Origin.MISSING)) {
        badges.add(new Card.Badge("missing", Card.Tone.MISSING));
      }
      rows.add(
          new Row(
              dependency,
              labels.getOrDefault(dependency.name(), ""),
              new Subject(Subject.Kind.DEPENDENCY, dependency.name(), null, packages),
              badges));
    }
    rows.sort(Comparator.comparing(Row::label, String.CASE_INSENSITIVE_ORDER));
  }

  /** The rows whose name, version or notes hold every word of a filter. */
  public List<Row> matching(String filter) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    return rows.stream()
        .filter(
            row ->
                words.stream()
                    .allMatch(
                        (row.dependency().name() + " " + row.version() + " " + row.notes())
                                .toLowerCase(Locale.ROOT)
                            ::contains))
        .toList();
  }
}
