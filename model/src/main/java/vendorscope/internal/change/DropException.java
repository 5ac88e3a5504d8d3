package vendorscope.internal.change;

import java.util.List;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * Takes one entry out of a rule's {@code except}.
 *
 * @param project the name of the project, or the part of a repository, whose vendorscope.yaml has
 *     the rule
 * @param pattern as it is written there
 */
public record DropException(String project, StoredRule rule, String pattern) implements Setting {
  /** The kind of the finding that offers it. */
  public static final String FINDING = "unneeded-exception";

  public DropException {
    rule = rule.unsaved(List.of(), "");
  }

  /** The subject of the finding that offers it. */
  public String subject() {
    return pattern + " (" + rule.deny().written() + ")";
  }

  @Override
  public String key() {
    return "exception " + pattern + " of " + rule.describe() + " in " + project;
  }

  @Override
  public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
    visitor.dropException(this);
  }
}
