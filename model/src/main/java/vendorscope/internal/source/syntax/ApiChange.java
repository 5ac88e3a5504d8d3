package vendorscope.internal.source.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Difference;

/**
 * One difference between the exported declarations of two versions of a package.
 *
 * @param name such as "GetSedan" or "Car.Paint"; "" for the whole package
 * @param breaks whether code that uses it is likely to stop compiling
 */
public record ApiChange(
    String path,
    String name,
    @Nullable Declaration before,
    @Nullable Declaration after,
    boolean breaks) {
  /** What breaks comes first. */
  public static List<ApiChange> between(String path, Outline old, Outline next) {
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
          && (old.find(owner).isEmpty()
              || next.find(owner).filter(type -> !foreignAlias(type)).isEmpty())) {
        continue;
      }
      if (before == null) {
        boolean grown =
            next.find(owner).filter(type -> type.kind() == Declaration.Kind.INTERFACE).isPresent()
                && next.members(owner).stream()
                    .allMatch(
                        member -> member.exported() || member.kind() == Declaration.Kind.EMBEDDED);
        changes.add(new ApiChange(path, name, null, after, grown));
      } else if (after == null) {
        changes.add(new ApiChange(path, name, before, null, true));
      } else if (!before.shape().equals(after.shape())) {
        changes.add(new ApiChange(path, name, before, after, !compatible(before, after)));
      }
    }
    changes.sort(Comparator.comparing(change -> !change.breaks()));
    return changes;
  }

  public Difference difference() {
    if (after == null) {
      return Difference.REMOVED;
    }
    return before == null ? Difference.ADDED : Difference.CHANGED;
  }

  private static boolean foreignAlias(Declaration type) {
    return type.kind() == Declaration.Kind.ALIAS
        && type.mentions().stream().anyMatch(mention -> !mention.qualifier().isEmpty());
  }

  /** Calls still compile after a variadic parameter is added, or a parameter widens to any. */
  private static boolean compatible(Declaration before, Declaration after) {
    if (before.kind() == Declaration.Kind.VALUE && after.kind() == Declaration.Kind.VALUE) {
      return before.shape().equals("var") || after.shape().equals("var");
    }
    if (before.kind() != Declaration.Kind.FUNCTION && before.kind() != Declaration.Kind.METHOD) {
      return before.isType() && after.kind() == Declaration.Kind.ALIAS;
    }
    List<String> was = before.parameters();
    List<String> is = after.parameters();
    boolean variadic = is.size() == was.size() + 1 && is.get(was.size()).startsWith("...");
    return after.kind() == before.kind()
        && before.results().equals(after.results())
        && before.shape().replaceFirst("\\(.*", "").equals(after.shape().replaceFirst("\\(.*", ""))
        && (variadic || is.size() == was.size())
        && IntStream.range(0, was.size())
            .allMatch(
                i ->
                    is.get(i).equals(was.get(i))
                        || (is.get(i).equals("any") && !was.get(i).startsWith("...")));
  }
}
