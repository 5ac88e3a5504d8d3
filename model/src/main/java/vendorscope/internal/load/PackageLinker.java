package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.load.PackageScanner.Link;
import vendorscope.internal.load.PackageScanner.Scanned;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.SourceFolder;

/**
 * Walks scanned packages depth first, in the go command's order. Which package a cycle or a case
 * collision is charged to depends on that order. Copying 3,106 packages into a JGraphT graph and
 * walking that would add 0.06 s, a tenth of the time of {@code list}.
 */
final class PackageLinker {
  private record Frame(Scanned scanned, List<Link> needs, Iterator<Link> remaining) {}

  private final PackageScanner scanner;
  private final Layout layout;

  private final Map<String, GoPackage> packages = new LinkedHashMap<>();
  private final Map<String, Set<PackageError>> errors = new HashMap<>();
  private final Map<String, String> folded = new HashMap<>();
  private final Set<String> entered = new HashSet<>();

  PackageLinker(PackageScanner scanner, Layout layout) {
    this.scanner = scanner;
    this.layout = layout;
  }

  Map<String, GoPackage> link(boolean tests) {
    if (tests) {
      scanner
          .roots()
          .values()
          .forEach(root -> root.testNeeds().forEach(link -> checkImport(root, link, true)));
    }
    scanner.roots().values().forEach(root -> walk(root, root.found().id()));
    if (tests) {
      scanner.roots().values().stream()
          .flatMap(Scanned::testNeeds)
          .forEach(link -> walk(scanner.get(link), link.written()));
    }
    return packages;
  }

  private void walk(Scanned start, String written) {
    Deque<Frame> stack = new ArrayDeque<>();
    if (entered.add(start.found().id())) {
      stack.push(enter(start, written));
    }
    while (!stack.isEmpty()) {
      Frame frame = stack.element();
      ResolvedImport importer = frame.scanned().found();
      if (!frame.remaining().hasNext()) {
        packages.put(importer.id(), finish(stack.pop()));
        continue;
      }
      Link link = frame.remaining().next();
      Scanned next = scanner.get(link);
      String id = next.found().id();
      if (entered.add(id)) {
        stack.push(enter(next, link.written()));
      } else if (!packages.containsKey(id)) {
        fail(id, PackageError.Kind.CYCLE.saying("import cycle not allowed"));
      }
      checkImport(frame.scanned(), link, false);
    }
  }

  private void checkImport(Scanned importer, Link link, boolean inTests) {
    Scanned next = scanner.get(link);
    Optional<PackageError> violation =
        ImportRules.violation(
            importer.found(), link.written(), next.found(), next.folder(), layout);
    Path dir = importer.found().dir();
    if (violation.isEmpty()
        || dir == null
        || (inTests && importer.folder().imports().contains(link.written()))) {
      return;
    }
    List<Path> files =
        inTests
            ? FileTrees.children(dir, "*_test.go")
            : Stream.concat(
                    importer.folder().goFiles().stream(), importer.folder().cgoFiles().stream())
                .map(dir::resolve)
                .toList();
    fail(
        importer.found().id(),
        violation.get().ofImport(next.found().id(), ImportSite.places(files, link.written())));
  }

  private void fail(String id, PackageError error) {
    errors.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(error);
  }

  private Frame enter(Scanned scanned, String written) {
    ResolvedImport found = scanned.found();
    String id = found.id();
    if (found.error() != null) {
      fail(id, found.error());
    }
    for (PackageError error : scanned.folder().errors()) {
      fail(id, error);
    }
    if (layout.checksImportComments() && ImportPaths.vendorIndex(written) < 0) {
      scanned
          .folder()
          .importComments()
          .forEach(
              (path, place) -> {
                if (!path.equals(written)) {
                  fail(
                      id,
                      PackageError.Kind.WRONG_IMPORT_PATH.saying(
                          "code in directory " + found.dir() + " expects import \"" + path + "\"",
                          place));
                }
              });
    }
    String twin = folded.putIfAbsent(id.toLowerCase(Locale.ROOT), id);
    if (twin != null) {
      fail(
          id,
          PackageError.Kind.CASE_COLLISION.saying(
              "case-insensitive import collision: \"" + id + "\" and \"" + twin + "\""));
    }
    List<Link> needs = twin == null ? scanned.needs() : List.of();
    return new Frame(scanned, needs, needs.iterator());
  }

  private GoPackage finish(Frame frame) {
    Scanned scanned = frame.scanned();
    ResolvedImport found = scanned.found();
    SourceFolder folder = scanned.folder();
    return new GoPackage(
        found.id(),
        found.path(),
        found.dir(),
        folder.name(),
        found.standard(),
        found.copy(),
        found.module(),
        folder.goFiles(),
        folder.cgoFiles(),
        ids(scanned.imports()),
        ids(frame.needs()),
        sorted(scanned.testImports()),
        sorted(scanned.xTestImports()),
        scanner.roots().containsKey(found.id()),
        List.copyOf(errors.getOrDefault(found.id(), Set.of())));
  }

  private static List<String> ids(List<Link> links) {
    String[] ids = new String[links.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = links.get(i).target().id();
    }
    return List.of(ids);
  }

  private static List<String> sorted(List<Link> links) {
    return links.isEmpty() ? List.of() : ids(links).stream().sorted().toList();
  }
}
