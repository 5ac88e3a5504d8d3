package vendorscope.internal.finding.startup;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.source.syntax.Syntax;

/**
 * What can be known of the values in one package without running it: constant text, written types,
 * functions and the default registries.
 */
final class PackageValues {
  static final int MAX_DEPTH = 12;
  private static final Set<String> DEFAULTS =
      Set.of("CommandLine", "DefaultServeMux", "DefaultRegisterer");

  /** Code, with the file that it is in. */
  record Piece(Syntax node, Path file, Imports imports) {
    Piece at(Syntax other) {
      return new Piece(other, file, imports);
    }
  }

  /**
   * What is known of a value.
   *
   * @param registry the package whose default registry it is
   * @param type as it is written, or ""
   */
  record Value(
      @Nullable String text, @Nullable GoPackage registry, @Nullable Piece function, String type) {
    static final Value UNKNOWN = ofType("");
    static final Value NIL = ofType("nil");

    static Value ofType(String type) {
      return new Value(null, null, null, type);
    }

    static Value ofText(Optional<String> text) {
      return new Value(text.orElse(null), null, null, "");
    }
  }

  private final Code code;
  private final GoPackage owner;
  private final Map<String, Piece> globals = new HashMap<>();
  private final Map<String, Value> assigned = new HashMap<>();

  PackageValues(Code code, GoPackage owner) {
    this.code = code;
    this.owner = owner;
  }

  /** Gives a name of the package its function or its first value. */
  void declare(String name, Piece piece) {
    globals.put(name, piece);
  }

  void assign(String name, Value value) {
    assigned.put(name, value);
  }

  Value of(Piece piece, Map<String, Value> locals) {
    return value(piece, locals, 0);
  }

  Optional<GoPackage> packageOf(String qualifier, Piece piece, Map<String, Value> locals) {
    return locals.containsKey(qualifier)
        ? Optional.empty()
        : code.resolve(owner, piece.imports(), qualifier);
  }

  private Value value(Piece piece, Map<String, Value> locals, int depth) {
    if (depth > MAX_DEPTH) {
      return Value.UNKNOWN;
    }
    Syntax node = piece.node();
    Function<Syntax, Value> inner = part -> value(piece.at(part), locals, depth + 1);
    Function<Syntax, Optional<String>> text = part -> Optional.ofNullable(inner.apply(part).text());
    List<Syntax> parts = node.children();
    return switch (node.type()) {
      case "identifier", "type_identifier" -> named(node.text(), locals, depth);
      case "nil" -> Value.NIL;
      case "func_literal" -> new Value(null, null, piece, "");
      case "parenthesized_expression", "literal_element" ->
          parts.isEmpty() ? Value.UNKNOWN : inner.apply(parts.get(0));
      // A generic function with its type arguments.
      case "index_expression", "generic_type" ->
          new Value(null, null, inner.apply(parts.get(0)).function(), "");
      case "unary_expression" -> {
        String type = node.text().startsWith("&") ? inner.apply(parts.get(0)).type() : "";
        yield Value.ofType(type.isEmpty() ? "" : "*" + type);
      }
      case "binary_expression" ->
          Value.ofText(
              parts.size() == 2
                  ? text.apply(parts.get(0))
                      .flatMap(left -> text.apply(parts.get(1)).map(right -> left + right))
                  : Optional.empty());
      case "selector_expression" ->
          new Value(
              null,
              packageOf(node.text("operand"), piece, locals)
                  .filter(
                      each ->
                          DEFAULTS.contains(node.text("field"))
                              && Registry.kindOf(each.path()).isPresent())
                  .orElse(null),
              null,
              "");
      case "call_expression" -> result(node, inner, depth);
      case "composite_literal" ->
          node.text("type").endsWith("Opts")
              ? Value.ofText(metric(node, text))
              : Value.ofType(node.text("type"));
      default -> Value.ofText(node.string());
    };
  }

  private Value result(Syntax call, Function<Syntax, Value> inner, int depth) {
    String name = call.text("function");
    Optional<Syntax> first = call.items("arguments").stream().findFirst();
    // A collector stands for the name in its options.
    if (name.matches("string|\\w+\\.New(Counter|Gauge|Histogram|Summary|Untyped)\\w*")) {
      return Value.ofText(first.map(inner).map(Value::text));
    }
    if (name.equals("new") || name.matches("\\(\\*\\w+\\)")) {
      return Value.ofType(
          name.equals("new")
              ? "*" + first.map(Syntax::text).orElse("")
              : name.substring(1, name.length() - 1));
    }
    Piece function = globals.get(name);
    if (function == null || !function.node().is("function_declaration")) {
      return Value.UNKNOWN;
    }
    List<Syntax> returned = new ArrayList<>();
    function
        .node()
        .each(
            node -> {
              if (node.is("return_statement")) {
                node.children().forEach(list -> returned.addAll(list.children()));
              }
            });
    Map<String, Value> hidden =
        function.node().localNames().stream()
            .collect(Collectors.toMap(each -> each, each -> Value.UNKNOWN));
    Value only =
        returned.size() == 1
            ? value(function.at(returned.get(0)), hidden, depth + 1)
            : Value.UNKNOWN;
    return only.equals(Value.UNKNOWN) ? Value.ofType(function.node().text("result")) : only;
  }

  private Value named(String name, Map<String, Value> locals, int depth) {
    Value local = locals.getOrDefault(name, assigned.get(name));
    Piece global = globals.get(name);
    if (local != null || global == null) {
      return requireNonNullElse(local, Value.UNKNOWN);
    }
    return global.node().is("function_declaration")
        ? new Value(null, null, global, "")
        : value(global, Map.of(), depth + 1);
  }

  /** Constant labels can make two metrics of one name different, so those are left out. */
  private static Optional<String> metric(Syntax options, Function<Syntax, Optional<String>> text) {
    Map<String, Optional<String>> fields = new HashMap<>();
    options.items("body").stream()
        .filter(each -> each.is("keyed_element") && each.children().size() == 2)
        .forEach(
            each -> fields.put(each.children().get(0).text(), text.apply(each.children().get(1))));
    List<Optional<String>> parts =
        Stream.of("Namespace", "Subsystem", "Name")
            .filter(fields::containsKey)
            .map(key -> fields.getOrDefault(key, Optional.empty()))
            .toList();
    return !fields.containsKey("Name")
            || fields.containsKey("ConstLabels")
            || parts.contains(Optional.<String>empty())
        ? Optional.empty()
        : Optional.of(
            parts.stream()
                .flatMap(Optional::stream)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_")));
  }
}
