package vendorscope.internal.source.names;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.GoFiles;

/**
 * What a project's packages declare, and what they use of each other. The project's own files are
 * read once and kept; other code is read when it is asked about. Every question may read the disk.
 * Safe for use from several threads.
 */
public final class NameIndex {
  private static final Comparator<Use> BY_PLACE =
      Comparator.comparing(Use::file).thenComparingInt(Use::line).thenComparingInt(Use::column);

  private final Project project;
  private final Map<Path, FileNames> kept = new ConcurrentHashMap<>();
  private final Map<GoPackage, List<Path>> tests = new ConcurrentHashMap<>();
  private final Map<GoPackage, Map<String, GoPackage>> imported = new ConcurrentHashMap<>();

  public NameIndex(Project project) {
    this.project = project;
  }

  public Project project() {
    return project;
  }

  /** The project's own packages. */
  public List<GoPackage> own() {
    return project.packages().values().stream()
        .filter(each -> each.origin() == Origin.LOCAL)
        .toList();
  }

  /**
   * Reads all of the project's own code. What an earlier index still holds is read only if it has
   * changed.
   */
  public NameIndex fill(Progress progress) {
    for (GoPackage each : own()) {
      progress.checkCancelled();
      files(each).forEach(file -> read(each, file));
    }
    return this;
  }

  /** A package's files in the chosen build, with its tests if those count. */
  public List<Path> files(GoPackage each) {
    Path dir = each.dir();
    return dir == null || !project.followsTestsOf(each)
        ? each.files()
        : Stream.concat(
                each.files().stream(),
                tests.computeIfAbsent(each, key -> GoFiles.tests(dir, project.target())).stream())
            .toList();
  }

  /** What a package's {@link #files} declare, in their order. */
  public List<Definition> definitions(GoPackage each) {
    return files(each).stream().flatMap(file -> definitions(each, file).stream()).toList();
  }

  /** What any file in a package's folder declares. */
  public List<Definition> definitions(GoPackage each, Path file) {
    return read(each, file).definitions();
  }

  /** What a qualified name of a package can stand for, by name. */
  public Map<String, Definition> exported(GoPackage each) {
    Map<String, Definition> found = new TreeMap<>();
    for (Definition one : definitions(each)) {
      if (one.exported() && one.kind() != Definition.Kind.METHOD) {
        found.putIfAbsent(one.name(), one);
      }
    }
    return found;
  }

  /** The qualified names in one of a package's files. Each has a target. */
  public List<Use> uses(GoPackage importer, Path file) {
    return uses(importer, file, read(importer, file), false);
  }

  /**
   * In those of a package's files that import another: the other's names, with all that a dot
   * import of it may bring, and every field and method.
   */
  public List<Use> possibleUses(GoPackage importer, GoPackage target) {
    List<Use> found = new ArrayList<>();
    for (Path file : files(importer)) {
      FileNames names = read(importer, file);
      if (names.imports().stream()
          .anyMatch(each -> imported(importer, each.path()).equals(Optional.of(target)))) {
        uses(importer, file, names, true).stream()
            .filter(use -> use.target() == null || target.equals(use.target()))
            .forEach(found::add);
      }
    }
    return found;
  }

  /** What the project's own code uses of some packages. */
  public UsedNames usedByOwn(Collection<GoPackage> targets, Progress progress) {
    return used(own(), targets, progress);
  }

  /** What some packages use of others. */
  public UsedNames used(
      Collection<GoPackage> importers, Collection<GoPackage> targets, Progress progress) {
    Set<GoPackage> wanted = Set.copyOf(targets);
    Map<GoPackage, Map<String, List<Use>>> found = new HashMap<>();
    List<UsedNames.User> users = new ArrayList<>();
    List<UsedNames.Hidden> hidden = new ArrayList<>();
    Map<Path, String> unread = new TreeMap<>();
    for (GoPackage importer : importers) {
      if (targets(importer).values().stream().noneMatch(wanted::contains)) {
        continue;
      }
      int places = 0;
      for (Path file : files(importer)) {
        progress.checkCancelled();
        FileNames names = read(importer, file);
        names.fault().ifPresent(why -> unread.put(file, why));
        for (FileNames.Import each : names.imports()) {
          boolean dot = each.name().equals(FileNames.DOT);
          if (dot || each.name().equals("_")) {
            imported(importer, each.path())
                .filter(wanted::contains)
                .ifPresent(
                    target -> hidden.add(new UsedNames.Hidden(dot, target, file, each.line())));
          }
        }
        for (Use use : uses(importer, file, names, false)) {
          GoPackage target = requireNonNull(use.target());
          if (wanted.contains(target)) {
            found
                .computeIfAbsent(target, key -> new HashMap<>())
                .computeIfAbsent(use.name(), key -> new ArrayList<>())
                .add(use);
            places++;
          }
        }
      }
      users.add(new UsedNames.User(importer, places));
    }
    List<UsedNames.Name> names = new ArrayList<>();
    found.forEach(
        (target, byName) ->
            byName.forEach(
                (name, uses) ->
                    names.add(
                        new UsedNames.Name(
                            target, name, uses.stream().sorted(BY_PLACE).toList()))));
    names.sort(
        Comparator.comparingInt((UsedNames.Name name) -> -name.uses().size())
            .thenComparing(name -> name.target().id())
            .thenComparing(UsedNames.Name::name));
    users.sort(
        Comparator.comparingInt((UsedNames.User user) -> -user.places())
            .thenComparing(user -> user.importer().id()));
    hidden.sort(Comparator.comparing(UsedNames.Hidden::file));
    return new UsedNames(names, users, hidden, unread);
  }

  /** The package that an import path stands for in a package's files. */
  public Optional<GoPackage> imported(GoPackage importer, String written) {
    Map<String, GoPackage> targets = targets(importer);
    Path dir = importer.dir();
    if (written.startsWith(".") && dir != null) {
      return targets.values().stream()
          .filter(
              each ->
                  each.dir() != null
                      && PathText.from(dir, each.dir()).equals(written.replaceFirst("^\\./", "")))
          .findFirst();
    }
    return Optional.ofNullable(targets.get(written));
  }

  /** The name that a package declares, or for a missing one the likeliest. */
  public static String nameOf(GoPackage any) {
    return any.name().isEmpty() ? ImportPaths.likelyName(any.path()) : any.name();
  }

  private List<Use> uses(GoPackage importer, Path file, FileNames names, boolean unqualified) {
    Map<String, GoPackage> qualifiers = new HashMap<>();
    List<GoPackage> dotted = new ArrayList<>();
    for (FileNames.Import each : names.imports()) {
      imported(importer, each.path())
          .ifPresent(
              target -> {
                if (each.name().equals(FileNames.DOT)) {
                  dotted.add(target);
                } else {
                  qualifiers.putIfAbsent(
                      each.name().isEmpty() ? nameOf(target) : each.name(), target);
                }
              });
    }
    List<Use> found = new ArrayList<>();
    names.eachUse(
        (qualifier, name, line, column) -> {
          GoPackage target = qualifiers.get(qualifier);
          if (unqualified && qualifier.equals(FileNames.DOT)) {
            dotted.forEach(each -> found.add(new Use(each, name, file, line, column)));
          } else if (unqualified || target != null) {
            found.add(new Use(target, name, file, line, column));
          }
        });
    return found;
  }

  /** By import path. A package's external tests import the package itself. */
  private Map<String, GoPackage> targets(GoPackage importer) {
    return imported.computeIfAbsent(
        importer,
        key -> {
          List<GoPackage> all = new ArrayList<>(project.importsOf(importer));
          if (project.followsTestsOf(importer) && importer.xTestImports().contains(importer.id())) {
            all.add(importer);
          }
          Map<String, GoPackage> byPath = new HashMap<>();
          for (GoPackage each : all) {
            byPath.putIfAbsent(each.path(), each);
            byPath.put(ImportPaths.unvendored(each.id()), each);
          }
          return byPath;
        });
  }

  private FileNames read(GoPackage owner, Path file) {
    return owner.origin() == Origin.LOCAL
        ? kept.computeIfAbsent(file, ReadFiles::names)
        : ReadFiles.names(file);
  }
}
