package vendorscope.internal.source;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** Sorts changed files by the package that each belongs to. The files need not exist any more. */
public final class TouchedPackages {
  private final Project project;
  private final Map<Path, GoPackage> byFolder = new HashMap<>();
  private final Map<GoPackage, List<Embed>> embeds = new HashMap<>();
  private final Set<GoPackage> code = new HashSet<>();
  private final Set<GoPackage> tests = new HashSet<>();

  public TouchedPackages(Project project, Collection<Path> files) {
    this.project = project;
    for (GoPackage each : project.packages().values()) {
      if (each.dir() != null && !each.standard()) {
        byFolder.put(each.dir(), each);
      }
    }
    files.forEach(this::place);
  }

  public Set<GoPackage> code() {
    return code;
  }

  /** Those whose test files or test data have changed. */
  public Set<GoPackage> tests() {
    return tests;
  }

  private void place(Path file) {
    String name = String.valueOf(file.getFileName());
    Path folder = requireNonNull(file.getParent());
    boolean source = !name.startsWith(".") && !name.startsWith("_");
    if (source && name.endsWith(".go")) {
      (name.endsWith("_test.go") ? tests : code)
          .addAll(
              byFolder.containsKey(folder) ? List.of(byFolder.get(folder)) : deletedFrom(folder));
    } else if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      // Git names a submodule as a whole.
      code.addAll(below(file));
    }
    for (Path dir : FileTrees.upwards(folder).toList()) {
      GoPackage holder = byFolder.get(dir);
      if (holder != null) {
        if (source
            && CompiledFiles.otherLanguage(name)
            && (dir.equals(folder) || !holder.cgoFiles().isEmpty())) {
          code.add(holder);
        }
        for (Embed embed :
            embeds.computeIfAbsent(
                holder,
                each -> GoFiles.in(dir).stream().flatMap(go -> Embed.in(go).stream()).toList())) {
          if (embed.covers(dir.relativize(file))) {
            (embed.file().toString().endsWith("_test.go") ? tests : code).add(holder);
          }
        }
      }
      if (dir.endsWith("testdata")
          && dir.startsWith(project.root())
          && !dir.equals(project.root())) {
        // Beside no package, it is taken to serve all those below its folder.
        Path beside = requireNonNull(dir.getParent());
        tests.addAll(byFolder.containsKey(beside) ? List.of(byFolder.get(beside)) : below(beside));
      }
    }
  }

  private List<GoPackage> below(Path dir) {
    return byFolder.entrySet().stream()
        .filter(each -> each.getKey().startsWith(dir))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The package that a folder held, if something still imports it. */
  private List<GoPackage> deletedFrom(Path folder) {
    return byFolder.values().stream()
        .map(GoPackage::copy)
        .distinct()
        .filter(copy -> copy.dir() != null && folder.startsWith(copy.dir()))
        .map(
            copy ->
                project
                    .packages()
                    .get(
                        ImportPaths.join(
                            copy.name(),
                            ImportPaths.of(requireNonNull(copy.dir()).relativize(folder)))))
        .filter(each -> each != null && each.origin() == Origin.MISSING)
        .toList();
  }
}
