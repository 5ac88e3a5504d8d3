package vendorscope.internal.source.syntax;

import java.nio.file.Path;
import java.util.List;

/**
 * Something that a package declares at its top, or a member of one of its types.
 *
 * @param owner the type that has it as a field or method, or ""
 * @param shown how it is written, on one line
 * @param shape its type without the names that callers do not depend on
 * @param parameters for a function or method, the type of each
 * @param mentions the named types that its users can get hold of
 */
public record Declaration(
    Kind kind,
    String owner,
    String name,
    Path file,
    int line,
    String shown,
    String shape,
    List<String> parameters,
    List<String> results,
    List<Mention> mentions,
    Imports imports) {

  /** REQUIREMENT is a method of an interface; EMBEDDED is a field or interface without a name. */
  public enum Kind {
    FUNCTION,
    TYPE,
    INTERFACE,
    ALIAS,
    VALUE,
    METHOD,
    FIELD,
    REQUIREMENT,
    EMBEDDED
  }

  /**
   * A name in a declaration.
   *
   * @param qualifier the package's name before the dot, or ""
   */
  public record Mention(String qualifier, String name, int line, Role role) {}

  /** How a name is mentioned. */
  public enum Role {
    /** As the whole type of a parameter, result, field or value. */
    WHOLE,
    /** Inside another type, such as a slice or a function. */
    PART,
    /** As what a new type is defined by, which makes the two different types. */
    UNDERLYING,
    /** As the function or value that a variable without a type is set from. */
    SOURCE
  }

  /** Such as "Car.Paint". */
  public String fullName() {
    return owner.isEmpty() ? name : owner + "." + name;
  }

  /** Its type, with the whole import path of each package that it names. */
  public String withImportPaths() {
    return TypeText.readable(shape);
  }

  public boolean exported() {
    return exported(name);
  }

  public static boolean exported(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
  }

  public boolean isType() {
    return kind == Kind.TYPE || kind == Kind.INTERFACE || kind == Kind.ALIAS;
  }
}
