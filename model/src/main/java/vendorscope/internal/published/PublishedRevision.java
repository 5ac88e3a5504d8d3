package vendorscope.internal.published;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Locator;
import vendorscope.internal.upstream.Originals;
import vendorscope.internal.upstream.Upstreams;

/**
 * A revision of an older tool's dependency. Its files are unpacked into the download cache, and
 * stay while they are in use.
 */
record PublishedRevision(
    Dependency dependency, String revision, Project project, Environment environment)
    implements Publication {
  private static final Duration KEPT = Duration.ofDays(14);

  @Override
  public Optional<Path> find() throws IOException {
    if (Files.isDirectory(folder())) {
      folder().toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(folder());
    }
    ToolFiles files = Adapters.filesOf(project).orElse(null);
    if (files == null) {
      return Optional.empty();
    }
    try (Scratch scratch = new Scratch(Files.createDirectories(unpacked()))) {
      Optional<Path> code =
          Originals.export(locator(files), locked(files), scratch.newFolder(), environment);
      return code.isEmpty() ? code : Optional.of(keep(code.get()));
    }
  }

  @Override
  public void download(Progress progress) throws IOException {
    ToolFiles files = Adapters.filesOf(project).orElseThrow();
    try (Scratch scratch = new Scratch(Files.createDirectories(unpacked()));
        Upstreams upstreams = new Upstreams(locator(files), environment, scratch, progress)) {
      keep(upstreams.of(locked(files)).code(revision, false));
    }
  }

  private Locator locator(ToolFiles files) {
    return new Locator(project.root(), environment, files.policy().allowsPlainHttp());
  }

  private Locked locked(ToolFiles files) {
    return Locked.of(
        dependency.name(), revision, "", "", files.source(dependency.name()), Set.of());
  }

  private Path unpacked() {
    return new AppFolders(environment).cache().resolve("source");
  }

  private Path folder() {
    return unpacked()
        .resolve(
            Hashes.sha256(dependency.name() + " " + dependency.source() + " " + revision)
                .substring(0, 32));
  }

  private Path keep(Path code) throws IOException {
    for (Path other : FileTrees.children(unpacked(), "*")) {
      long used = other.toFile().lastModified();
      if (used > 0 && used < System.currentTimeMillis() - KEPT.toMillis()) {
        // Half of a folder must never be found under its name.
        other.toFile().renameTo(code.resolveSibling("old-" + other.getFileName()).toFile());
      }
    }
    code.toFile().setLastModified(System.currentTimeMillis());
    if (!code.toFile().renameTo(folder().toFile()) && !Files.isDirectory(folder())) {
      throw new IOException("cannot create " + folder());
    }
    return folder();
  }
}
