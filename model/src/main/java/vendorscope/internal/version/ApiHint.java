package vendorscope.internal.version;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Difference;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.Sameness;
import vendorscope.internal.source.SourceFolder;
import vendorscope.internal.source.syntax.ApiChange;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Declaration;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.source.syntax.Outline;
import vendorscope.internal.tool.modules.ModFile;

/**
 * How a dependency's exported declarations differ at another version. It goes by names, so it is a
 * hint; the compiler gives the verdict.
 *
 * @param items those that appear to be used first
 * @param gaps what was not compared
 * @param partlyUnread whether that is because a file could not be read
 */
public record ApiHint(List<Item> items, List<String> gaps, boolean partlyUnread) {
  /** With more packages than this, only those in use are compared. */
  private static final int FEW_PACKAGES = 40;

  /** What the comparison comes to, in a few words. */
  public record Summary(Kind kind, String text) {
    /** Whether the project is likely to compile with the version. */
    public enum Kind {
      COMPATIBLE,
      BREAKS,
      UNKNOWN
    }
  }

  /** A change, and the lines that appear to use what it changes. */
  public record Item(ApiChange change, List<Code.Use> uses) {
    public boolean hurts() {
      return change.breaks() && !uses.isEmpty();
    }

    /** For a change, how it was written and how it is; else "". */
    public String signatures() {
      Declaration before = change.before();
      Declaration after = change.after();
      return before == null || after == null ? "" : ": " + before.shown() + "  →  " + after.shown();
    }

    /** Such as "colors.Color.Spanish removed". */
    public String describe() {
      return (change.name().isEmpty()
              ? "package " + change.path()
              : Imports.likelyName(change.path()) + "." + change.name())
          + " "
          + change.difference().word();
    }
  }

  public static ApiHint of(VersionCatalog catalog, Dependency dependency, String version) {
    Project project = catalog.project();
    Path next = catalog.code(dependency, version);
    GoParser parser = new GoParser(catalog.environment());
    Code code = new Code(project, parser, catalog.progress());
    Map<String, GoPackage> loaded = new TreeMap<>();
    project.packages().values().stream()
        .filter(
            each ->
                each.copy().managed()
                    && each.copy().name().equals(dependency.name())
                    && each.dir() != null)
        .forEach(each -> loaded.put(ImportPaths.below(each.path(), dependency.name()), each));
    Optional<Path> old = oldCode(catalog, dependency);
    Set<String> folders =
        Stream.concat(old.stream(), old.stream().map(each -> next))
            .flatMap(
                root ->
                    GoFiles.folders(root, dir -> Files.exists(dir.resolve(ModFile.GO_MOD))).stream()
                        .map(dir -> ImportPaths.of(root.relativize(dir))))
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> gaps = new ArrayList<>();
    if (folders.size() > FEW_PACKAGES || old.isEmpty()) {
      folders.clear();
      gaps.add(
          "Only the "
              + Words.count(loaded.size(), "package")
              + " in use "
              + (loaded.size() == 1 ? "was" : "were")
              + " compared.");
    }
    folders.addAll(loaded.keySet());
    BuildContext build =
        new BuildContext(
            project.target(), true, BuildContext.ASSUMED_MINOR, setting -> Optional.empty());
    Function<Path, List<Path>> files = dir -> libraryFiles(dir, build);
    List<Item> items = new ArrayList<>();
    for (String folder :
        folders.stream().filter(each -> !("/" + each + "/").contains("/internal/")).toList()) {
      catalog.progress().checkCancelled();
      String path = ImportPaths.join(dependency.name(), folder);
      Optional<GoPackage> inUse = Optional.ofNullable(loaded.get(folder));
      Path from = inUse.map(GoPackage::dir).orElseGet(() -> old.orElseThrow().resolve(folder));
      List<Path> was = files.apply(from);
      List<Path> is = files.apply(next.resolve(folder));
      if (!was.isEmpty() && is.isEmpty()) {
        items.add(
            new Item(
                new ApiChange(path, "", null, null, true),
                inUse.map(each -> new ApiUses(project, code, each).imports()).orElse(List.of())));
      } else if (Sameness.of(List.of(from, next.resolve(folder))) == Sameness.DIFFERENT) {
        int unread = parser.unread().size();
        Outline before = Outline.of(parser, was);
        List<ApiChange> changes = ApiChange.between(path, before, Outline.of(parser, is));
        Optional<ApiUses> uses = inUse.map(each -> new ApiUses(project, code, each));
        // With a file unread, its declarations would seem to have been removed.
        changes.stream()
            .filter(
                change ->
                    parser.unread().size() == unread || change.difference() == Difference.CHANGED)
            .toList()
            .forEach(
                change ->
                    items.add(
                        new Item(
                            change, uses.map(each -> each.of(change, before)).orElse(List.of()))));
      }
    }
    parser
        .unread()
        .forEach(
            (file, why) -> gaps.add(file.getFileName() + " could not be compared: " + why + "."));
    items.sort(
        Comparator.comparing((Item item) -> !item.hurts())
            .thenComparing(item -> item.uses().isEmpty())
            .thenComparing(item -> !item.change().breaks()));
    return new ApiHint(items, gaps, !parser.unread().isEmpty());
  }

  /** How many lines appear to use something that breaks. */
  public long hurtLines() {
    return items.stream()
        .filter(Item::hurts)
        .flatMap(item -> item.uses().stream())
        .map(use -> List.of(use.file(), use.line()))
        .distinct()
        .count();
  }

  /** The few words beside a version. */
  public Summary summary() {
    if (hurtLines() > 0) {
      return new Summary(Summary.Kind.BREAKS, "breaks " + Words.count(hurtLines(), "use"));
    }
    if (partlyUnread) {
      return new Summary(Summary.Kind.UNKNOWN, "partly unread");
    }
    return new Summary(
        Summary.Kind.COMPATIBLE, items.isEmpty() ? "no API changes" : "no used API breaks");
  }

  private static Optional<Path> oldCode(VersionCatalog catalog, Dependency dependency) {
    boolean module = catalog.project().tool() == Tool.MODULES;
    try {
      if (module && dependency.source() != null) {
        return Optional.empty();
      }
      return Optional.ofNullable(
              module || dependency.revision() == null
                  ? dependency.version()
                  : dependency.revision())
          .map(version -> catalog.code(dependency, version));
    } catch (ChangeException e) {
      return Optional.empty();
    }
  }

  /** None for a program, which has no API. */
  private static List<Path> libraryFiles(Path dir, BuildContext build) {
    if (!Files.isDirectory(dir)) {
      return List.of();
    }
    SourceFolder folder = SourceFolder.scan(dir, build);
    return folder.name().equals("main")
        ? List.of()
        : Stream.concat(folder.goFiles().stream(), folder.cgoFiles().stream())
            .map(dir::resolve)
            .toList();
  }
}
