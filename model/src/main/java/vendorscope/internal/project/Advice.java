package vendorscope.internal.project;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user can do about something. The command line words it as a command, and the window as a
 * button.
 *
 * @param lead a few words that say what it is for, such as "To go back"; with no final stop
 */
public record Advice(String lead, Step step, Set<Flag> flags) {

  /** A change, or an {@link Action}. */
  public interface Step {}

  /** How it is to be done. */
  public enum Flag {
    /** Edits made by hand may be lost. */
    FORCE,
    /** It is for every module of the repository. */
    ALL_MODULES,
    /** It is only to be looked at. */
    DRY_RUN,
    /** It takes a save of its own, so it cannot join the changes that are being reviewed. */
    SEPARATELY
  }

  public Advice {
    flags = Set.copyOf(flags);
  }

  public Advice(String lead, Step step, Flag... flags) {
    this(lead, step, Set.of(flags));
  }

  /** What a command has to add to concern the same modules as a project. */
  public static Set<Flag> flagsFor(Project project) {
    return project.wholeRepository() ? Set.of(Flag.ALL_MODULES) : Set.of();
  }

  /** What a failure advises, if anything. */
  public static List<Advice> of(Throwable failure) {
    if (failure instanceof ChangeException refusal) {
      return refusal.advice();
    }
    return failure instanceof InputException fault ? fault.advice() : List.of();
  }

  /** The advice of a failure that wraps another: its own, then that of its cause. */
  static List<Advice> wrapping(@Nullable Throwable cause, Advice... own) {
    Set<Advice> all = new LinkedHashSet<>(List.of(own));
    if (cause != null) {
      all.addAll(of(cause));
    }
    return List.copyOf(all);
  }
}
