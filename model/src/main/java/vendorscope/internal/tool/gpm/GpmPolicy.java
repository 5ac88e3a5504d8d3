package vendorscope.internal.tool.gpm;

import static java.util.Objects.requireNonNullElse;

import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Source;

/** GPM's rules. */
final class GpmPolicy implements Policy {

  @Override
  public boolean takes(Source fork) {
    return false;
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    return parse(requireNonNullElse(chosen.branch(), requireNonNullElse(chosen.tag(), "")));
  }
}
