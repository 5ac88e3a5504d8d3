package vendorscope.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.TextFile;

/**
 * Every file of a package that goes into a build: Go, C, assembly, objects and what is embedded.
 */
public final class CompiledFiles {
  private static final Set<String> ALWAYS = Set.of("h", "hh", "hpp", "hxx", "s", "syso");
  private static final Set<String> WITH_CGO =
      Set.of("c", "cc", "cpp", "cxx", "m", "f", "F", "for", "f90", "S", "sx");
  private static final Set<String> SWIG = Set.of("swig", "swigcxx");
  private static final Pattern INCLUDE =
      Pattern.compile(
          "(?m)^[ \\t]*(?://|/\\*)?[ \\t]*#[ \\t]*include[ \\t]*[\"<]([\\w.][\\w./+-]*)[\">]");

  private final Target target;
  private final BuildContext build;

  public CompiledFiles(Target target, BuildContext build) {
    this.target = target;
    this.build = build;
  }

  /** Those of one package. Files that they include count as long as they lie below {@code top}. */
  public Set<Path> of(GoPackage compiled, Path top) {
    Path dir = compiled.dir();
    return dir == null
        ? Set.of()
        : of(dir, compiled.goFiles(), compiled.cgoFiles(), compiled.imports(), top);
  }

  /**
   * The same for packages that have not been loaded, and for those of the same dependency that they
   * import.
   *
   * @param name the import path of {@code top}
   */
  public Set<Path> ofUnloaded(Collection<String> paths, String name, Path top) {
    Set<Path> files = new HashSet<>();
    Set<String> seen = new HashSet<>();
    Deque<String> unread = new ArrayDeque<>(paths);
    while (!unread.isEmpty()) {
      String path = unread.remove();
      if (ImportPaths.within(path, name) && ImportPaths.wellFormed(path) && seen.add(path)) {
        Path dir = top.resolve(ImportPaths.below(path, name));
        SourceFolder folder = SourceFolder.scan(dir, build);
        files.addAll(of(dir, folder.goFiles(), folder.cgoFiles(), folder.imports(), top));
        unread.addAll(folder.imports());
      }
    }
    return files;
  }

  private Set<Path> of(
      Path dir, List<String> goFiles, List<String> cgoFiles, List<String> imports, Path top) {
    List<Path> cgo = cgoFiles.stream().map(dir::resolve).toList();
    List<Path> code = Stream.concat(goFiles.stream().map(dir::resolve), cgo.stream()).toList();
    Set<Path> files = new HashSet<>(foreign(dir, !cgo.isEmpty()));
    files.addAll(cgo);
    files.addAll(included(files, dir, NeededFiles.includeFolders(cgo), top));
    files.addAll(code);
    if (imports.contains("embed")) {
      for (Path file : code) {
        Embed.in(file).forEach(embed -> files.addAll(embed.match(dir).files()));
      }
    }
    return files;
  }

  /** Where the imports of a Go file are written: the path that starts at each offset, in bytes. */
  public static Map<Integer, String> importsIn(byte[] source) throws IOException {
    Header header = HeaderScanner.scan(new ByteArrayInputStream(source));
    Map<Integer, String> found = new TreeMap<>();
    for (int i = 0; i < header.imports().size(); i++) {
      found.put(header.offsets().get(i), header.imports().get(i));
    }
    return found;
  }

  private List<Path> foreign(Path dir, boolean cgo) {
    List<String> names = FileTrees.names(dir);
    boolean swig = build.cgo() && names.stream().anyMatch(name -> SWIG.contains(extension(name)));
    List<Path> found = new ArrayList<>();
    for (String name : names) {
      String extension = extension(name);
      boolean compiled =
          ALWAYS.contains(extension)
              || ((cgo || swig) && WITH_CGO.contains(extension))
              || (swig && SWIG.contains(extension));
      if (compiled
          && !name.startsWith("_")
          && !name.startsWith(".")
          && accepted(dir.resolve(name))) {
        found.add(dir.resolve(name));
      }
    }
    return found;
  }

  /** Whether a file of this name can be C, assembly or the like in a package. */
  static boolean otherLanguage(String name) {
    return Stream.of(ALWAYS, WITH_CGO, SWIG).anyMatch(some -> some.contains(extension(name)));
  }

  private static String extension(String name) {
    return name.indexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }

  private boolean accepted(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file) || !(target.everyPlatform() || build.acceptsName(name))) {
      return false;
    }
    if (name.endsWith(".syso")) {
      return true;
    }
    try {
      return target.everyPlatform()
          ? !GoFiles.needsAny(file, List.of())
          : GoFiles.header(file).filter(build::accepts).isPresent();
    } catch (IllegalArgumentException e) {
      // Go leaves out a file whose constraint is malformed.
      return false;
    }
  }

  /** Conditions are not evaluated, so a file that may be included counts. */
  private static Set<Path> included(Set<Path> sources, Path dir, List<String> folders, Path top) {
    Set<Path> found = new HashSet<>(sources);
    Deque<Path> unread = new ArrayDeque<>(sources);
    unread.removeIf(file -> file.toString().endsWith(".syso"));
    while (!unread.isEmpty()) {
      Path file = unread.remove();
      List<Path> places = new ArrayList<>(List.of(requireNonNull(file.getParent()), dir));
      folders.forEach(folder -> places.add(PathText.place(dir, folder)));
      Matcher include = INCLUDE.matcher(TextFile.read(file).text());
      while (include.find()) {
        for (Path place : places) {
          Path named = PathText.place(place, include.group(1)).normalize();
          if (named.startsWith(top) && Files.isRegularFile(named) && found.add(named)) {
            unread.add(named);
          }
        }
      }
    }
    return found;
  }
}
