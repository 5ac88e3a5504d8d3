package vendorscope.internal.tool.settings;

import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A finding that the project has decided to live with.
 *
 * @param until the last day on which that holds; null for good
 */
public record Accepted(String kind, String subject, String reason, @Nullable LocalDate until) {
  public boolean expired() {
    return until != null && LocalDate.now(ZoneId.systemDefault()).isAfter(until);
  }

  /** The reason, with its end if it has one. */
  public String describe() {
    return reason + (until == null ? "" : ", until " + until);
  }
}
