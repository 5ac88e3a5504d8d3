package vendorscope.internal.comparison;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;

/**
 * One dependency that differs between two states, or one change that was asked for.
 *
 * @param name the dependency; for a change that is of none, a text that no dependency has
 * @param title the name, or what such a change is called
 * @param formerName the module whose place it takes; else its name
 * @param from null if it is new, or no dependency
 * @param to null if it goes, or is no dependency
 * @param causes the rows that were asked for, or the direct dependencies, whose change brought this
 *     one; the likeliest first. None for one of those.
 * @param changes the pending changes that ask for it
 * @param part in a repository whose modules have different versions, the one that from and to are
 *     of; else ""
 */
public record Row(
    String name,
    String title,
    String formerName,
    Kind kind,
    @Nullable String from,
    @Nullable String to,
    List<String> causes,
    List<Change> changes,
    String part) {

  /** What happens to it. */
  public enum Kind {
    ADDED,
    DROPPED,
    RAISED,
    LOWERED,
    /**
     * To code that is neither higher nor lower, such as another commit, a fork or an edited copy.
     */
    MOVED,
    /**
     * Its code stays, but not its pin or its constraint; or it was asked for and has nowhere to go.
     */
    KEPT,
    /** An update could have moved it but for the limits. */
    HELD,
    /** It is no dependency, but a change to the whole project or to its settings. */
    OF_PROJECT;

    /** Whether the build gets other code. */
    public boolean moves() {
      return compareTo(MOVED) <= 0;
    }
  }

  static Row of(Delta.Move move, String part) {
    Kind kind =
        move.from() == null
            ? Kind.ADDED
            : move.to() == null
                ? Kind.DROPPED
                : move.order() == 0 ? Kind.MOVED : move.order() < 0 ? Kind.RAISED : Kind.LOWERED;
    return new Row(
        move.name(),
        move.name(),
        move.name(),
        kind,
        move.from(),
        move.to(),
        List.of(),
        List.of(),
        part);
  }

  static Row staying(Dependency dependency, Kind kind) {
    String name = dependency.name();
    return new Row(
        name,
        name,
        name,
        kind,
        dependency.shortVersion(),
        dependency.shortVersion(),
        List.of(),
        List.of(),
        "");
  }

  static Row ofProject(String title, List<Change> changes) {
    return new Row(" " + title, title, "", Kind.OF_PROJECT, null, null, List.of(), changes, "");
  }

  Row causedBy(List<String> others) {
    return new Row(name, title, formerName, kind, from, to, List.copyOf(others), changes, part);
  }

  Row askedFor(Change change) {
    return new Row(
        name,
        title,
        formerName,
        kind,
        from,
        to,
        causes,
        Stream.concat(changes.stream(), Stream.of(change)).toList(),
        part);
  }

  Row inPlaceOf(String other) {
    return new Row(name, title, other, kind, from, to, causes, changes, part);
  }

  /** The part of a state that it is of. */
  Project in(Project state) {
    return state.parts().stream()
        .filter(each -> each.name().equals(part))
        .findFirst()
        .orElse(state);
  }
}
