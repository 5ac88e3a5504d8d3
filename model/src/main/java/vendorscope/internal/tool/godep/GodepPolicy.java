package vendorscope.internal.tool.godep;

import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Source;

/** godep's rules. */
final class GodepPolicy implements Policy {

  @Override
  public boolean takes(Source fork) {
    return false;
  }

  @Override
  public boolean removesOrphans() {
    return true;
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    return Constraint.ANY;
  }
}
