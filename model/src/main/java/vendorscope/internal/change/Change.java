package vendorscope.internal.change;

import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;

/** Something that the user wants done to one dependency. */
public sealed interface Change {
  String dependency();

  /**
   * Holds a dependency at a version.
   *
   * @param version a version, tag, branch or commit; null for the one in use
   * @param reason null keeps the reason of an existing pin, "" drops it
   */
  record Pin(String dependency, @Nullable String version, @Nullable String reason)
      implements Change {
    public Pin {
      if (version != null
          && (!version.matches("\\w[^\\s@:^~<>*?\\\\]*") || version.contains(".."))) {
        throw new ChangeException(
            "\""
                + version
                + "\" is not a version, tag, branch or commit. A pin takes one version, not a"
                + " range.");
      }
      if (reason != null) {
        reason = reason.strip();
        if (reason
            .chars()
            .anyMatch(c -> Character.isISOControl(c) || c == '\u2028' || c == '\u2029')) {
          throw new ChangeException("The reason must be one line of plain text.");
        }
      }
    }

    /** Whether this names the version that a dependency has now, which needs no look-up. */
    public boolean staysAt(Dependency current) {
      String revision = current.revision();
      return version == null
          || version.equals(current.version())
          || (revision != null && version.length() >= 7 && revision.startsWith(version));
    }
  }

  /** Lets a dependency move again. */
  record Unpin(String dependency) implements Change {}
}
