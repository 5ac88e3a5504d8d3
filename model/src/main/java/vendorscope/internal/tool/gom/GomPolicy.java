package vendorscope.internal.tool.gom;

import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Source;

/** gom's rules. */
final class GomPolicy implements Policy {

  @Override
  public boolean derivesLock() {
    return true;
  }

  @Override
  public boolean listsDirect() {
    return true;
  }

  @Override
  public boolean takes(Source fork) {
    return fork.asImportPath().isPresent();
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    if (chosen.branch() != null) {
      return new Constraint(Constraint.Kind.BRANCH, chosen.branch());
    }
    return chosen.tag() == null ? old : new Constraint(Constraint.Kind.TAG, chosen.tag());
  }
}
