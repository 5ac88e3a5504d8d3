package vendorscope.internal.source.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.names.NameIndex;

/**
 * Reads the code of a project's packages, each file's declarations at most once. Safe for use from
 * several threads.
 */
public final class Code {

  private final Project project;
  private final NameIndex names;
  private final GoParser parser;
  private final Progress progress;
  private final Map<Path, List<Declaration>> declarations = new ConcurrentHashMap<>();
  private final Map<String, Outline> outlines = new ConcurrentHashMap<>();

  public Code(Project project, GoParser parser, Progress progress) {
    this.project = project;
    names = new NameIndex(project);
    this.parser = parser;
    this.progress = progress;
  }

  public NameIndex names() {
    return names;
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
    return imports
        .pathOf(
            qualifier,
            path ->
                names
                    .imported(importer, path)
                    .map(NameIndex::nameOf)
                    .orElseGet(() -> ImportPaths.likelyName(path)))
        .flatMap(path -> names.imported(importer, path));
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
}
