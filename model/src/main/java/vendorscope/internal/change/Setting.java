package vendorscope.internal.change;

import vendorscope.internal.project.Project;

/** A change to vendorscope.yaml alone. */
sealed interface Setting extends Change permits Accept, Change.StoreTerms, Forbid, DropException {
  @Override
  default Reach reach(Project project) {
    return Reach.SETTINGS;
  }
}
