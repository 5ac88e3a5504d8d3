package vendorscope.internal.tool.govendor;

import static java.util.Objects.requireNonNullElse;

import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Source;

/** govendor's rules. */
final class GovendorPolicy implements Policy {

  @Override
  public boolean takes(Source fork) {
    return fork.asImportPath().isPresent();
  }

  @Override
  public Constraint parse(String text) {
    return Constraint.of(
        Versions.commit(text) ? Constraint.Kind.REVISION : Constraint.Kind.LABEL, text);
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    return parse(requireNonNullElse(chosen.branch(), requireNonNullElse(chosen.tag(), "")));
  }
}
