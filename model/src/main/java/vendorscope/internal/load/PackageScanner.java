package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.SourceFolder;

/**
 * Reads every package that the roots reach, a whole level of the graph at a time, in parallel.
 * JGraphT visits one vertex at a time, and reading 3,106 packages that way takes 1.3 s on two cores
 * instead of 1.0 s.
 */
final class PackageScanner {
  /** An import as written, and where it leads. */
  record Link(String written, ResolvedImport target) {}

  /** A package with its imports resolved; {@code needs} includes those that the compiler adds. */
  record Scanned(
      ResolvedImport found,
      SourceFolder folder,
      List<Link> imports,
      List<Link> needs,
      List<Link> testImports,
      List<Link> xTestImports) {

    Stream<Link> testNeeds() {
      return Stream.concat(testImports.stream(), xTestImports.stream())
          .filter(link -> !link.written().equals(CGO));
    }
  }

  private static final String CGO = "C";
  private static final Set<String> BELOW_SYSCALL =
      Set.of("runtime/cgo", "runtime/race", "runtime/msan", "runtime/asan");

  private final Layout layout;
  private final Scans scans;
  private final Predicate<ResolvedImport> readsTests;
  private final BuildContext context;
  private final Target target;
  private final Progress progress;
  private final Map<String, Scanned> scanned = new ConcurrentHashMap<>();
  private final Map<String, Scanned> roots = new LinkedHashMap<>();

  PackageScanner(
      Layout layout,
      Scans scans,
      Predicate<ResolvedImport> readsTests,
      Target target,
      Progress progress) {
    this.scans = scans;
    this.readsTests = readsTests;
    this.layout = layout;
    context = scans.context();
    this.target = target;
    this.progress = progress;
  }

  void scan(List<Patterns.Match> matches) {
    List<Scanned> candidates = matches.parallelStream().map(match -> read(match.found())).toList();
    for (int i = 0; i < matches.size(); i++) {
      Scanned candidate = candidates.get(i);
      if (!matches.get(i).wildcard()
          || (!candidate.folder().empty() && candidate.found().dir() != null)) {
        roots.putIfAbsent(candidate.found().id(), candidate);
      }
    }
    scanned.putAll(roots);
    List<Link> links =
        roots.values().stream()
            .flatMap(
                root ->
                    target.tests()
                        ? Stream.concat(root.needs().stream(), root.testNeeds())
                        : root.needs().stream())
            .toList();
    while (!links.isEmpty()) {
      progress.report(
          "Read " + Words.count(scanned.size(), "package") + " for " + target.platform());
      Map<String, ResolvedImport> next = new LinkedHashMap<>();
      for (Link link : links) {
        if (!scanned.containsKey(link.target().id())) {
          next.putIfAbsent(link.target().id(), link.target());
        }
      }
      List<Scanned> level = List.copyOf(next.values()).parallelStream().map(this::read).toList();
      level.forEach(each -> scanned.put(each.found().id(), each));
      links = new ArrayList<>();
      for (Scanned each : level) {
        links.addAll(each.needs());
      }
    }
  }

  Map<String, Scanned> roots() {
    return roots;
  }

  Scanned get(Link link) {
    return requireNonNull(scanned.get(link.target().id()));
  }

  private Scanned read(ResolvedImport found) {
    Scanned known = scans.resolved().get(found.id());
    if (known == null || !known.found().equals(found)) {
      known = resolve(found);
      scans.resolved().put(found.id(), known);
    }
    return known;
  }

  private Scanned resolve(ResolvedImport found) {
    progress.checkCancelled();
    Path dir = found.dir();
    SourceFolder folder =
        dir != null
            ? scans.of(dir, readsTests.test(found))
            : SourceFolder.unread(
                found.standard() ? ImportPaths.last(ImportPaths.withoutMajor(found.path())) : "");
    List<Link> imports = links(folder.imports(), found);
    List<Link> needs = new ArrayList<>(imports);
    needs.addAll(links(implicit(found, folder), found));
    needs.removeIf(link -> link.written().equals(CGO));
    return new Scanned(
        found,
        folder,
        imports,
        needs,
        links(folder.testImports(), found),
        links(folder.xTestImports(), found));
  }

  private List<Link> links(List<String> paths, ResolvedImport importer) {
    List<Link> links = new ArrayList<>(paths.size());
    for (String path : paths) {
      links.add(
          new Link(
              path,
              path.equals(CGO)
                  ? ResolvedImport.missing(
                      CGO, Copy.STANDARD, PackageError.Kind.NOT_FOUND.saying("C is not a package"))
                  : layout.resolve(path, importer)));
    }
    return links;
  }

  private List<String> implicit(ResolvedImport found, SourceFolder folder) {
    if (folder.cgoFiles().isEmpty() && !folder.swig() && !folder.name().equals("main")) {
      return List.of();
    }
    Set<String> paths = new LinkedHashSet<>();
    if (!folder.cgoFiles().isEmpty() || folder.swig()) {
      paths.addAll(List.of("unsafe", "runtime/cgo"));
      if (!BELOW_SYSCALL.contains(found.id())) {
        paths.add("syscall");
      }
    }
    if (folder.swig()) {
      paths.add("sync");
    }
    if (folder.name().equals("main")) {
      paths.add("runtime");
      boolean linksExternally =
          target.goos().equals("ios")
              || (target.goos().equals("android") && !target.goarch().equals("arm64"));
      if (linksExternally && context.cgo()) {
        paths.add("runtime/cgo");
      }
      if (target.goarch().equals("arm")) {
        paths.add("math");
      }
    }
    paths.remove(found.id());
    folder.imports().forEach(paths::remove);
    return List.copyOf(paths);
  }
}
