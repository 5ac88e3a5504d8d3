package vendorscope.internal.source.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.source.GoStrings;

/** A node of a Go file's syntax tree, with the names of tree-sitter's grammar. */
public final class Syntax {
  private final byte[] source;
  private final String type;
  private final String field;
  private final int start;
  private final int end;
  private final int[] lineStarts;
  private List<Syntax> children;
  private @Nullable Supplier<List<Syntax>> unparsed;
  private @Nullable String name;

  Syntax(
      byte[] source,
      int[] lineStarts,
      String type,
      String field,
      int start,
      int end,
      List<Syntax> children) {
    this.source = source;
    this.lineStarts = lineStarts;
    this.type = type;
    this.field = field;
    this.start = start;
    this.end = end;
    this.children = children;
  }

  public String type() {
    return type;
  }

  /** The role that it has in its parent, or "". */
  public String field() {
    return field;
  }

  public boolean is(String kind) {
    return type.equals(kind);
  }

  /** The name that it declares, or "". Asking does not make a deferred function be parsed. */
  public String name() {
    return name != null ? name : text("name");
  }

  public List<Syntax> children() {
    if (unparsed != null) {
      children = unparsed.get();
      unparsed = null;
    }
    return children;
  }

  int start() {
    return start;
  }

  /** Leaves its children to be parsed when they are first asked for. */
  void defer(String declared, Supplier<List<Syntax>> parsing) {
    name = declared;
    unparsed = parsing;
  }

  public Optional<Syntax> child(String role) {
    return children().stream().filter(child -> child.field.equals(role)).findFirst();
  }

  public List<Syntax> children(String role) {
    return children().stream().filter(child -> child.field.equals(role)).toList();
  }

  /** The items of a child that is a list, such as a call's arguments. */
  public List<Syntax> items(String role) {
    return child(role).map(Syntax::children).orElse(List.of());
  }

  public String text() {
    return new String(source, start, end - start, UTF_8);
  }

  /** A child's text; "" if there is none. */
  public String text(String role) {
    return child(role).map(Syntax::text).orElse("");
  }

  /** The text up to a child, on one line. */
  String textBefore(String role) {
    return new String(
            source, start, child(role).map(found -> found.start).orElse(end) - start, UTF_8)
        .replaceAll("//.*", "")
        .strip()
        .replaceAll("\\s+", " ");
  }

  /** Counted from 1. */
  public int line() {
    int found = Arrays.binarySearch(lineStarts, start);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Visits this node and all below it, in the order of the text. */
  public void each(Consumer<Syntax> visitor) {
    visitor.accept(this);
    for (Syntax child : children()) {
      child.each(visitor);
    }
  }

  /** The value of a string literal. */
  public Optional<String> string() {
    String body = type.endsWith("string_literal") ? text().substring(1, text().length() - 1) : null;
    return body == null || is("raw_string_literal")
        ? Optional.ofNullable(body)
        : GoStrings.unescape(body);
  }

  /** The names that are declared anywhere inside, which may hide those of packages. */
  public Set<String> localNames() {
    Set<String> names = new HashSet<>();
    each(
        node -> {
          if (node.is("short_var_declaration") || node.is("range_clause")) {
            node.items("left").forEach(left -> names.add(left.text()));
          } else if (node.type.endsWith("parameter_declaration")
              || node.is("var_spec")
              || node.is("const_spec")) {
            node.children("name").forEach(each -> names.add(each.text()));
          }
        });
    return names;
  }
}
