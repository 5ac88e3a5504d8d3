package vendorscope.internal.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.SourceFolder;

/** Works out the import path of an older project, wherever it lies. */
final class OwnImportPath {
  private static final Pattern ORIGIN =
      Pattern.compile(
          "\\[remote"
              + " \"origin\"\\][^\\[]*?\\burl\\s*=\\s*(?:\\w+://)?(?:[^@/\\s]+@)?([\\w.-]+)(?::\\d+)?[:/](\\S+?)(?:\\.git)?/?(?:\\s|$)");

  private OwnImportPath() {}

  /** Where the project lies in a GOPATH entry. */
  static Optional<String> inGopath(Path root, List<Path> sources) {
    for (Path src : sources) {
      boolean asWritten = root.startsWith(src);
      Path from = asWritten ? src : FileTrees.real(src);
      Path to = asWritten ? root : FileTrees.real(root);
      if (to.startsWith(from)) {
        return Optional.of(ImportPaths.of(from.relativize(to)));
      }
    }
    return Optional.empty();
  }

  /** What the project's code calls itself; else its git remote; else the name of its folder. */
  static String guess(Path root, BuildContext context, StandardLibrary standard) {
    Matcher origin = ORIGIN.matcher(TextFile.read(root.resolve(".git/config")).text());
    String address = origin.find() ? origin.group(1) + "/" + origin.group(2) : "";
    Optional<String> remote =
        ImportPaths.wellFormed(address) ? Optional.of(address) : Optional.empty();
    Map<String, Integer> votes = votes(root, context, standard);
    // The remote may be a fork's, so it wins only if the code does not contradict it.
    return remote
        .filter(votes::containsKey)
        .or(
            () ->
                votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey))
        .or(() -> remote)
        .orElse(String.valueOf(root.getFileName()).replaceAll("[^\\p{L}\\p{N}_-]", "_"));
  }

  /** Each import that ends in one of the project's own folders votes for what precedes that. */
  private static Map<String, Integer> votes(
      Path root, BuildContext context, StandardLibrary standard) {
    Map<String, SourceFolder> own = new TreeMap<>();
    Folders.walk(root, dir -> false)
        .forEach(
            dir -> own.put(ImportPaths.of(root.relativize(dir)), SourceFolder.scan(dir, context)));
    own.values().removeIf(SourceFolder::empty);
    Set<String> imports = new TreeSet<>();
    for (SourceFolder folder : own.values()) {
      Stream.of(
              folder.imports(),
              folder.xTestImports(),
              Stream.ofNullable(folder.importComment()).toList())
          .forEach(imports::addAll);
    }
    imports.removeIf(
        path ->
            !ImportPaths.wellFormed(path)
                || standard.find(path, null).isPresent()
                || Files.isDirectory(root.resolve("vendor").resolve(path)));
    Map<String, Integer> votes = new TreeMap<>();
    for (String path : imports) {
      for (String prefix = path; !prefix.isEmpty(); prefix = ImportPaths.parent(prefix)) {
        SourceFolder folder = own.get(ImportPaths.below(path, prefix));
        boolean fits =
            folder != null
                && (!prefix.equals(path)
                    || ImportPaths.last(path).equals(folder.name())
                    || path.equals(folder.importComment()));
        if (fits && ImportPaths.within(prefix, RepositoryRoots.byCustom(path).orElse(""))) {
          votes.merge(prefix, 1, Integer::sum);
        }
      }
    }
    return votes;
  }
}
