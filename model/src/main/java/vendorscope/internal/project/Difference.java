package vendorscope.internal.project;

import java.util.Locale;

/** What has become of a file or a declaration. */
public enum Difference {
  CHANGED,
  ADDED,
  REMOVED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
