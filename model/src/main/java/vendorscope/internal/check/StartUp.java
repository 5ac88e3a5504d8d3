package vendorscope.internal.check;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.syntax.Imports;
import vendorscope.internal.syntax.Syntax;

/**
 * Walks what one package runs as a program starts: its variables, its init functions, and what
 * those call within the package. Of values it knows only constant text and the default registries.
 */
final class StartUp {
  private static final int MAX_DEPTH = 12;
  private static final int MAX_CALLS = 20_000;
  private static final Pattern GUARD =
      Pattern.compile(
          "\\.Lookup\\(|expvar\\.Get\\(|\\.Drivers\\(\\)|\\brecover\\(\\)|\\.MessageType\\(");
  private static final Set<String> DEFAULTS =
      Set.of("CommandLine", "DefaultServeMux", "DefaultRegisterer");
  private static final Set<String> CONDITIONAL = Set.of("consequence", "alternative");

  /** Code, with the file that it is in. */
  private record Piece(Syntax node, Path file, Imports imports) {}

  /**
   * What is known of a value: its text, or the package whose default registry it is, or the
   * function that it is.
   */
  private record Value(
      @Nullable String text, @Nullable GoPackage registry, @Nullable Piece function) {
    static final Value UNKNOWN = new Value(null, null, null);
  }

  /** Where the walk is. */
  private record Frame(
      Piece piece, Map<String, Value> locals, boolean certain, boolean guarded, int depth) {
    Frame uncertain() {
      return new Frame(piece, locals, false, guarded, depth);
    }
  }

  private final Evidence evidence;
  private final GoPackage owner;
  private final RegistryCalls calls;
  private final Map<String, Piece> globals = new HashMap<>();
  private final Map<String, Value> assigned = new HashMap<>();
  private final Map<String, List<Piece>> methods = new HashMap<>();
  private final Set<String> types = new HashSet<>();
  private final List<Registration> found = new ArrayList<>();
  private int budget = MAX_CALLS;

  private StartUp(Evidence evidence, GoPackage owner) {
    this.evidence = evidence;
    this.owner = owner;
    calls = new RegistryCalls(evidence);
  }

  /** In the order in which Go makes them, near enough: variables first. */
  static List<Registration> of(Evidence evidence, GoPackage owner) {
    StartUp walk = new StartUp(evidence, owner);
    List<Piece> variables = new ArrayList<>();
    List<Piece> inits = new ArrayList<>();
    owner.files().parallelStream()
        .flatMap(
            file ->
                evidence
                    .code()
                    .tree(file)
                    .map(tree -> new Piece(tree, file, Imports.of(tree)))
                    .stream())
        .toList()
        .forEach(
            file ->
                file.node()
                    .children()
                    .forEach(
                        node ->
                            walk.declare(
                                new Piece(node, file.file(), file.imports()), variables, inits)));
    variables.forEach(
        value -> walk.run(value.node(), new Frame(value, new HashMap<>(), true, false, 0)));
    inits.forEach(
        init -> walk.enter(init, List.of(), new Frame(init, new HashMap<>(), true, false, 0)));
    return walk.found;
  }

  private void declare(Piece piece, List<Piece> variables, List<Piece> inits) {
    Syntax node = piece.node();
    if (node.is("function_declaration")) {
      if (node.text("name").equals("init")) {
        inits.add(piece);
      } else {
        globals.put(node.text("name"), piece);
      }
    } else if (node.is("method_declaration")) {
      methods.computeIfAbsent(node.text("name"), name -> new ArrayList<>()).add(piece);
    } else if (node.is("type_declaration")) {
      node.children().forEach(spec -> types.add(spec.text("name")));
    } else if (node.is("var_spec") || node.is("const_spec")) {
      List<Syntax> values = node.items("value");
      for (int i = 0; i < values.size() && i < node.children("name").size(); i++) {
        Piece value = new Piece(values.get(i), piece.file(), piece.imports());
        globals.put(node.children("name").get(i).text(), value);
        variables.add(value);
      }
    } else if (node.type().matches("(var|const)_(declaration|spec_list)")) {
      node.children()
          .forEach(
              child -> declare(new Piece(child, piece.file(), piece.imports()), variables, inits));
    }
  }

  /** A function that first asks whether a name is taken, or that recovers, does no harm. */
  private void enter(Piece function, List<Value> arguments, Frame caller) {
    Optional<Syntax> body = function.node().child("body");
    if (body.isEmpty() || caller.depth() > MAX_DEPTH || --budget < 0) {
      return;
    }
    Map<String, Value> locals =
        new HashMap<>(function.node().is("func_literal") ? caller.locals() : Map.of());
    function
        .node()
        .items("receiver")
        .forEach(receiver -> locals.put(receiver.text("name"), Value.UNKNOWN));
    List<Syntax> names =
        function.node().items("parameters").stream()
            .flatMap(each -> each.children("name").stream())
            .toList();
    IntStream.range(0, names.size())
        .forEach(
            i ->
                locals.put(
                    names.get(i).text(), i < arguments.size() ? arguments.get(i) : Value.UNKNOWN));
    run(
        body.get(),
        new Frame(
            function,
            locals,
            caller.certain(),
            caller.guarded() || GUARD.matcher(body.get().text()).find(),
            caller.depth() + 1));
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
      run(child, inner);
      // What follows an early return runs only if that was not taken.
      if (child.is("if_statement") && child.text("consequence").matches("(?s).*\\breturn\\b.*")) {
        inner = inner.uncertain();
      }
    }
    if (node.is("call_expression")) {
      call(node, frame);
    } else if (node.is("composite_literal") && node.text("type").endsWith(".TypeBuilder")) {
      packageOf(node.text("type").split("\\.", -1)[0], frame)
          .filter(each -> Registry.kindOf(each.path()).isPresent())
          .ifPresent(
              runtime ->
                  register(
                      calls.ofGeneratedFile(runtime, TextFile.read(frame.piece().file()).text()),
                      node,
                      new Frame(frame.piece(), frame.locals(), true, false, 0)));
    } else if (node.is("short_var_declaration")
        || node.is("assignment_statement")
        || node.is("range_clause")) {
      assign(
          node.items("left"),
          node.is("range_clause") ? List.of() : node.items("right"),
          node.is("assignment_statement"),
          frame);
    } else if (node.is("var_spec") || node.is("const_spec")) {
      assign(node.children("name"), node.items("value"), false, frame);
    }
  }

  private void assign(List<Syntax> names, List<Syntax> values, boolean existing, Frame frame) {
    List<Value> known =
        IntStream.range(0, names.size())
            .mapToObj(
                i -> names.size() == values.size() ? value(values.get(i), frame, 0) : Value.UNKNOWN)
            .toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i).text();
      // "if set == nil { set = flag.CommandLine }" does not replace a set that was given.
      if (frame.certain()
          || !existing
          || frame.locals().getOrDefault(name, Value.UNKNOWN).text() != null
          || !frame.locals().containsKey(name)) {
        (existing && !frame.locals().containsKey(name) ? assigned : frame.locals())
            .put(name, known.get(i));
      }
    }
  }

  private void call(Syntax call, Frame frame) {
    Syntax function = call.child("function").orElseThrow();
    List<Syntax> arguments = call.items("arguments");
    List<Value> values = arguments.stream().map(each -> value(each, frame, 0)).toList();
    if (!function.is("selector_expression")) {
      Optional.ofNullable(value(function, frame, 0).function())
          .ifPresent(callee -> enter(callee, values, frame));
      return;
    }
    Syntax operand = function.child("operand").orElseThrow();
    String name = function.text("field");
    Optional<GoPackage> imported =
        operand.is("identifier") ? packageOf(operand.text(), frame) : Optional.empty();
    Optional<GoPackage> holder =
        imported
            .filter(each -> Registry.kindOf(each.path()).isPresent())
            .or(() -> Optional.ofNullable(value(operand, frame, 0).registry()));
    if (holder.isPresent()) {
      register(
          calls.of(
              holder.get(),
              name,
              values.stream().map(each -> Optional.ofNullable(each.text())).toList(),
              arguments.stream().map(this::ownType).toList(),
              owner.name()),
          call,
          frame);
    } else if (name.equals("Do")) {
      values.stream()
          .map(Value::function)
          .filter(Objects::nonNull)
          .forEach(callee -> enter(callee, List.of(), frame));
    } else if (imported.isEmpty() && methods.getOrDefault(name, List.of()).size() == 1) {
      enter(methods.getOrDefault(name, List.of()).get(0), values, frame);
    }
  }

  private void register(List<RegistryCalls.Entry> entries, Syntax at, Frame frame) {
    if (!frame.guarded()) {
      entries.forEach(
          entry ->
              found.add(
                  new Registration(
                      entry.registry(),
                      entry.name(),
                      entry.effect(),
                      frame.certain(),
                      new Site(frame.piece().file(), at.line(), "registers " + entry.name()))));
    }
  }

  private Value value(Syntax node, Frame frame, int depth) {
    if (depth > MAX_DEPTH) {
      return Value.UNKNOWN;
    }
    Function<Syntax, Optional<String>> text =
        part -> Optional.ofNullable(value(part, frame, depth + 1).text());
    List<Syntax> parts = node.children();
    return switch (node.type()) {
      case "identifier" -> named(node.text(), frame, depth);
      case "func_literal" ->
          new Value(null, null, new Piece(node, frame.piece().file(), frame.piece().imports()));
      case "parenthesized_expression", "literal_element" ->
          parts.isEmpty() ? Value.UNKNOWN : value(parts.get(0), frame, depth + 1);
      case "binary_expression" ->
          text(
              parts.size() == 2
                  ? text.apply(parts.get(0))
                      .flatMap(left -> text.apply(parts.get(1)).map(right -> left + right))
                  : Optional.empty());
      case "selector_expression" ->
          new Value(
              null,
              packageOf(node.text("operand"), frame)
                  .filter(
                      each ->
                          DEFAULTS.contains(node.text("field"))
                              && Registry.kindOf(each.path()).isPresent())
                  .orElse(null),
              null);
      // A collector stands for the name in its options.
      case "call_expression" ->
          text(
              node.items("arguments").stream()
                  .limit(1)
                  .filter(
                      first ->
                          node.text("function")
                              .matches("\\w+\\.New(Counter|Gauge|Histogram|Summary|Untyped)\\w*"))
                  .flatMap(first -> text.apply(first).stream())
                  .findFirst());
      case "composite_literal" ->
          text(node.text("type").endsWith("Opts") ? metric(node, text) : Optional.empty());
      default -> text(node.string());
    };
  }

  private Value named(String name, Frame frame, int depth) {
    Value local = frame.locals().getOrDefault(name, assigned.get(name));
    Piece global = globals.get(name);
    if (local != null || global == null) {
      return requireNonNullElse(local, Value.UNKNOWN);
    }
    return global.node().is("function_declaration")
        ? new Value(null, null, global)
        : value(global.node(), new Frame(global, new HashMap<>(), true, false, 0), depth + 1);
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

  private Optional<String> ownType(Syntax argument) {
    Matcher made = Pattern.compile("(?s)(&|new\\(|\\(\\*)?(\\w+)[{()].*").matcher(argument.text());
    return made.matches() && types.contains(made.group(2))
        ? Optional.of((made.group(1) == null ? "" : "*") + made.group(2))
        : Optional.empty();
  }

  private Optional<GoPackage> packageOf(String qualifier, Frame frame) {
    return frame.locals().containsKey(qualifier)
        ? Optional.empty()
        : evidence.code().resolve(owner, frame.piece().imports(), qualifier);
  }

  private static Value text(Optional<String> text) {
    return new Value(text.orElse(null), null, null);
  }
}
