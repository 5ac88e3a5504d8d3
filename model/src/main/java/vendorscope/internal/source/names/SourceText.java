package vendorscope.internal.source.names;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.GoFiles;

/**
 * A file as it is on disk now, with the qualified names in it. It need not be part of the build.
 *
 * @param uses in the order of the text; each has a target
 */
public record SourceText(String text, List<Use> uses) {
  public static final SourceText EMPTY = new SourceText("", List.of());

  public static SourceText read(Project project, Path file) {
    if (file.toFile().length() > GoFiles.MAX_BYTES) {
      throw new InputException("The file is larger than 16 MB, which is too large to show.");
    }
    TextFile read = TextFile.read(file);
    if (!read.exists()) {
      throw new InputException("The file is not there now.");
    }
    return new SourceText(
        read.text(),
        file.toString().endsWith(".go") ? uses(project, file, read.text()) : List.of());
  }

  /** Where a name is declared now. */
  public static Definition declaration(Project project, Use use) {
    GoPackage target = requireNonNull(use.target());
    String name = NameIndex.nameOf(target) + "." + use.name();
    if (target.dir() == null) {
      throw new InputException(
          "Cannot show "
              + name
              + ": "
              + (target.standard()
                  ? "Go is not installed."
                  : "the code of " + target.path() + " is not on this computer."));
    }
    NameIndex index = new NameIndex(project);
    // The build's own files come first, as another platform's may declare the same name.
    for (Path file :
        Stream.concat(target.files().stream(), GoFiles.in(target.dir()).stream()).toList()) {
      for (Definition each : index.definitions(target, file)) {
        if (each.fullName().equals(use.name())) {
          return each;
        }
      }
    }
    throw new InputException("No file of " + target.path() + " declares " + use.name() + ".");
  }

  /** The file to start reading a package at: main.go, the one named like it, or else the first. */
  public static Optional<Path> firstFile(GoPackage any) {
    return Stream.concat(
            any.files().stream().filter(file -> file.endsWith(any.name() + ".go")),
            any.files().stream())
        .findFirst();
  }

  /**
   * Where a line of an earlier text is in this one: the nearest that reads the same, if any does.
   */
  public int lineOf(SourceText earlier, int line) {
    List<String> now = text.lines().toList();
    Optional<String> wanted =
        earlier.text.lines().skip(line - 1L).findFirst().filter(each -> !each.isBlank());
    return IntStream.rangeClosed(1, now.size())
        .filter(number -> wanted.equals(Optional.of(now.get(number - 1))))
        .boxed()
        .min(Comparator.comparingInt(number -> Math.abs(number - line)))
        .orElse(line);
  }

  private static List<Use> uses(Project project, Path file, String text) {
    NameIndex index = new NameIndex(project);
    Optional<GoPackage> owner =
        project.packages().values().stream()
            .filter(each -> Objects.equals(each.dir(), file.getParent()))
            .findFirst();
    FileNames names = NameReader.read(file, text);
    Map<String, GoPackage> qualifiers = new HashMap<>();
    for (FileNames.Import each : names.imports()) {
      // A test, or a file that has been edited, may import what its package was not read to import.
      owner
          .flatMap(importer -> index.imported(importer, each.path()))
          .or(() -> Optional.ofNullable(project.packages().get(each.path())))
          .filter(target -> !each.name().equals(FileNames.DOT))
          .ifPresent(
              target ->
                  qualifiers.putIfAbsent(
                      each.name().isEmpty() ? NameIndex.nameOf(target) : each.name(), target));
    }
    List<Use> found = new ArrayList<>();
    names.eachUse(
        (qualifier, name, line, column) -> {
          if (qualifiers.containsKey(qualifier)) {
            found.add(new Use(qualifiers.get(qualifier), name, file, line, column));
          }
        });
    found.sort(Comparator.comparingInt(Use::line).thenComparingInt(Use::column));
    return found;
  }
}
