package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.syntax.Declaration;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.source.syntax.Syntax;

/**
 * {@code untyped-crossing}: within one function, data without a type goes from one major to
 * another.
 */
record UntypedCrossings(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "untyped-crossing",
          "Data without a type of its own passes from one major version to another. The compiler"
              + " cannot see whether both agree on its format.",
          Trait.OF_COPIES);

  static final Rule RULE =
      new Rule(
          KIND,
          "data passed between major versions",
          context -> new UntypedCrossings(context).find(),
          Rule.Need.SYNTAX);

  private static final Pattern UNTYPED =
      Pattern.compile("(\\.\\.\\.)?(\\[]byte|any|io\\.\\w*(Read|Writ)\\w*|map\\[(string|any)]any)");

  /** A call into one of the majors. */
  private record Call(GoPackage into, Declaration callee, Syntax node) {
    String name() {
      return Labels.last(into.path()) + "." + callee.name();
    }
  }

  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    for (Duplicate duplicate :
        context.graph().duplicates().all().stream().filter(Duplicate::majors).toList()) {
      Set<GoPackage> members = Set.copyOf(duplicate.packages());
      for (GoPackage user :
          duplicate.packages().stream()
              .flatMap(each -> context.graph().importersOf(each).stream())
              .distinct()
              .toList()) {
        if (context.graph().importsOf(user).stream()
                .filter(members::contains)
                .map(GoPackage::copy)
                .distinct()
                .count()
            < 2) {
          continue;
        }
        Map<Path, Set<Copy>> majorsOf =
            ImportSite.find(context.project(), user, members::contains).stream()
                .collect(
                    Collectors.groupingBy(
                        ImportSite::file,
                        TreeMap::new,
                        Collectors.mapping(site -> site.imported().copy(), Collectors.toSet())));
        majorsOf.values().removeIf(majors -> majors.size() < 2);
        for (Path file : majorsOf.keySet()) {
          found.addAll(inFile(duplicate, members, user, file));
        }
      }
    }
    return found;
  }

  private List<Finding> inFile(
      Duplicate duplicate, Set<GoPackage> members, GoPackage user, Path file) {
    List<Finding> found = new ArrayList<>();
    Optional<Syntax> tree = context.code().tree(file);
    for (Syntax function : tree.map(Syntax::children).orElse(List.of())) {
      if (function.child("body").isPresent()) {
        new Flow(duplicate, members, user, file, Imports.of(tree.orElseThrow()), function, found)
            .run(function);
      }
    }
    return found;
  }

  /** Follows the variables of one function, in the order of its text. */
  private final class Flow {
    private final Duplicate duplicate;
    private final Set<GoPackage> members;
    private final GoPackage user;
    private final Path file;
    private final Imports imports;
    private final Syntax function;
    private final List<Finding> found;

    /** The call that made each variable's data. */
    private final Map<String, Call> data = new HashMap<>();

    /** The package whose function returned each variable, for calls of its methods. */
    private final Map<String, GoPackage> objects = new HashMap<>();

    Flow(
        Duplicate duplicate,
        Set<GoPackage> members,
        GoPackage user,
        Path file,
        Imports imports,
        Syntax function,
        List<Finding> found) {
      this.duplicate = duplicate;
      this.members = members;
      this.user = user;
      this.file = file;
      this.imports = imports;
      this.function = function;
      this.found = found;
    }

    void run(Syntax node) {
      node.children().forEach(this::run);
      if (node.is("short_var_declaration") || node.is("assignment_statement")) {
        assign(node.items("left"), node.items("right"));
      } else if (node.is("var_spec")) {
        assign(node.children("name"), node.items("value"));
      } else {
        call(node).ifPresent(this::pass);
      }
    }

    private void assign(List<Syntax> names, List<Syntax> values) {
      for (int i = 0; i < names.size() && !values.isEmpty(); i++) {
        Syntax value = values.get(Math.min(i, values.size() - 1));
        int result = names.size() == values.size() ? 0 : i;
        String name = names.get(i).text();
        Optional<Call> call = call(value);
        Optional<Call> passedOn = call.isEmpty() && result == 0 ? source(value) : Optional.empty();
        Optional<Call> source =
            call.filter(made -> untyped(made.callee().results(), result)).or(() -> passedOn);
        data.compute(name, (key, old) -> source.orElse(null));
        objects.compute(name, (key, old) -> call.map(Call::into).orElse(null));
      }
    }

    private void pass(Call call) {
      List<Syntax> arguments = call.node().items("arguments");
      List<String> parameters = call.callee().parameters();
      for (int i = 0; i < arguments.size(); i++) {
        int index = Math.min(i, parameters.size() - 1);
        if (!untyped(parameters, index)) {
          continue;
        }
        source(arguments.get(i))
            .filter(from -> !from.into().copy().equals(call.into().copy()))
            .ifPresent(from -> found.add(finding(from, call, parameters.get(index))));
        // A writer is filled by the call, and so is an empty interface behind a pointer.
        String variable = arguments.get(i).text().replace("&", "");
        boolean filled =
            parameters.get(index).contains("Writ")
                || (arguments.get(i).text().startsWith("&") && declaredUntyped(variable));
        if (filled) {
          data.put(variable, call);
        }
      }
    }

    private boolean declaredUntyped(String variable) {
      String type = "\\s+(:=\\s*(make\\()?)?(map\\[[^\\]]*]|\\[])?(any\\b|interface\\s*\\{})";
      return Pattern.compile("\\b" + Pattern.quote(variable) + type)
          .matcher(function.text())
          .find();
    }

    /** The call whose data an expression is, directly or wrapped as a reader or as bytes. */
    private Optional<Call> source(Syntax node) {
      Optional<Call> call = call(node);
      if (call.isPresent()) {
        return call.filter(made -> untyped(made.callee().results(), 0));
      }
      String callee = node.text("function");
      return switch (node.type()) {
        case "identifier" -> Optional.ofNullable(data.get(node.text()));
        case "unary_expression", "slice_expression" -> node.child("operand").flatMap(this::source);
        case "call_expression" -> {
          if (callee.endsWith(".Bytes")) {
            yield Optional.ofNullable(
                data.get(callee.substring(0, callee.length() - ".Bytes".length())));
          }
          yield callee.matches("(bytes|bufio|io|ioutil)\\.(New(Reader|Buffer)|ReadAll)")
              ? node.items("arguments").stream().findFirst().flatMap(this::source)
              : Optional.empty();
        }
        default -> Optional.empty();
      };
    }

    private Optional<Call> call(Syntax node) {
      Syntax selector = node.child("function").orElse(null);
      if (selector == null || !node.is("call_expression") || !selector.is("selector_expression")) {
        return Optional.empty();
      }
      String operand = selector.text("operand");
      Optional<GoPackage> object =
          Optional.ofNullable(objects.get(operand))
              .or(() -> selector.child("operand").flatMap(this::call).map(Call::into));
      Optional<GoPackage> into =
          object.or(() -> context.code().resolve(user, imports, operand).filter(members::contains));
      if (into.isEmpty()) {
        return Optional.empty();
      }
      return context.code().outline(into.get()).all().stream()
          .filter(each -> each.name().equals(selector.text("field")))
          .filter(each -> each.owner().isEmpty() == object.isEmpty())
          .findFirst()
          .map(callee -> new Call(into.get(), callee, node));
    }

    private Finding finding(Call from, Call to, String type) {
      return Finding.of(KIND, Severity.NOTE, to.into().path())
          .titled("Data passes between major versions", from.name() + " to " + to.name())
          .in(duplicate.name())
          .about(List.of(from.into(), to.into()))
          .at(
              List.of(
                  new Site(file, to.node().line(), "goes into " + to.name()),
                  new Site(file, from.node().line(), "comes from " + from.name())))
          .says(
              "In "
                  + function.text("name")
                  + ", data from "
                  + from.callee().name()
                  + " of "
                  + from.into().path()
                  + " goes into "
                  + to.callee().name()
                  + " of "
                  + to.into().path()
                  + " as "
                  + type
                  + ". The compiler cannot see whether both major versions agree on its format."
                  + " This is a hint, not a proof.",
              "Use one major version for both, or test that they agree.");
    }
  }

  private static boolean untyped(List<String> types, int index) {
    return index >= 0 && index < types.size() && UNTYPED.matcher(types.get(index)).matches();
  }
}
