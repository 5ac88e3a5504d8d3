package vendorscope.internal.source.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.ImportSite;

/**
 * Reads the code of a project's packages, each file's declarations at most once. Safe for use from
 * several threads.
 */
public final class Code {
  /**
   * A place where a file names something.
   *
   * @param target the package before the dot; null for a field or method of any value
   */
  public record Use(@Nullable GoPackage target, String name, Path file, int line) {}

  private final Project project;
  private final GoParser parser;
  private final Progress progress;
  private final Map<Path, List<Declaration>> declarations = new ConcurrentHashMap<>();
  private final Map<String, Outline> outlines = new ConcurrentHashMap<>();
  private final Map<Path, List<Use>> uses = new ConcurrentHashMap<>();
  private final Map<String, Map<String, GoPackage>> imported = new ConcurrentHashMap<>();

  public Code(Project project, GoParser parser, Progress progress) {
    this.project = project;
    this.parser = parser;
    this.progress = progress;
  }

  public Optional<Syntax> tree(Path file) {
    progress.checkCancelled();
    return parser.parse(file, true);
  }

  /** The same for a walk on one thread that enters few of the functions. */
  public Optional<Syntax> treeOnDemand(Path file) {
    progress.checkCancelled();
    return parser.parseOnDemand(file);
  }

  public List<Declaration> declarations(Path file) {
    progress.checkCancelled();
    return declarations.computeIfAbsent(file, key -> Outline.read(parser, key));
  }

  public Outline outline(GoPackage each) {
    Outline known = outlines.get(each.id());
    if (known == null) {
      known =
          new Outline(
              each.files().parallelStream().flatMap(file -> declarations(file).stream()).toList());
      outlines.put(each.id(), known);
    }
    return known;
  }

  /** The package that a qualifier in one of a package's files stands for. */
  public Optional<GoPackage> resolve(GoPackage importer, Imports imports, String qualifier) {
    Map<String, GoPackage> targets = targets(importer);
    return imports
        .pathOf(
            qualifier,
            path ->
                Optional.ofNullable(targets.get(path))
                    .map(GoPackage::name)
                    .filter(name -> !name.isEmpty())
                    .orElseGet(() -> Imports.likelyName(path)))
        .map(targets::get);
  }

  /**
   * Those of a package's files, its tests included if they count, that import any of some packages.
   */
  public List<Path> filesImporting(GoPackage importer, Predicate<GoPackage> wanted) {
    return ImportSite.find(project, importer, wanted).stream()
        .map(ImportSite::file)
        .distinct()
        .toList();
  }

  /**
   * Every exported name that a file uses after a dot, as a key in a literal, or through a dot
   * import.
   */
  public List<Use> uses(GoPackage importer, Path file) {
    return uses.computeIfAbsent(
        file, key -> tree(file).map(tree -> uses(importer, file, tree)).orElse(List.of()));
  }

  private List<Use> uses(GoPackage importer, Path file, Syntax tree) {
    Imports imports = Imports.of(tree);
    Map<String, Optional<GoPackage>> qualifiers = new HashMap<>();
    Optional<GoPackage> dotted = resolve(importer, imports, ".");
    List<Use> found = new ArrayList<>();
    for (Syntax declaration : tree.children()) {
      // A parameter's type is outside the scope of its name, as in "colors colors.Color".
      Set<String> locals =
          declaration.is("function_declaration") || declaration.is("method_declaration")
              ? declaration.localNames()
              : Set.of();
      Set<String> initialised = new HashSet<>();
      declaration.each(
          node -> {
            boolean type = node.is("qualified_type");
            if (node.is("short_var_declaration")) {
              node.items("left").forEach(name -> initialised.add(name.text() + " " + node.line()));
            }
            if (type || node.is("selector_expression")) {
              String qualifier =
                  node.children().get(0).type().endsWith("identifier")
                      ? node.children().get(0).text()
                      : "";
              boolean hidden =
                  !type
                      && locals.contains(qualifier)
                      && !initialised.contains(qualifier + " " + node.line());
              Optional<GoPackage> target =
                  qualifier.isEmpty() || hidden
                      ? Optional.empty()
                      : qualifiers.computeIfAbsent(
                          qualifier, name -> resolve(importer, imports, name));
              Syntax name = node.children().get(node.children().size() - 1);
              found.add(new Use(target.orElse(null), name.text(), file, name.line()));
            } else if (node.is("keyed_element") && !node.children().isEmpty()) {
              found.add(new Use(null, node.children().get(0).text(), file, node.line()));
            } else if (dotted.isPresent()
                && (node.is("identifier") || node.is("type_identifier"))) {
              found.add(new Use(dotted.get(), node.text(), file, node.line()));
            }
          });
    }
    found.removeIf(use -> !Declaration.exported(use.name()));
    return found;
  }

  private Map<String, GoPackage> targets(GoPackage importer) {
    return imported.computeIfAbsent(
        importer.id(),
        id -> {
          Map<String, GoPackage> byPath = new HashMap<>();
          for (GoPackage each : project.importsOf(importer)) {
            byPath.putIfAbsent(each.path(), each);
            byPath.put(ImportPaths.unvendored(each.id()), each);
          }
          return byPath;
        });
  }
}
