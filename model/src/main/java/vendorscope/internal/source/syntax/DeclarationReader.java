package vendorscope.internal.source.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.source.syntax.Declaration.Kind;
import vendorscope.internal.source.syntax.Declaration.Mention;
import vendorscope.internal.source.syntax.Declaration.Role;

/** Lists what one file declares. */
final class DeclarationReader {
  private static final int SHOWN = 200;

  private final Path file;
  private final Imports imports;
  private final List<Declaration> found = new ArrayList<>();

  private DeclarationReader(Path file, Syntax tree) {
    this.file = file;
    imports = Imports.of(tree);
  }

  static List<Declaration> read(Path file, Syntax tree) {
    DeclarationReader reader = new DeclarationReader(file, tree);
    for (Syntax node : tree.children()) {
      switch (node.type()) {
        case "function_declaration", "method_declaration" -> reader.function(node);
        case "type_declaration" -> node.children().forEach(reader::type);
        case "var_declaration", "const_declaration" -> reader.values(node);
        default -> {
          // The package clause and the imports declare nothing.
        }
      }
    }
    return reader.found;
  }

  private void function(Syntax node) {
    List<String> receiver = new ArrayList<>();
    node.child("receiver")
        .ifPresent(
            list ->
                list.each(
                    each -> {
                      if (each.is("type_identifier")) {
                        receiver.add(each.text());
                      }
                    }));
    TypeText text =
        new TypeText(
            imports,
            receiver.isEmpty() ? typeParameters(node) : receiver.subList(1, receiver.size()));
    callable(
        receiver.isEmpty() ? Kind.FUNCTION : Kind.METHOD,
        receiver.isEmpty() ? "" : receiver.get(0),
        node,
        text);
  }

  private void callable(Kind kind, String owner, Syntax node, TypeText text) {
    List<Mention> mentions =
        Stream.of("result", "parameters", "type_parameters")
            .flatMap(role -> node.child(role).stream())
            .flatMap(part -> text.mentions(part, Role.WHOLE).stream())
            .toList();
    found.add(
        new Declaration(
            kind,
            owner,
            node.text("name"),
            file,
            node.line(),
            brief(node.textBefore("body")),
            constraints(node, text) + text.signature(node),
            text.types(node, "parameters"),
            text.types(node, "result"),
            mentions,
            imports));
  }

  private void type(Syntax spec) {
    String name = spec.text("name");
    TypeText text = new TypeText(imports, typeParameters(spec));
    Syntax type = spec.child("type").orElse(spec);
    boolean struct = type.is("struct_type");
    boolean members = (struct || type.is("interface_type")) && !spec.is("type_alias");
    String word = struct ? "struct" : "interface";
    Kind kind =
        spec.is("type_alias") ? Kind.ALIAS : members && !struct ? Kind.INTERFACE : Kind.TYPE;
    add(
        kind,
        "",
        name,
        spec,
        "type " + (members ? spec.textBefore("type") + " " + word : spec.textBefore("")),
        constraints(spec, text) + (members ? word : text.shape(type)),
        members
            ? List.of()
            : text.mentions(type, kind == Kind.ALIAS ? Role.WHOLE : Role.UNDERLYING));
    if (members) {
      (struct
              ? type.children().stream().flatMap(list -> list.children().stream())
              : type.children().stream())
          .forEach(member -> member(name, member, text));
    }
  }

  private void member(String owner, Syntax member, TypeText text) {
    if (member.is("method_elem")) {
      callable(Kind.REQUIREMENT, owner, member, text);
      return;
    }
    Syntax type = member.child("type").orElse(member);
    List<Mention> mentions = text.mentions(type, Role.WHOLE);
    String shown = member.textBefore("tag");
    if (member.children("name").isEmpty()) {
      boolean union =
          member.is("type_elem") && (member.children().size() > 1 || shown.startsWith("~"));
      add(
          Kind.EMBEDDED,
          owner,
          union || mentions.isEmpty() ? "Types" : mentions.get(0).name(),
          member,
          shown,
          text.shape(type),
          mentions);
    }
    member
        .children("name")
        .forEach(
            name -> add(Kind.FIELD, owner, name.text(), member, shown, text.shape(type), mentions));
  }

  /** A constant without a value repeats the type of the one above it. */
  private void values(Syntax declaration) {
    TypeText text = new TypeText(imports, List.of());
    String word = declaration.is("const_declaration") ? "const" : "var";
    Optional<Syntax> type = Optional.empty();
    for (Syntax spec :
        declaration.children().stream()
            .flatMap(
                child -> child.is("var_spec_list") ? child.children().stream() : Stream.of(child))
            .toList()) {
      List<Syntax> values = spec.items("value");
      type = values.isEmpty() && spec.child("type").isEmpty() ? type : spec.child("type");
      List<Syntax> names = spec.children("name");
      for (int i = 0; i < names.size(); i++) {
        Optional<Syntax> value =
            values.stream().skip(Math.min(i, Math.max(0, values.size() - 1))).findFirst();
        add(
            Kind.VALUE,
            "",
            names.get(i).text(),
            spec,
            word + " " + names.get(i).text() + type.map(found -> " " + found.text()).orElse(""),
            word + type.map(found -> " " + text.shape(found)).orElse(""),
            type.map(found -> text.mentions(found, Role.WHOLE))
                .or(() -> value.map(found -> source(found, text)))
                .orElse(List.of()));
      }
    }
  }

  /** What tells the type of a value. */
  private static List<Mention> source(Syntax value, TypeText text) {
    return switch (value.type()) {
      case "identifier" -> List.of(new Mention("", value.text(), value.line(), Role.SOURCE));
      case "selector_expression" ->
          List.of(
              new Mention(value.text("operand"), value.text("field"), value.line(), Role.SOURCE));
      case "composite_literal", "type_conversion_expression" ->
          text.mentions(value.child("type").orElse(value), Role.PART);
      case "func_literal" ->
          Stream.of("parameters", "result")
              .flatMap(role -> value.child(role).stream())
              .flatMap(part -> text.mentions(part, Role.PART).stream())
              .toList();
      case "call_expression" ->
          List.of("new", "make").contains(value.text("function"))
              ? value.items("arguments").stream()
                  .limit(1)
                  .flatMap(
                      type ->
                          Stream.concat(
                              text.mentions(type, Role.PART).stream(), source(type, text).stream()))
                  .toList()
              : source(value.child("function").orElseThrow(), text);
      case "unary_expression", "parenthesized_expression" ->
          value.children().stream().flatMap(inner -> source(inner, text).stream()).toList();
      default -> List.of();
    };
  }

  private void add(
      Kind kind,
      String owner,
      String name,
      Syntax node,
      String shown,
      String shape,
      List<Mention> mentions) {
    found.add(
        new Declaration(
            kind,
            owner,
            name,
            file,
            node.line(),
            brief(shown),
            shape,
            List.of(),
            List.of(),
            mentions,
            imports));
  }

  private static List<String> typeParameters(Syntax node) {
    return node.items("type_parameters").stream()
        .flatMap(each -> each.children("name").stream())
        .map(Syntax::text)
        .toList();
  }

  private static String constraints(Syntax node, TypeText text) {
    return node.child("type_parameters").isEmpty()
        ? ""
        : text.types(node, "type_parameters").toString();
  }

  private static String brief(String text) {
    return text.length() <= SHOWN ? text : text.substring(0, SHOWN) + "…";
  }
}
