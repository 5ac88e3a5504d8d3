package vendorscope.internal.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModFile.Require;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.tool.modules.VendorMismatch;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.tool.modules.Workspace.Replacement;

/** Which version of each module a project uses, and where that comes from. */
public final class Modules {
  private final Workspace workspace;
  private final GoSettings settings;
  private final ModuleCache cache;
  private final @Nullable VendorList vendorList;
  private final boolean vendored;
  private final GoSum sums;
  private final Map<String, Require> required = new TreeMap<>();
  private final Map<String, String> selected = new HashMap<>();
  private final Set<String> direct = new HashSet<>();
  private final Map<String, Dependency.Pin> commentPins;
  private final Map<String, String> goLines;
  private final FileSet files;
  private final boolean complete;
  private final boolean lazy;

  public Modules(Workspace workspace, GoSettings settings, FileSet files) {
    this(workspace, settings, files, Map.of());
  }

  /** {@code edited} has other text for some of the files in replacement folders. */
  Modules(Workspace workspace, GoSettings settings, FileSet files, Map<Path, String> edited) {
    this.workspace = workspace;
    this.settings = settings;
    this.files = files;
    lazy = workspace.work() == null && workspace.goAtLeast("1.17");
    cache = new ModuleCache(settings.moduleCache());
    workspace.files().forEach(file -> files.get(GoSum.beside(file)));
    sums = new GoSum(files.get(GoSum.beside(workspace.top())).text());
    TextFile listFile = files.get(workspace.root().resolve(VendorList.PATH));
    VendorList list = new VendorList(listFile.text());
    boolean ours =
        Files.isDirectory(workspace.root().resolve("vendor"))
            && list.forWorkspace() == (workspace.work() != null);
    vendored =
        settings
            .flag("mod")
            .map("vendor"::equals)
            .orElse(ours && workspace.goAtLeast("1.14") && workspace.top().value("go").isPresent());
    vendorList = vendored || (ours && listFile.exists()) ? list : null;

    for (ModFile member : workspace.members()) {
      member.requires().stream()
          .filter(require -> !require.indirect())
          .forEach(require -> direct.add(require.module().path()));
      member
          .requires()
          .forEach(
              require ->
                  required.merge(
                      require.module().path(),
                      require,
                      (a, b) ->
                          Versions.compare(a.module().version(), b.module().version()) >= 0
                              ? a
                              : b));
    }
    workspace.members().forEach(member -> required.remove(member.module()));
    commentPins = PinComment.byPath(workspace);
    if (vendored) {
      required.forEach((path, require) -> selected.put(path, require.module().version()));
      selected.putAll(list.versions());
      workspace.members().forEach(member -> selected.remove(member.module()));
      complete = true;
      goLines = list.goLines();
    } else {
      BuildList buildList = new BuildList(workspace, cache, edited);
      selected.putAll(buildList.selected());
      complete = buildList.complete();
      goLines = buildList.goLines();
    }
  }

  public Workspace workspace() {
    return workspace;
  }

  public ModuleCache cache() {
    return cache;
  }

  /** The project's modules.txt, whether or not the build uses it. A save keeps it in step. */
  public Optional<VendorList> vendorList() {
    return Optional.ofNullable(vendorList);
  }

  /** The version that selection gives a module, before any replacement. */
  public Optional<ModuleVersion> selected(String path) {
    return Optional.ofNullable(selected.get(path)).map(version -> new ModuleVersion(path, version));
  }

  Set<String> paths() {
    return new TreeSet<>(selected.keySet());
  }

  /** Whether the build takes its code from vendor/. */
  public boolean vendored() {
    return vendored;
  }

  /** Whether every go.mod that counts could be read. */
  public boolean complete() {
    return complete;
  }

  /** By path, the go line of each module whose go.mod counts, or that modules.txt records. */
  public Map<String, String> goLines() {
    return goLines;
  }

  /** Whether imports are first tried against go.mod's own list, as from Go 1.17. */
  public boolean lazy() {
    return lazy;
  }

  boolean listed(String path) {
    return required.containsKey(path);
  }

  /** The module version whose code is used: the replacement, if there is one. */
  public ModuleVersion supplier(ModuleVersion module) {
    return workspace.replacement(module).map(workspace::canonical).orElse(module);
  }

  /** Whether go.sum vouches for a module's code. Folders and workspaces need no line. */
  boolean summed(ModuleVersion module) {
    ModuleVersion supplier = supplier(module);
    return workspace.work() != null
        || !supplier.versioned()
        || sums.hasCode(supplier)
        || settings.flag("mod").orElse("").equals("mod");
  }

  /** Whether go.sum has the line for a module's code, but not the one for its go.mod. */
  public boolean lacksGoModSum(String path) {
    return workspace.work() == null
        && !settings.flag("mod").orElse("").equals("mod")
        && selected(path)
            .map(this::supplier)
            .filter(module -> sums.hasCode(module) && !sums.hasGoMod(module))
            .isPresent();
  }

  /** Whether go.sum has the checksum of a go.mod that go reads, or needs none. */
  public boolean goModSummed(ModuleVersion module) {
    ModuleVersion supplier = supplier(module);
    return !supplier.versioned() || sums.hasGoMod(supplier);
  }

  /** A module's code outside vendor/. */
  public Optional<Path> code(ModuleVersion module) {
    Optional<Replacement> folder =
        workspace.replacement(module).filter(found -> !found.to().versioned());
    return folder.isPresent()
        ? folder.map(found -> found.file().resolve(found.to().path()))
        : cache.code(supplier(module));
  }

  GoModule describe(ModuleVersion module, @Nullable Path dir) {
    GoModule replace =
        workspace
            .replacement(module)
            .map(
                found -> {
                  ModuleVersion to = workspace.canonical(found);
                  return new GoModule(
                      to.path(),
                      to.versioned() ? to.version() : null,
                      null,
                      false,
                      false,
                      to.versioned() ? dir : found.file().resolve(found.to().path()));
                })
            .orElse(null);
    return new GoModule(
        module.path(), module.version(), replace, false, !direct(module.path()), dir);
  }

  /** The version of the code in use; null for a folder. */
  @Nullable String versionInUse(ModuleVersion module) {
    ModuleVersion supplier = supplier(module);
    return supplier.versioned() ? supplier.version() : null;
  }

  /** Those that go.mod lists, that are pinned or that provide a package; in an old module, all. */
  List<Dependency> dependencies(Collection<GoPackage> packages) {
    Set<String> paths =
        new TreeSet<>(
            vendored || !workspace.goAtLeast("1.17") ? selected.keySet() : required.keySet());
    packages.stream()
        .map(each -> each.copy().name())
        .distinct()
        .filter(selected::containsKey)
        .forEach(paths::add);
    workspace.files().stream()
        .flatMap(file -> file.replaces().stream())
        .filter(ModFile.Replace::pin)
        .forEach(pin -> paths.add(pin.from().path()));
    return paths.stream().map(this::dependency).toList();
  }

  MainModules mainModules() {
    List<MainModules.Use> uses = new ArrayList<>();
    for (ModFile member : workspace.members()) {
      for (Require require : member.requires()) {
        String path = require.module().path();
        Optional<ModuleVersion> module = selected(path);
        if (module.isPresent() && supplier(module.get()).path().equals(path)) {
          uses.add(
              new MainModules.Use(
                  path,
                  member.dir(),
                  member.file(),
                  require.line().number(),
                  require.module().version(),
                  supplier(module.get()).version(),
                  workspace.replacement(module.get()).isPresent()
                      || commentPins.containsKey(path)));
        }
      }
    }
    return new MainModules(
        workspace.members().stream().map(ModFile::module).toList(),
        uses,
        workspace.members().stream()
            .flatMap(member -> member.values("tool").stream())
            .distinct()
            .toList(),
        List.of(),
        List.of(),
        complete || lazy);
  }

  private Dependency dependency(String path) {
    ModuleVersion module = selected(path).orElse(new ModuleVersion(path, ""));
    Optional<Replacement> replacement = workspace.replacement(module);
    Require require = required.get(path);
    String version = versionInUse(module);
    return new Dependency(
        path,
        require == null ? null : require.module().version(),
        version,
        version == null ? null : Versions.pseudoRevision(version).orElse(null),
        direct(path),
        replacement
            .filter(found -> found.replace().pin())
            .map(
                found ->
                    new Dependency.Pin(
                        found.file().reason(found.replace().line()).orElse(null), null))
            .orElse(commentPins.get(path)),
        replacement
            .map(workspace::canonical)
            .map(ModuleVersion::path)
            .filter(source -> !source.equals(path))
            .orElse(null));
  }

  private boolean direct(String path) {
    return direct.contains(path);
  }

  /** What makes Go stop with "inconsistent vendoring". */
  public List<VendorMismatch> vendorMismatches() {
    if (!vendored) {
      return List.of();
    }
    TextFile file = files.get(workspace.root().resolve(VendorList.PATH));
    // Go passes over the markers of a conflict, and reads the lines of both sides as they come.
    VendorList list =
        file.halfRead()
            ? new VendorList(
                file.stored()
                    .text()
                    .lines()
                    .filter(line -> !ConflictedText.marker(line))
                    .collect(Collectors.joining("\n")))
            : requireNonNull(vendorList);
    return list.mismatches(workspace);
  }

  /** The requirements that another module's outdo, each with the version that is selected or "". */
  public Map<ModuleVersion, String> staleRequirements() {
    Map<ModuleVersion, String> stale = new LinkedHashMap<>();
    required.values().stream()
        .map(Require::module)
        .filter(
            module ->
                !vendored
                    && workspace.work() == null
                    && !module.version().equals(selected.get(module.path())))
        .forEach(module -> stale.put(module, selected.getOrDefault(module.path(), "")));
    return stale;
  }

  /**
   * The modules that go.mod has to require and does not: those that its own code imports from, and
   * from Go 1.17 all that provide a package.
   */
  public Set<ModuleVersion> unlisted(Project project) {
    Set<ModuleVersion> unlisted = new LinkedHashSet<>();
    if (workspace.work() != null || settings.flag("mod").orElse("").equals("mod")) {
      return unlisted;
    }
    for (GoPackage importer : project.packages().values()) {
      if (importer.origin() == Origin.LOCAL
          || (lazy && !vendored && importer.origin() == Origin.EXTERNAL)) {
        for (GoPackage each : project.importsOf(importer)) {
          if (each.module() != null && !listed(each.copy().name())) {
            selected(each.copy().name()).ifPresent(unlisted::add);
          }
        }
      }
    }
    return unlisted;
  }

  List<String> notices() {
    List<String> halfRead =
        files.halfRead().stream()
            .map(file -> PathText.from(workspace.root(), file.path()))
            .toList();
    if (!halfRead.isEmpty()) {
      return List.of(
          "Only a part of "
              + Words.some(halfRead)
              + " can be read, so what is shown may be wrong. The findings say why.");
    }
    List<String> notices = new ArrayList<>();
    workspace.faults().forEach(fault -> notices.add(fault.describe(workspace.root())));
    if (!vendorMismatches().isEmpty()) {
      notices.add(
          "Inconsistent vendoring: "
              + Words.some(vendorMismatches().stream().map(VendorMismatch::describe).toList())
              + ". Run go "
              + (workspace.work() == null ? "mod" : "work")
              + " vendor.");
    }
    List<String> stale =
        staleRequirements().entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + " ("
                        + (each.getValue().isEmpty() ? "no version" : each.getValue())
                        + " is selected)")
            .toList();
    if (!stale.isEmpty()) {
      notices.add("go.mod needs updating: it requires " + Words.some(stale) + ". Run go mod tidy.");
    }
    if (workspace.work() == null) {
      Workspace.workFileFor(workspace.root(), settings)
          .ifPresent(
              file ->
                  notices.add(
                      file + " does not use this module, so it is read as with GOWORK=off."));
    }
    return notices;
  }
}
