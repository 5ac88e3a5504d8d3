package vendorscope.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Rereading;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;

/** Import graphs made in memory. A package's dependency is the first three elements of its path. */
public final class Graphs {
  public static final String OWN = "h.io/me/app";

  private Graphs() {}

  /** Lines such as {@code app -> log/core web}, whose names are below h.io/me/. */
  public static ImportGraph parse(String lines) {
    Map<String, List<String>> imports = new LinkedHashMap<>();
    for (String line : lines.strip().split("\n")) {
      List<String> names =
          Arrays.stream(line.strip().split("[ >-]+")).map(name -> "h.io/me/" + name).toList();
      imports.put(names.get(0), names.subList(1, names.size()));
      names.forEach(name -> imports.putIfAbsent(name, List.of()));
    }
    return of(imports);
  }

  /**
   * A tenth of the packages are the project's; the rest lie in libraries of very different sizes.
   */
  public static ImportGraph random(int size, long seed) {
    Random random = new Random(seed);
    List<String> paths = new ArrayList<>();
    String library = OWN;
    for (int i = 0; i < size; i++) {
      if (i == size / 10 || (i > size / 10 && random.nextInt(3 + size / 300) == 0)) {
        library = "h.io/owner" + random.nextInt(1 + size / 40) + "/library" + i;
      }
      paths.add(library + "/folder" + random.nextInt(3) + "/p" + i);
    }
    Map<String, List<String>> imports = new LinkedHashMap<>();
    paths.forEach(path -> imports.put(path, new ArrayList<>()));
    for (int i = 1; i < size; i++) {
      Set<Integer> importers =
          new TreeSet<>(
              List.of(
                  Math.max(0, i - 1 - random.nextInt(20)), random.nextInt(i), random.nextInt(i)));
      for (int importer : importers) {
        imports.get(paths.get(importer)).add(paths.get(i));
      }
    }
    return of(imports);
  }

  /**
   * A project of so many dependencies, with names as long as real ones. A few owners have many of
   * them. Some are pinned, some come in two majors, and two hold a vendor folder with copies.
   */
  public static ImportGraph dependencies(int count, long seed) {
    Random random = new Random(seed);
    List<String> words =
        List.of(
            "log",
            "yaml",
            "retry",
            "metrics",
            "proto",
            "cache",
            "uuid",
            "terminal",
            "queue",
            "crypt");
    Map<String, Copy> copies = new LinkedHashMap<>();
    Map<String, List<String>> imports = new HashMap<>(Map.of(OWN, new ArrayList<>()));
    List<String> names = new ArrayList<>();
    List<Dependency> dependencies = new ArrayList<>();
    int direct = Math.max(3, count / 3);
    for (int i = 0; i < count; i++) {
      int owner = (int) (Math.pow(random.nextDouble(), 2.5) * (3 + count / 4.0));
      String name =
          i % 40 == 9
              ? names.get(i - 6) + "/v2"
              : "h.io/owner"
                  + owner
                  + "/"
                  + (i % 3 == 0 ? "go-" : "")
                  + words.get(random.nextInt(words.size()))
                  + i;
      copies.put(
          name,
          new Copy(name, Origin.VENDOR, Path.of("vendor", name), "vendor", true, "v1.0." + i));
      dependencies.add(
          new Dependency(
              name,
              null,
              "v1.0." + i,
              null,
              i < direct,
              i % 30 == 7 ? new Dependency.Pin(null, null) : null,
              null));
      imports.put(name, new ArrayList<>());
      for (int n = i >= direct && random.nextInt(6) == 0 ? 3 : 1; n > 0; n--) {
        imports.get(i < direct ? OWN : names.get(random.nextInt(i))).add(name);
      }
      names.add(name);
    }
    for (String holder : List.of(names.get(0), names.get(count - 2))) {
      for (String name : List.of(names.get(1), names.get(count - 4))) {
        String id = holder + "/vendor/" + name;
        copies.put(
            id,
            new Copy(
                name,
                Origin.VENDOR,
                Path.of("vendor", id),
                ImportPaths.last(holder) + "/vendor",
                false,
                null));
        imports.put(id, List.of());
        imports.get(holder).add(id);
      }
    }
    copies.put(OWN, new Copy(OWN, Origin.LOCAL, Path.of("."), "project", false, null));
    Map<String, GoPackage> packages = new LinkedHashMap<>();
    copies.forEach(
        (id, copy) -> packages.put(id, goPackage(id, copy.name(), copy, imports.get(id))));
    return of(packages, dependencies);
  }

  public static GoPackage find(ImportGraph graph, String name) {
    return graph.project().packages().get("h.io/me/" + name);
  }

  private static ImportGraph of(Map<String, List<String>> imports) {
    Map<String, GoPackage> packages = new LinkedHashMap<>();
    imports.forEach(
        (path, imported) -> {
          String owner = ImportPaths.first(path, 3);
          boolean own = owner.equals(OWN);
          Copy copy =
              new Copy(
                  owner,
                  own ? Origin.LOCAL : Origin.VENDOR,
                  Path.of(owner),
                  own ? "project" : "vendor",
                  !own,
                  own ? null : "v1.0.0");
          packages.put(path, goPackage(path, path, copy, imported));
        });
    return of(packages, List.of());
  }

  private static GoPackage goPackage(String id, String path, Copy copy, List<String> imports) {
    return new GoPackage(
        id,
        path,
        null,
        "p",
        false,
        copy,
        null,
        List.of(),
        List.of(),
        imports,
        imports,
        List.of(),
        List.of(),
        copy.origin() == Origin.LOCAL,
        List.of());
  }

  private static ImportGraph of(Map<String, GoPackage> packages, List<Dependency> dependencies) {
    return new ImportGraph(
        new Project(
            Path.of("."),
            OWN,
            Tool.MODULES,
            Target.of("linux", "amd64"),
            packages,
            Map.of(),
            dependencies,
            List.of(),
            new FileSet(),
            false,
            Path.of("vendor"),
            Set.of(),
            KnownRoots.BY_CUSTOM,
            MainModules.NONE,
            Rereading.NONE));
  }
}
