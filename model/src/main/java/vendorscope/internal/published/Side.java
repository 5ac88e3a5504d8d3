package vendorscope.internal.published;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.library.Library;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Usage;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.CompiledFiles;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * A dependency in one state of a project.
 *
 * @param dependency null if the project's files do not name it
 * @param packages those of the build
 * @param used the folder from which the build takes it, or would; null if there is none
 */
record Side(
    Project project,
    String name,
    @Nullable Dependency dependency,
    List<GoPackage> packages,
    @Nullable Path used,
    GoSettings settings) {
  static Side of(Project whole, String name, GoSettings settings) {
    Dependency dependency = whole.dependency(name).orElse(null);
    Project project = dependency == null ? whole : whole.partWith(dependency);
    List<GoPackage> packages = new ArrayList<>();
    for (Project part : whole.parts()) {
      if (dependency == null
          || part.dependency(name)
              .filter(found -> Objects.equals(found.version(), dependency.version()))
              .isPresent()) {
        packages.addAll(packagesOf(part, name));
      }
    }
    Path used =
        packages.stream()
            .map(each -> each.copy().dir())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(dependency == null ? null : Library.of(dependency, project, settings).dir());
    return new Side(project, name, dependency, packages, used, settings);
  }

  /** Of several copies, the one that a change of version moves. */
  private static List<GoPackage> packagesOf(Project project, String name) {
    List<GoPackage> all = new ArrayList<>();
    for (GoPackage each : project.packages().values()) {
      if (each.copy().name().equals(name) && each.origin().foreign() && counts(project, each)) {
        all.add(each);
      }
    }
    Optional<Copy> first = all.stream().map(GoPackage::copy).min(Copy.MANAGED_FIRST);
    all.removeIf(each -> !first.equals(Optional.of(each.copy())));
    return all;
  }

  private static boolean counts(Project project, GoPackage loaded) {
    Usage usage = project.usage().get(loaded.id());
    return usage == null || usage.kind() != Usage.Kind.TEST || project.target().tests();
  }

  /** Whether this state has the dependency at all. */
  boolean exists() {
    return dependency != null || !packages.isEmpty();
  }

  /** Whether the build is known to take nothing from it. */
  boolean unused() {
    return !exists() || (packages.isEmpty() && !project.needsDownload());
  }

  /** Whether {@link #used} lies in a vendor folder, which may have only some of the files. */
  boolean vendored() {
    return used != null
        && (used.startsWith(project.vendorFolder())
            || packages.stream().anyMatch(each -> each.origin() == Origin.VENDOR));
  }

  @Nullable String version() {
    return dependency == null ? null : dependency.shortVersion();
  }

  /** The module version that supplies its code, unless a folder or a repository does. */
  Optional<ModuleVersion> module() {
    if (dependency == null
        || dependency.version() == null
        || project.tool().fetchesRepositories()) {
      return Optional.empty();
    }
    return Optional.of(
        new ModuleVersion(requireNonNullElse(dependency.source(), name), dependency.version()));
  }

  /** The files that the build compiles or embeds, by their path from the dependency's folder. */
  Set<String> built() {
    Target target = project.target();
    CompiledFiles compiled =
        new CompiledFiles(
            target,
            new BuildContext(
                target,
                target.everyPlatform() || settings.cgo(target),
                BuildContext.ASSUMED_MINOR,
                settings::get));
    Set<String> paths = new HashSet<>();
    for (GoPackage each : packages) {
      Path top = each.copy().dir();
      if (top != null) {
        for (Path file : compiled.of(each, top)) {
          if (file.startsWith(top)) {
            paths.add(ImportPaths.of(top.relativize(file)));
          }
        }
      }
    }
    return paths;
  }
}
