package vendorscope.internal.graph;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/**
 * How one state of a project differs from another.
 *
 * @param gained the duplicates that the later state has, or has more copies of
 * @param removed those that it no longer has, or has fewer copies of
 */
public record Delta(
    Project before,
    Project after,
    List<Move> moves,
    List<Duplicate> gained,
    List<Duplicate> removed) {
  /** One dependency that changes; {@code from} or {@code to} is null if it comes or goes. */
  public record Move(String name, @Nullable String from, @Nullable String to) {
    /** "added", "dropped", "raised", "lowered", or between revisions "moved". */
    public String verb() {
      if (from == null || to == null) {
        return from == null ? "added" : "dropped";
      }
      return order() == 0 ? "moved" : order() < 0 ? "raised" : "lowered";
    }

    /** Below 0 if it rises and above if it falls; 0 unless both ends are versions. */
    public int order() {
      return from != null
              && to != null
              && Versions.semantic(from)
              && Versions.semantic(to)
              && from.contains(".")
              && to.contains(".")
          ? Versions.compare(from, to)
          : 0;
    }

    /** Such as "raised from v1.0.0 to v1.1.0". */
    public String describe() {
      return verb()
          + (from == null || to == null
              ? " at " + requireNonNullElse(to, from)
              : " from " + from + " to " + to);
    }

    /** A word or two for its card. */
    public String mark() {
      return from == null || to == null ? verb() : "was " + Versions.shorten(from);
    }
  }

  public static Delta between(Project before, Project after) {
    Set<String> names = new TreeSet<>();
    Stream.of(before, after)
        .forEach(project -> project.dependencies().forEach(each -> names.add(each.name())));
    List<Move> moves = new ArrayList<>();
    for (String name : names) {
      Optional<Dependency> was = before.dependency(name);
      Optional<Dependency> is = after.dependency(name);
      if (!was.map(Delta::code).equals(is.map(Delta::code))) {
        boolean forked =
            was.isPresent()
                && is.isPresent()
                && !Objects.equals(was.get().source(), is.get().source());
        moves.add(
            new Move(
                name,
                was.map(each -> label(each, forked)).orElse(null),
                is.map(each -> label(each, forked)).orElse(null)));
      }
    }
    List<Duplicate> old = new Duplicates(before).all();
    List<Duplicate> now = new Duplicates(after).all();
    return new Delta(before, after, moves, more(now, old), more(old, now));
  }

  public Delta withMoves(List<Move> others) {
    return new Delta(before, after, others, gained, removed);
  }

  public boolean empty() {
    return moves.isEmpty() && gained.isEmpty() && removed.isEmpty();
  }

  /** The other dependencies that import one. */
  public static List<String> holders(Project project, String dependency) {
    return project.packages().values().stream()
        .filter(
            each ->
                each.origin().foreign()
                    && !each.copy().name().equals(dependency)
                    && project.importsOf(each).stream()
                        .anyMatch(imported -> imported.copy().name().equals(dependency)))
        .map(each -> each.copy().name())
        .distinct()
        .sorted()
        .toList();
  }

  /** Who still imports a dependency that the project's own code has left, in a sentence. */
  public Optional<String> stillHeld(String dependency) {
    return Optional.of(holders(after, dependency))
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                dependency
                    + " stays in the build, because it is imported by "
                    + Words.some(names)
                    + ".");
  }

  /**
   * The later state, with the dropped dependencies still in their places so that a picture can show
   * them.
   */
  public Project drawn() {
    Set<String> dropped =
        moves.stream()
            .filter(move -> move.to() == null)
            .map(Move::name)
            .collect(Collectors.toSet());
    Map<String, GoPackage> packages = new LinkedHashMap<>();
    before.packages().values().stream()
        .filter(
            each ->
                dropped.contains(each.copy().name()) && !after.packages().containsKey(each.id()))
        .forEach(each -> packages.put(each.id(), each));
    Set<String> gone = Set.copyOf(packages.keySet());
    for (GoPackage each : after.packages().values()) {
      List<String> lost =
          Optional.ofNullable(before.packages().get(each.id()))
              .map(GoPackage::imports)
              .orElse(List.of())
              .stream()
              .filter(gone::contains)
              .toList();
      packages.put(each.id(), each.alsoImporting(lost));
    }
    return after.with(packages, after.usage(), after.dependencies());
  }

  private static List<Object> code(Dependency dependency) {
    return List.of(
        requireNonNullElse(dependency.revision(), requireNonNullElse(dependency.version(), "")),
        requireNonNullElse(dependency.source(), ""));
  }

  private static String label(Dependency dependency, boolean withSource) {
    if (dependency.shortVersion() == null && dependency.source() != null) {
      return dependency.source();
    }
    return requireNonNullElse(dependency.shortVersion(), "no recorded version")
        + (withSource && dependency.source() != null ? " of " + dependency.source() : "");
  }

  private static List<Duplicate> more(List<Duplicate> these, List<Duplicate> those) {
    return these.stream()
        .filter(each -> those.stream().noneMatch(other -> covers(other, each)))
        .toList();
  }

  /** Whether one is of the same library and sort, with at least as many copies. */
  private static boolean covers(Duplicate one, Duplicate other) {
    return one.name().equals(other.name())
        && one.majors() == other.majors()
        && one.copies().size() >= other.copies().size();
  }
}
