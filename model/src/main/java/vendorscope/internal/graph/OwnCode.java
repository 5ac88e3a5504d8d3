package vendorscope.internal.graph;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredRole;

/** The project's own packages: where each lies, what it is for, and which are its programs. */
public final class OwnCode {
  private final Project project;
  private final Map<GoPackage, String> folders = new HashMap<>();
  private final Roles roles;
  private @Nullable InputException fault;
  private final List<GoPackage> packages;
  private final List<GoPackage> programs;

  OwnCode(Project project) {
    this.project = project;
    project.packages().values().stream()
        .filter(each -> each.origin() == Origin.LOCAL)
        .forEach(each -> folders.put(each, findFolder(each)));
    packages = folders.keySet().stream().sorted(Comparator.comparing(this::folder)).toList();
    List<StoredRole> stated = List.of();
    try {
      stated = ProjectSettings.of(project).roles();
    } catch (InputException e) {
      fault = e;
    }
    roles = new Roles(project, this, stated);
    String named = ImportPaths.last(ImportPaths.withoutMajor(project.name()));
    Map<GoPackage, Integer> reach = new HashMap<>();
    packages.stream()
        .filter(each -> each.program() && !testsOnly(each))
        .forEach(
            each -> reach.put(each, BreadthFirst.reachable(List.of(each), this::importsOf).size()));
    programs =
        reach.keySet().stream()
            .sorted(
                Comparator.comparing((GoPackage each) -> role(each) != Role.SHIPS)
                    .thenComparing(each -> !ImportPaths.last(name(each)).equals(named))
                    .thenComparing(each -> -reach.getOrDefault(each, 0))
                    .thenComparing(this::folder))
            .toList();
  }

  /** All of them, by folder. A folder that holds only tests counts, as it does for go list. */
  public List<GoPackage> packages() {
    return packages;
  }

  public List<GoPackage> packages(Role role) {
    return packages.stream().filter(each -> role(each) == role).toList();
  }

  /** Those that ship first: the one named like the project, then those that link most of it. */
  public List<GoPackage> programs() {
    return programs;
  }

  /** None in a library, whatever examples and tooling it has. */
  public Optional<GoPackage> mainProgram() {
    return programs.stream().filter(each -> role(each) == Role.SHIPS).findFirst();
  }

  public Role role(GoPackage own) {
    return roles.of(own);
  }

  Roles roles() {
    return roles;
  }

  Optional<InputException> fault() {
    return Optional.ofNullable(fault);
  }

  /** From the project's root, for which it is "". */
  public String folder(GoPackage own) {
    return folders.getOrDefault(own, own.path());
  }

  /** Its folder; the root is named like the project. */
  public String name(GoPackage own) {
    return name(folder(own));
  }

  public String name(String folder) {
    return folder.isEmpty() ? ImportPaths.last(ImportPaths.withoutMajor(project.name())) : folder;
  }

  /** The folder of the module that holds a package; "" in a project of one module or none. */
  public String moduleFolder(GoPackage own) {
    if (!project.modules().several() || !ImportPaths.within(own.path(), own.copy().name())) {
      return "";
    }
    String folder = folder(own);
    for (String rest = ImportPaths.below(own.path(), own.copy().name());
        !rest.isEmpty();
        rest = ImportPaths.parent(rest)) {
      folder = ImportPaths.parent(folder);
    }
    return folder;
  }

  /** The own packages that one imports. Tests may import upwards, so they do not count. */
  public List<GoPackage> importsOf(GoPackage own) {
    return own.imports().stream()
        .map(project.packages()::get)
        .filter(each -> each != null && !each.equals(own) && folders.containsKey(each))
        .toList();
  }

  private String findFolder(GoPackage own) {
    Path dir = own.dir();
    if (dir != null && dir.startsWith(project.root())) {
      return ImportPaths.of(project.root().relativize(dir));
    }
    return ImportPaths.within(own.path(), project.name())
        ? ImportPaths.below(own.path(), project.name())
        : own.path();
  }

  static boolean testsOnly(GoPackage own) {
    return own.dir() != null && own.files().isEmpty() && own.error() == null;
  }

  /** Such as "cmd/agent → example.com/web → example.com/sqlite". */
  public String chainWords(List<GoPackage> chain) {
    return chain.stream()
        .map(each -> each.origin() == Origin.LOCAL ? name(each) : each.path())
        .collect(Collectors.joining(" → "));
  }
}
