package vendorscope.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackageError;

/**
 * What go refuses in a package, beyond the headers of the files that a build takes. Loading does
 * not read that far.
 */
public final class FileFaults {
  private FileFaults() {}

  /** The {@code //go:embed} patterns of some files of a folder. */
  public static List<PackageError> ofEmbeds(Path dir, List<Path> files) {
    List<PackageError> errors = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    for (Path file : files) {
      for (Embed embed : Embed.in(file)) {
        Embed.Match match = embed.match(dir);
        match.files().forEach(each -> names.add(ImportPaths.of(dir.relativize(each))));
        if (match.fault() != null) {
          errors.add(
              PackageError.Kind.EMBED.saying(
                  "pattern " + embed.pattern() + ": " + match.fault(),
                  new PackageError.Place(String.valueOf(file.getFileName()), embed.line())));
        }
      }
    }
    names.removeIf(name -> !name.contains("/") && name.endsWith(".go"));
    errors.addAll(GoNames.ofFiles(names, name -> true));
    return errors;
  }

  /** The {@code #cgo} lines of a file. */
  public static List<PackageError> ofCgoLines(Path file, BuildContext build) {
    return CgoLines.faults(file, build);
  }

  /** The header of a file, whatever its constraints. */
  public static Optional<PackageError> ofHeader(Path file) {
    return GoFiles.header(file)
        .map(Header::error)
        .map(fault -> fault.in(String.valueOf(file.getFileName())));
  }
}
