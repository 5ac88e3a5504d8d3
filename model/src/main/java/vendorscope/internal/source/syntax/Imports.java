package vendorscope.internal.source.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import vendorscope.internal.project.ImportPaths;

/**
 * The imports of one file.
 *
 * @param aliases the name that each path was given: "" for its own, "." or "_"
 */
public record Imports(Map<String, String> aliases) {
  public static Imports of(Syntax file) {
    Map<String, String> aliases = new LinkedHashMap<>();
    file.children().stream()
        .filter(node -> node.is("import_declaration"))
        .forEach(
            declaration ->
                declaration.each(
                    spec ->
                        spec.child("path")
                            .flatMap(Syntax::string)
                            .ifPresent(
                                path ->
                                    aliases.merge(
                                        path,
                                        spec.text("name"),
                                        (first, next) -> first.equals("_") ? next : first))));
    return new Imports(aliases);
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

  /** The name that a package most likely has, for when its code is not at hand. */
  public static String likelyName(String path) {
    return ImportPaths.last(ImportPaths.withoutMajor(path)).replaceAll("^go-|[.-]go$", "");
  }
}
