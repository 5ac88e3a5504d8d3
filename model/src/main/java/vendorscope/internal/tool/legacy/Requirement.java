package vendorscope.internal.tool.legacy;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a manifest says of one repository.
 *
 * @param packages those that it lists, from the repository's root; "" is the root
 * @param override whether it beats what other dependencies ask for
 */
public record Requirement(
    String name,
    Constraint constraint,
    Source source,
    Set<String> packages,
    boolean testOnly,
    boolean override) {

  /** An ordinary requirement on a repository's root. */
  public static Requirement of(String name, Constraint constraint, Source source) {
    return new Requirement(name, constraint, source, Set.of(""), false, false);
  }

  public Requirement with(Constraint other) {
    return new Requirement(name, other, source, packages, testOnly, override);
  }

  public Requirement withPackages(Collection<String> listed) {
    return new Requirement(name, constraint, source, new TreeSet<>(listed), testOnly, override);
  }
}
