package vendorscope.internal.change;

import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * Adds a rule. If that rule is there already, it takes this one's reason, and its exceptions too.
 */
public record Forbid(StoredRule rule) implements Setting {
  public Forbid {
    rule.fault()
        .ifPresent(
            fault -> {
              throw new InputException(fault);
            });
    if (rule.reason().isBlank()) {
      throw new InputException("A rule needs a reason, for whoever breaks it.");
    }
    rule = rule.unsaved(rule.except().stream().distinct().toList(), Words.oneLine(rule.reason()));
  }

  @Override
  public String key() {
    return "rule " + rule.describe();
  }

  @Override
  public boolean altersFindings() {
    return true;
  }

  @Override
  public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
    visitor.forbid(this);
  }
}
