package vendorscope.internal.change.solve;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;

/**
 * One constraint on a repository.
 *
 * @param asker the dependency at the version whose manifest has it; null for the project
 */
public record Demand(@Nullable Locked asker, Constraint constraint, Source source) {
  /** Such as "x.test/web v1.0.0 asks for ^1.2". */
  @Override
  public String toString() {
    return (asker == null
            ? "the project"
            : asker.name()
                + " "
                + requireNonNullElse(asker.tag(), Versions.shorten(asker.revision())))
        + " asks for "
        + constraint;
  }
}
