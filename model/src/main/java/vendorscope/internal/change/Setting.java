package vendorscope.internal.change;

import vendorscope.internal.project.Project;

/** A change to vendorscope.yaml alone. */
public sealed interface Setting extends Change
    permits Accept, Change.StoreTerms, Forbid, DropException {
  @Override
  default Reach reach(Project project) {
    return Reach.SETTINGS;
  }

  /** Whether findings may come or go with it, other than by being accepted. */
  default boolean altersFindings() {
    return false;
  }
}
