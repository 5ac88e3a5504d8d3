package vendorscope.internal.finding.startup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.finding.Site;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.source.syntax.Syntax;

/**
 * Follows the schema URLs of OpenTelemetry resources through one package, to the calls that combine
 * them. The SDK refuses to combine two that differ; a resource without one goes with any.
 *
 * <p>It reads each function from top to bottom, and follows variables and calls only within the
 * package.
 */
public final class ResourceSchemas {
  /** The SDK's package that makes and merges resources. */
  public static final String SDK = "go.opentelemetry.io/otel/sdk/resource";

  private static final String SEMCONV = "go.opentelemetry.io/otel/semconv";
  private static final Pattern URL =
      Pattern.compile("https://opentelemetry\\.io/schemas/(\\d+\\.\\d+\\.\\d+)");

  /** The SDK's functions whose result has the SDK's own schema. */
  private static final Pattern BUILT_IN =
      Pattern.compile("Default|With(Container|Host|OS|Process|Service|TelemetrySDK)\\w*");

  /** The kinds of node that have the schemas of what they hold. */
  private static final Set<String> TRANSPARENT =
      Set.of(
          "argument_list",
          "expression_list",
          "literal_element",
          "literal_value",
          "parenthesized_expression",
          "unary_expression",
          "variadic_argument");

  /**
   * One version of the semantic conventions, and where it comes from.
   *
   * @param chooser the package whose code names that version
   * @param site the import or the literal that names it; for another package's choice, where that
   *     is used
   */
  public record Schema(String version, GoPackage chooser, Site site) {}

  /** A call that combines schemas of more than one version. */
  public record Conflict(Site call, List<Schema> schemas) {}

  private final Project project;
  private final Code code;
  private final GoPackage user;
  private final Map<String, Walk> declared = new HashMap<>();
  private final List<Conflict> conflicts = new ArrayList<>();

  private ResourceSchemas(Project project, Code code, GoPackage user) {
    this.project = project;
    this.code = code;
    this.user = user;
  }

  /**
   * The conflicts in a package that imports the SDK. Its files are parsed only if they name two
   * versions, with those of the packages that it imports.
   */
  public static List<Conflict> conflictsIn(GoPackage user, Project project, Code code) {
    Set<String> versions = new HashSet<>(versionsOf(user, project));
    for (GoPackage each : project.importsOf(user)) {
      if (makesResources(each, project)) {
        versions.addAll(versionsOf(each, project));
      }
    }
    List<Path> files = new ArrayList<>();
    for (Path file : user.files()) {
      String text = TextFile.read(file).text();
      if (text.contains("opentelemetry.io/")) {
        files.add(file);
        URL.matcher(text).results().forEach(url -> versions.add(url.group(1)));
      }
    }
    return versions.size() < 2
        ? List.of()
        : new ResourceSchemas(project, code, user).conflictsIn(files);
  }

  /** The import path of one version of the conventions. */
  public static String packageOf(String version) {
    return SEMCONV + "/v" + version;
  }

  /** The version that a package is of the conventions, if it is one. */
  public static Optional<String> versionOf(GoPackage each) {
    String path = each.path();
    return path.startsWith(SEMCONV + "/v") && ImportPaths.parent(path).equals(SEMCONV)
        ? Optional.of(ImportPaths.last(path).substring(1))
        : Optional.empty();
  }

  private static List<String> versionsOf(GoPackage importer, Project project) {
    return project.importsOf(importer).stream().flatMap(each -> versionOf(each).stream()).toList();
  }

  private static boolean makesResources(GoPackage each, Project project) {
    return each.path().equals(SDK)
        || (!each.standard()
            && project.importsOf(each).stream().anyMatch(imported -> imported.path().equals(SDK)));
  }

  private List<Conflict> conflictsIn(List<Path> files) {
    List<Walk> walks = new ArrayList<>();
    for (Path file : files) {
      Optional<Syntax> tree = code.tree(file);
      Imports imports = tree.map(Imports::of).orElse(new Imports(Map.of()));
      for (Syntax declaration : tree.map(Syntax::children).orElse(List.of())) {
        Walk walk = new Walk(file, imports, declaration);
        walks.add(walk);
        if (declaration.is("function_declaration")) {
          declared.put(declaration.name(), walk);
        } else if (!walk.function) {
          declaration.localNames().forEach(name -> declared.put(name, walk));
        }
      }
    }
    walks.forEach(Walk::run);
    return conflicts;
  }

  private static boolean differ(Collection<Schema> schemas) {
    return schemas.stream().map(Schema::version).distinct().count() > 1;
  }

  /** One declaration of a file, with the schemas that its variables have so far. */
  private final class Walk {
    private final Path file;
    private final Imports imports;
    private final Syntax declaration;
    private final boolean function;
    private final Set<String> locals;
    private final Map<String, List<Schema>> values = new HashMap<>();
    private final List<Schema> returned = new ArrayList<>();
    private boolean started;

    Walk(Path file, Imports imports, Syntax declaration) {
      this.file = file;
      this.imports = imports;
      this.declaration = declaration;
      function = declaration.is("function_declaration") || declaration.is("method_declaration");
      locals = declaration.localNames();
    }

    void run() {
      if (!started) {
        started = true;
        of(declaration);
      }
    }

    /** The schemas of a variable that it declares, or of its result if that is always the same. */
    private List<Schema> offered(String name) {
      run();
      if (!function) {
        return values.getOrDefault(name, List.of());
      }
      return differ(returned) ? List.of() : List.copyOf(returned);
    }

    private List<Schema> of(Syntax node) {
      return switch (node.type()) {
        case "short_var_declaration", "assignment_statement" ->
            assign(node.items("left"), node.items("right"));
        case "var_spec", "const_spec" -> assign(node.children("name"), node.items("value"));
        case "return_statement" -> {
          returned.addAll(ofAll(node.children()));
          yield List.of();
        }
        case "identifier" -> named(node.text());
        case "selector_expression" -> selected(node);
        case "call_expression" -> called(node);
        case "composite_literal" ->
            node.child("type").filter(type -> type.is("slice_type")).isPresent()
                ? ofAll(node.children("body"))
                : ofNone(node);
        case "interpreted_string_literal", "raw_string_literal" -> literal(node);
        default -> TRANSPARENT.contains(node.type()) ? ofAll(node.children()) : ofNone(node);
      };
    }

    private List<Schema> ofAll(List<Syntax> nodes) {
      Set<Schema> all = new LinkedHashSet<>();
      nodes.forEach(node -> all.addAll(of(node)));
      return List.copyOf(all);
    }

    /** For a node that has no schema, though what it holds may assign or combine some. */
    private List<Schema> ofNone(Syntax node) {
      node.children().forEach(this::of);
      return List.of();
    }

    /** Of a call with several results, only the first is a resource. */
    private List<Schema> assign(List<Syntax> names, List<Syntax> expressions) {
      List<List<Schema>> results = expressions.stream().map(this::of).toList();
      for (int i = 0; i < names.size(); i++) {
        values.put(names.get(i).text(), i < results.size() ? results.get(i) : List.of());
      }
      return List.of();
    }

    private List<Schema> named(String name) {
      Walk outer = locals.contains(name) ? null : declared.get(name);
      return outer == null || values.containsKey(name)
          ? values.getOrDefault(name, List.of())
          : outer.offered(name);
    }

    private List<Schema> literal(Syntax node) {
      Matcher url = URL.matcher(node.string().orElse(""));
      return url.matches()
          ? List.of(
              new Schema(
                  url.group(1),
                  user,
                  new Site(file, node.line(), "names the schema " + url.group(1))))
          : List.of();
    }

    private List<Schema> selected(Syntax selector) {
      Optional<String> version = qualifier(selector).flatMap(ResourceSchemas::versionOf);
      if (version.isEmpty() || !selector.text("field").equals("SchemaURL")) {
        ofAll(selector.children("operand"));
        return values.getOrDefault(selector.text(), List.of());
      }
      int line = Site.of(TextFile.read(file), packageOf(version.get())).line();
      return List.of(
          new Schema(
              version.get(), user, new Site(file, line, "imports semconv/v" + version.get())));
    }

    private List<Schema> called(Syntax call) {
      Syntax callee = call.child("function").orElse(call);
      List<Syntax> arguments = call.items("arguments");
      Optional<GoPackage> sdk = qualifier(callee).filter(each -> each.path().equals(SDK));
      if (sdk.isPresent()) {
        return ofSdk(sdk.get(), callee.text("field"), arguments, call.line());
      }
      List<Schema> given = ofAll(arguments);
      if (callee.is("selector_expression") && callee.text("field").equals("SchemaURL")) {
        return ofAll(callee.children("operand"));
      }
      return callee.text().equals("append") ? given : ofAll(call.children("function"));
    }

    private List<Schema> ofSdk(GoPackage sdk, String name, List<Syntax> arguments, int line) {
      List<Schema> given = new ArrayList<>(ofAll(arguments));
      if (name.equals("WithDetectors") || name.equals("Detect")) {
        arguments.forEach(argument -> given.addAll(ofDetector(argument)));
      }
      if (Set.of("Merge", "New", "Detect").contains(name) && differ(given)) {
        conflicts.add(new Conflict(new Site(file, line, "calls resource." + name), given));
        return List.of();
      }
      return switch (name) {
        case "Merge", "New", "Detect", "WithDetectors" -> given;
        case "NewWithAttributes", "WithSchemaURL", "StringDetector" ->
            arguments.isEmpty() ? List.of() : of(arguments.get(0));
        default ->
            BUILT_IN.matcher(name).matches() ? chosenBy(sdk, "resource." + name, line) : List.of();
      };
    }

    /** Another package's detector, as in gcp.NewDetector(). */
    private List<Schema> ofDetector(Syntax argument) {
      Optional<GoPackage> maker =
          argument
              .child("function")
              .flatMap(this::qualifier)
              .filter(each -> !each.path().equals(SDK) && makesResources(each, project));
      boolean hasSchema =
          maker.isPresent()
              && maker.get().files().stream()
                  .anyMatch(each -> TextFile.read(each).text().contains("semconv.SchemaURL"));
      return hasSchema
          ? chosenBy(maker.orElseThrow(), argument.text("function"), argument.line())
          : List.of();
    }

    /** The schema of a package that imports just one version of the conventions. */
    private List<Schema> chosenBy(GoPackage chooser, String used, int line) {
      List<String> versions = versionsOf(chooser, project);
      return versions.size() == 1
          ? List.of(
              new Schema(
                  versions.get(0),
                  chooser,
                  new Site(file, line, used + " has the schema " + versions.get(0))))
          : List.of();
    }

    /** The package before the dot. */
    private Optional<GoPackage> qualifier(Syntax selector) {
      return selector.is("selector_expression") && !values.containsKey(selector.text("operand"))
          ? code.resolve(user, imports, selector.text("operand"))
          : Optional.empty();
    }
  }
}
