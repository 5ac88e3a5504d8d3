package vendorscope.internal.published;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.library.Library;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Usage;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.CompiledFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Placeholders;

/**
 * A dependency in one state of a project: what the build takes from it, and where its files are.
 * Thread-safe.
 */
final class Side {
  private static final int FIRST_LINES = 512;

  private final Project project;
  private final String name;
  private final GoSettings settings;
  private final @Nullable Dependency dependency;
  private final List<GoPackage> packages = new ArrayList<>();
  private final Optional<Publication> publication;

  /** The folder from which the build takes it, or would. */
  private @Nullable Path used;

  private boolean sought;
  private @Nullable Path published;

  Side(Project whole, String name, GoSettings settings) {
    this.name = name;
    this.settings = settings;
    Dependency named = whole.dependency(name).orElse(null);
    dependency = named;
    project = named == null ? whole : whole.partWith(named);
    for (Project part : whole.parts()) {
      if (named == null
          || part.dependency(name)
              .filter(found -> Objects.equals(found.version(), named.version()))
              .isPresent()) {
        packages.addAll(packagesOf(part, name));
      }
    }
    publication = named == null ? Optional.empty() : Publication.of(named, project, settings);
    used =
        packages.stream()
            .map(each -> each.copy().dir())
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(() -> named == null ? null : Library.of(named, project, settings).dir());
  }

  /**
   * The packages that a build takes from a dependency, but from other files: those of a
   * publication, or else of a folder.
   */
  private Side(Side built, Dependency dependency, @Nullable Path folder) {
    project = built.project;
    name = built.name;
    settings = built.settings;
    packages.addAll(built.packages);
    this.dependency = dependency;
    publication = Publication.of(dependency, project, settings);
    published = folder;
  }

  /** The version that a replaced module would have without its replace. */
  Side original() {
    Dependency replaced = requireNonNull(dependency);
    String version =
        packages.stream()
            .map(GoPackage::module)
            .filter(Objects::nonNull)
            .map(GoModule::version)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(replaced.constraint());
    if (version == null || Placeholders.is(version)) {
      throw new ChangeException(
          "No published version of "
              + name
              + " is required, so there is no original to compare it with.");
    }
    return new Side(
        this, new Dependency(name, version, version, null, replaced.direct(), null, null), null);
  }

  /** The fork or folder that replaces a module, even where vendor/ is behind it. */
  Side replacement() {
    Dependency replaced = requireNonNull(dependency);
    Optional<Path> folder = Library.replacementFolder(replaced, project);
    if (folder.isPresent() && !Files.isDirectory(folder.get())) {
      throw new ChangeException(
          "The folder " + replaced.source() + ", which replaces " + name + ", does not exist.");
    }
    return new Side(this, replaced, folder.orElse(null));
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

  /** One folder, as in GOPATH, cannot hold two versions, and does not tell which of them it has. */
  static void distrustSharedFolder(Side one, Side other) {
    if (one.used != null
        && one.used.equals(other.used)
        && one.publication.isPresent()
        && other.publication.isPresent()
        && !one.code().equals(other.code())) {
      one.used = null;
      other.used = null;
    }
  }

  private String code() {
    return dependency == null
        ? ""
        : dependency.source()
            + " "
            + (dependency.revision() != null ? dependency.revision() : dependency.version());
  }

  String name() {
    return name;
  }

  @Nullable String version() {
    return dependency == null ? null : dependency.shortVersion();
  }

  /** Whether this state has the dependency at all. */
  boolean exists() {
    return dependency != null || !packages.isEmpty();
  }

  /** Whether the build is known to take nothing from it. */
  boolean unused() {
    return !exists() || (packages.isEmpty() && !project.needsDownload());
  }

  /** Whether it exists, but none of its code is on this computer. */
  boolean absent() {
    return exists() && used == null && whole().isEmpty();
  }

  /** Whether all that is here is a vendored copy, which may have only some of the files. */
  boolean pruned() {
    return vendored() && whole().isEmpty();
  }

  boolean downloadable() {
    return publication.isPresent() && whole().isEmpty();
  }

  private boolean vendored() {
    return used != null
        && (used.startsWith(project.vendorFolder())
            || packages.stream().anyMatch(each -> each.origin() == Origin.VENDOR));
  }

  /** The folder that has all its files. */
  synchronized Optional<Path> whole() {
    if (used != null && !vendored()) {
      return Optional.of(used);
    }
    if (!sought && publication.isPresent()) {
      try {
        published = publication.get().find().orElse(null);
      } catch (IOException e) {
        // A cache that cannot be written leaves the vendored copy, and a download says what is
        // wrong.
        published = null;
      }
      sought = true;
    }
    return Optional.ofNullable(published);
  }

  /** The fullest folder that there is. */
  Optional<Path> top() {
    return whole().or(() -> Optional.ofNullable(used));
  }

  void download(Progress progress) throws IOException {
    if (downloadable()) {
      publication.orElseThrow().download(progress);
      synchronized (this) {
        sought = false;
      }
    }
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
    if (used == null || packages.stream().allMatch(each -> each.dir() == null)) {
      List<String> imported = packages.stream().map(GoPackage::path).toList();
      if (!imported.isEmpty()) {
        top().ifPresent(top -> addBelow(top, compiled.ofUnloaded(imported, name, top), paths));
      }
      return paths;
    }
    for (GoPackage each : packages) {
      Path top = each.copy().dir();
      if (top != null) {
        addBelow(top, compiled.of(each, top), paths);
      }
    }
    return paths;
  }

  private static void addBelow(Path top, Set<Path> files, Set<String> paths) {
    files.stream()
        .filter(file -> file.startsWith(top))
        .forEach(file -> paths.add(ImportPaths.of(top.relativize(file))));
  }

  /** A file as the build has it, edits in vendor/ included; or else as it was published. */
  @Nullable Path file(String path) throws IOException {
    Path own = used == null ? null : within(used, path);
    if (own != null
        && !(vendored()
            && Files.isRegularFile(own, NOFOLLOW_LINKS)
            && FileTrees.head(own, FIRST_LINES).contains("\r\n"))) {
      return own;
    }
    Path original = whole().map(top -> within(top, path)).orElse(null);
    // Git may have checked vendor/ out with other line endings.
    return own == null
            || (original != null && Content.of(own).sameButForEndings(Content.of(original)))
        ? original
        : own;
  }

  /** Null if there is no such file, or a link leads to its folder. */
  private static @Nullable Path within(Path top, String path) {
    Path file = top.resolve(path);
    boolean found =
        Files.exists(file, NOFOLLOW_LINKS)
            && !Files.isDirectory(file, NOFOLLOW_LINKS)
            && FileTrees.upwards(file)
                .skip(1)
                .takeWhile(folder -> !folder.equals(top))
                .noneMatch(Files::isSymbolicLink);
    return found ? file : null;
  }

  /**
   * Every file by its path: of the vendored copy if that is asked for, else of the whole source.
   */
  Map<String, Path> files(boolean ofVendor) throws IOException {
    Map<String, Path> found = new HashMap<>();
    Path top = ofVendor ? (vendored() ? used : null) : whole().orElse(null);
    if (top != null) {
      collect(top, "", ofVendor, found);
    }
    return found;
  }

  private void collect(Path folder, String prefix, boolean ofVendor, Map<String, Path> found)
      throws IOException {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String path = prefix + child.getFileName();
        if (!Files.isDirectory(child, NOFOLLOW_LINKS)) {
          found.put(path, child);
        } else if (!FileTrees.VCS_RECORDS.contains(String.valueOf(child.getFileName()))
            && !another(child, path, ofVendor)) {
          collect(child, path + "/", ofVendor, found);
        }
      }
    }
  }

  /** Whether a folder below this dependency's is another's. */
  private boolean another(Path folder, String path, boolean ofVendor) {
    return ofVendor
        ? project.dependency(name + "/" + path).isPresent()
        : publication.isEmpty()
            && project.tool().resolvedByGo()
            && Files.exists(folder.resolve(ModFile.GO_MOD));
  }
}
