package vendorscope.app.state;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;
import vendorscope.internal.project.Versions;
import vendorscope.internal.view.layout.Card;

/** The rows of the dependency table, and which of them a filter lets through. */
public final class DependencyRows {
  /** A dependency, with what the build loads of it. */
  public record Row(
      Dependency dependency,
      String label,
      Subject subject,
      Set<Status> statuses,
      List<Card.Badge> badges) {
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

  /**
   * The rows of a project.
   *
   * @param everything the project with all its builds, which tells unused dependencies from those
   *     that only this build does not use; null until a filter has needed it
   */
  public DependencyRows(
      ImportGraph graph, Map<String, String> pending, @Nullable Project everything) {
    Project project = graph.project();
    Map<String, List<GoPackage>> loaded =
        project.packages().values().stream()
            .collect(Collectors.groupingBy(each -> each.copy().name()));
    Map<String, String> labels =
        Labels.distinct(project.dependencies().stream().map(Dependency::name).toList());
    Map<String, List<GoPackage>> anywhere =
        everything == null
            ? loaded
            : everything.packages().values().stream()
                .collect(Collectors.groupingBy(each -> each.copy().name()));
    for (Dependency dependency : project.dependencies()) {
      List<GoPackage> packages = loaded.getOrDefault(dependency.name(), List.of());
      Set<Status> statuses =
          anywhere.getOrDefault(dependency.name(), List.of()).stream()
              .flatMap(each -> Status.of(requireNonNullElse(everything, project), each).stream())
              .collect(Collectors.toCollection(HashSet::new));
      if (statuses.isEmpty() && everything != null) {
        statuses.addAll(List.of(Status.UNUSED, whereUnused(project, dependency)));
      }
      List<Card.Badge> badges = new ArrayList<>();
      if (pending.containsKey(dependency.name())) {
        badges.add(new Card.Badge("unsaved", Card.Tone.PENDING));
      }
      graph
          .duplicates()
          .firstAmong(packages)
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
              statuses,
              badges));
    }
    rows.sort(Comparator.comparing(Row::label, String.CASE_INSENSITIVE_ORDER));
  }

  private static Status whereUnused(Project project, Dependency dependency) {
    return Files.isDirectory(project.vendorFolder().resolve(dependency.name()))
        ? Status.VENDOR
        : Status.EXTERNAL;
  }

  /**
   * The rows that a filter lets through: status selectors such as {@code +vendor,^unused}, and
   * words that must occur in the name, version or notes.
   *
   * @throws InputException for a selector that is none
   */
  public List<Row> matching(String filter) {
    Map<Boolean, List<String>> words =
        Arrays.stream(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"))
            .collect(Collectors.partitioningBy(word -> word.startsWith("+")));
    Predicate<Set<Status>> selected = Status.selecting(words.getOrDefault(true, List.of()));
    return rows.stream()
        .filter(
            row ->
                selected.test(row.statuses())
                    && words.getOrDefault(false, List.of()).stream()
                        .allMatch(
                            (row.dependency().name() + " " + row.version() + " " + row.notes())
                                    .toLowerCase(Locale.ROOT)
                                ::contains))
        .toList();
  }
}
