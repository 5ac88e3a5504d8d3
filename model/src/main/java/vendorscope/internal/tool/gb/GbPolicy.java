package vendorscope.internal.tool.gb;

import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;

/** The rules of gb and gvt. */
final class GbPolicy implements Policy {

  @Override
  public boolean recordsEveryAddress() {
    return true;
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    return chosen.branch() == null ? old : new Constraint(Constraint.Kind.BRANCH, chosen.branch());
  }
}
