package vendorscope.internal.source.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The imports of one file.
 *
 * @param aliases the name that each path was given: "" for its own, "." or "_"
 */
public record Imports(Map<String, String> aliases) {
  public static Imports of(Syntax file) {
    Map<String, String> aliases = new LinkedHashMap<>();
    for (Syntax node : file.children()) {
      if (node.is("import_declaration")) {
        node.each(spec -> add(spec, aliases));
      }
    }
    return new Imports(aliases);
  }

  private static void add(Syntax spec, Map<String, String> aliases) {
    Optional<String> path = spec.child("path").flatMap(Syntax::string);
    if (path.isPresent()) {
      aliases.merge(
          path.get(), spec.text("name"), (first, next) -> first.equals("_") ? next : first);
    }
  }

  /**
   * The path that a qualifier stands for; with "." the first that was imported so.
   *
   * @param nameOf the name that the package at a path declares
   */
  public Optional<String> pathOf(String qualifier, UnaryOperator<String> nameOf) {
    return aliases.entrySet().stream()
        .filter(
            each ->
                qualifier.equals(
                    each.getValue().isEmpty() ? nameOf.apply(each.getKey()) : each.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
