package vendorscope.internal.source.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells the types of one version of some code so that equal types read alike: every name gets its
 * package's path, and an alias gives way to what it stands for.
 *
 * @param packages finds the declarations at an import path, if its code is at hand
 * @param paths gives the path under which to know a package, for code that has moved
 */
public record TypeNames(Function<String, Optional<Outline>> packages, UnaryOperator<String> paths) {
  private static final Pattern NAME =
      Pattern.compile("‹([^›]*)›\\.(\\w+)|(?<![\\w.$])[A-Za-z_]\\w*");
  private static final int DEEPEST = 10;

  public TypeNames(Function<String, Optional<Outline>> packages) {
    this(packages, path -> path);
  }

  /** For code of which only one package is known. */
  public static TypeNames within(String path, Outline outline) {
    return new TypeNames(other -> other.equals(path) ? Optional.of(outline) : Optional.empty());
  }

  /** A shape as it is written in the package at a path. */
  String resolve(String shape, String path) {
    return resolve(shape, path, 0).replace(", ", ",");
  }

  /**
   * What a named function, slice or map type is defined as. Values of the two can be assigned to
   * each other. Any other type stays as it is.
   */
  String underlying(String resolved) {
    Matcher name = NAME.matcher(resolved);
    return !name.matches() || name.group(1) == null
        ? resolved
        : find(name.group(1), name.group(2))
            .filter(
                type ->
                    type.kind() == Declaration.Kind.TYPE
                        && type.shape().matches("(func\\(|\\[]|map\\[).*"))
            .map(type -> resolve(type.shape(), name.group(1)))
            .orElse(resolved);
  }

  private String resolve(String shape, String path, int depth) {
    return NAME.matcher(shape)
        .replaceAll(found -> Matcher.quoteReplacement(resolveName(found, path, depth)));
  }

  private String resolveName(MatchResult found, String path, int depth) {
    String home = paths.apply(requireNonNullElse(found.group(1), path));
    String name = requireNonNullElse(found.group(2), found.group());
    Declaration type = find(home, name).orElse(null);
    if (type == null) {
      return found.group();
    }
    boolean alias =
        depth < DEEPEST
            && type.kind() == Declaration.Kind.ALIAS
            && !type.shown().matches("type \\w+ ?\\[[^=]*] ?=.*");
    return alias ? resolve(type.shape(), home, depth + 1) : TypeText.qualified(home, name);
  }

  private Optional<Declaration> find(String path, String name) {
    return packages.apply(path).flatMap(outline -> outline.find(name)).filter(Declaration::isType);
  }
}
