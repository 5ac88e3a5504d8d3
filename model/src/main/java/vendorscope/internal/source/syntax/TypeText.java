package vendorscope.internal.source.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.source.syntax.Declaration.Mention;
import vendorscope.internal.source.syntax.Declaration.Role;

/**
 * Reads the types in one declaration.
 *
 * @param typeParameters the names in scope, which are numbered so that renaming one changes nothing
 */
record TypeText(Imports imports, List<String> typeParameters) {
  private static final Pattern NAME = Pattern.compile("‹[^›]*›\\.\\w+|(?<![\\w.])(\\w+)(\\.\\w+)?");

  /** A name with the path of its package, whatever a file calls that. */
  static String qualified(String path, String name) {
    return "‹" + path + "›." + name;
  }

  /** A shape without the marks around its paths, and without an empty list of results. */
  static String readable(String shape) {
    return shape
        .replaceAll("[‹›]|(?<=\\))\\(\\)", "")
        .replace(")(", ") (")
        .replaceFirst("^\\(", "func(");
  }

  /** A type in a form that is equal for equal types, as far as text can tell. */
  String shape(Syntax type) {
    if (type.is("function_type") || type.is("method_elem")) {
      return (type.is("method_elem") ? type.text("name") : "func") + signature(type);
    }
    String text = type.text();
    for (Syntax inner : functionsIn(type)) {
      text = text.replace(inner.text(), shape(inner));
    }
    return NAME.matcher(
            text.replaceAll("//.*|`[^`]*`", "")
                .replace("...", "... ")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?([^\\w ]) ?", "$1"))
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    name.group(1) == null ? name.group() : word(name.group(1), name.group(2))))
        .replace("interface{}", "any");
  }

  String signature(Syntax function) {
    return "("
        + String.join(", ", types(function, "parameters"))
        + ")("
        + String.join(", ", types(function, "result"))
        + ")";
  }

  /** The type of each parameter or result. */
  List<String> types(Syntax function, String role) {
    List<String> types = new ArrayList<>();
    function
        .child(role)
        .ifPresent(
            list -> {
              if (!list.type().endsWith("parameter_list")) {
                types.add(shape(list));
                return;
              }
              for (Syntax each : list.children()) {
                String type =
                    (each.is("variadic_parameter_declaration") ? "..." : "")
                        + each.child("type").map(this::shape).orElse("");
                types.addAll(Collections.nCopies(Math.max(1, each.children("name").size()), type));
              }
            });
    return types;
  }

  /**
   * The named types in a type or a list of parameters, leaving out unexported fields and methods.
   */
  List<Mention> mentions(Syntax node, Role role) {
    if (node.is("qualified_type")) {
      return List.of(new Mention(node.text("package"), node.text("name"), node.line(), role));
    }
    if (node.is("type_identifier")) {
      return typeParameters.contains(node.text())
          ? List.of()
          : List.of(new Mention("", node.text(), node.line(), role));
    }
    List<Syntax> names =
        node.is("field_declaration") || node.is("method_elem") ? node.children("name") : List.of();
    if (!names.isEmpty() && names.stream().noneMatch(name -> Declaration.exported(name.text()))) {
      return List.of();
    }
    boolean wraps =
        node.is("parameter_list")
            || node.is("parameter_declaration")
            || node.is("parenthesized_type")
            || node.is("type_elem");
    return node.children().stream()
        .flatMap(
            child ->
                mentions(
                    child,
                    wraps || (node.is("generic_type") && child.field().equals("type"))
                        ? role
                        : Role.PART)
                    .stream())
        .toList();
  }

  private String word(String first, @Nullable String rest) {
    if (rest != null) {
      // A package's name need not be the end of its path, but is nearly always part of that.
      return imports
          .pathOf(first, ImportPaths::likelyName)
          .or(
              () ->
                  imports.pathOf(
                      first,
                      path ->
                          ImportPaths.likelyName(path).replaceAll("[-.]", "").contains(first)
                              ? first
                              : ""))
          .map(path -> qualified(path, rest.substring(1)))
          .orElse(first + rest);
    }
    return typeParameters.contains(first)
        ? "$" + typeParameters.indexOf(first)
        : Map.of("uint8", "byte", "int32", "rune").getOrDefault(first, first);
  }

  private static List<Syntax> functionsIn(Syntax type) {
    return type.children().stream()
        .flatMap(
            child ->
                child.is("function_type") || child.is("method_elem")
                    ? Stream.of(child)
                    : functionsIn(child).stream())
        .toList();
  }
}
