package vendorscope.internal.change.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;

/** What may move and what must not. The planner fills it in, change by change. */
public final class Problem {
  /** How much of the lock is open to question. */
  public enum Extent {
    /** Only pins move, and a new import that cannot be fetched is just reported. */
    PINS,
    /** The named dependencies, and whatever their new code needs. */
    NAMED,
    /** Everything that the project imports or lists. */
    WHOLE
  }

  /** Leaves some of the versions that a constraint allows, the preferred one first. */
  public interface Filter {
    List<Locked> apply(String name, Source source, Constraint constraint, List<Locked> allowed)
        throws IOException;
  }

  final Map<String, Locked> forced = new HashMap<>();
  final Set<String> freed = new HashSet<>();
  final Set<String> dropped = new TreeSet<>();
  final Set<String> wanted = new TreeSet<>();
  private final Set<String> held = new HashSet<>();
  final Map<String, Path> supplied = new HashMap<>();
  boolean allFree;
  Extent extent = Extent.PINS;
  Filter filter = (name, source, constraint, allowed) -> allowed;

  public void narrow(Filter only) {
    filter = only;
  }

  /** Sets a dependency to a revision, whatever else is asked of it. */
  public void force(Locked at) {
    forced.put(at.name(), at);
  }

  /** The same, with the code at hand. */
  public void force(Locked at, Path code) {
    force(at);
    supplied.put(at.name(), code);
  }

  /** The same, for a pin. */
  public void hold(Locked at) {
    force(at);
    held.add(at.name());
  }

  public boolean holds(String name) {
    return held.contains(name);
  }

  /** Makes a package count as needed, though nothing may import it. */
  public void want(String path) {
    wanted.add(path);
  }

  public boolean allFree() {
    return allFree;
  }

  /** Lets a dependency move to the newest version that is allowed. */
  public void free(String name) {
    freed.add(name);
  }

  /** Lets everything move that is not pinned. */
  public void freeAll() {
    allFree = true;
    widen(Extent.WHOLE);
  }

  /** Keeps a dependency out, unless another one needs it. */
  public void drop(String name) {
    dropped.add(name);
  }

  public void widen(Extent wider) {
    if (extent == Extent.PINS || wider == Extent.WHOLE) {
      extent = wider;
    }
  }

  public Extent extent() {
    return extent;
  }

  /** Whether there is nothing to solve. */
  public boolean empty() {
    return extent != Extent.WHOLE && forced.isEmpty() && freed.isEmpty() && dropped.isEmpty();
  }

  public Set<String> dropped() {
    return Collections.unmodifiableSet(dropped);
  }

  /** Whether the user has asked for this dependency by name. */
  public boolean names(String name) {
    return forced.containsKey(name) || freed.contains(name);
  }
}
