package vendorscope.internal.change;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Words;

/**
 * Accepts a finding, or with an empty reason takes that back.
 *
 * @param until the last day on which that holds; null for good
 */
public record Accept(String kind, String subject, String reason, @Nullable LocalDate until)
    implements Setting {
  public Accept(String kind, String subject, String reason) {
    this(kind, subject, reason, null);
  }

  public Accept {
    reason = Words.oneLine(reason);
  }

  @Override
  public String key() {
    return kind + " " + subject;
  }

  @Override
  public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
    visitor.accept(this);
  }
}
