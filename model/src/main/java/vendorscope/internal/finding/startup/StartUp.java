package vendorscope.internal.finding.startup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.startup.PackageValues.Piece;
import vendorscope.internal.finding.startup.PackageValues.Value;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.source.syntax.Syntax;

/**
 * Walks what one package runs as a program starts: its variables, its init functions, and what
 * those call within the package.
 */
public final class StartUp {
  private static final int MAX_CALLS = 20_000;
  private static final Set<String> QUESTIONS = Set.of("Lookup", "Get", "Drivers", "MessageType");
  private static final Set<String> CONDITIONAL = Set.of("consequence", "alternative");
  private static final Pattern BRANCHING = Pattern.compile("(if|for|select|\\w+_switch)_statement");
  private static final Pattern OWN_TYPE =
      Pattern.compile("([*\\[\\]\\d]*|map\\[\\w+][*\\[\\]]*)(\\w+)");
  private static final Set<String> VALUE_GROUPS =
      Set.of("var_declaration", "var_spec_list", "const_declaration");
  private static final String ANY_NAME = "";

  /**
   * Where the walk is.
   *
   * @param guarded the names that have been looked up so far, and so are registered only if free
   */
  private record Frame(
      Piece piece, Map<String, Value> locals, boolean certain, Set<String> guarded, int depth) {
    static Frame top(Piece piece) {
      return new Frame(piece, new HashMap<>(), true, new HashSet<>(), 0);
    }

    Frame uncertain() {
      return new Frame(piece, locals, false, guarded, depth);
    }
  }

  private final GoPackage owner;
  private final RegistryCalls calls;
  private final PackageValues values;
  private final Map<String, List<Piece>> methods = new HashMap<>();
  private final Set<String> types = new HashSet<>();

  /** The packages whose default registry this one has replaced with a new one. */
  private final Set<GoPackage> replaced = new HashSet<>();

  private final List<Registration> found = new ArrayList<>();
  private int budget = MAX_CALLS;

  private StartUp(ImportGraph graph, Code code, GoPackage owner) {
    this.owner = owner;
    calls = new RegistryCalls(graph);
    values = new PackageValues(code, owner);
  }

  /** In the order in which Go makes them, near enough: variables first. */
  public static List<Registration> of(ImportGraph graph, Code code, GoPackage owner) {
    StartUp walk = new StartUp(graph, code, owner);
    List<Piece> variables = new ArrayList<>();
    List<Piece> inits = new ArrayList<>();
    List<Piece> files =
        owner.files().parallelStream()
            .flatMap(
                file ->
                    code
                        .treeOnDemand(file)
                        .map(tree -> new Piece(tree, file, Imports.of(tree)))
                        .stream())
            .toList();
    for (Piece file : files) {
      for (Syntax node : file.node().children()) {
        walk.declare(new Piece(node, file.file(), file.imports()), variables, inits);
      }
    }
    variables.forEach(value -> walk.run(value.node(), Frame.top(value)));
    inits.forEach(init -> walk.enter(init, List.of(), Frame.top(init)));
    return walk.found;
  }

  private void declare(Piece piece, List<Piece> variables, List<Piece> inits) {
    Syntax node = piece.node();
    if (node.is("function_declaration")) {
      if (node.name().equals("init")) {
        inits.add(piece);
      } else {
        values.declare(node.name(), piece);
      }
    } else if (node.is("method_declaration")) {
      methods.computeIfAbsent(node.name(), name -> new ArrayList<>()).add(piece);
    } else if (node.is("type_declaration")) {
      node.children().forEach(spec -> types.add(spec.text("name")));
    } else if (node.is("var_spec") || node.is("const_spec")) {
      List<Syntax> given = node.items("value");
      List<Syntax> names = node.children("name");
      for (int i = 0; i < names.size(); i++) {
        if (i < given.size()) {
          values.declare(names.get(i).text(), piece.at(given.get(i)));
          variables.add(piece.at(given.get(i)));
        } else {
          values.assign(names.get(i).text(), Value.ofType(node.text("type")));
        }
      }
    } else if (VALUE_GROUPS.contains(node.type())) {
      node.children().forEach(child -> declare(piece.at(child), variables, inits));
    }
  }

  private void enter(Piece function, List<Value> arguments, Frame caller) {
    Optional<Syntax> body = function.node().child("body");
    if (body.isEmpty() || caller.depth() > PackageValues.MAX_DEPTH || --budget < 0) {
      return;
    }
    Map<String, Value> locals =
        new HashMap<>(function.node().is("func_literal") ? caller.locals() : Map.of());
    function
        .node()
        .items("receiver")
        .forEach(
            receiver -> locals.put(receiver.text("name"), Value.ofType(receiver.text("type"))));
    int next = 0;
    for (Syntax parameter : function.node().items("parameters")) {
      for (Syntax name : parameter.children("name")) {
        Value given = next < arguments.size() ? arguments.get(next) : Value.UNKNOWN;
        locals.put(
            name.text(),
            given.equals(Value.UNKNOWN) ? Value.ofType(parameter.text("type")) : given);
        next++;
      }
    }
    Set<String> guarded = new HashSet<>(caller.guarded());
    body.get()
        .each(
            node -> {
              if (node.is("call_expression")
                  && node.child("function")
                      .filter(name -> name.is("identifier") && name.text().equals("recover"))
                      .isPresent()) {
                guarded.add(ANY_NAME);
              }
            });
    run(body.get(), new Frame(function, locals, caller.certain(), guarded, caller.depth() + 1));
  }

  private void run(Syntax node, Frame frame) {
    if (node.is("func_literal")) {
      return;
    }
    Frame inner =
        CONDITIONAL.contains(node.field()) || node.type().endsWith("_case")
            ? frame.uncertain()
            : frame;
    for (Syntax child : node.children()) {
      boolean skippable =
          node.is("for_statement")
              ? child.field().equals("body")
              : node.is("binary_expression")
                  && child.field().equals("right")
                  && operator(node).matches("&&|\\|\\|");
      run(child, skippable ? inner.uncertain() : inner);
      // What follows an early return runs only if that was not taken.
      if (child.type().endsWith("_statement")
          && BRANCHING.matcher(child.type()).matches()
          && returns(child)) {
        inner = inner.uncertain();
      }
    }
    if (node.is("call_expression") || node.is("type_conversion_expression")) {
      call(node, frame);
    } else if (node.is("composite_literal") && node.text("type").endsWith(".TypeBuilder")) {
      values
          .packageOf(node.text("type").split("\\.", -1)[0], frame.piece(), frame.locals())
          .filter(each -> Registry.kindOf(each.path()).isPresent())
          .ifPresent(
              runtime ->
                  register(
                      calls.ofGeneratedFile(runtime, TextFile.read(frame.piece().file()).text()),
                      node,
                      Frame.top(frame.piece())));
    } else if (node.is("short_var_declaration")
        || node.is("assignment_statement")
        || node.is("range_clause")) {
      assign(
          node,
          node.items("left"),
          node.is("range_clause") ? List.of() : node.items("right"),
          frame);
    } else if (node.is("var_spec") || node.is("const_spec")) {
      assign(node, node.children("name"), node.items("value"), frame);
    }
  }

  private static boolean returns(Syntax node) {
    return node.is("return_statement")
        || (!node.is("func_literal") && node.children().stream().anyMatch(StartUp::returns));
  }

  /** The first two characters after the left side. */
  private static String operator(Syntax node) {
    return (node.text().substring(node.text("left").length()).strip() + "  ").substring(0, 2);
  }

  private void assign(Syntax statement, List<Syntax> names, List<Syntax> given, Frame frame) {
    boolean existing = statement.is("assignment_statement");
    String operator = existing ? operator(statement) : "=";
    List<Value> known =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    names.size() == given.size()
                        ? value(given.get(i), frame)
                        : Value.ofType(statement.text("type")))
            .toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i).text();
      Value old = value(names.get(i), frame);
      Value next = known.get(i);
      if (!operator.startsWith("=")) {
        boolean joins = operator.equals("+=") && old.text() != null && next.text() != null;
        next = Value.ofText(joins ? Optional.of(old.text() + next.text()) : Optional.empty());
      }
      if (names.get(i).is("selector_expression")
          && old.registry() != null
          && next.registry() == null) {
        replaced.add(old.registry());
      } else if (existing && !frame.locals().containsKey(name)) {
        values.assign(name, next);
      } else if (frame.certain() || !existing || old.text() != null || old.equals(Value.NIL)) {
        // "if set == nil { set = flag.CommandLine }" does not replace a set that was given.
        frame.locals().put(name, next);
      }
    }
  }

  private void call(Syntax call, Frame frame) {
    // The grammar takes a generic function with one argument for a conversion.
    Syntax function = call.children().get(0);
    List<Value> arguments =
        (call.is("call_expression") ? call.items("arguments") : call.children("operand"))
            .stream().map(each -> value(each, frame)).toList();
    boolean plain = !function.is("selector_expression");
    Piece callee = value(function, frame).function();
    if (callee != null) {
      enter(callee, arguments, frame);
      return;
    }
    String name = plain ? function.text() : function.text("field");
    Optional<Syntax> operand = plain ? Optional.empty() : function.child("operand");
    Optional<GoPackage> imported =
        values.packageOf(plain ? "." : function.text("operand"), frame.piece(), frame.locals());
    Value receiver = operand.map(each -> value(each, frame)).orElse(Value.UNKNOWN);
    Optional<GoPackage> holder =
        imported
            .filter(each -> Registry.kindOf(each.path()).isPresent())
            .or(() -> Optional.ofNullable(receiver.registry()));
    if (holder.isPresent() && QUESTIONS.contains(name)) {
      frame.guarded().add(arguments.stream().findFirst().map(Value::text).orElse(ANY_NAME));
    } else if (holder.isPresent() && !replaced.contains(holder.get())) {
      register(
          calls.of(
              holder.get(),
              name,
              arguments.stream().map(each -> Optional.ofNullable(each.text())).toList(),
              arguments.stream().map(this::ownType).toList()),
          call,
          frame);
    } else if (!plain && name.equals("Do")) {
      arguments.stream()
          .map(Value::function)
          .filter(Objects::nonNull)
          .forEach(once -> enter(once, List.of(), frame));
    } else if (!plain && imported.isEmpty()) {
      method(name, receiver.type(), arguments, frame);
    }
  }

  /** Where the receiver's type does not settle it, the only method of that name may be the one. */
  private void method(String name, String type, List<Value> arguments, Frame frame) {
    List<Piece> named = methods.getOrDefault(name, List.of());
    Optional<Piece> exact =
        named.stream()
            .filter(
                each ->
                    each.node().items("receiver").stream()
                        .anyMatch(receiver -> bare(receiver.text("type")).equals(bare(type))))
            .findFirst();
    if (exact.isPresent()) {
      enter(exact.get(), arguments, frame);
    } else if (named.size() == 1 && !type.contains(".")) {
      enter(named.get(0), arguments, frame.uncertain());
    }
  }

  private static String bare(String type) {
    return type.replaceAll("^\\*|(?<=\\w)\\[.*", "");
  }

  private void register(List<RegistryCalls.Entry> entries, Syntax at, Frame frame) {
    entries.stream()
        .filter(
            entry -> !frame.guarded().contains(ANY_NAME) && !frame.guarded().contains(entry.name()))
        .forEach(
            entry ->
                found.add(
                    new Registration(
                        entry.registry(),
                        entry.name(),
                        entry.effect(),
                        frame.certain(),
                        new Site(frame.piece().file(), at.line(), "registers " + entry.name()))));
  }

  private Value value(Syntax node, Frame frame) {
    return values.of(frame.piece().at(node), frame.locals());
  }

  /** A type that is, or is made of, one of this package's, as reflection prints it. */
  private Optional<String> ownType(Value value) {
    Matcher made = OWN_TYPE.matcher(value.type());
    return made.matches() && types.contains(made.group(2))
        ? Optional.of(made.group(1) + owner.name() + "." + made.group(2))
        : Optional.empty();
  }
}
