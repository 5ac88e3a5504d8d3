package vendorscope.internal.version;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.names.Use;
import vendorscope.internal.source.syntax.ApiChange;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Declaration;
import vendorscope.internal.source.syntax.Outline;

/** The lines outside a dependency that appear to use the declarations of one of its packages. */
final class ApiUses {

  private final Project project;
  private final Code code;
  private final GoPackage target;
  private final List<GoPackage> importers;
  private @Nullable Map<String, List<Use>> byName;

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

  List<Use> imports() {
    return importers.stream()
        .flatMap(importer -> ImportSite.find(project, importer, target::equals).stream())
        .map(site -> new Use(target, "", site.file(), site.line(), 0))
        .toList();
  }

  /** Whether a use of a member's name can only be of this type's: nothing else in sight has one. */
  boolean unmistakable(ApiChange change, Outline next, Use use) {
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
  List<Use> of(ApiChange change, Outline before) {
    String[] parts = change.name().split("\\.", -1);
    Optional<Declaration> owner = parts.length > 1 ? before.find(parts[0]) : Optional.empty();
    Stream<Use> implementers =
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
    Stream<Use> named =
        change.before() == null
            ? Stream.empty()
            : named(parts[parts.length - 1]).stream()
                .filter(use -> Objects.equals(use.target(), parts.length == 1 ? target : null));
    return Stream.concat(named, implementers).distinct().toList();
  }

  /** One that has the {@code added} method already is not hurt. */
  private Stream<Use> implementers(List<Declaration> methods, String added) {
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

  private static List<Use> implementers(Outline outline, Set<String> needed, String added) {
    List<Use> found = new ArrayList<>();
    for (Declaration type : outline.all()) {
      if (type.kind() == Declaration.Kind.TYPE) {
        List<String> members =
            outline.members(type.name()).stream().map(Declaration::name).toList();
        if (members.containsAll(needed) && !members.contains(added)) {
          found.add(new Use(null, type.name(), type.file(), type.line(), 0));
        }
      }
    }
    return found;
  }

  private List<Use> named(String name) {
    if (byName == null) {
      byName =
          importers.parallelStream()
              .flatMap(importer -> code.names().possibleUses(importer, target).stream())
              .collect(Collectors.groupingBy(Use::name));
    }
    return byName.getOrDefault(name, List.of());
  }
}
