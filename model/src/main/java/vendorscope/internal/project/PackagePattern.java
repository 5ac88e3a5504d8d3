package vendorscope.internal.project;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A package pattern as the go command reads it: "..." stands for any text, and a final "/..." also
 * for nothing.
 */
public final class PackagePattern {
  public static final String DOTS = "...";

  private final String literal;
  private final @Nullable Pattern wildcards;

  public PackagePattern(String pattern) {
    boolean subtree = pattern.endsWith("/" + DOTS);
    String head = subtree ? ImportPaths.parent(pattern) : pattern;
    String[] pieces = head.split("\\.\\.\\.", -1);
    literal = pieces[0];
    wildcards =
        pattern.contains(DOTS)
            ? Pattern.compile(
                Stream.of(pieces).map(Pattern::quote).collect(Collectors.joining(".*"))
                    + (subtree ? "(/.*)?" : ""))
            : null;
  }

  public boolean matches(String path) {
    return wildcards == null
        ? path.equals(literal)
        : path.startsWith(literal) && wildcards.matcher(path).matches();
  }
}
