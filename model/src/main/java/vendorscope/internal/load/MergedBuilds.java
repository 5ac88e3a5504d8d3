package vendorscope.internal.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Usage;

/** Merges several builds of one project, and notes which packages are not in all that ship. */
final class MergedBuilds {
  /** Every operating system of Go 1.26 once, and every processor at least once. */
  private static final List<String> PLATFORMS =
      List.of(
          ("linux/amd64 darwin/arm64 windows/amd64 darwin/amd64 windows/arm64 windows/386 aix/ppc64"
                  + " android/arm64 dragonfly/amd64 freebsd/amd64 illumos/amd64 ios/arm64 js/wasm"
                  + " netbsd/amd64 openbsd/amd64 plan9/amd64 solaris/amd64 wasip1/wasm linux/386"
                  + " linux/arm linux/arm64 linux/loong64 linux/mips linux/mipsle linux/mips64"
                  + " linux/mips64le linux/ppc64le linux/riscv64 linux/s390x")
              .split(" "));

  private static final Set<PackageError.Kind> IN_A_FILE =
      Set.of(
          PackageError.Kind.BROKEN_HEADER,
          PackageError.Kind.SEVERAL_PACKAGES,
          PackageError.Kind.CGO_IN_TEST,
          PackageError.Kind.INTERNAL_IMPORT,
          PackageError.Kind.PROGRAM_IMPORT);

  private final Map<String, GoPackage> merged = new LinkedHashMap<>();
  private final Map<String, List<String>> shippedOn = new HashMap<>();
  private final Set<String> tested = new HashSet<>();
  private int builds;

  /** The target's own platform, then the others if it asks for them. */
  static List<Target> builds(Target target) {
    if (!target.everyPlatform()) {
      return List.of(target);
    }
    Stream<Target> others =
        PLATFORMS.stream()
            .map(platform -> platform.split("/", -1))
            .map(parts -> target.withPlatform(parts[0], parts[1]));
    return Stream.concat(Stream.of(target.withPlatform(target.goos(), target.goarch())), others)
        .distinct()
        .toList();
  }

  void addBuild(Target build, Map<String, GoPackage> packages) {
    builds++;
    packages.values().forEach(each -> merged.merge(each.id(), each, MergedBuilds::union));
    tested.addAll(packages.keySet());
    // Without tests, nothing else has been loaded.
    Collection<GoPackage> shipped =
        build.tests()
            ? BreadthFirst.reachable(
                packages.values().stream().filter(GoPackage::matched).toList(),
                each -> each.needs().stream().map(packages::get).filter(Objects::nonNull).toList())
            : packages.values();
    shipped.forEach(
        each -> shippedOn.computeIfAbsent(each.id(), id -> new ArrayList<>()).add(build.goos()));
  }

  /** A file that lists tools imports programs on purpose, which is no error worth showing. */
  void addTools(Map<String, GoPackage> packages) {
    for (GoPackage each : packages.values()) {
      merged.merge(
          each.id(),
          each.origin() == Origin.LOCAL ? with(each, each, List.of()) : each,
          (build, tool) -> with(build, tool, build.errors()));
    }
  }

  Map<String, GoPackage> packages() {
    return merged;
  }

  Map<String, Usage> usage() {
    Map<String, Usage> usage = new HashMap<>();
    for (String id : merged.keySet()) {
      List<String> systems = shippedOn.getOrDefault(id, List.of());
      if (systems.isEmpty()) {
        usage.put(id, new Usage(tested.contains(id) ? Usage.Kind.TEST : Usage.Kind.TOOL, Set.of()));
      } else if (systems.size() < builds) {
        usage.put(id, new Usage(Usage.Kind.PLATFORM, Set.copyOf(systems)));
      }
    }
    return usage;
  }

  /**
   * Most packages have no files for some platform, so only a fault in a file counts on any one of
   * them.
   */
  static GoPackage union(GoPackage first, GoPackage second) {
    Set<PackageError> errors = new LinkedHashSet<>(first.errors());
    if (second.errors().isEmpty()) {
      errors.removeIf(error -> !IN_A_FILE.contains(error.kind()));
    }
    for (PackageError error : second.errors()) {
      if (IN_A_FILE.contains(error.kind())) {
        errors.add(error);
      }
    }
    return with(first, second, List.copyOf(errors));
  }

  private static GoPackage with(GoPackage a, GoPackage b, List<PackageError> errors) {
    return new GoPackage(
        a.id(),
        a.path(),
        a.dir(),
        a.name().isEmpty() ? b.name() : a.name(),
        a.standard(),
        a.copy(),
        a.module(),
        both(a.goFiles(), b.goFiles()),
        both(a.cgoFiles(), b.cgoFiles()),
        both(a.imports(), b.imports()),
        both(a.needs(), b.needs()),
        both(a.testImports(), b.testImports()),
        both(a.xTestImports(), b.xTestImports()),
        a.matched() || b.matched(),
        errors);
  }

  private static List<String> both(List<String> first, List<String> second) {
    return first.equals(second)
        ? first
        : Stream.concat(first.stream(), second.stream()).distinct().sorted().toList();
  }
}
