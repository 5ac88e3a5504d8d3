package vendorscope.internal.version;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.syntax.ApiChange;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Declaration;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.source.syntax.Outline;

/** The lines outside a dependency that appear to use the declarations of one of its packages. */
final class ApiUses {
  /** A file that imports the package. */
  private record Source(Path file, String text) {}

  private final Project project;
  private final Code code;
  private final GoPackage target;
  private final List<GoPackage> importers;
  private final Map<String, List<Source>> sources = new ConcurrentHashMap<>();

  /** {@code onlyOwn} leaves out the uses in other dependencies. */
  ApiUses(Project project, Code code, GoPackage target, boolean onlyOwn) {
    this.project = project;
    this.code = code;
    this.target = target;
    importers =
        project.packages().values().stream()
            .filter(
                each ->
                    !each.copy().equals(target.copy())
                        && (!onlyOwn || each.origin() == Origin.LOCAL)
                        && project.importsOf(each).contains(target))
            .sorted(Comparator.comparing(GoPackage::origin))
            .toList();
  }

  List<Code.Use> imports() {
    return importers.stream()
        .flatMap(importer -> ImportSite.find(project, importer, target::equals).stream())
        .map(site -> new Code.Use(target, "", site.file(), site.line()))
        .toList();
  }

  /** Whether a use of a member's name can only be of this type's: nothing else in sight has one. */
  boolean unmistakable(ApiChange change, Outline next, Code.Use use) {
    String[] parts = change.name().split("\\.", -1);
    if (parts.length == 1) {
      return true;
    }
    List<GoPackage> inSight = new ArrayList<>();
    for (GoPackage importer : importers) {
      if (Objects.equals(importer.dir(), use.file().getParent())) {
        inSight.add(importer);
        inSight.addAll(project.importsOf(importer));
      }
    }
    for (GoPackage each : inSight) {
      Outline outline = each.equals(target) ? next : code.outline(each);
      for (Declaration other : outline.all()) {

        if (other.name().equals(parts[1])
            && !other.owner().isEmpty()
            && !(outline.equals(next) && other.owner().equals(parts[0]))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A field or method is known only by its name; an interface that grows hurts those who implement
   * it.
   */
  List<Code.Use> of(ApiChange change, Outline before) {
    String[] parts = change.name().split("\\.", -1);
    Optional<Declaration> owner = parts.length > 1 ? before.find(parts[0]) : Optional.empty();
    Stream<Code.Use> implementers =
        owner
            .filter(
                type ->
                    type.kind() == Declaration.Kind.INTERFACE
                        && change.breaks()
                        && change.after() != null)
            .map(
                type ->
                    implementers(
                        before.members(type.name()), change.before() == null ? parts[1] : ""))
            .orElse(Stream.empty());
    Stream<Code.Use> named =
        change.before() == null
            ? Stream.empty()
            : inFilesWith(parts[parts.length - 1]).stream()
                .filter(use -> use.name().equals(parts[parts.length - 1]))
                .filter(use -> Objects.equals(use.target(), parts.length == 1 ? target : null));
    return Stream.concat(named, implementers).distinct().toList();
  }

  /** One that has the {@code added} method already is not hurt. */
  private Stream<Code.Use> implementers(List<Declaration> methods, String added) {
    Set<String> needed =
        methods.stream()
            .filter(each -> each.kind() == Declaration.Kind.REQUIREMENT)
            .map(Declaration::name)
            .collect(Collectors.toSet());
    if (needed.isEmpty()) {
      return Stream.empty();
    }
    return importers.stream()
        .map(code::outline)
        .flatMap(outline -> implementers(outline, needed, added).stream());
  }

  private static List<Code.Use> implementers(Outline outline, Set<String> needed, String added) {
    List<Code.Use> found = new ArrayList<>();
    for (Declaration type : outline.all()) {
      if (type.kind() == Declaration.Kind.TYPE) {
        List<String> members =
            outline.members(type.name()).stream().map(Declaration::name).toList();
        if (members.containsAll(needed) && !members.contains(added)) {
          found.add(new Code.Use(null, type.name(), type.file(), type.line()));
        }
      }
    }
    return found;
  }

  /** Parsing is slow, so a file that does not have the word is passed over. */
  private List<Code.Use> inFilesWith(String word) {
    return importers.parallelStream()
        .flatMap(
            importer ->
                sources(importer).stream()
                    .filter(source -> source.text().contains(word))
                    .flatMap(source -> code.uses(importer, source.file()).stream()))
        .toList();
  }

  private List<Source> sources(GoPackage importer) {
    return sources.computeIfAbsent(
        importer.id(),
        key ->
            code.filesImporting(importer, target::equals).stream()
                .map(file -> new Source(file, FileTrees.head(file, GoParser.MAX_BYTES)))
                .toList());
  }
}
