package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import vendorscope.internal.graph.SetAside.Ground;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Usage;
import vendorscope.internal.tool.settings.StoredRole;

/**
 * Decides the role of each own package: by vendorscope.yaml, else by its name; and imports overrule
 * both.
 */
final class Roles {
  /** Top folders whose programs are tooling, though a library may well have such a name. */
  private static final Set<String> CHORES = Set.of("helpers", "build", "ci", "devtools");

  private final Project project;
  private final OwnCode code;
  private final List<StoredRole> stated;
  private final Map<GoPackage, SetAside> aside = new HashMap<>();
  private final Map<GoPackage, List<GoPackage>> needs = new ConcurrentHashMap<>();
  private final List<GoPackage> roots;

  Roles(Project project, OwnCode code, List<StoredRole> stated) {
    this.project = project;
    this.code = code;
    this.stated = stated;
    List<GoPackage> entries = new ArrayList<>();
    for (GoPackage each : code.packages()) {
      Optional<StoredRole> said = statedFor(each);
      Optional<SetAside> found =
          said.isEmpty()
              ? guessed(each)
              : said.map(role -> new SetAside(each, Role.of(role.key()), Ground.STATED))
                  .filter(it -> it.role() != Role.SHIPS);
      if (found.isPresent()) {
        aside.put(each, found.get());
      } else if (OwnCode.testsOnly(each)) {
        aside.put(each, new SetAside(each, Role.TEST, Ground.TEST_FILES));
      } else if (said.isPresent() || each.program() || !internal(each)) {
        entries.add(each);
      }
    }
    roots = entries.isEmpty() ? whenNamesLeaveNothing() : List.copyOf(entries);
    Set<GoPackage> shipped = BreadthFirst.reachable(roots, this::builtWith);
    aside.keySet().removeAll(shipped);
    for (Role role : List.of(Role.TEST, Role.TOOLING, Role.EXAMPLE)) {
      List<GoPackage> starts =
          new ArrayList<>(code.packages().stream().filter(each -> of(each) == role).toList());
      if (role == Role.TEST) {
        code.packages().stream()
            .filter(each -> shipped.contains(each) || aside.containsKey(each))
            .forEach(each -> starts.addAll(importedByTestsOf(each)));
      }
      BreadthFirst.reachable(starts, code::importsOf).stream()
          .filter(each -> !shipped.contains(each))
          .forEach(each -> aside.putIfAbsent(each, new SetAside(each, role, Ground.IMPORTERS)));
    }
    code.packages().stream()
        .filter(each -> !shipped.contains(each))
        .forEach(
            each -> aside.putIfAbsent(each, new SetAside(each, Role.UNUSED, Ground.UNREACHED)));
  }

  /** The programs and importable packages that are not set aside. */
  List<GoPackage> roots() {
    return roots;
  }

  Role of(GoPackage own) {
    return aside(own).map(SetAside::role).orElse(Role.SHIPS);
  }

  Optional<SetAside> aside(GoPackage own) {
    return Optional.ofNullable(aside.get(own));
  }

  /** The entry that names a package most closely. */
  Optional<StoredRole> statedFor(GoPackage own) {
    String folder = code.folder(own);
    return stated.stream()
        .filter(each -> each.name().covers(folder) || each.name().covers(own.path()))
        .min(
            Comparator.comparing((StoredRole each) -> each.name().all())
                .thenComparing(
                    each ->
                        (each.name().covers(folder) ? folder : own.path()).length()
                            - each.name().path().length()));
  }

  /** What a package needs to build, without the imports of a file that only lists tools. */
  List<GoPackage> builtWith(GoPackage any) {
    return needs.computeIfAbsent(
        any,
        key ->
            Stream.concat(key.imports().stream(), key.needs().stream())
                .distinct()
                .map(project.packages()::get)
                .filter(each -> each != null && !onlyAsTool(project, each))
                .toList());
  }

  /** A project of nothing but tools, or of internal packages, is there for those. */
  private List<GoPackage> whenNamesLeaveNothing() {
    return code.packages().stream()
        .filter(each -> !OwnCode.testsOnly(each) && statedFor(each).isEmpty())
        .toList();
  }

  private Optional<SetAside> guessed(GoPackage own) {
    String folder = code.folder(own);
    Role named = Role.suggestedBy(folder);
    if (named == Role.SHIPS && own.program()) {
      named =
          CHORES.contains(ImportPaths.first(folder, 1))
              ? Role.TOOLING
              : ("/" + folder).contains("/contrib/") ? Role.EXAMPLE : Role.SHIPS;
    }
    if (named != Role.SHIPS) {
      return Optional.of(new SetAside(own, named, Ground.FOLDER));
    }
    if (onlyAsTool(project, own)) {
      return Optional.of(new SetAside(own, Role.TOOLING, Ground.TOOLS_TAG));
    }
    if (own.name().endsWith("_test")) {
      return Optional.of(new SetAside(own, Role.TEST, Ground.TEST_FILES));
    }
    return own.imports().contains("testing")
            && !own.program()
            && !folder.equals(code.moduleFolder(own))
        ? Optional.of(new SetAside(own, Role.TEST, Ground.IMPORTS_TESTING))
        : Optional.empty();
  }

  private boolean internal(GoPackage own) {
    return ("/" + code.folder(own) + "/").contains("/internal/");
  }

  static boolean onlyAsTool(Project project, GoPackage any) {
    Usage usage = project.usage().get(any.id());
    return usage != null && usage.kind() == Usage.Kind.TOOL;
  }

  private List<GoPackage> importedByTestsOf(GoPackage own) {
    return Stream.concat(own.testImports().stream(), own.xTestImports().stream())
        .map(project.packages()::get)
        .filter(each -> each != null && !each.equals(own) && each.origin() == Origin.LOCAL)
        .toList();
  }
}
