package vendorscope.internal.source.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Difference;

/**
 * One difference between the exported declarations of two versions of a package.
 *
 * @param name such as "GetSedan" or "Car.Paint"; "" for the whole package
 */
public record ApiChange(
    String path,
    String name,
    @Nullable Declaration before,
    @Nullable Declaration after,
    Effect effect) {
  /** What it does to code that uses it, the worst first. */
  public enum Effect {
    BREAKS,
    /** That depends on the types at the place of use, which only the compiler knows. */
    MAY_BREAK,
    NONE
  }

  /** For two packages of which nothing else is known. */
  public static List<ApiChange> between(String path, Outline old, Outline next) {
    return between(path, old, next, TypeNames.within(path, old), TypeNames.within(path, next));
  }

  /** What breaks comes first. */
  public static List<ApiChange> between(
      String path, Outline old, Outline next, TypeNames oldNames, TypeNames nextNames) {
    // A type that has moved leaves an alias behind, so the old names are followed in the new code
    // too.
    Comparer comparer =
        new Comparer(
            shape -> nextNames.resolve(oldNames.resolve(shape, path), ""),
            shape -> nextNames.resolve(shape, path),
            nextNames);
    Map<String, Declaration> was = old.api();
    Map<String, Declaration> is = next.api();
    Set<String> names = new TreeSet<>(was.keySet());
    names.addAll(is.keySet());
    List<ApiChange> changes = new ArrayList<>();
    for (String name : names) {
      Declaration before = was.get(name);
      Declaration after = is.get(name);
      String owner = name.contains(".") ? name.substring(0, name.indexOf('.')) : "";
      // The members of a type that came or went go without saying; those behind an alias cannot be
      // seen.
      if (!owner.isEmpty()
          && (old.find(owner).filter(type -> !foreignAlias(type)).isEmpty()
              || next.find(owner).filter(type -> !foreignAlias(type)).isEmpty())) {
        continue;
      }
      if (before == null) {
        boolean grown =
            next.find(owner).filter(type -> type.kind() == Declaration.Kind.INTERFACE).isPresent()
                && next.members(owner).stream()
                    .allMatch(
                        member -> member.exported() || member.kind() == Declaration.Kind.EMBEDDED);
        changes.add(new ApiChange(path, name, null, after, grown ? Effect.MAY_BREAK : Effect.NONE));
      } else if (after == null) {
        // A type from another package may promote it now.
        boolean hidden =
            next.members(owner).stream()
                .anyMatch(member -> member.kind() == Declaration.Kind.EMBEDDED && foreign(member));
        changes.add(
            new ApiChange(path, name, before, null, hidden ? Effect.MAY_BREAK : Effect.BREAKS));
      } else if (!before.shape().equals(after.shape())
          && !comparer
              .old()
              .apply(shape(old, before))
              .equals(comparer.next().apply(shape(next, after)))) {
        changes.add(new ApiChange(path, name, before, after, comparer.effect(before, after)));
      }
    }
    changes.sort(Comparator.comparing(ApiChange::effect));
    return changes;
  }

  /** Whether code that uses it may stop compiling. */
  public boolean breaks() {
    return effect != Effect.NONE;
  }

  public Difference difference() {
    if (after == null) {
      return Difference.REMOVED;
    }
    return before == null ? Difference.ADDED : Difference.CHANGED;
  }

  /** An interface with nothing in it is another spelling of any. */
  private static String shape(Outline outline, Declaration of) {
    return of.kind() == Declaration.Kind.INTERFACE && outline.members(of.name()).isEmpty()
        ? of.shape().replaceFirst("interface$", "any")
        : of.shape();
  }

  private static boolean foreignAlias(Declaration type) {
    return type.kind() == Declaration.Kind.ALIAS && foreign(type);
  }

  private static boolean foreign(Declaration type) {
    return type.mentions().stream().anyMatch(mention -> !mention.qualifier().isEmpty());
  }

  /** Judges a declaration whose type has changed. Each operator resolves a shape of its version. */
  private record Comparer(UnaryOperator<String> old, UnaryOperator<String> next, TypeNames names) {
    Effect effect(Declaration before, Declaration after) {
      if (before.kind() == Declaration.Kind.VALUE && after.kind() == Declaration.Kind.VALUE) {
        return before.shape().equals("var") || after.shape().equals("var")
            ? Effect.NONE
            : Effect.MAY_BREAK;
      }
      if (!Set.of(Declaration.Kind.FUNCTION, Declaration.Kind.METHOD, Declaration.Kind.REQUIREMENT)
              .contains(before.kind())
          || after.kind() != before.kind()) {
        boolean same =
            before.kind() == Declaration.Kind.FIELD && assignable(before.shape(), after.shape());
        return same || (before.isType() && after.kind() == Declaration.Kind.ALIAS)
            ? Effect.NONE
            : Effect.MAY_BREAK;
      }
      List<String> was = before.parameters();
      List<String> is = after.parameters();
      boolean anyVariadic =
          Stream.concat(was.stream(), is.stream()).anyMatch(type -> type.startsWith("..."));
      if (was.size() != is.size() && !anyVariadic) {
        return Effect.BREAKS;
      }
      // Calls still compile after a variadic parameter is added, or a parameter widens to any.
      boolean compatible =
          before.kind() != Declaration.Kind.REQUIREMENT
              && before.results().stream()
                  .map(old)
                  .toList()
                  .equals(after.results().stream().map(next).toList())
              && old.apply(before.shape().replaceFirst("\\(.*", ""))
                  .equals(next.apply(after.shape().replaceFirst("\\(.*", "")))
              && (is.size() == was.size()
                  || (is.size() == was.size() + 1 && is.get(was.size()).startsWith("...")))
              && IntStream.range(0, was.size())
                  .allMatch(
                      i ->
                          assignable(was.get(i), is.get(i))
                              || (is.get(i).equals("any") && !was.get(i).startsWith("...")));
      return compatible ? Effect.NONE : Effect.MAY_BREAK;
    }

    private boolean assignable(String from, String to) {
      return old.apply(from).equals(next.apply(to))
          || old.apply(from).equals(names.underlying(next.apply(to)));
    }
  }
}
