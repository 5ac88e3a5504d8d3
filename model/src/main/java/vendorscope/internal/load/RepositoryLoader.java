package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Usage;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.WorkTree;

/**
 * Reads each workspace and lone module of a repository by itself, and sums them up for one picture
 * and one table.
 */
record RepositoryLoader(GoSettings settings, Path root, boolean tolerant) {
  /** Your own code comes before any module's copy of it, and then the highest version. */
  private static final Comparator<Copy> SHOWN_FIRST =
      Comparator.comparing((Copy copy) -> copy.origin() != Origin.LOCAL)
          .thenComparing(copy -> copy.origin() == Origin.MISSING)
          .thenComparing(
              copy -> Objects.toString(copy.version(), ""), (a, b) -> Versions.compare(b, a));

  /** Adds to {@code unread} why any could not be told. */
  List<Location> locations(List<String> unread) {
    ProjectFinder finder = new ProjectFinder(settings.environment());
    Set<Location> found = new LinkedHashSet<>();
    for (Path file : WorkTree.around(root, settings).own()) {
      if (file.endsWith(ModFile.GO_MOD)) {
        try {
          found.add(
              finder.withWorkspace(
                  new Location(Objects.requireNonNull(file.getParent()), Tool.MODULES)));
        } catch (InputException e) {
          unread.add(leftOut(e));
        }
      }
    }
    return List.copyOf(found);
  }

  Project load(Target target, Progress progress) {
    List<String> unread = new ArrayList<>();
    return load(locations(unread), unread, target, progress);
  }

  Project load(List<Location> locations, List<String> unread, Target target, Progress progress) {
    List<String> notices = new ArrayList<>(unread);
    List<Project> parts = new ArrayList<>();
    SeenFolders seen = new SeenFolders(target);
    for (Location location : locations) {
      progress.report("Reading module " + (parts.size() + 1) + " of " + locations.size());
      try {
        Project part =
            new ProjectLoader(settings.environment(), location, tolerant)
                .loadPart(target, seen, progress.quiet());
        if (onlyKeepsOut(part)) {
          notices.add(leftOut(DamagedFiles.refusal(part.files())));
        } else {
          parts.add(part);
        }
      } catch (InputException e) {
        notices.add(leftOut(e));
        unread.add(leftOut(e));
      }
    }
    if (parts.isEmpty()) {
      throw new InputException(
          "No module in " + root + " can be read. " + String.join(" ", notices));
    }
    return parts.size() == 1 && notices.isEmpty() && parts.get(0).root().equals(root)
        ? parts.get(0)
        : sum(parts, target, notices, List.copyOf(unread));
  }

  AllImports allImports(Target target, Progress progress) {
    AllImports all =
        new AllImports(
            new HashSet<>(), new HashSet<>(), new TreeMap<>(), new TreeMap<>(), new HashMap<>());
    for (Location location : locations(new ArrayList<>())) {
      AllImports part =
          new ProjectLoader(settings.environment(), location, tolerant)
              .allImports(target, progress);
      all.folders().addAll(part.folders());
      all.libraries().addAll(part.libraries());
      all.missing().putAll(part.missing());
      all.faults().putAll(part.faults());
      all.direct().putAll(part.direct());
    }
    return all;
  }

  List<Placement> placements(Project project, Progress progress) {
    return project.parts().stream()
        .flatMap(
            part ->
                new ProjectLoader(settings.environment(), Location.of(part), tolerant)
                    .placements(part, progress).stream())
        .distinct()
        .toList();
  }

  /**
   * An empty go.mod is the usual way to keep a folder out of the module around it. Nobody runs go
   * there.
   */
  private static boolean onlyKeepsOut(Project part) {
    List<TextFile> unread = part.files().halfRead();
    return unread.size() == 1
        && unread.get(0).path().equals(part.root().resolve(ModFile.GO_MOD))
        && unread
            .get(0)
            .stored()
            .text()
            .lines()
            .allMatch(line -> line.isBlank() || line.strip().startsWith("//"));
  }

  private static String leftOut(InputException why) {
    return "A module is left out: " + why.getMessage();
  }

  private Project sum(
      List<Project> parts, Target target, List<String> notices, List<String> unread) {
    List<String> names = parts.stream().flatMap(part -> part.modules().names().stream()).toList();
    FileSet files = new FileSet();
    Map<String, Dependency> dependencies = new TreeMap<>();
    Map<String, Usage> usage = new HashMap<>();
    for (Project part : parts) {
      files.addAll(part.files());
      usage.putAll(part.usage());
      part.dependencies()
          .forEach(each -> dependencies.merge(each.name(), each, RepositoryLoader::sum));
      part.notices()
          .forEach(
              notice ->
                  notices.add(
                      part.root().equals(root)
                          ? notice
                          : "In " + ImportPaths.of(root.relativize(part.root())) + ": " + notice));
    }
    names.forEach(dependencies::remove);
    parts.forEach(
        part ->
            usage
                .keySet()
                .removeIf(id -> part.packages().containsKey(id) && !part.usage().containsKey(id)));
    String name =
        parts.stream()
            .filter(part -> part.root().equals(root))
            .map(Project::name)
            .findFirst()
            .orElse(names.stream().reduce(ImportPaths::common).orElse(""));
    return new Project(
        root,
        name.contains("/") || names.contains(name) ? name : String.valueOf(root.getFileName()),
        Tool.MODULES,
        target,
        packages(parts),
        usage,
        List.copyOf(dependencies.values()),
        notices,
        files,
        parts.stream().anyMatch(Project::needsDownload),
        root.resolve("vendor"),
        Set.of(),
        KnownRoots.BY_CUSTOM,
        new MainModules(
            names,
            parts.stream()
                .flatMap(part -> part.modules().uses().stream())
                .filter(use -> !names.contains(use.dependency()))
                .toList(),
            parts.stream().flatMap(part -> part.modules().tools().stream()).distinct().toList(),
            parts,
            unread,
            parts.stream().allMatch(part -> part.modules().versionsKnown())),
        (texts, progress) -> reread(parts, target, unread, texts, progress));
  }

  private Optional<Project> reread(
      List<Project> parts,
      Target target,
      List<String> unread,
      Map<Path, String> texts,
      Progress progress) {
    List<Project> others =
        parts.stream().flatMap(part -> part.rereading().with(texts, progress).stream()).toList();
    return others.size() == parts.size()
        ? Optional.of(sum(others, target, new ArrayList<>(), unread))
        : Optional.empty();
  }

  /**
   * A dependency gets one copy, since no build has two. A package imports what it does in any
   * module's build.
   */
  private static Map<String, GoPackage> packages(List<Project> parts) {
    List<GoPackage> all =
        parts.stream().flatMap(part -> part.packages().values().stream()).toList();
    Map<String, Copy> copies = new HashMap<>();
    Map<String, GoPackage> merged = new LinkedHashMap<>();
    for (GoPackage each : all) {
      copies.merge(each.copy().name(), each.copy(), BinaryOperator.minBy(SHOWN_FIRST));
      merged.merge(
          each.id(),
          each,
          (a, b) ->
              SHOWN_FIRST.compare(a.copy(), b.copy()) <= 0
                  ? MergedBuilds.union(a, b)
                  : MergedBuilds.union(b, a));
    }
    merged.replaceAll(
        (id, each) ->
            each.origin() == Origin.MISSING
                ? each
                : each.placed(each.dir(), copies.getOrDefault(each.copy().name(), each.copy())));
    return merged;
  }

  private static Dependency sum(Dependency one, Dependency other) {
    Dependency higher =
        Versions.compare(Objects.toString(one.version(), ""), Objects.toString(other.version(), ""))
                >= 0
            ? one
            : other;
    return new Dependency(
        one.name(),
        higher.constraint(),
        higher.version(),
        higher.revision(),
        one.direct() || other.direct(),
        one.pinned() ? one.pin() : other.pin(),
        higher.source());
  }
}
