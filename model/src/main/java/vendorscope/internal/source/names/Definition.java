package vendorscope.internal.source.names;

import java.nio.file.Path;
import java.util.Locale;

/**
 * A name that a file declares at its top.
 *
 * @param owner the type of a method, else ""
 */
public record Definition(Kind kind, String owner, String name, Path file, int line) {
  /** What is declared. */
  public enum Kind {
    FUNC,
    METHOD,
    TYPE,
    VAR,
    CONST;

    /** The keyword that declares it. */
    public String word() {
      return this == METHOD ? "func" : name().toLowerCase(Locale.ROOT);
    }
  }

  /** Such as "Car.Paint". */
  public String fullName() {
    return owner.isEmpty() ? name : owner + "." + name;
  }

  /** For a method, its type is exported too. */
  public boolean exported() {
    return Character.isUpperCase(name.codePointAt(0))
        && Character.isUpperCase(fullName().codePointAt(0));
  }
}
