package vendorscope.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Project;

/** The line of a file that makes one package import another. */
public record ImportSite(GoPackage importer, GoPackage imported, Path file, int line) {

  /** Where a package's files import any of some packages. A file that cannot be read has none. */
  public static List<ImportSite> find(
      Project project, GoPackage importer, Predicate<GoPackage> wanted) {
    return find(
        importer,
        project.importsOf(importer).stream().filter(wanted).toList(),
        project.followsTestsOf(importer));
  }

  /** The same, but never in a test file. */
  public static List<ImportSite> inBuiltFiles(GoPackage importer, List<GoPackage> imported) {
    return find(importer, imported, false);
  }

  private static List<ImportSite> find(
      GoPackage importer, List<GoPackage> wanted, boolean withTests) {
    Map<String, GoPackage> targets = new HashMap<>();
    for (GoPackage imported : wanted) {
      targets.put(imported.path(), imported);
      targets.put(ImportPaths.unvendored(imported.id()), imported);
    }
    Path dir = importer.dir();
    if (dir == null || targets.isEmpty()) {
      return List.of();
    }
    Stream<Path> tests = withTests ? FileTrees.children(dir, "*_test.go").stream() : Stream.empty();
    List<ImportSite> sites = new ArrayList<>();
    for (Path file : Stream.concat(importer.files().stream(), tests).toList()) {
      for (Map.Entry<String, Integer> line : linesIn(file)) {
        GoPackage imported = targets.get(line.getKey());
        if (imported != null) {
          sites.add(new ImportSite(importer, imported, file, line.getValue()));
        }
      }
    }
    return sites;
  }

  /** Where some files of one folder have an import that is written in one way. */
  public static List<PackageError.Place> places(List<Path> files, String written) {
    List<PackageError.Place> places = new ArrayList<>();
    for (Path file : files) {
      for (Map.Entry<String, Integer> line : linesIn(file)) {
        if (line.getKey().equals(written)) {
          places.add(new PackageError.Place(String.valueOf(file.getFileName()), line.getValue()));
        }
      }
    }
    return places;
  }

  /** Each import of a file as it is written, with its line. */
  private static List<Map.Entry<String, Integer>> linesIn(Path file) {
    List<Map.Entry<String, Integer>> lines = new ArrayList<>();
    try {
      byte[] content = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
      Header header = HeaderScanner.scan(new ByteArrayInputStream(content));
      for (int i = 0; i < header.imports().size(); i++) {
        lines.add(
            Map.entry(
                header.imports().get(i), Weight.newLines(content, header.offsets().get(i)) + 1));
      }
    } catch (IOException e) {
      // It has gone since the project was read, which the window reports by itself.
    }
    return lines;
  }
}
