package vendorscope.internal.change;

import java.util.List;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * Takes one entry out of a rule's {@code except}.
 *
 * @param folder that of the vendorscope.yaml which has the rule, from the project's root
 * @param pattern as it is written there
 */
public record DropException(String folder, StoredRule rule, String pattern) implements Setting {
  /** The kind of the finding that offers it. */
  public static final String FINDING = "unneeded-exception";

  public DropException {
    rule = rule.unsaved(List.of(), "");
  }

  /** The subject of the finding that offers it. */
  public String subject() {
    return pattern + ":" + rule.deny().written();
  }

  @Override
  public String key() {
    return "exception " + pattern + " of " + rule.describe() + " in " + folder;
  }

  @Override
  public boolean altersFindings() {
    return true;
  }

  @Override
  public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
    visitor.dropException(this);
  }
}
