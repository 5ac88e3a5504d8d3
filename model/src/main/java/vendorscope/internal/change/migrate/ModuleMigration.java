package vendorscope.internal.change.migrate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.migrate.ModuleOrigins.Supply;
import vendorscope.internal.change.vendor.HandEdits;
import vendorscope.internal.change.vendor.UnlistedCode;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.upstream.GoCommand;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Makes a module of an older project. The go command does the work, on a copy of the project in
 * scratch.
 */
public final class ModuleMigration {
  /** The language that GOPATH mode compiles. A later one would change what loop variables mean. */
  private static final String LANGUAGE = "1.21";

  private final LegacyWork work;
  private final SavePlan plan;
  private final Path root;
  private final GoSettings settings;
  private final GoCommand go;
  private final PreviousTool old;
  private final Relocation relocation;

  public ModuleMigration(LegacyWork work) {
    this.work = work;
    plan = work.plan();
    root = work.project().root();
    if (work.project().files().get(root.resolve(ModFile.GO_MOD)).exists()) {
      throw new ChangeException("The project has a go.mod already.");
    }
    settings = new GoSettings(work.context().environment());
    go = new GoFinder(settings, work.project().root(), work.context().progress()).command();
    old = new PreviousTool(work);
    relocation = new Relocation(work);
  }

  public void plan(boolean vendor) throws IOException {
    plan.handOver(Tool.MODULES);
    plan.outcome("Make " + relocation.importPath() + " a module");
    Path stage = relocation.stage();
    ModuleVersions versions = new ModuleVersions(go, plan.scratch());
    ModuleOrigins origins = new ModuleOrigins(work, versions, stage);
    List<Supply> supplies = new ArrayList<>(origins.find(old.revisions().values()));
    supplies.forEach(supply -> relocation.rename(supply.locked().name(), supply.path()));
    relocation.restage(stage);
    ModFile file = tidy(stage, supplies);
    if (addInnerModules(file, supplies, origins)) {
      file = tidy(stage, supplies);
    }
    listVersions(stage, file, supplies);
    relocation.plan();
    plan.write(root.resolve(ModFile.GO_MOD), file.text());
    plan.write(root.resolve("go.sum"), TextFile.read(stage.resolve("go.sum")).text());
    for (Supply supply : supplies) {
      if (!supply.supplier().versioned()) {
        String folder = supply.supplier().path().substring(2);
        plan.vendor(
            VendorEdit.between(
                folder, root.resolve(folder), Map.of(), FileTrees.files(stage.resolve(folder))));
      }
    }
    if (Files.isDirectory(work.before().vendoring().folder()) && vendor) {
      replaceVendor(stage, supplies, versions);
    } else if (Files.isDirectory(root.resolve("vendor")) && !vendor) {
      plan.note("vendor/ is left alone, so Go will refuse to build until go mod vendor is run.");
    }
    old.removeOldFiles();
    plan.write(root.resolve(ProjectSettings.NAME), work.before().settings().forModules().text());
    work.context().progress().announce("Building the result");
    MigrationBuild.tell(plan, () -> go.run(stage, List.of("build", "./...")));
  }

  private ModFile tidy(Path stage, List<Supply> supplies) throws IOException {
    String language = Versions.compareGo(go.version(), LANGUAGE) >= 0 ? LANGUAGE : "1.17";
    StringBuilder text =
        new StringBuilder(
            "module " + relocation.importPath() + "\n\ngo " + language + "\n\nrequire (\n");
    supplies.forEach(supply -> text.append("\t" + supply.required() + "\n"));
    text.append(")\n");
    for (Supply supply : supplies) {
      Optional<Dependency.Pin> pin = old.pin(supply.locked().name());
      if (supply.replaced() || pin.isPresent()) {
        text.append(
            "\nreplace "
                + supply.path()
                + " => "
                + supply.supplier()
                + pin.map(Dependency.Pin::reason)
                    .map(reason -> " // " + reason.replaceAll("\\s+", " "))
                    .orElse("")
                + "\n");
      }
    }
    Path goMod = stage.resolve(ModFile.GO_MOD);
    FileTrees.write(goMod, text.toString());
    work.context().progress().report("Resolving requirements and checksums");
    // With -e a missing package of the project's own is left for the build to report.
    go.run(stage, List.of("mod", "tidy", "-e"));
    return new ModFile(goMod, TextFile.read(goMod).text(), ModFile.Kind.MAIN);
  }

  /** A repository may hold several modules, which go mod tidy would take at their newest. */
  private boolean addInnerModules(ModFile file, List<Supply> supplies, ModuleOrigins origins)
      throws IOException {
    List<Supply> inner = new ArrayList<>();
    for (ModFile.Require require : file.requires()) {
      String path = require.module().path();
      Optional<Supply> holder =
          supplies.stream()
              .filter(supply -> !supply.replaced() && holds(supply.locked(), path))
              .findFirst();
      if (holder.isPresent() && supplies.stream().noneMatch(supply -> supply.path().equals(path))) {
        try {
          inner.add(
              new Supply(holder.get().locked(), path, origins.at(path, holder.get().locked())));
        } catch (ChangeException e) {
          plan.note(path + " had no go.mod yet at the locked revision.");
        }
      }
    }
    return supplies.addAll(inner);
  }

  private void listVersions(Path stage, ModFile file, List<Supply> supplies) {
    BuildList selection =
        new BuildList(
            new Workspace(stage, null, List.of(file)), new ModuleCache(settings.moduleCache()));
    List<String> dropped = new ArrayList<>();
    int kept = 0;
    for (Supply supply : supplies) {
      Optional<String> now = file.require(supply.path()).map(require -> require.module().version());
      if (now.isEmpty()) {
        dropped.add(supply.path());
      } else if (!file.replaces(supply.path()).isEmpty()
          || now.get().equals(supply.supplier().version())) {
        kept++;
      } else {
        List<String> asking =
            selection.askingForMore(supply.supplier()).entrySet().stream()
                .map(need -> need.getKey() + " requires " + need.getValue())
                .toList();
        old.moved(
            supply.path(),
            supply.locked().describe(),
            now.get(),
            asking.isEmpty()
                ? "the locked revision lacks a package that is imported, or an older dependency"
                    + " requires more"
                : Words.some(asking));
      }
    }
    if (kept > 0) {
      plan.outcome("Keep " + Words.count(kept, "dependency") + " at the locked revision");
    }
    Map<String, Copy> nested = new TreeMap<>();
    work.project().packages().values().stream()
        .map(GoPackage::copy)
        .filter(copy -> copy.origin() == Origin.VENDOR && !copy.managed())
        .forEach(copy -> nested.put(copy.name() + " in " + copy.place(), copy));
    nested.forEach(
        (what, copy) ->
            file.require(copy.name())
                .ifPresent(
                    require ->
                        old.moved(
                            "the copy of " + what,
                            requireNonNullElse(copy.version(), "an unknown version"),
                            require.module().version(),
                            "a module has one version of each dependency")));
    for (ModFile.Require require : file.requires()) {
      if (supplies.stream().noneMatch(supply -> supply.path().equals(require.module().path()))) {
        plan.outcome(
            "Add "
                + require.module()
                + (supplies.isEmpty() ? "" : ", which had no locked revision"));
      }
    }
    if (!dropped.isEmpty()) {
      plan.note(
          "Nothing imports "
              + Words.some(dropped)
              + ", so go.mod leaves "
              + (dropped.size() == 1 ? "it" : "them")
              + " out.");
    }
  }

  private void replaceVendor(Path stage, List<Supply> supplies, ModuleVersions versions)
      throws IOException {
    work.context().progress().report("Preparing vendor/");
    go.run(stage, List.of("mod", "vendor", "-e"));
    Path oldFolder = work.before().vendoring().folder();
    for (Supply supply : supplies) {
      askAboutEdits(supply, oldFolder.resolve(supply.locked().name()), stage, versions);
    }
    UnlistedCode.ask(work, work.before().names());
    Map<String, Path> current = new TreeMap<>();
    FileTrees.files(oldFolder)
        .forEach(
            (name, file) -> {
              if (name.contains("/") && ImportPaths.hasHost(name)) {
                current.put(work.project().display(file), file);
              }
            });
    Map<String, Path> wanted = new TreeMap<>();
    FileTrees.files(stage.resolve("vendor"))
        .forEach((name, file) -> wanted.put("vendor/" + name, file));
    wanted.keySet().stream()
        .filter(name -> Files.exists(root.resolve(name)))
        .forEach(name -> current.put(name, root.resolve(name)));
    plan.vendor(VendorEdit.between("vendor", root, current, wanted));
  }

  /** Compares Go files with the module's, apart from what godep changes as it copies. */
  private void askAboutEdits(Supply supply, Path folder, Path stage, ModuleVersions versions)
      throws IOException {
    if (!Files.isDirectory(folder)
        || !ImportPaths.withoutMajor(supply.path())
            .equals(ImportPaths.withoutMajor(supply.locked().name()))) {
      return;
    }
    ModuleCache cache = new ModuleCache(settings.moduleCache());
    if (supply.supplier().versioned() && cache.code(supply.supplier()).isEmpty()) {
      versions.download(supply.supplier());
    }
    Optional<Path> original =
        supply.supplier().versioned()
            ? cache.code(supply.supplier())
            : Optional.of(stage.resolve(supply.supplier().path()));
    Set<String> elsewhere =
        work.before().locked(supply.locked().name()).stream()
            .skip(1)
            .flatMap(part -> part.packages().stream())
            .collect(Collectors.toSet());
    List<String> edited = new ArrayList<>();
    for (Map.Entry<String, Path> file : FileTrees.files(folder).entrySet()) {
      String name = file.getKey();
      if (original.isPresent()
          && name.endsWith(".go")
          && !elsewhere.contains(ImportPaths.parent(name))
          && ImportPaths.vendorIndex(name) < 0) {
        Path other = original.get().resolve(name);
        if (Files.isDirectory(requireNonNull(other.getParent()))
            && !plain(other).equals(plain(file.getValue()))) {
          edited.add(work.project().display(file.getValue()));
        }
      }
    }
    HandEdits.ask(plan, supply.locked().name(), edited, List.of());
  }

  private String plain(Path file) {
    return GoFiles.withoutImportComment(
        GoFiles.withImports(
            TextFile.read(file).text().replace("\r\n", "\n"),
            path -> GoFiles.outsideWorkspace(work.own().real(path))));
  }

  /** Whether a repository is used for a package of a module that lies inside it. */
  private static boolean holds(Locked locked, String module) {
    return module.startsWith(locked.name() + "/")
        && locked.packages().stream()
            .anyMatch(each -> ImportPaths.within(ImportPaths.join(locked.name(), each), module));
  }
}
