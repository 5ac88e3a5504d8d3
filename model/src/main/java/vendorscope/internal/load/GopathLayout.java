package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.Declared;
import vendorscope.internal.tool.legacy.LegacyAdapter;
import vendorscope.internal.tool.modules.ModFile;

/**
 * Resolves imports in GOPATH mode: vendor folders from the importer upwards, GOROOT, then GOPATH. A
 * project outside GOPATH is treated as if it lay there, under its import path.
 */
final class GopathLayout implements Layout {
  private static final Pattern MAJOR = Pattern.compile("/v(?:[2-9]|[1-9]\\d+)(?=/|$)");

  private final Tree project;
  private final String name;
  private final boolean mounted;
  private final List<Path> sources;
  private final Path topVendor;
  private final Declared declared;
  private final GopathCopies copies;
  private final StandardLibrary standard;
  private final Folders folders;
  private final Copy ownCopy;

  private GopathLayout(
      Path root,
      Tree project,
      List<Path> sources,
      Declared declared,
      GoSettings settings,
      StandardLibrary standard,
      Folders folders) {
    this.project = project;
    this.sources = sources;
    this.declared = declared;
    this.standard = standard;
    this.folders = folders;
    name = project.path().isEmpty() ? String.valueOf(root.getFileName()) : project.path();
    mounted = sources.stream().noneMatch(project.dir()::startsWith);
    topVendor = declared.vendorFolder();
    copies = new GopathCopies(declared.dependencies(), tags(settings), folders);
    ownCopy = new Copy(name, Origin.LOCAL, root, "project", false, null);
  }

  static GopathLayout open(
      Location location,
      GoSettings settings,
      FileSet files,
      KnownRoots roots,
      StandardLibrary standard,
      Folders folders,
      BuildContext context) {
    Path root = location.root();
    Optional<LegacyAdapter> adapter = Adapters.legacy(location.tool());
    Declared declared =
        adapter
            .map(found -> Declared.of(found.open(root, files, roots), tags(settings)))
            .orElse(Declared.nothing(root));
    List<Path> ownGopath = adapter.map(found -> found.ownGopath(root)).orElse(List.of());
    List<Path> sources =
        (ownGopath.isEmpty() ? settings.gopath() : ownGopath)
            .stream().map(entry -> entry.resolve("src")).toList();
    Optional<String> named =
        Optional.of(declared.importPath())
            .filter(path -> ImportPaths.wellFormed(path) && !path.equals("main"));
    Tree project =
        sources.contains(root.resolve("src"))
            ? new Tree("", root.resolve("src"))
            : new Tree(
                OwnImportPath.inGopath(root, sources)
                    .or(() -> named)
                    .orElseGet(() -> OwnImportPath.guess(root, context, standard)),
                root);
    return new GopathLayout(root, project, sources, declared, settings, standard, folders);
  }

  private static KnownTags tags(GoSettings settings) {
    return new KnownTags(new AppFolders(settings.environment()));
  }

  @Override
  public ResolvedImport resolve(String path, @Nullable ResolvedImport importer) {
    Path from = importer == null ? null : importer.dir();
    if (importer != null && from != null && ImportPaths.relative(path)) {
      Path dir = PathText.place(from, path).normalize();
      String id = "_/" + ImportPaths.of(dir).replace(':', '_').replaceFirst("^/", "");
      return folders.exists(dir)
          ? new ResolvedImport(id, id, dir, false, importer.copy(), null, null)
          : ResolvedImport.missing(
              id,
              copies.missing(path),
              PackageError.Kind.NOT_FOUND.saying("cannot find package \"" + path + "\""));
    }
    if (!ImportPaths.wellFormed(path)) {
      return ResolvedImport.missing(
          path,
          copies.missing(path),
          PackageError.Kind.MALFORMED_PATH.saying("invalid import path \"" + path + "\""));
    }
    return inVendorFolders(path, importer)
        .or(() -> standard.find(path, importer))
        .or(() -> inWorkspace(path))
        .or(() -> inGopath(path))
        .or(() -> from == null ? Optional.empty() : withoutMajor(path, from))
        .orElseGet(
            () ->
                ResolvedImport.missing(
                    path,
                    ImportPaths.within(unrewritten(path), name)
                        ? Copy.missing(path, null)
                        : copies.missing(unrewritten(path)),
                    PackageError.Kind.NOT_FOUND.saying(
                        "cannot find package \""
                            + path
                            + "\" in a vendor folder, GOROOT or GOPATH")));
  }

  private Optional<ResolvedImport> inVendorFolders(String path, @Nullable ResolvedImport importer) {
    if (importer == null || importer.standard() || importer.id().startsWith("_/")) {
      return Optional.empty();
    }
    String holder = importer.id();
    for (Path dir = importer.dir(); dir != null; dir = dir.getParent()) {
      Path vendor = dir.resolve("vendor");
      if (folders.exists(vendor) && folders.hasGoFiles(vendor.resolve(path))) {
        return Optional.of(found(ImportPaths.join(holder, "vendor/" + path), vendor.resolve(path)));
      }
      if (holder.isEmpty() || (mounted && dir.equals(project.dir()))) {
        break;
      }
      holder = ImportPaths.parent(holder);
    }
    return Optional.empty();
  }

  /** godep, gom and early glide put a folder of the project in front of GOPATH. */
  private Optional<ResolvedImport> inWorkspace(String path) {
    Path dir = topVendor.resolve(path);
    return topVendor.endsWith("src") && !sources.contains(topVendor) && folders.hasGoFiles(dir)
        ? Optional.of(found(path, dir))
        : Optional.empty();
  }

  /** Here the first folder that exists wins, with or without Go files. */
  private Optional<ResolvedImport> inGopath(String path) {
    Stream<Path> candidates =
        mounted && ImportPaths.within(path, project.path())
            ? Stream.of(project.dir().resolve(ImportPaths.below(path, project.path())))
            : sources.stream().map(src -> src.resolve(path));
    return candidates.filter(folders::exists).findFirst().map(dir -> found(path, dir));
  }

  /** Minimal module compatibility: lib/v2/s is lib/s if lib's go.mod declares lib/v2. */
  private Optional<ResolvedImport> withoutMajor(String path, Path from) {
    Matcher major = MAJOR.matcher(path);
    if (!major.find()
        || Stream.iterate(from, dir -> dir != null && !sources.contains(dir), Path::getParent)
            .noneMatch(folders::hasGoMod)) {
      return Optional.empty();
    }
    String library = path.substring(0, major.start());
    Pattern declaration =
        Pattern.compile(
            "(?m)^\\s*module\\s+\"?"
                + Pattern.quote(path.substring(0, major.end()))
                + "\"?\\s*(//.*)?$");
    return inGopath(library)
        .map(ResolvedImport::dir)
        .filter(
            dir -> declaration.matcher(TextFile.read(dir.resolve(ModFile.GO_MOD)).text()).find())
        .flatMap(dir -> inGopath(library + path.substring(major.end())));
  }

  /** The real path of an import that was rewritten to lead into a folder of copies. */
  private String unrewritten(String path) {
    String internal = name + "/internal/";
    boolean copied =
        topVendor.endsWith("internal")
            && path.startsWith(internal)
            && ImportPaths.hasHost(path.substring(internal.length()));
    return copied ? path.substring(internal.length()) : GoFiles.outsideWorkspace(path);
  }

  private ResolvedImport found(String id, Path dir) {
    String written = ImportPaths.unvendored(id);
    String path = unrewritten(written);
    Path base = dir;
    for (int up = path.split("/").length; up > 0 && base.getParent() != null; up--) {
      base = base.getParent();
    }
    // The project may itself lie below a folder called vendor.
    String ownPart = dir.startsWith(project.dir()) ? ImportPaths.below(id, project.path()) : null;
    Copy copy;
    if (base.equals(topVendor)) {
      copy = copies.vendored(base, path);
    } else if (!path.equals(written)) {
      copy =
          copies.rewritten(
              base,
              path,
              written.substring(0, Math.max(0, written.lastIndexOf(GoFiles.WORKSPACE))));
    } else if (ownPart != null && ImportPaths.vendorIndex(ownPart) < 0) {
      copy = ownCopy;
    } else if (path.equals(id)) {
      copy = copies.inGopath(base, path);
    } else {
      copy =
          copies.nested(base, path, id.substring(0, Math.max(0, ImportPaths.vendorIndex(id) - 1)));
    }
    return new ResolvedImport(id, path, dir, false, copy, null, null);
  }

  @Override
  public Optional<ResolvedImport> at(Path dir) {
    if (topVendor.endsWith("src") && dir.startsWith(topVendor) && !dir.equals(topVendor)) {
      return Optional.of(found(ImportPaths.of(topVendor.relativize(dir)), dir));
    }
    return Stream.concat(Stream.of(project), sources.stream().map(src -> new Tree("", src)))
        .filter(tree -> dir.startsWith(tree.dir()))
        .findFirst()
        .map(tree -> ImportPaths.join(tree.path(), ImportPaths.of(tree.dir().relativize(dir))))
        .filter(id -> !id.isEmpty())
        .map(id -> found(id, dir));
  }

  @Override
  public List<Tree> own() {
    return List.of(project);
  }

  @Override
  public List<Tree> others() {
    return Stream.concat(standard.trees().stream(), sources.stream().map(src -> new Tree("", src)))
        .toList();
  }

  @Override
  public boolean hides(Path dir) {
    return false;
  }

  @Override
  public boolean checksImportComments() {
    return true;
  }

  /** Only code outside GOPATH may, and what has itself been imported so. */
  @Override
  public boolean allowsRelativeImports(ResolvedImport importer) {
    return importer.id().startsWith("_/") || (mounted && importer.copy().equals(ownCopy));
  }

  @Override
  public String name() {
    return name;
  }

  /** Those that the manifest names, and any other repository that the project takes code from. */
  @Override
  public List<Dependency> dependencies(Map<String, GoPackage> packages) {
    Map<String, Dependency> all = new TreeMap<>();

    Set<String> direct =
        packages.values().stream()
            .filter(each -> each.origin() == Origin.LOCAL)
            .flatMap(each -> each.imports().stream())
            .map(packages::get)
            .filter(Objects::nonNull)
            .map(each -> each.copy().name())
            .collect(Collectors.toSet());
    declared
        .dependencies()
        .forEach(
            each ->
                all.put(
                    each.name(),
                    !declared.statesDirect() && direct.contains(each.name())
                        ? each.asDirect()
                        : each));
    for (GoPackage each : packages.values()) {
      Copy copy = each.copy();
      if ((copy.managed() || copy.origin() == Origin.EXTERNAL)
          && !ImportPaths.within(copy.name(), name)
          && ImportPaths.wellFormed(copy.name())) {
        all.putIfAbsent(
            copy.name(),
            new Dependency(
                copy.name(), null, null, null, direct.contains(copy.name()), null, null));
      }
    }
    return List.copyOf(all.values());
  }

  @Override
  public Path vendorFolder(Path root) {
    return topVendor;
  }

  @Override
  public boolean excluded(String path) {
    return declared.ignored().test(path);
  }

  @Override
  public List<String> notices() {
    return declared.notices();
  }
}
