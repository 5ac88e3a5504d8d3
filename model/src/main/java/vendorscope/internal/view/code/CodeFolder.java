package vendorscope.internal.view.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Role;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;

/**
 * A module or folder that has a box on the code map.
 *
 * @param path from the project's root
 * @param packages those of its packages that ship and are no programs, by folder
 */
public record CodeFolder(String path, boolean module, List<GoPackage> packages) {
  /** These only sort code, and say nothing about it. */
  private static final Set<String> CONTAINERS = Set.of("pkg", "internal", "cmd", "src", "lib");

  /** Fewer boxes than this show no structure, so the one that holds most is taken apart. */
  private static final int FEW = 4;

  /**
   * A box with more packages than this, and a third of the project's, hides the layers inside it.
   */
  private static final int MANY = 12;

  /** A box of more names than this is a wall of text, so in a window its folders start folded. */
  static final int FULLEST = 60;

  /** The {@link #top} ones, with those taken apart that would hide the layers inside them. */
  public static List<CodeFolder> allOf(OwnCode code) {
    return divided(code, MANY);
  }

  /** The modules, if there are several. Else the top folders, and those in pkg/ or internal/. */
  public static List<CodeFolder> top(OwnCode code) {
    return divided(code, FULLEST);
  }

  private static List<CodeFolder> divided(OwnCode code, int many) {
    Map<String, List<GoPackage>> modules =
        code.packages(Role.SHIPS).stream()
            .filter(each -> !each.program())
            .collect(Collectors.groupingBy(code::moduleFolder, TreeMap::new, Collectors.toList()));
    List<CodeFolder> all = new ArrayList<>();
    modules.forEach(
        (path, packages) -> all.add(new CodeFolder(path, modules.size() > 1, packages)));
    int total = modules.values().stream().mapToInt(List::size).sum();
    while (true) {
      Optional<CodeFolder> most =
          all.stream()
              .filter(folder -> folder.packages.size() > 1)
              .filter(folder -> folder.hidesTooMuch(total, all.size(), many))
              .findFirst();
      List<CodeFolder> parts = most.map(folder -> folder.parts(code)).orElse(List.of());
      if (parts.isEmpty() || parts.equals(List.of(most.get()))) {
        break;
      }
      all.remove(most.get());
      parts.forEach(
          part ->
              all.addAll(
                  CONTAINERS.contains(ImportPaths.last(part.path))
                      ? part.parts(code)
                      : List.of(part)));
    }
    all.sort(Comparator.comparing(CodeFolder::path));
    return all;
  }

  private boolean hidesTooMuch(int total, int boxes, int many) {
    int size = packages.size();
    return (3 * size > 2 * total && (boxes < FEW || module))
        || (size > many && size <= FULLEST && 3 * size > total && !module);
  }

  /** The folder under whose name it may stand with its siblings; "" if that says nothing. */
  String parent() {
    String parent = ImportPaths.parent(path);
    return module || CONTAINERS.contains(ImportPaths.last(parent)) ? "" : parent;
  }

  public Subject subject(OwnCode code) {
    return packages.size() == 1 ? Subject.of(packages.get(0)) : subject(code, path, packages);
  }

  /** Some packages below a folder, under the import path that the folder would have. */
  static Subject subject(OwnCode code, String folder, List<GoPackage> packages) {
    GoPackage first = packages.get(0);
    String path = first.path();
    for (String rest = ImportPaths.below(code.folder(first), folder);
        !rest.isEmpty();
        rest = ImportPaths.parent(rest)) {
      path = ImportPaths.parent(path);
    }
    boolean oneModule = packages.stream().allMatch(each -> each.copy().equals(first.copy()));
    return oneModule
        ? new Subject(Subject.Kind.FOLDER, path, first.copy(), packages)
        : new Subject(Subject.Kind.GROUP, code.name(folder), null, packages);
  }

  /** Its own package by itself, and each folder in it. */
  List<CodeFolder> parts(OwnCode code) {
    return packages.stream()
        .collect(
            Collectors.groupingBy(
                each ->
                    ImportPaths.join(
                        path, ImportPaths.first(ImportPaths.below(code.folder(each), path), 1)),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            held ->
                new CodeFolder(
                    held.stream().map(code::folder).reduce(ImportPaths::common).orElseThrow(),
                    false,
                    held))
        .toList();
  }
}
