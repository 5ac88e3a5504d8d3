package vendorscope.internal.finding;

import java.util.Locale;

/** What follows from a finding, the worst first. */
public enum Severity {
  /** The build fails, or the program panics. */
  ERROR,
  WARNING,
  /** Harmless as it stands. */
  NOTE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether this is as bad as another, or worse. */
  public boolean atLeast(Severity other) {
    return switch (other) {
      case ERROR -> this == ERROR;
      case WARNING -> this != NOTE;
      case NOTE -> true;
    };
  }
}
