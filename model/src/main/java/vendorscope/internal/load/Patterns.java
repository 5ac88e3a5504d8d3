package vendorscope.internal.load;

import static vendorscope.internal.project.PackagePattern.DOTS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.project.PathText;
import vendorscope.internal.source.GoFiles;

/** Expands the package patterns of the go command: folders, import paths, and either with "...". */
final class Patterns {
  /** A package that a pattern names. One from a wildcard is dropped if nothing in it builds. */
  record Match(ResolvedImport found, boolean wildcard) {}

  private final Layout layout;

  Patterns(Layout layout) {
    this.layout = layout;
  }

  List<Match> wholeProject() {
    return inFolders(layout.own().stream().map(Layout.Tree::dir).toList(), dir -> true);
  }

  /** Every package below a vendor folder, those in nested ones included. */
  List<Match> vendored(Path vendor) {
    List<Match> found = new ArrayList<>();
    for (Path dir : Folders.walk(vendor, folder -> false)) {
      if (dir.endsWith("vendor") && !dir.equals(vendor)) {
        found.addAll(vendored(dir));
      } else if (Folders.holdsGoFile(dir)) {
        layout.at(dir).ifPresent(each -> found.add(new Match(each, true)));
      }
    }
    return found;
  }

  List<Match> match(Path base, String pattern) {
    if (Set.of("all", "std", "cmd", "tool", "work").contains(pattern)) {
      throw new InputException(
          "The pattern \""
              + pattern
              + "\" is not supported. Name folders or import paths, such as ./... or net/http.");
    }
    boolean folder =
        ImportPaths.relative(pattern.replace('\\', '/'))
            || PathText.absolute(pattern.replace(DOTS, ""));
    if (!pattern.contains(DOTS)) {
      if (!folder) {
        return List.of(new Match(layout.resolve(pattern, null), false));
      }
      Path dir = PathText.place(base, pattern).normalize();
      Optional<ResolvedImport> found = layout.at(dir);
      if (found.isEmpty() || !Files.isDirectory(dir)) {
        throw new InputException(dir + " is not a folder of this project.");
      }
      return List.of(new Match(found.get(), false));
    }
    return folder ? byFolder(base, pattern.replace('\\', '/')) : byImportPath(pattern);
  }

  private List<Match> byFolder(Path base, String pattern) {
    String literal = pattern.substring(0, pattern.lastIndexOf('/', pattern.indexOf(DOTS)) + 1);
    Path top = PathText.place(base, literal).normalize();
    if (!Files.isDirectory(top)) {
      throw new InputException(top + ": no such folder.");
    }
    PackagePattern below = new PackagePattern(pattern.substring(literal.length()));
    // Outside any module, as at the top of many workspaces, the members below the folder count.
    List<Path> tops =
        layout.at(top).isPresent()
            ? List.of(top)
            : layout.own().stream()
                .map(Layout.Tree::dir)
                .filter(dir -> dir.startsWith(top))
                .toList();
    return inFolders(tops, dir -> below.matches(ImportPaths.of(top.relativize(dir))));
  }

  private List<Match> byImportPath(String pattern) {
    String literal = ImportPaths.parent(pattern.substring(0, pattern.indexOf(DOTS)) + "x");
    PackagePattern wanted = new PackagePattern(pattern);
    List<Match> found = new ArrayList<>();
    for (Layout.Tree tree :
        Stream.concat(layout.own().stream(), layout.others().stream()).toList()) {
      boolean inside = ImportPaths.within(literal, tree.path());
      if (inside || ImportPaths.within(tree.path(), literal)) {
        Path top =
            inside
                ? PathText.place(tree.dir(), ImportPaths.below(literal, tree.path()))
                : tree.dir();
        for (Path dir : Folders.walk(top, layout::hides)) {
          String path = ImportPaths.join(tree.path(), ImportPaths.of(tree.dir().relativize(dir)));
          if (!path.isEmpty() && wanted.matches(path) && Folders.holdsGoFile(dir)) {
            found.add(new Match(layout.resolve(path, null), true));
          }
        }
      }
    }
    return found;
  }

  private List<Match> inFolders(List<Path> tops, Predicate<Path> wanted) {
    List<Match> matches = new ArrayList<>();
    for (Path dir :
        tops.stream()
            .distinct()
            .flatMap(top -> Folders.walk(top, layout::hides).stream())
            .filter(wanted)
            .toList()) {
      Optional<ResolvedImport> found = layout.at(dir);
      if (found.isPresent()) {
        // Code whose path leads nowhere, as when a dependency has it too, must not drop out unseen.
        boolean lost = found.get().dir() == null && !GoFiles.in(dir).isEmpty();
        matches.add(new Match(found.get(), !lost));
      }
    }
    return matches;
  }
}
