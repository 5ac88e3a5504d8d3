package vendorscope.internal.published;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * All the files that an author published as one version: a module's download, or a revision of a
 * repository.
 */
sealed interface Publication permits PublishedModule, PublishedRevision {
  /** Empty if a folder supplies the code, or nothing records which version it is. */
  static Optional<Publication> of(Dependency dependency, Project project, GoSettings settings) {
    String version = dependency.version();
    if (!project.tool().fetchesRepositories()) {
      return version == null
          ? Optional.empty()
          : Optional.of(
              new PublishedModule(
                  new ModuleVersion(
                      requireNonNullElse(dependency.source(), dependency.name()), version),
                  project.root(),
                  settings));
    }
    return Optional.ofNullable(dependency.revision())
        .or(() -> Optional.ofNullable(version).filter(Versions::release))
        .map(
            revision ->
                new PublishedRevision(dependency, revision, project, settings.environment()));
  }

  /** The folder that holds them, if that takes no program and no network. */
  Optional<Path> find() throws IOException;

  /** Fetches them, so that they can be found. */
  void download(Progress progress) throws IOException;
}
