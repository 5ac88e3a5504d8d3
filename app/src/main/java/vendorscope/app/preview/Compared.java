package vendorscope.app.preview;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Sides;
import vendorscope.internal.history.Revision;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;

/**
 * What a comparison is made from, with the temporary files that it needs.
 *
 * <p>A plan whose result cannot be read has no sides, and can still be saved.
 */
final class Compared implements AutoCloseable {
  private final @Nullable PreparedPlan plan;
  private final @Nullable Sides sides;
  private final @Nullable Comparison first;
  private final ReadWriteLock inUse = new ReentrantReadWriteLock();

  private Compared(@Nullable PreparedPlan plan, @Nullable Sides sides) {
    this.plan = plan;
    this.sides = sides;
    try {
      first = sides == null ? null : Comparison.of(sides);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  static Compared of(Proposal proposal, Progress progress) {
    PreparedPlan plan = proposal.prepare(progress);
    Sides sides;
    try {
      sides = Sides.of(proposal, plan, progress);
    } catch (InputException | ChangeException e) {
      plan.plan().note("The result cannot be compared with the project. " + Failures.describe(e));
      return new Compared(plan, null);
    } catch (RuntimeException e) {
      plan.close();
      throw e;
    }
    return new Compared(plan, sides);
  }

  static Compared since(
      String revision, Project project, Environment environment, Progress progress) {
    return new Compared(null, Sides.since(revision, project, environment, progress));
  }

  Optional<PreparedPlan> plan() {
    return Optional.ofNullable(plan);
  }

  Optional<Revision> revision() {
    return Optional.ofNullable(sides).flatMap(Sides::revision);
  }

  /** The comparison before anything has been looked at. */
  Optional<Comparison> first() {
    return Optional.ofNullable(first);
  }

  /**
   * Works on the sides, which stay until that has ended. The job is cancelled before this is
   * closed.
   */
  <T> T read(Progress progress, Function<Sides, T> work) {
    inUse.readLock().lock();
    try {
      progress.checkCancelled();
      return work.apply(requireNonNull(sides));
    } finally {
      inUse.readLock().unlock();
    }
  }

  @Override
  public void close() {
    inUse.writeLock().lock();
    try {
      if (sides != null) {
        sides.close();
      }
      if (plan != null) {
        plan.close();
      }
    } finally {
      inUse.writeLock().unlock();
    }
  }

  /** The earlier state, with the folders in which its code lies. */
  Optional<Project> revised() {
    return revision().map(revision -> revision.staged().project());
  }
}
