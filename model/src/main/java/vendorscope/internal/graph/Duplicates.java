package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/** The import paths that one build resolves to several packages, grouped by library. */
public final class Duplicates {

  private final List<Duplicate> all = new ArrayList<>();
  private final Map<String, List<GoPackage>> copiesByPath;
  private final Map<String, Duplicate> byPackage = new HashMap<>();

  public Duplicates(Project project) {
    // Go's own vendored packages are invisible to the project, and a missing one is no copy.
    List<GoPackage> loaded =
        project.packages().values().stream()
            .filter(each -> each.origin() != Origin.STANDARD && each.origin() != Origin.MISSING)
            .toList();
    List<GoPackage> repeated = sharing(loaded, GoPackage::path, GoPackage::id);
    copiesByPath = group(repeated, GoPackage::path);
    group(repeated, each -> copiesOf(each).get(0).copy().name())
        .forEach((name, packages) -> add(name, false, packages));
    all.sort(
        Comparator.comparing((Duplicate duplicate) -> -duplicate.copies().size())
            .thenComparing(Duplicate::name));

    Map<String, String> families = new HashMap<>();
    Function<GoPackage, String> family =
        each -> families.computeIfAbsent(each.copy().name(), ImportPaths::withoutMajor);
    List<GoPackage> foreign =
        sharing(
                loaded.stream().filter(each -> each.origin() != Origin.LOCAL).toList(),
                family,
                each -> each.copy().name())
            .stream()
            .sorted(
                Comparator.comparing((GoPackage each) -> each.copy().name().length())
                    .thenComparing(each -> each.copy().name()))
            .toList();
    group(foreign, family)
        .forEach(
            (name, packages) -> { // Two majors are a duplicate only within one build.
              if (project.wholeRepository()
                  && project.parts().stream().noneMatch(part -> hasSeveral(part, packages))) {
                return;
              }
              Map<String, Copy> byMajor = new HashMap<>();
              packages.forEach(each -> byMajor.putIfAbsent(each.copy().name(), each.copy()));
              add(
                  name,
                  true,
                  packages.stream().filter(each -> byMajor.containsValue(each.copy())).toList());
            });
  }

  /** Copies first, then majors. */
  public List<Duplicate> all() {
    return Collections.unmodifiableList(all);
  }

  /** How many import paths load more than once. */
  public int duplicatedPackages() {
    return copiesByPath.size();
  }

  /** Such as "2 duplicated packages in 2 libraries; 1 library in several majors". */
  public String summary() {
    long majors = all.stream().filter(Duplicate::majors).count();
    String copies =
        copiesByPath.isEmpty()
            ? "No package loads twice"
            : Words.count(duplicatedPackages(), "duplicated package")
                + " in "
                + Words.count(all.size() - majors, "library");
    return copies
        + (majors == 0 ? "" : "; " + Words.count(majors, "library") + " in several major versions");
  }

  /** Every loaded package with this one's import path, if there are several; else none. */
  public List<GoPackage> copiesOf(GoPackage any) {
    return any.origin() == Origin.STANDARD
        ? List.of()
        : copiesByPath.getOrDefault(any.path(), List.of());
  }

  /** The duplicate that a package belongs to; copies count before majors. */
  public Optional<Duplicate> of(GoPackage any) {
    return Optional.ofNullable(byPackage.get(any.id()));
  }

  /** The duplicates that some packages belong to, in the order of {@link #all}. */
  public List<Duplicate> among(Collection<GoPackage> packages) {
    Set<String> ids = new HashSet<>();
    for (GoPackage each : packages) {
      if (byPackage.containsKey(each.id())) {
        ids.add(each.id());
      }
    }
    return ids.isEmpty()
        ? List.of()
        : all.stream()
            .filter(
                duplicate ->
                    duplicate.packages().stream().anyMatch(each -> ids.contains(each.id())))
            .toList();
  }

  /** The one of those that a card or a row is marked with. */
  public Optional<Duplicate> firstAmong(Collection<GoPackage> packages) {
    return among(packages).stream().findFirst();
  }

  private void add(String name, boolean majors, List<GoPackage> packages) {
    Duplicate duplicate =
        new Duplicate(
            name,
            majors,
            packages.stream().map(GoPackage::copy).distinct().toList(),
            packages.stream().map(GoPackage::path).distinct().sorted().toList(),
            packages);
    all.add(duplicate);
    packages.forEach(each -> byPackage.putIfAbsent(each.id(), duplicate));
  }

  /**
   * The packages that have a key in common with one of another variant, the managed copy's first.
   */
  private static List<GoPackage> sharing(
      List<GoPackage> packages,
      Function<GoPackage, String> key,
      Function<GoPackage, String> variant) {
    Map<String, String> first = new HashMap<>();
    Set<String> shared = new HashSet<>();
    for (GoPackage each : packages) {
      String earlier = first.putIfAbsent(key.apply(each), variant.apply(each));
      if (earlier != null && !earlier.equals(variant.apply(each))) {
        shared.add(key.apply(each));
      }
    }
    return packages.stream()
        .filter(each -> shared.contains(key.apply(each)))
        .sorted(
            Comparator.comparing(GoPackage::copy, Copy.MANAGED_FIRST).thenComparing(GoPackage::id))
        .toList();
  }

  private static Map<String, List<GoPackage>> group(
      List<GoPackage> packages, Function<GoPackage, String> key) {
    return packages.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  private static boolean hasSeveral(Project part, List<GoPackage> packages) {
    return packages.stream()
            .filter(each -> part.packages().containsKey(each.id()))
            .map(each -> each.copy().name())
            .distinct()
            .count()
        > 1;
  }
}
