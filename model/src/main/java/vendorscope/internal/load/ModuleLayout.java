package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.source.GoNames;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/** Resolves imports in module mode: main modules, then vendor/ or the module cache. */
final class ModuleLayout implements Layout {
  private final Modules modules;
  private final Workspace workspace;
  private final StandardLibrary standard;
  private final Folders folders;
  private final Path vendor;
  private final boolean inGoroot;
  private final Map<String, ModFile> members = new HashMap<>();
  private final List<ModFile> deepestFirst;
  private final Map<String, ResolvedImport> resolved = new ConcurrentHashMap<>();
  private final Map<String, Provider> providers = new ConcurrentHashMap<>();
  private final Set<String> undownloaded = ConcurrentHashMap.newKeySet();

  /** A module as its packages see it. */
  private record Provider(GoModule module, Copy copy) {}

  ModuleLayout(Modules modules, StandardLibrary standard, Folders folders) {
    this.modules = modules;
    this.workspace = modules.workspace();
    this.standard = standard;
    this.folders = folders;
    vendor = workspace.root().resolve("vendor");
    inGoroot =
        standard.contains(workspace.root())
            && (workspace.member("cmd").isPresent() || workspace.member("std").isPresent());
    workspace.members().forEach(member -> members.put(member.module(), member));
    deepestFirst =
        workspace.members().stream()
            .sorted(Comparator.comparingInt(member -> -member.dir().getNameCount()))
            .toList();
  }

  @Override
  public ResolvedImport resolve(String path, @Nullable ResolvedImport importer) {
    // Only a standard importer sees anything different from the others.
    ResolvedImport known = importer != null && importer.standard() ? null : resolved.get(path);
    if (known != null) {
      return known;
    }
    if (!ImportPaths.wellFormed(path)) {
      String why =
          ImportPaths.relative(path)
              ? "\""
                  + path
                  + "\" is relative, but relative import paths are not supported in module mode"
              : "malformed import path \"" + path + "\"";
      return ResolvedImport.missing(
          path, Copy.missing(path, null), PackageError.Kind.MALFORMED_PATH.saying(why));
    }
    Optional<ResolvedImport> fromGoroot = standard.find(path, importer);
    if (fromGoroot.isPresent()) {
      return inGoroot ? claim(fromGoroot.get()) : fromGoroot.get();
    }
    return resolved.computeIfAbsent(path, this::search);
  }

  /** Go's own modules are standard packages without a module, and still the opened project. */
  private ResolvedImport claim(ResolvedImport found) {
    ModFile main = workspace.top();
    if (!ImportPaths.within(found.id(), prefixOf(main))) {
      return found;
    }
    if (ImportPaths.vendorIndex(found.id()) < 0) {
      return found.in(provider(main).copy());
    }
    return modules
        .vendorList()
        .flatMap(list -> list.providerOf(found.path()))
        .map(entry -> found.in(provider(entry.module()).copy()))
        .orElse(found);
  }

  private ResolvedImport search(String path) {
    Optional<String> fault = GoNames.faultInModules(path);
    if (fault.isPresent()) {
      return ResolvedImport.missing(
          path,
          Copy.missing(path, null),
          PackageError.Kind.MALFORMED_PATH.saying(
              "malformed import path \"" + path + "\": " + fault.get()));
    }
    List<ResolvedImport> hits = new ArrayList<>();
    List<ModuleVersion> candidates = new ArrayList<>();
    for (String prefix = path; !prefix.isEmpty(); prefix = ImportPaths.parent(prefix)) {
      ModFile member = members.get(prefix);
      if (member != null) {
        inModule(path, provider(member), true).ifPresent(hits::add);
      }
      modules.selected(prefix).ifPresent(candidates::add);
    }
    if (modules.vendored()) {
      inVendor(path).ifPresent(hits::add);
    } else {
      List<ModuleVersion> listedFirst = new ArrayList<>(candidates);
      listedFirst.sort(Comparator.comparing(module -> !modules.listed(module.path())));
      for (ModuleVersion candidate : listedFirst) {
        if (modules.lazy() && !hits.isEmpty() && !modules.listed(candidate.path())) {
          break;
        }
        if (!modules.summed(candidate)) {
          return missing(
              path,
              List.of(candidate),
              PackageError.Kind.MISSING_SUM.saying(
                  "missing go.sum entry for module providing package "
                      + path
                      + "; run go mod tidy"));
        }
        inModule(path, provider(candidate), !modules.supplier(candidate).versioned())
            .ifPresent(hits::add);
      }
    }
    if (hits.size() > 1) {
      List<Path> dirs = hits.stream().map(hit -> requireNonNull(hit.dir())).toList();
      return missing(
          path,
          candidates,
          new PackageError(
              PackageError.Kind.AMBIGUOUS,
              "ambiguous import: found package "
                  + path
                  + " in "
                  + dirs.stream().map(Path::toString).collect(Collectors.joining(" and ")),
              dirs));
    }
    return hits.isEmpty() ? missing(path, candidates, whyAbsent(path, candidates)) : hits.get(0);
  }

  private PackageError whyAbsent(String path, List<ModuleVersion> candidates) {
    if (modules.vendored()) {
      return PackageError.Kind.NOT_FOUND.saying(
          "package " + path + " is neither in the project nor in vendor/");
    }
    for (ModuleVersion candidate : candidates) {
      Path dir = provider(candidate).module().dir();
      if (dir != null && !Files.isDirectory(dir)) {
        return PackageError.Kind.NOT_FOUND.saying(
            "replacement directory " + modules.supplier(candidate) + " does not exist");
      }
      if (dir == null) {
        undownloaded.add(path);
        return PackageError.Kind.NOT_DOWNLOADED.saying(
            "module " + modules.supplier(candidate) + " has not been downloaded");
      }
    }
    if (!ImportPaths.hasHost(path) && candidates.isEmpty()) {
      return PackageError.Kind.NOT_FOUND.saying("package " + path + " is not in std");
    }
    if (!modules.complete() && !modules.lazy() && workspace.work() == null) {
      undownloaded.add(path);
      return PackageError.Kind.NOT_DOWNLOADED.saying(
          "no module that has been downloaded provides package " + path);
    }
    return PackageError.Kind.NOT_FOUND.saying("no required module provides package " + path);
  }

  private ResolvedImport missing(String path, List<ModuleVersion> candidates, PackageError why) {
    if (!candidates.isEmpty()) {
      ModuleVersion supplier = candidates.get(0);
      return ResolvedImport.missing(
          path, Copy.missing(supplier.path(), modules.versionInUse(supplier)), why);
    }
    boolean own = ImportPaths.longestPrefix(path, members.keySet()).isPresent();
    return ResolvedImport.missing(
        path, Copy.missing(own ? path : RepositoryRoots.byCustom(path).orElse(path), null), why);
  }

  /** In a folder of the user's, unlike in the cache, a nested go.mod cuts its subtree out. */
  private Optional<ResolvedImport> inModule(String path, Provider provider, boolean local) {
    Path root = provider.module().dir();
    if (root == null) {
      return Optional.empty();
    }
    Path dir = root.resolve(ImportPaths.below(path, provider.module().path()));
    boolean provides = folders.hasGoFiles(dir) && !(local && nested(root, dir));
    return provides
        ? Optional.of(
            new ResolvedImport(path, path, dir, false, provider.copy(), provider.module(), null))
        : Optional.empty();
  }

  private Optional<ResolvedImport> inVendor(String path) {
    Path dir = vendor.resolve(path);
    if (!folders.hasGoFiles(dir)) {
      return Optional.empty();
    }
    Optional<Provider> listed =
        modules
            .vendorList()
            .flatMap(list -> list.providerOf(path))
            .map(entry -> provider(entry.module()));
    if (listed.isEmpty() && workspace.goAtLeast("1.23")) {
      return Optional.empty();
    }
    Copy copy =
        listed
            .map(Provider::copy)
            .orElseGet(
                () -> {
                  String root = RepositoryRoots.byCustom(path).orElse(path);
                  return new Copy(
                      root, Origin.VENDOR, PathText.place(vendor, root), "vendor", true, null);
                });
    return Optional.of(
        new ResolvedImport(
            path, path, dir, false, copy, listed.map(Provider::module).orElse(null), null));
  }

  private boolean nested(Path root, Path dir) {
    for (Path each = dir; each != null && !each.equals(root); each = each.getParent()) {
      if (folders.hasGoMod(each)) {
        return true;
      }
    }
    return false;
  }

  private Provider provider(ModFile member) {
    return providers.computeIfAbsent(
        member.module(),
        path ->
            new Provider(
                new GoModule(path, null, null, true, false, member.dir()),
                new Copy(path, Origin.LOCAL, member.dir(), "project", false, null)));
  }

  private Provider provider(ModuleVersion module) {
    return providers.computeIfAbsent(
        module.toString(),
        key -> {
          String version = modules.versionInUse(module);
          if (modules.vendored()) {
            return new Provider(
                modules.describe(module, null),
                new Copy(
                    module.path(),
                    Origin.VENDOR,
                    PathText.place(vendor, module.path()),
                    "vendor",
                    true,
                    version));
          }
          Path dir = modules.code(module).orElse(null);
          return new Provider(
              modules.describe(module, dir),
              new Copy(
                  module.path(),
                  Origin.EXTERNAL,
                  dir,
                  version == null ? modules.supplier(module).path() : "module cache",
                  true,
                  version));
        });
  }

  private String prefixOf(ModFile member) {
    return inGoroot && member.module().equals("std") ? "" : member.module();
  }

  @Override
  public Optional<ResolvedImport> at(Path dir) {
    if (modules.vendored() && !inGoroot && dir.startsWith(vendor) && !dir.equals(vendor)) {
      return Optional.of(resolve(ImportPaths.of(vendor.relativize(dir)), null));
    }
    return ownerOf(dir)
        .filter(member -> !nested(member.dir(), dir))
        .map(member -> inMember(member, dir));
  }

  /**
   * A folder whose path is malformed keeps its files, since it is at fault only if one of them
   * builds.
   */
  private ResolvedImport inMember(ModFile member, Path dir) {
    String path = ImportPaths.join(prefixOf(member), ImportPaths.of(member.dir().relativize(dir)));
    ResolvedImport found = resolve(path, null);
    PackageError error = found.error();
    return error != null && error.kind() == PackageError.Kind.MALFORMED_PATH
        ? new ResolvedImport(
            path, path, dir, false, provider(member).copy(), provider(member).module(), error)
        : found;
  }

  private Optional<ModFile> ownerOf(Path dir) {
    for (ModFile member : deepestFirst) {
      if (dir.startsWith(member.dir())) {
        return Optional.of(member);
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Tree> own() {
    return workspace.members().stream()
        .map(member -> new Tree(prefixOf(member), member.dir()))
        .toList();
  }

  @Override
  public List<Tree> others() {
    List<Tree> trees = new ArrayList<>(standard.trees());
    for (String path : modules.paths()) {
      modules
          .selected(path)
          .map(module -> provider(module).copy().dir())
          .ifPresent(dir -> trees.add(new Tree(path, dir)));
    }
    return trees;
  }

  @Override
  public boolean hides(Path dir) {
    return folders.hasGoMod(dir) || ownerOf(dir).filter(member -> ignores(member, dir)).isPresent();
  }

  private static boolean ignores(ModFile member, Path dir) {
    List<String> rules = member.values("ignore");
    if (rules.isEmpty()) {
      return false;
    }
    String relative = "/" + ImportPaths.of(member.dir().relativize(dir)) + "/";
    return rules.stream()
        .anyMatch(
            rule -> {
              String elements = ("/" + rule.replaceFirst("^\\./", "") + "/").replace("//", "/");
              return rule.startsWith("./")
                  ? relative.startsWith(elements)
                  : relative.contains(elements);
            });
  }

  @Override
  public boolean checksImportComments() {
    return false;
  }

  @Override
  public String name() {
    return workspace.members().stream()
        .filter(member -> member.dir().equals(workspace.root()))
        .map(ModFile::module)
        .findFirst()
        .orElse(String.valueOf(workspace.root().getFileName()));
  }

  @Override
  public List<Dependency> dependencies(Map<String, GoPackage> packages) {
    return modules.dependencies(packages.values());
  }

  @Override
  public List<String> notices() {
    return modules.notices();
  }

  @Override
  public MainModules mainModules() {
    return modules.mainModules();
  }

  @Override
  public boolean downloadWouldSupply(String path) {
    return undownloaded.contains(path);
  }
}
