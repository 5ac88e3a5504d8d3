package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.vendor.HandEdits;
import vendorscope.internal.change.vendor.UnlistedCode;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Fingerprints;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Plans vendor/ for a module change by vendoring twice, before and after. Only the modules that
 * differ between the two are replaced, so edits made by hand to any other survive.
 */
final class ModuleVendor {
  private static final String LIST = "modules.txt";

  private final Planner.Context context;
  private final SavePlan plan;
  private final OwnModules own;
  private final StagedGo go;
  private final GoSettings settings;

  ModuleVendor(Planner.Context context, OwnModules own, StagedGo go, GoSettings settings) {
    this.context = context;
    this.own = own;
    this.go = go;
    this.settings = settings;
    plan = context.plan();
  }

  /**
   * Plans every vendor folder that the changed files bear on.
   *
   * @param movesCode false if only pins change, which modules.txt records
   * @param write false to leave the folders alone, and say so
   */
  void keepInStep(Stage stage, boolean movesCode, Set<String> pinned, boolean write)
      throws IOException {
    Map<Path, Workspace> builds = new LinkedHashMap<>();
    Stream.of(
            own.opened(),
            movesCode ? own.workspaces() : List.<Workspace>of(),
            (movesCode
                    ? own.writable()
                    : own.opened().stream().flatMap(build -> build.members().stream()).toList())
                .stream().map(Workspace::alone).toList())
        .flatMap(List::stream)
        .forEach(build -> builds.putIfAbsent(build.top().file(), build));
    for (Workspace build : builds.values()) {
      Optional<VendorList> list = listOf(build);
      if (list.isEmpty()
          || !(build.files().stream().anyMatch(stage::changed)
              || (movesCode
                  && (own.opened().contains(build)
                      || own.within(build).stream().anyMatch(stage::asksAnew))))) {
        continue;
      }
      plan.allow(build.root());
      if (!write) {
        plan.note(
            plan.display(build.root().resolve("vendor"))
                + "/ is left alone, so Go will refuse to build until go "
                + (build.work() == null ? "mod" : "work")
                + " vendor is run.");
      } else if (movesCode) {
        update(stage, build, list.get());
      } else {
        VendorList edited = list.get();
        for (String path : pinned) {
          edited = edited.withReplacementsOf(path, stage.now(build));
        }
        plan.write(build.root().resolve(VendorList.PATH), edited.text());
      }
    }
  }

  /**
   * Makes the vendor folders what {@code go mod vendor} gives. Of a whole repository, a module that
   * has none gets none.
   *
   * @param only the modules to restore; none for everything
   */
  void install(Stage stage, Set<String> only) throws IOException {
    for (Workspace build : own.opened()) {
      if (!context.project().wholeRepository() || listOf(build).isPresent()) {
        install(stage, build, only);
      } else {
        go.in(stage, build, List.of("mod", "download"));
      }
    }
    if (plan.outcomes().isEmpty()) {
      plan.outcome("Download the modules into the module cache");
    }
  }

  /** Copies the headers and embedded files that the vendor folders lack of a module. */
  void complete(String module) throws IOException {
    for (Workspace build : own.opened()) {
      Optional<VendorList> list =
          listOf(build).filter(found -> found.versions().containsKey(module));
      if (list.isPresent()) {
        plan.allow(build.root());
        new VendorGaps(plan, go).fill(build.root().resolve("vendor"), list.get(), module);
      }
    }
  }

  private Optional<VendorList> listOf(Workspace build) {
    return Files.isDirectory(build.root().resolve("vendor"))
        ? new Modules(build, settings, plan.files()).vendorList()
        : Optional.empty();
  }

  private void update(Stage stage, Workspace before, VendorList list) throws IOException {
    Workspace after = stage.now(before);
    Path vendor = before.root().resolve("vendor");
    context.progress().report("Preparing vendor/");
    Path next = go.vendor(stage, before);
    VendorList nextList =
        new VendorList(TextFile.read(next.resolve(LIST)).text()).withFoldersOf(after);
    plan.write(vendor.resolve(LIST), Lines.like(list.text(), nextList.text()));

    Set<String> owners = new TreeSet<>(list.versions().keySet());
    owners.addAll(nextList.versions().keySet());
    Map<String, Map<String, Path>> current = byModule(vendor, owners);
    Map<String, Map<String, Path>> wanted = byModule(next, owners);
    Map<String, Map<String, Path>> original = original(stage, before, owners);
    for (String module : owners) {
      Map<String, Path> has = current.getOrDefault(module, Map.of());
      Map<String, Path> wants = wanted.getOrDefault(module, Map.of());
      Map<String, Path> had = original == null ? null : original.getOrDefault(module, Map.of());
      boolean sameEntry = contents(list, module).equals(contents(nextList, module));
      if (sameEntry && (had == null || prints(had).equals(prints(wants)))) {
        continue;
      }
      VendorEdit edit =
          VendorEdit.between(plan.display(vendor.resolve(module)), vendor, has, wants);
      if (!edit.files().isEmpty()) {
        HandEdits.ask(plan, module, has, had, wants, file -> false, true);
        new VendorGaps(plan, go).warn(next, nextList, module);
        plan.vendor(edit);
      }
    }
  }

  /**
   * Makes the whole folder what {@code go mod vendor} gives. The old code is judged by the versions
   * in the list.
   */
  private void install(Stage stage, Workspace build, Set<String> only) throws IOException {
    Workspace workspace = stage.now(build);
    VendorList list =
        new VendorList(plan.files().get(build.root().resolve(VendorList.PATH)).text());
    Path vendor = workspace.root().resolve("vendor");
    context.progress().report("Preparing vendor/");
    Path next = go.vendor(stage, build);
    VendorList nextList =
        new VendorList(TextFile.read(next.resolve(LIST)).text()).withFoldersOf(workspace);
    plan.write(vendor.resolve(LIST), Lines.like(list.text(), nextList.text()));
    Set<String> owners = new TreeSet<>(list.versions().keySet());
    owners.addAll(nextList.versions().keySet());
    Map<String, Map<String, Path>> current = byModule(vendor, owners);
    Map<String, Map<String, Path>> wanted = byModule(next, owners);
    for (String module : owners) {
      Map<String, Path> has = current.getOrDefault(module, Map.of());
      Map<String, Path> wants = wanted.getOrDefault(module, Map.of());
      VendorEdit edit =
          VendorEdit.between(plan.display(vendor.resolve(module)), vendor, has, wants);
      if (!edit.files().isEmpty() && (only.isEmpty() || only.contains(module))) {
        HandEdits.ask(
            plan,
            module,
            has,
            has.isEmpty() ? Map.of() : listed(module, list, go.upstream(), go.cache()),
            wants,
            file -> false,
            false);
        new VendorGaps(plan, go).warn(next, nextList, module);
        plan.vendor(edit);
      }
    }
    if (!only.isEmpty()) {
      plan.outcome("Restore " + Words.some(new TreeSet<>(only)));
      return;
    }
    Map<String, Path> unlisted = FileTrees.files(vendor);
    unlisted
        .keySet()
        .removeIf(
            file ->
                !file.contains("/")
                    || file.startsWith(".")
                    || ImportPaths.longestPrefix(file, owners).isPresent());
    UnlistedCode.ask(plan, unlisted.keySet());
    plan.vendor(VendorEdit.between(plan.display(vendor), vendor, unlisted, Map.of()));
    plan.outcome("Install " + Words.count(wanted.size(), "module") + " in " + plan.display(vendor));
  }

  /** The files of the version of a module that the list names; null if they cannot be had. */
  private static @Nullable Map<String, Path> listed(
      String module, VendorList list, ModuleVersions upstream, ModuleCache cache)
      throws IOException {
    Optional<ModuleVersion> version =
        list.entries().stream()
            .filter(entry -> entry.module().path().equals(module) && !entry.packages().isEmpty())
            .map(entry -> requireNonNullElse(entry.replacement(), entry.module()))
            .filter(ModuleVersion::versioned)
            .findFirst();
    try {
      if (version.isPresent() && cache.code(version.get()).isEmpty()) {
        upstream.download(version.get());
      }
    } catch (ChangeException e) {
      return null;
    }
    Optional<Path> code = version.flatMap(cache::code);
    return code.isEmpty()
        ? null
        : FileTrees.files(code.get()).entrySet().stream()
            .collect(Collectors.toMap(file -> module + "/" + file.getKey(), Map.Entry::getValue));
  }

  /** What the list says was vendored of a module: from where, and which packages. */
  private static List<List<Object>> contents(VendorList list, String module) {
    return list.entries().stream()
        .filter(entry -> entry.module().path().equals(module) && !entry.packages().isEmpty())
        .map(
            entry ->
                List.of(requireNonNullElse(entry.replacement(), entry.module()), entry.packages()))
        .toList();
  }

  private @Nullable Map<String, Map<String, Path>> original(
      Stage stage, Workspace before, Set<String> owners) throws IOException {
    try {
      return byModule(go.vendor(stage.original(), before), owners);
    } catch (ChangeException e) {
      return null;
    }
  }

  private static Map<String, Map<String, Path>> byModule(Path vendor, Set<String> owners)
      throws IOException {
    Map<String, Map<String, Path>> files = new HashMap<>();
    FileTrees.files(vendor)
        .forEach(
            (name, file) ->
                ImportPaths.longestPrefix(name, owners)
                    .ifPresent(
                        owner ->
                            files.computeIfAbsent(owner, key -> new TreeMap<>()).put(name, file)));
    return files;
  }

  private static Map<String, String> prints(Map<String, Path> files) throws IOException {
    Map<String, String> prints = new HashMap<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      prints.put(file.getKey(), Fingerprints.of(file.getValue()));
    }
    return prints;
  }
}
