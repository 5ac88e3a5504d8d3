package vendorscope.internal.project;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Why a package that is not in every shipped build was loaded.
 *
 * @param systems for {@code PLATFORM}, the operating systems on which some build has it
 */
public record Usage(Kind kind, Set<String> systems) {
  /** What needs the package. */
  public enum Kind {
    PLATFORM,
    TEST,
    TOOL
  }

  /** The words for packages that are none of them always shipped; else empty. */
  public static Optional<String> describe(Project project, Collection<GoPackage> packages) {
    if (project.usage().isEmpty()) {
      return Optional.empty();
    }
    List<Usage> usages =
        packages.stream()
            .map(each -> project.usage().get(each.id()))
            .filter(Objects::nonNull)
            .toList();
    if (usages.isEmpty() || usages.size() < packages.size()) {
      return Optional.empty();
    }
    Set<String> systems =
        usages.stream()
            .flatMap(usage -> usage.systems().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    systems.removeAll(systems.contains("linux") ? Set.of("android") : Set.of());
    systems.removeAll(systems.contains("darwin") ? Set.of("ios") : Set.of());
    if (usages.stream().anyMatch(usage -> usage.kind() == Kind.PLATFORM)) {
      return Optional.of(
          systems.size() == 1 ? systems.iterator().next() + " only" : "some platforms");
    }
    return Optional.of(
        usages.stream().anyMatch(usage -> usage.kind() == Kind.TEST) ? "tests only" : "tools only");
  }
}
