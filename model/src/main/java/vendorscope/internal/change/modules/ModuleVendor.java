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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.vendor.UnlistedCode;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.tool.modules.Workspace;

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
    Renewal renewal = new Renewal(stage, before, list);
    Map<String, Map<String, Path>> original = original(stage, before, renewal);
    for (String module : renewal.modules) {
      boolean sameEntry = contents(list, module).equals(contents(renewal.nextList, module));
      boolean sameCode =
          original == null
              || VendorEdit.same(
                  original.getOrDefault(module, Map.of()),
                  renewal.wanted.getOrDefault(module, Map.of()));
      if (!sameEntry || !sameCode) {
        renewal.replace(module, true);
      }
    }
  }

  /** Makes the whole folder what {@code go mod vendor} gives. */
  private void install(Stage stage, Workspace build, Set<String> only) throws IOException {
    VendorList list =
        new VendorList(plan.files().get(build.root().resolve(VendorList.PATH)).text());
    Renewal renewal = new Renewal(stage, build, list);
    for (String module : renewal.modules) {
      if (only.isEmpty() || only.contains(module)) {
        renewal.replace(module, false);
      }
    }
    Path vendor = renewal.vendor;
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
                    || ImportPaths.longestPrefix(file, renewal.modules).isPresent());
    UnlistedCode.ask(plan, unlisted.keySet());
    plan.vendor(VendorEdit.between(plan.display(vendor), vendor, unlisted, Map.of()));
    plan.outcome(
        "Install " + Words.count(renewal.wanted.size(), "module") + " in " + plan.display(vendor));
  }

  /** What the list says was vendored of a module: from where, and which packages. */
  private static List<List<Object>> contents(VendorList list, String module) {
    return list.entries().stream()
        .filter(entry -> entry.module().path().equals(module) && !entry.packages().isEmpty())
        .map(
            entry ->
                List.of(requireNonNullElse(entry.replacement(), entry.module()), entry.packages()))
        .distinct()
        .toList();
  }

  /** What go would vendor without the change; null if it refuses. */
  private @Nullable Map<String, Map<String, Path>> original(
      Stage stage, Workspace before, Renewal renewal) throws IOException {
    try {
      return renewal.byModule(go.vendor(stage.original(), before));
    } catch (ChangeException e) {
      return null;
    }
  }

  /** One vendor folder, beside what go makes of it after the change. Making one plans the list. */
  private final class Renewal {
    private final Path vendor;
    private final Path next;
    private final VendorList list;
    private final VendorList nextList;
    private final Set<String> modules = new TreeSet<>();
    private final Map<String, Map<String, Path>> current;
    private final Map<String, Map<String, Path>> wanted;
    private final VendoredOriginals originals;

    Renewal(Stage stage, Workspace build, VendorList list) throws IOException {
      this.list = list;
      vendor = build.root().resolve("vendor");
      context.progress().report("Preparing vendor/");
      next = go.vendor(stage, build);
      nextList =
          new VendorList(TextFile.read(next.resolve(LIST)).text())
              .withFoldersOf(stage.asSaved().now(build));
      plan.write(vendor.resolve(LIST), nextList.text());
      modules.addAll(list.versions().keySet());
      modules.addAll(nextList.versions().keySet());
      current = byModule(vendor);
      wanted = byModule(next);
      originals = new VendoredOriginals(context, go, build.root(), list);
    }

    /** {@code deletions} says whether a file that was deleted counts as a hand edit. */
    void replace(String module, boolean deletions) throws IOException {
      Map<String, Path> has = current.getOrDefault(module, Map.of());
      Map<String, Path> wants = wanted.getOrDefault(module, Map.of());
      VendorEdit edit =
          VendorEdit.between(plan.display(vendor.resolve(module)), vendor, has, wants);
      if (!edit.files().isEmpty()) {
        originals.ask(module, has, wants, deletions);
        new VendorGaps(plan, go).warn(next, nextList, module);
        plan.vendor(edit);
      }
    }

    Map<String, Map<String, Path>> byModule(Path folder) throws IOException {
      Map<String, Map<String, Path>> files = new HashMap<>();
      for (Map.Entry<String, Path> file : FileTrees.files(folder).entrySet()) {
        Optional<String> module = moduleOf(file.getKey());
        if (module.isPresent()) {
          files
              .computeIfAbsent(module.get(), key -> new TreeMap<>())
              .put(file.getKey(), file.getValue());
        }
      }
      return files;
    }

    /** A package may lie below the path of a module that does not provide it. */
    private Optional<String> moduleOf(String file) {
      String folder = ImportPaths.parent(file);
      return nextList
          .providerOf(folder)
          .or(() -> list.providerOf(folder))
          .map(entry -> entry.module().path())
          .or(() -> ImportPaths.longestPrefix(file, modules));
    }
  }
}
